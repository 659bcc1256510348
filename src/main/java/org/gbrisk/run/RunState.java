package org.gbrisk.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeMap;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.result.StressReading;
import org.gbrisk.run.crack.LifeSearch;
import org.gbrisk.run.load.PartsWithoutStress;
import org.gbrisk.run.load.ZeroFilledParts;
import org.gbrisk.run.screen.ReportFrames;
import org.gbrisk.run.site.Evidence;
import org.gbrisk.run.site.Tally;
import org.gbrisk.run.site.TemperatureRange;
import org.gbrisk.run.time.PartMemory;
import org.gbrisk.spec.Case;
import org.gbrisk.strength.Clock;

/** All that a run carries from one step to the next, and so all that a checkpoint saves. */
final class RunState implements Serializable {
  private static final long serialVersionUID = 1L;

  final Diagnostics diagnostics;
  final LinkedHashSet<StressReading> readings = new LinkedHashSet<>();
  final PartsWithoutStress passed = new PartsWithoutStress();
  final ZeroFilledParts zeroFilled = new ZeroFilledParts();
  final TreeMap<Integer, PartMemory> memories = new TreeMap<>();
  final LifeSearch lives = new LifeSearch();
  final ReportFrames frames;
  final Tally total;
  final Evidence evidence = new Evidence();
  final LinkedHashMap<Clock, TemperatureRange> temperatures = new LinkedHashMap<>();

  /** The largest component of each of several loads. */
  final double[] loadPeaks;

  /** The regions that some site lies in. The others' models are never asked. */
  final BitSet regions = new BitSet();

  /** Those with stress. */
  final ArrayList<StepResult> steps = new ArrayList<>();

  int stepsDone;

  RunState(Case study, List<StepTime> schedule, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    frames = new ReportFrames((int) schedule.stream().filter(StepTime::written).count());
    total = new Tally(study);
    loadPeaks = new double[study.loads().size() > 1 ? study.loads().size() : 0];
  }
}
