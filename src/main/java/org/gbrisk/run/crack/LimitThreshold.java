package org.gbrisk.run.crack;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.result.CrackFigures;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.PartLoads;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.spec.Case;

/**
 * Finds the threshold on P that a limit on P_crack amounts to, for a case that has none of its own.
 * The map needs it from its first point on, so this is a pass of its own, over the surface alone.
 */
public final class LimitThreshold {
  /** Serves where no load reaches the limit. */
  private static final double FALLBACK = 0.5;

  private static final double LEAST = 1e-12;
  private static final double MOST = 0.999;

  private final PartLoads loads;
  private final SurfaceFinder surfaces;
  private final SurfaceMaps maps;

  private LimitThreshold(Case study, LoadSources sources, SurfaceFinder surfaces, int steps) {
    // The run itself reports whatever is amiss.
    loads = new PartLoads(study, sources, steps, new HashSet<>(), new Diagnostics());
    this.surfaces = surfaces;
    maps = new SurfaceMaps(study, sources, surfaces, new TreeMap<>());
  }

  /** The case with that threshold. The finder keeps the surface for the run itself. */
  public static Case added(
      Case study, LoadSources sources, SurfaceFinder surfaces, List<StepTime> schedule) {
    var pass = new LimitThreshold(study, sources, surfaces, schedule.size());
    List<CrackFigures> found = new ArrayList<>();
    boolean stressed = false;
    for (StepTime step : schedule) {
      if (pass.take(step)) {
        stressed = true;
        if (study.timing() == null) {
          found.add(pass.figures());
        }
      }
    }
    if (stressed && study.timing() != null) {
      found.add(pass.figures());
    }
    double threshold =
        found.stream()
            .min(Comparator.comparingDouble(CrackFigures::margin))
            .map(CrackFigures::equivalentThreshold)
            .orElse(Double.NaN);
    return study.withThreshold(
        threshold > 0 ? Doubles.constrainToRange(threshold, LEAST, MOST) : FALLBACK);
  }

  /** Of the last step that had stress. */
  private CrackFigures figures() {
    CrackCount count = maps.field().asMapped();
    return maps.field().figures(count, count.expected());
  }

  /** False if the step has no stress. */
  private boolean take(StepTime step) {
    surfaces.takeIfSeveral(step, loads);
    boolean stressed = false;
    for (int part = 0; part < loads.count(step.index()); part++) {
      int index = part;
      stressed |= loads.placed(step.index(), index, () -> take(step, index));
    }
    return stressed;
  }

  private boolean take(StepTime step, int index) {
    PartLoads.Loaded loaded = loads.load(step.index(), index);
    StressedPart part = loaded.stressed();
    surfaces.facesOf(step, index, loaded);
    if (part != null) {
      part.sites().setNormals(surfaces.surface(step).normalsOf(index));
      maps.take(step, part);
    }
    return part != null;
  }
}
