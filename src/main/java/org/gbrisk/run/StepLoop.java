package org.gbrisk.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gbrisk.BadInputException;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.io.Step;
import org.gbrisk.io.output.ResultWriter;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.parallel.Job;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.CrackResult;
import org.gbrisk.result.Provenance;
import org.gbrisk.result.Report;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.ScreeningResult;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.crack.CrackCounter;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.OwnArrays;
import org.gbrisk.run.load.PartLoads;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.screen.Screener;
import org.gbrisk.run.site.MapChecks;
import org.gbrisk.run.site.PartMap;
import org.gbrisk.run.site.SiteModel;
import org.gbrisk.run.site.Sites;
import org.gbrisk.run.site.StepObserver;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.run.site.Tally;
import org.gbrisk.run.site.TemperatureRange;
import org.gbrisk.run.site.UnitChecks;
import org.gbrisk.run.time.SiteModels;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Region;
import org.gbrisk.spec.Screening;
import org.jspecify.annotations.Nullable;

/**
 * The one loop over the steps and parts of a run. Each part is loaded, mapped by the site model,
 * shown to the observers and handed to the writer before the next is read.
 */
final class StepLoop {
  private final Case study;
  private final Path input;
  private final int stepCount;
  private final RunState state;
  private final PartLoads loads;
  private final SiteModel model;
  private final MapChecks checks;
  private final @Nullable SurfaceFinder surfaces;
  private final @Nullable CrackCounter counter;
  private final @Nullable Screener screener;
  private final List<StepObserver> observers;
  private final boolean surfaceFirst;
  private final boolean surfaceOnly;

  StepLoop(
      Case study,
      Path input,
      LoadSources sources,
      @Nullable SurfaceFinder surfaces,
      int stepCount,
      RunState state) {
    this.surfaces = surfaces;
    this.study = study;
    this.input = input;
    this.stepCount = stepCount;
    this.state = state;
    loads = new PartLoads(study, sources, stepCount, state.readings, state.diagnostics);
    model = SiteModels.of(study, sources, state.memories, false);
    checks = new MapChecks(state.diagnostics);
    Screening screening = study.screening();
    if (screening == null || surfaces == null) {
      if (study.dependsOnSurface()) {
        throw new BadInputException(
            study.file(),
            "screening",
            "this is missing, and grains.at_surface needs it. Name the wetted faces, as in"
                + " 'screening: {surface: all}'.");
      }

      counter = null;
      screener = null;
    } else {

      counter =
          screening.cracks() == null
              ? null
              : new CrackCounter(study, sources, surfaces, state.lives);
      screener = new Screener(study, screening, surfaces, state.frames, state.evidence, counter);
    }
    observers =
        screener != null
            ? counter == null ? List.of(screener) : List.of(counter, screener)
            : study.threshold().isPresent()
                ? List.of(state.evidence.ofWholeMesh(study))
                : List.of();
    surfaceOnly = screening != null && screening.mapsSurfaceOnly();
    surfaceFirst = surfaceOnly || study.dependsOnSurface();
  }

  /** Takes the next step. Without a writer, its meshes are dropped. */
  void take(StepTime step, @Nullable ResultWriter writer) {
    if (writer == null && screener != null) {
      screener.writeNoMap();
    }
    var parts = new StepParts(step);
    if (writer != null && step.written()) {
      writer.write(step.number() - 1, parts::next);
    }
    parts.forEachRemaining(mesh -> {});
    var result = new StepResult(step, parts.tally.figures(), null, null);
    boolean stressed = result.map().count() > 0;
    // An unwritten step has no surface, but where all steps share their parts the last one tells.
    state.passed.endStep(
        () ->
            surfaces == null
                || !stressed
                || (step.written() ? surfaces.reachesPartWithoutStress() : !loads.areFixed()));
    if (stressed) {
      state.zeroFilled.endStep(
          part -> surfaces == null || (step.written() && surfaces.reaches(step, part)));
      checks.checkStep(parts.tally);
      checks.checkTables(parts.excesses);
      state.total.merge(parts.tally);
      for (StepObserver observer : observers) {
        result = observer.stepEnded(result);
      }
      state.steps.add(result);
    }
    state.stepsDone++;
  }

  /** After the last step. */
  RunResult conclude(Supplier<Provenance> provenance) {
    if (state.steps.isEmpty()) {
      throw loads.absence();
    }
    Diagnostics diagnostics = state.diagnostics;
    checks.checkRun(state.total, input);
    state.passed.report(diagnostics);
    state.zeroFilled.report(diagnostics);
    checkTiming(diagnostics);
    checkUnits(diagnostics);
    state.temperatures.forEach((clock, range) -> range.report(clock, diagnostics));
    ScreeningResult screening =
        screener == null
            ? null
            : screener.conclude(state.steps, state.total.showsYielding(), input, diagnostics);
    if (screening != null) {
      TestedRanges.check(study, screening, state.temperatures, diagnostics);
    }
    CrackResult cracks = counter == null ? null : counter.conclude(state.steps, diagnostics);
    diagnostics.addAll(
        study.modelDiagnostics(
            state.regions.stream()
                .boxed()
                .flatMap(i -> study.regions().get(i).families().stream())));
    study.threshold().ifPresent(threshold -> state.evidence.report(threshold, diagnostics));
    return new RunResult(
        study,
        List.copyOf(state.steps),
        screening,
        cracks,
        null,
        List.copyOf(state.readings),
        diagnostics.list(),
        provenance.get());
  }

