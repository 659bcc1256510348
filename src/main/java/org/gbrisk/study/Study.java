package org.gbrisk.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gbrisk.BadInputException;
import org.gbrisk.Internal;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.parallel.Job;
import org.gbrisk.parallel.Progress;
import org.gbrisk.plugin.Plugins;
import org.gbrisk.result.Report;
import org.gbrisk.run.Run;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.read.CaseReader;
import org.gbrisk.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A checked case, ready to be applied to a result file or to stresses in memory.
 *
 * <p>A study is immutable and thread-safe. It keeps the tables that it builds, and shares them with
 * the copies that its {@code with} methods make, so reuse it across files. Any fault that the user
 * can mend is a {@link BadInputException}.
 */
public final class Study {
  private static final int MOST_THREADS = 1024;

  private final Case study;
  private final @Nullable Path input;
  private final @Nullable Path output;
  private final Job job;

  private Study(Case study, @Nullable Path input, @Nullable Path output, Job job) {
    this.study = study;
    this.input = input;
    this.output = output;
    this.job = job;
  }

  /** Reads a case file, with the plugins on the class path and in any jars of these folders. */
  public static Study read(Path caseFile, Path... pluginFolders) {
    return of(caseFile, TextFiles.bytesOf(caseFile), pluginFolders);
  }

  /** The case without its uncertainty, which may name the calibration that is yet to be made. */
  @Internal
  public static Study forCalibration(Path caseFile, byte[] text, Path... pluginFolders) {
    Case study = CaseReader.readCertain(caseFile, text, Plugins.load(List.of(pluginFolders)));
    return new Study(study, study.input(), study.output(), Job.onAllCores());
  }

  /** The same for the text of a case, whose paths are relative to the working directory. */
  public static Study parse(String yaml, Path... pluginFolders) {
    return of(Path.of("case"), yaml.getBytes(UTF_8), pluginFolders);
  }

  private static Study of(Path file, byte[] text, Path... pluginFolders) {
    Case study = CaseReader.read(file, text, Plugins.load(List.of(pluginFolders)));
    return new Study(study, study.input(), study.output(), Job.onAllCores());
  }

  /** This study on another result file. */
  public Study withInput(Path file) {
    return new Study(study, file, output, job);
  }

  /** This study with another output file, whose suffix selects the format. */
  public Study withOutput(Path file) {
    return new Study(study, input, file, job);
  }

  /** This study on so many threads, not on all cores. The results are the same. */
  public Study withThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new BadInputException(
          "the number of threads must be from 1 to " + MOST_THREADS + ", but is " + count + ".");
    }
    return new Study(study, input, output, job.withThreads(count));
  }

  /** Where the chosen models are known to fall short. Show these to whoever reads the results. */
  public List<String> warnings() {
    List<Diagnostic> ofModels = job.run(() -> study.modelDiagnostics(study.families()));
    return Diagnostic.texts(
        new Diagnostics().addAll(study.diagnostics()).addAll(ofModels).list(),
        Diagnostic.Severity.WARNING);
  }

  /**
   * P for each point of an array, under that stress alone: times, loads and degradation do not
   * apply.
   *
   * @param stress six numbers a point, as xx, yy, zz, xy, yz, xz. They are in MPa, whatever the
   *     case's {@code input} says
   * @return NaN where a stress is not finite
   */
  public double[] probabilities(double... stress) {
    return job.run(() -> StressArray.probabilities(study, stress));
  }

  /** Reads the input, and writes the map with its summary beside it: both whole, or neither. */
  public Summary run() {
    return write(false);
  }

  /**
   * Continues a time study that was cut short, to the same output as {@link #run}. It starts afresh
   * if there is nothing to continue, and refuses if the case or an input has changed.
   */
  public Summary resume() {
    return write(true);
  }

  @Internal
  public Study withProgress(Progress progress) {
    return new Study(study, input, output, job.withProgress(progress));
  }

  @Internal
  public Case definition() {
    return study;
  }

  /** Does some work on the case, with this study's threads and progress. */
  @Internal
  public <T> T apply(Function<Case, T> work) {
    return job.run(() -> work.apply(study));
  }

  /** This study with other values at some keys of its case. */
  Study with(Map<String, String> overrides) {
    return new Study(study.with(overrides), input, output, job);
  }

  /** Screens the input for a page, and writes nothing. */
  Report survey(String name, Map<Path, SurfaceFinder> known) {
    return onInput(run -> run.survey(name, known));
  }

  private Summary write(boolean resume) {
    named(input, "input", "the result file");
    Path to = named(output, "output", "the map to write");
    return new Summary(onInput(run -> run.write(to, resume)), to);
  }

  private <T> T onInput(Function<Run, T> work) {
    Path from = named(input, "input", "the result file");
    return job.run(() -> Run.on(study, from, work));
  }

  private Path named(@Nullable Path file, String key, String meaning) {
    if (file == null) {
      throw new BadInputException(
          study.file(),
          key + ".file",
          "this is missing. Name " + meaning + " there, or with --" + key + ".");
    }
    return file;
  }
}
