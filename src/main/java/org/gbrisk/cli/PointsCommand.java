package org.gbrisk.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gbrisk.cli.console.Console;
import org.gbrisk.cli.console.TextTable;
import org.gbrisk.io.OutputTransaction;
import org.gbrisk.result.MapFigures;
import org.gbrisk.study.Study;
import org.gbrisk.study.TableAnalysis;
import org.gbrisk.study.table.NumpyArchive;
import org.gbrisk.text.Json;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "points", description = "Give P for each row of a table of stresses.")
final class PointsCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "CASE.yaml",
      description = "The case; it needs no input or output.")
  Path caseFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description =
          "A CSV with the columns xx, yy, zz, xy, yz and xz, or NumPy's .npz with an array"
              + " 'stress'.")
  Path table = Path.of("");

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "The table to write, as .csv or .npz.")
  Path output = Path.of("");

  @Option(
      names = "--region",
      paramLabel = "NAME",
      description = "The region of all rows, unless the table has a column 'region'.")
  @Nullable String region;

  @Option(
      names = "--only",
      paramLabel = "ARRAY",
      description = "Write only this result, such as P_overload.")
  @Nullable String only;

  @Mixin ThreadCount threads = new ThreadCount();

  @Mixin PluginFolders plugins = new PluginFolders();

  @Mixin Console console = new Console();

  @Override
  public void run() {
    boolean forNumpy = NumpyArchive.isNamedSo(output);
    PointCommand.checkSuffix(forNumpy ? null : output, ".csv");
    Study study = threads.applyTo(CaseFile.read(caseFile, plugins));
    try (var transaction =
        new OutputTransaction(
            Stream.concat(study.definition().files().stream(), Stream.of(table)).toList())) {
      transaction.stage(output);
      TableAnalysis analysis =
          console
              .during(
                  "Mapping",
                  progress ->
                      study
                          .withProgress(progress)
                          .apply(read -> TableAnalysis.of(read, table, region, progress)))
              .keeping(only);
      if (forNumpy) {
        transaction.write(output, out -> NumpyArchive.write(analysis.arrays(), out));
      } else {
        transaction.writeText(output, analysis.csv());
      }
      transaction.commit();
      print(analysis);
    }
  }

  private void print(TableAnalysis analysis) {
    MapFigures figures = analysis.figures();
    ObjectNode json =
        Json.object().put("count", figures.count()).put("computed", figures.computed());
    json.set("max_P", Json.number(figures.peak().value()));
    json.set("notes", Json.texts(analysis.notes()));
    json.set("warnings", Json.texts(analysis.warnings()));
    console.remarks(analysis.notes(), analysis.warnings());
    console.result(
        json,
        new TextTable()
            .row("Stresses", Long.toString(figures.count()))
            .row("Peak P", Numbers.brief(figures.peak().value()))
            .row("Wrote", output.toString()));
  }
}
