package org.gbrisk.run.crack;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.CrackFigures;
import org.gbrisk.result.CrackResult;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.site.PartMap;
import org.gbrisk.run.site.StepObserver;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Cracks;
import org.jspecify.annotations.Nullable;

/** Counts the cracks at every step, and at the end describes the step that has the most. */
public final class CrackCounter implements StepObserver {
  private static final String DENSITY = "cracks_per_grain";

  private record Counted(CrackField field, CrackCount count, CrackFigures figures) {}

  private final Cracks cracks;
  private final boolean timed;
  private final SurfaceFinder surfaces;
  private final SurfaceMaps maps;
  private final LifeSearch lives;
  private final LimitDoubts doubts;
  private @Nullable Counted last;
  private @Nullable Counted most;

  /** The search for lives is moved on with each step of a time study. */
  public CrackCounter(Case study, LoadSources sources, SurfaceFinder surfaces, LifeSearch lives) {
    this.surfaces = surfaces;
    this.lives = lives;
    cracks = Objects.requireNonNull(study.cracks());
    timed = study.timing() != null;
    maps = new SurfaceMaps(study, sources, surfaces, lives.memories);
    doubts = new LimitDoubts(cracks);
  }

  @Override
  public List<DataArray> partMapped(
      StepTime step, StressedPart part, PartMap map, Progress progress) {
    maps.take(step, part);
    if (!step.written()) {
      return List.of();
    }
    float[] densities = new float[part.sites().count()];
    Arrays.fill(densities, Float.NaN);
    int[] sites = surfaces.facesOf(part.index()).sites();
    for (int i = 0; i < sites.length; i++) {
      densities[sites[i]] = (float) maps.field().densityAt(part.index(), i);
    }
    return List.of(DataArray.of(DENSITY, 1, densities));
  }

  @Override
  public StepResult stepEnded(StepResult step) {
    CrackField field = maps.field();
    CrackCount count = field.asMapped();
    double expected = timed ? lives.advance(cracks, field, count, step.time()) : count.expected();
    CrackFigures figures =
        step.when().written()
            ? field.figures(count, expected)
            : new CrackFigures(expected, Double.NaN, Double.NaN);
    last = new Counted(field, count, figures);
    if (most == null || expected >= most.figures.expected()) {
      most = last;
    }
    if (!timed) {
      doubts.judge(field, count, figures, maps.rivals());
    }
    return step.withCracks(figures);
  }

  /** In proportion to the expected cracks on each triangle of the last step's surface. */
  public double[] lastByTriangle() {
    return Objects.requireNonNull(last).count.byTriangle();
  }

  /** After the last of these steps. */
  public CrackResult conclude(List<StepResult> steps, Diagnostics diagnostics) {
    Counted worst = Objects.requireNonNull(most);
    CrackFigures tightest =
        timed
            ? worst.figures
            : steps.stream()
                .map(step -> Objects.requireNonNull(step.cracks()))
                .min(Comparator.comparingDouble(CrackFigures::margin))
                .orElseThrow();
    var result =
        new CrackResult(
            cracks,
            new CrackFigures(
                worst.figures.expected(), tightest.margin(), tightest.equivalentThreshold()),
            worst.count.origin(),
            lives.lives(cracks),
            Collections.unmodifiableNavigableMap(lives.history));
    if (timed) {
      doubts.judge(worst.field, worst.count, worst.figures, Stream.empty());
    }
    new CrackChecks(result, worst.field, diagnostics).check();
    doubts.report(diagnostics);
    return result;
  }
}
