package org.gbrisk.run.crack;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.gbrisk.result.CrackFigures;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.load.SurfacePass;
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

  private LimitThreshold() {}

  /** The case with that threshold. The finder keeps the surface for the run itself. */
  public static Case added(
      Case study, LoadSources sources, SurfaceFinder surfaces, List<StepTime> schedule) {
    var pass = new SurfacePass(study, sources, surfaces, schedule.size());
    var maps = new SurfaceMaps(study, sources, surfaces, new TreeMap<>());
    List<CrackFigures> found = new ArrayList<>();
    boolean stressed = false;
    for (StepTime step : schedule) {
      if (pass.take(step, part -> maps.take(step, part))) {
        stressed = true;
        if (study.timing() == null) {
          found.add(figuresOf(maps.field()));
        }
      }
    }
    if (stressed && study.timing() != null) {
      found.add(figuresOf(maps.field()));
    }
    double threshold =
        found.stream()
            .min(Comparator.comparingDouble(CrackFigures::margin))
            .map(CrackFigures::equivalentThreshold)
            .orElse(Double.NaN);
    return study.withThreshold(
        threshold > 0 ? Doubles.constrainToRange(threshold, LEAST, MOST) : FALLBACK);
  }

  private static CrackFigures figuresOf(CrackField field) {
    CrackCount count = field.asMapped();
    return field.figures(count, count.expected());
  }
}
