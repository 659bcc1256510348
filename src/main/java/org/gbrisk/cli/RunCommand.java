package org.gbrisk.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gbrisk.BadInputException;
import org.gbrisk.cli.console.Console;
import org.gbrisk.cli.console.RunAccount;
import org.gbrisk.result.SummaryJson;
import org.gbrisk.study.Study;
import org.gbrisk.study.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Write the map of overload probability for a result file.")
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE.yaml", description = "The case; 'gbrisk init' writes one.")
  Path caseFile = Path.of("");

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Read this, not the case's input.file.")
  @Nullable Path input;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write this, not the case's output.file.")
  @Nullable Path output;

  @Mixin ThreadCount threads = new ThreadCount();

  @Option(
      names = "--fail-above-threshold",
      description =
          "Exit with 3 if the verdict is above the threshold, and with 4 if it is unsure.")
  boolean gate;

  @Option(names = "--resume", description = "Continue a time study that was cut short.")
  boolean resume;

  @Mixin PluginFolders plugins = new PluginFolders();
  @Mixin Console console = new Console();

  @Override
  public Integer call() {
    Study study = CaseFile.read(caseFile, plugins);
    study = input == null ? study : study.withInput(input);
    study = output == null ? study : study.withOutput(output);
    study = threads.applyTo(study);
    if (gate && study.definition().threshold().isEmpty() && !study.definition().hasLimitAlone()) {
      throw new BadInputException(
          caseFile,
          "threshold",
          "this is missing, and --fail-above-threshold needs it. Add, for example, 'threshold:"
              + " 0.01'.");
    }
    Summary summary = run(study);
    console.remarks(summary.notes(), summary.warnings());
    console.result(
        SummaryJson.of(summary.result()), RunAccount.of(summary.result(), summary.output()));
    return gate ? Main.statusOf(summary.verdict().orElseThrow()) : Main.DONE;
  }

  private Summary run(Study study) {
    return console.during(
        "Mapping",
        progress ->
            resume ? study.withProgress(progress).resume() : study.withProgress(progress).run());
  }
}
