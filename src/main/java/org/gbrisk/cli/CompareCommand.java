package org.gbrisk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gbrisk.cli.console.Console;
import org.gbrisk.cli.console.CrackAccount;
import org.gbrisk.cli.console.RunAccount;
import org.gbrisk.cli.console.ScreeningAccount;
import org.gbrisk.cli.console.TextTable;
import org.gbrisk.result.Comparison;
import org.gbrisk.result.ComparisonTables;
import org.gbrisk.result.Report;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.SurfaceFigures;
import org.gbrisk.study.DesignStudy;
import org.gbrisk.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Screen several result files, or several values of one key, and rank them.")
final class CompareCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "CASE.yaml",
      description = "The case, with a threshold or a limit.")
  Path caseFile = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "The designs' results. A sweep takes the case's input.file if none is named.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "KEY=A,B,...",
      description = "Try these values, as in boundaries.twin.fraction=0.2,0.4,0.6.")
  @Nullable String sweep;

  @Option(
      names = "--output",
      paramLabel = "NAME",
      description = "Write NAME.html and NAME.csv, not those beside the case's output.file.")
  @Nullable Path output;

  @Mixin ThreadCount threads = new ThreadCount();

  @Option(
      names = "--fail-above-threshold",
      description =
          "Exit with 3 if any design is above the threshold, or else with 4 if any is unsure.")
  boolean gate;

  @Mixin PluginFolders plugins = new PluginFolders();
  @Mixin Console console = new Console();

  @Override
  public Integer call() {
    Study study = CaseFile.read(caseFile, plugins);
    var designs = new DesignStudy(threads.applyTo(study), files, sweep, output);
    Comparison ranking = console.during("Mapping", designs::run);
    console.remarks(ranking.merged(RunResult::notes), ranking.merged(RunResult::warnings));
    ranking.failures().stream()
        .map(failure -> "error: " + Console.printable(failure.message()))
        .distinct()
        .forEach(console.command.commandLine().getErr()::println);
    if (!ranking.ranked().isEmpty()) {
      console.result(
          ComparisonTables.json(ranking).put("page", designs.page().toAbsolutePath().toString()),
          table(ranking, designs));
    }
    if (!ranking.failures().isEmpty()) {
      return Main.BAD_INPUT;
    }
    return gate ? Main.statusOf(ranking.verdict()) : Main.DONE;
  }

  private static TextTable table(Comparison ranking, DesignStudy designs) {
    var text = new TextTable();
    boolean timed = ranking.ranked().get(0).result().isTimed();

    List<String> header =
        new ArrayList<>(
            List.of(
                "Rank",
                "Design",
                ranking.marginName(),
                "Required strength",
                "Peak P",
                "Area above",
                "Hot spots"));
    if (ranking.countsCracks()) {
      header.add(2, "P_crack");
    }
    if (ranking.hasLives()) {
      header.add(2, ranking.lifeName());
    }
    header.addAll(timed ? List.of("Initiation", "Verdict") : List.of("Verdict"));
    text.row(header.toArray(String[]::new));
    int rank = 0;
    for (Report design : ranking.ranked()) {
      RunResult result = design.result();
      SurfaceFigures surface = result.screened().figures();
      List<String> row =
          new ArrayList<>(
              List.of(
                  Integer.toString(++rank),
                  design.name(),
                  ScreeningAccount.margin(surface.margin()),
                  ScreeningAccount.strength(surface.requiredStrength()),
                  RunAccount.figure(surface.peak()),
                  ScreeningAccount.area(surface.areaAbove(), result),
                  Integer.toString(surface.hotSpotCount())));
      if (ranking.countsCracks()) {
        row.add(2, RunAccount.figure(result.counted().figures().probability()));
      }
      if (ranking.hasLives()) {
        row.add(2, CrackAccount.life(result.counted().leadingLife().orElseThrow(), result));
      }
      if (timed) {
        row.add(RunAccount.time(surface.initiation().value(), result));
      }
      row.add(RunAccount.verdict(result));
      text.row(row.toArray(String[]::new));
    }
    ranking.failures().forEach(failure -> text.row("-", failure.name(), "failed"));
    if (!ranking.orderInWords().isEmpty()) {
      text.blankLine();
      ranking.orderInWords().forEach(text::row);
    }
    return text.blankLine().row("Wrote", designs.page() + " and " + designs.csv());
  }
}