  /** What the page of a screened run shows. */
  Report report(String name, RunResult result) {
    return Objects.requireNonNull(screener).report(name, result);
  }

  private void checkUnits(Diagnostics diagnostics) {
    double peak = state.total.magnitude();
    if (peak == 0) {
      diagnostics.add(
          Diagnostic.doubt(
              Topic.NO_LOAD,
              "The stress is zero everywhere. Check that the file holds a loaded step."));
    }
    List<Region> judged =
        state.regions.stream()
            .filter(region -> study.threshold().isEmpty() || state.evidence.holds(region))
            .mapToObj(study.regions()::get)
            .toList();
    if (peak > 0 && !judged.isEmpty()) {
      var units = new UnitChecks(judged, diagnostics);
      if (units.checkPeak(peak, "Check input.unit; strengths are always in MPa.")) {
        units.checkStrengths(peak);
        units.checkLoads(study.loads(), state.loadPeaks);
      }
    }
  }

  private void checkTiming(Diagnostics diagnostics) {
    if (study.timing() == null && state.steps.size() > 1) {
      diagnostics.note(
          Topic.TIME,
          "Each step is mapped on its own. To follow them as one history, with P_ever and"
              + " t_initiation, add 'time: {unit: s}' with the unit of their times.");
    }
    if (study.timing() != null && study.threshold().isEmpty()) {
      diagnostics.note(Topic.TIME, "The case has no threshold, so there is no t_initiation.");
    }
    if (state.total.figures().damage() == 0) {
      diagnostics.warn(
          Topic.TIME,
          "No cycle did any damage. A range needs a load that varies: a pulsating one has the cycle"
              + " [1, 0], not [1]. Check the law's cutoff too.");
    }
  }

  /** The mapped meshes of one step, made one by one as the writer asks for them. */
  private final class StepParts implements Iterator<Mesh> {
    final Tally tally = new Tally(study);
    final List<Sites.Excess> excesses = new ArrayList<>();
    private final StepTime step;
    private final int count;
    private int done;

    StepParts(StepTime step) {
      this.step = step;
      count = loads.count(step.index());
      if (surfaces != null && (surfaceFirst || step.written())) {
        surfaces.takeIfSeveral(step, loads);
      }
    }

    @Override
    public boolean hasNext() {
      return done < count;
    }

    @Override
    public Mesh next() {
      int index = done++;
      Mesh mesh = loads.placed(step.index(), index, () -> map(index));
      // The input's own time, if it states one, is not that of a study's step.
      return study.timing() == null
          ? mesh
          : mesh.withFieldArrays(
              List.of(DataArray.of(Step.TIME_ARRAY, 1, new double[] {step.time()})));
    }

    private Mesh map(int index) {
      PartLoads.Loaded loaded = loads.load(step.index(), index);
      StressedPart part = loaded.stressed();
      if (surfaces != null && (step.written() || surfaceFirst)) {
        surfaces.take(step, index, loaded);
        if (part == null) {
          surfaces.facesOf(index); // Any fault in them is this part's.
        } else if (surfaceFirst) {
          if (study.dependsOnSurface()) {
            part.sites().setNormals(surfaces.surface(step).normalsOf(index));
          }
          if (surfaceOnly) {
            part.sites().limitTo(surfaces.wettedSitesOf(step, index));
          }
        }
      }
      state.passed.take(
          study,
          loaded,
          loads.placeOf(step.index(), loaded),
          step.index() == 0 && !loads.areFixed());
      if (part == null) {
        return loaded.mesh();
      }
      Progress progress =
          Job.current().progress().portion(step.index(), stepCount).portion(index, count);
      int stages = screener != null && step.written() ? 2 : 1;
      PartMap map = model.map(step, part, progress.portion(0, stages));
      tally.addPart(map.tally(), part);
      state.zeroFilled.take(loaded, index, map.tally());
      for (int load = 0; load < state.loadPeaks.length; load++) {
        state.loadPeaks[load] = Math.max(state.loadPeaks[load], part.loads().get(load).peak());
      }
      excesses.addAll(part.sites().excesses());
      part.sites()
          .temperatureRanges()
          .forEach(
              (clock, range) -> state.temperatures.merge(clock, range, TemperatureRange::with));
      IntStream.range(0, study.regions().size())
          .filter(part.sites()::holds)
          .forEach(state.regions::set);
      List<DataArray> arrays = map.arrays();
      for (StepObserver observer : observers) {
        arrays.addAll(observer.partMapped(step, part, map, progress.portion(stages - 1, stages)));
      }
      return OwnArrays.add(part.mesh(), part.association(), arrays, state.diagnostics);
    }
  }
}
