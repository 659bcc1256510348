package org.gbrisk.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.HeapTooSmall;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.io.Fingerprints;
import org.gbrisk.io.OutputTransaction;
import org.gbrisk.io.Step;
import org.gbrisk.io.output.OutputSuffix;
import org.gbrisk.io.output.ResultWriter;
import org.gbrisk.result.Provenance;
import org.gbrisk.result.Report;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.crack.LimitThreshold;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.uncertain.Propagation;
import org.gbrisk.spec.Case;
import org.gbrisk.text.Version;
import org.jspecify.annotations.Nullable;

/** The main job: a case and a result file in; a map, the files beside it and a result out. */
public final class Run implements AutoCloseable {
  private final Case study;
  private final Path input;
  private final LoadSources sources;
  private final Fingerprints fingerprints;

  /** Null unless the case screens. */
  private @Nullable SurfaceFinder surfaces;

  /** Does some work on a run, and says how much memory it needs if there is too little. */
  public static <T> T on(Case study, Path input, Function<Run, T> work) {
    Run run;
    try {
      run = new Run(study, input);
    } catch (OutOfMemoryError e) {
      throw HeapNeed.of(study, List.of(input), 0, 1);
    }
    try (run) {
      return work.apply(run);
    } catch (HeapTooSmall e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw HeapNeed.of(
          study, run.sources.files(), run.sources.largestPart(), run.sources.partsOfAStep());
    }
  }

  /** Opens the results, and starts to hash them beside the run. */
  private Run(Case study, Path input) {
    this.study = study;
    this.input = input;
    sources = new LoadSources(study, input);
    fingerprints = new Fingerprints(sources.files());
    surfaces = study.screening() == null ? null : new SurfaceFinder(study.screening(), input);
  }

  /**
   * Screens the result under a case that screens, and writes nothing.
   *
   * @param known by input, the surfaces of earlier runs that cannot differ from this one's. It adds
   *     its own
   */
  public Report survey(String name, Map<Path, SurfaceFinder> known) {
    SurfaceFinder own = Objects.requireNonNull(surfaces);
    surfaces = known.computeIfAbsent(input, file -> own);
    Diagnostics diagnostics = new Diagnostics().addAll(study.diagnostics());
    List<StepTime> schedule = sources.schedule(diagnostics);
    Case judged = withThreshold(schedule);
    var loop =
        new StepLoop(
            judged,
            input,
            sources,
            surfaces,
            schedule.size(),
            new RunState(judged, schedule, diagnostics));
    schedule.forEach(step -> loop.take(step, null));
    return loop.report(name, withUncertainty(loop.conclude(() -> provenance(null)), schedule));
  }

  /**
   * Writes the map and the files beside it, all or none.
   *
   * @param resume whether a time study continues from its last checkpoint
   */
  public RunResult write(Path output, boolean resume) {
    boolean timed = study.timing() != null;
    if (timed) {
      OutputSuffix.checkSeries(output);
    } else if (resume) {
      throw new BadInputException(
          study.file(), "only a time study can resume, and this case is none. Leave out --resume.");
    }
    Diagnostics diagnostics = new Diagnostics().addAll(study.diagnostics());
    List<StepTime> schedule = sources.schedule(diagnostics);
    List<Step> written =
        schedule.stream().filter(StepTime::written).map(sources::layoutOf).toList();
    List<Path> inputs = Stream.concat(sources.files().stream(), Stream.of(study.file())).toList();
    try (var transaction = new OutputTransaction(inputs)) {
      transaction.lock(output);
      var writer =
          new ResultWriter(
              written, output, transaction, timed ? Checkpoints.stepsFolder(output) : null);
      var sidecars = new SidecarFiles(study, output, transaction);
      Case judged = withThreshold(schedule);
      var fresh = new RunState(judged, schedule, diagnostics);
      Checkpoints checkpoints = timed ? new Checkpoints(output, provenance(output), inputs) : null;
      RunState state = checkpoints == null ? fresh : checkpoints.begin(fresh, resume);
      var loop = new StepLoop(judged, input, sources, surfaces, schedule.size(), state);
      RunResult result;
      try {
        for (StepTime step : schedule.subList(state.stepsDone, schedule.size())) {
          loop.take(step, writer);
          if (checkpoints != null && state.stepsDone < schedule.size()) {
            checkpoints.saveIfDue(state);
          }
        }
        result = withUncertainty(loop.conclude(() -> provenance(output)), schedule);
      } catch (BadInputException e) {
        discard(checkpoints);
        throw e;
      }
      writer.finish();
      sidecars.write(result, name -> loop.report(name, result));
      transaction.commit();
      discard(checkpoints);
      return result;
    }
  }

  @Override
  public void close() {
    fingerprints.close();
    sources.close();
  }

  private Case withThreshold(List<StepTime> schedule) {
    return surfaces != null && study.hasLimitAlone()
        ? LimitThreshold.added(study, sources, surfaces, schedule)
        : study;
  }

  private RunResult withUncertainty(RunResult result, List<StepTime> schedule) {
    return surfaces == null ? result : Propagation.added(result, sources, surfaces, schedule);
  }

  private static void discard(@Nullable Checkpoints checkpoints) {
    if (checkpoints != null) {
      checkpoints.remove();
    }
  }

  private Provenance provenance(@Nullable Path output) {
    ObjectNode settings = study.resolved().deepCopy();
    settings.withObjectProperty("input").put("file", input.toAbsolutePath().toString());
    ObjectNode written = settings.withObjectProperty("output");
    if (output == null) {
      written.remove("file");
    } else {
      written.put("file", output.toAbsolutePath().toString());
    }
    try (var jars = new Fingerprints(study.plugins().jars())) {
      return new Provenance(Version.current(), input, settings, fingerprints.all(), jars.all());
    }
  }
}
