package org.gbrisk.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.cli.console.Console;
import org.gbrisk.cli.console.TextTable;
import org.gbrisk.io.OutputTransaction;
import org.gbrisk.overload.StressDistribution;
import org.gbrisk.report.plot.DistributionCurves;
import org.gbrisk.report.plot.DistributionPlot;
import org.gbrisk.result.StressState.FamilyState;
import org.gbrisk.spec.Case;
import org.gbrisk.study.PointAnalysis;
import org.gbrisk.study.Study;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.text.Json;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "point",
    description = "Give P and the distribution of boundary stress for one stress state.")
final class PointCommand implements Runnable {
  private static final double[] SHARES = {0.01, 0.05, 0.5, 0.95, 0.99, 0.999};

  @Parameters(paramLabel = "CASE.yaml", description = "The case; it needs no input or output.")
  Path caseFile = Path.of("");

  @Option(
      names = "--stress",
      required = true,
      paramLabel = "xx,yy,zz,xy,yz,xz",
      description = "The stress, in MPa.")
  String stress = "";

  @Option(
      names = "--region",
      paramLabel = "NAME",
      description = "The region, if the case has several.")
  @Nullable String region;

  @Option(
      names = "--normal",
      paramLabel = "x,y,z",
      description = "The normal of the free surface, for a case with grains.at_surface.")
  @Nullable String normal;

  @Option(
      names = "--at",
      paramLabel = "ARRAY=VALUE",
      description = "The value of a mesh array that the case uses; x,y,z for a grain axis.")
  Map<String, String> at = new LinkedHashMap<>();

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the curves as CSV.")
  @Nullable Path csv;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the curves as SVG.")
  @Nullable Path plot;

  @Mixin PluginFolders plugins = new PluginFolders();
  @Mixin Console console = new Console();

  @Override
  public void run() {
    SymmetricTensor load = StressOption.read(stress);
    Map<String, double[]> arrays = new LinkedHashMap<>();
    at.forEach((name, value) -> arrays.put(name, StressOption.numbers("--at " + name, value)));
    checkSuffix(csv, ".csv");
    checkSuffix(plot, ".svg");
    Study study = CaseFile.read(caseFile, plugins);
    PointAnalysis analysis =
        console.apply(
            study,
            read ->
                PointAnalysis.of(
                    read, load, region, StressOption.direction("--normal", normal), arrays));
    if (csv != null || plot != null) {
      writeCurves(study.definition(), analysis);
    }

    console.remarks(List.of(), analysis.warnings());
    print(analysis);
  }

  private void writeCurves(Case study, PointAnalysis analysis) {
    try (var transaction = new OutputTransaction(study.files())) {
      var curves = new DistributionCurves(analysis.state());
      if (csv != null) {
        transaction.writeText(csv, curves.csv());
      }
      if (plot != null) {
        transaction.writeText(plot, DistributionPlot.svg(curves, analysis.warnings()));
      }
      transaction.commit();
    }
  }

  static void checkSuffix(@Nullable Path file, String suffix) {
    if (file != null && !file.toString().toLowerCase(Locale.ROOT).endsWith(suffix)) {
      throw new BadInputException(
          file,
          "this would be written in another format than its name says. End the name in "
              + suffix
              + ".");
    }
  }

  private void print(PointAnalysis analysis) {
    Invariants invariants = Invariants.of(analysis.state().stress());
    ObjectNode json =
        Json.object()
            .put("P", analysis.state().probability())
            .put("mises_MPa", invariants.mises())
            .put("principal_max_MPa", invariants.largest());
    var text =
        new TextTable()
            .row("P", Numbers.brief(analysis.state().probability()))
            .row(
                "Stress",
                "von Mises "
                    + Numbers.brief(invariants.mises())
                    + " MPa, first principal "
                    + Numbers.brief(invariants.largest())
                    + " MPa")
            .blankLine()
            .row("Normal stress on the boundaries, in MPa, with its quantiles:");
    List<String> header = new ArrayList<>(List.of("Family", "Fraction", "P", "Mean", "Deviation"));
    Arrays.stream(SHARES).forEach(share -> header.add(Numbers.brief(100 * share) + "%"));
    text.row(header.toArray(String[]::new));
    ArrayNode families = json.putArray("families");
    for (FamilyState result : analysis.state().families()) {
      StressDistribution law = result.distribution();
      double[] quantiles = Arrays.stream(SHARES).map(law::quantile).toArray();
      ObjectNode byShare =
          families
              .addObject()
              .put("name", result.name())
              .put("fraction", result.fraction())
              .put("P", result.probability())
              .put("mean_MPa", law.mean())
              .put("sd_MPa", law.deviation())
              .putObject("quantiles_MPa");
      for (int i = 0; i < SHARES.length; i++) {
        byShare.put(Numbers.brief(SHARES[i]), quantiles[i]);
      }
      DoubleStream figures =
          DoubleStream.concat(
              DoubleStream.of(result.fraction(), result.probability(), law.mean(), law.deviation()),
              Arrays.stream(quantiles));
      text.row(
          Stream.concat(Stream.of(result.name()), figures.mapToObj(Numbers::brief))
              .toArray(String[]::new));
    }
    json.set("notes", Json.texts(analysis.notes()));
    json.set("warnings", Json.texts(analysis.warnings()));
    console.result(json, text);
  }
}
