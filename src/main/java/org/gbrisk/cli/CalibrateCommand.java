package org.gbrisk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.calibration.Fit;
import org.gbrisk.cli.console.CalibrationAccount;
import org.gbrisk.cli.console.Console;
import org.gbrisk.io.OutputTransaction;
import org.gbrisk.report.plot.FitPlot;
import org.gbrisk.report.plot.SurvivalPlot;
import org.gbrisk.result.SidecarNames;
import org.gbrisk.study.Study;
import org.gbrisk.study.calibrate.Calibration;
import org.gbrisk.study.calibrate.Calibrator;
import org.gbrisk.study.calibrate.Request;
import org.gbrisk.text.TypedNumber;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description =
        "Fit a family's strength, and its degradation, to counts of cracked boundaries or to whole"
            + " specimens.")
final class CalibrateCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "CASE.yaml",
      description = "The case, which chooses the laws and their starting values.")
  Path caseFile = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "TESTS.csv",
      description =
          "One test a row, with the columns stress (or xx, yy, zz, xy, yz, xz), inspected and"
              + " cracked, and perhaps cycles and load_ratio, or time. Whole specimens have stress,"
              + " area, specimens and failed, and perhaps time and temperature.")
  List<Path> tests = new ArrayList<>();

  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "The family to fit; else the first.")
  @Nullable String family;

  @Option(
      names = "--family-only",
      description = "Only that family's boundaries were counted, not all.")
  boolean familyOnly;

  @Option(
      names = "--region",
      paramLabel = "NAME",
      description = "The region, if the case has several.")
  @Nullable String region;

  @Option(
      names = "--hold",
      split = ",",
      paramLabel = "NAME[=VALUE]",
      description = "Keep a parameter at the case's value, or at this one.")
  List<String> hold = new ArrayList<>();

  @Option(
      names = "--free",
      split = ",",
      paramLabel = "NAME",
      description = "Also fit a parameter that has a default, such as Weibull's location.")
  List<String> free = new ArrayList<>();

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "Of the intervals; 0.95 unless given.")
  String confidence = "0.95";

  @Option(
      names = "--grain-axis",
      paramLabel = "x,y,z",
      description = "The axis of elongated grains in the specimens; else the case's.")
  @Nullable String grainAxis;

  @Option(
      names = "--normal",
      paramLabel = "x,y,z",
      description = "The normal of the specimens' surface, for a case with grains.at_surface.")
  @Nullable String normal;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the fit as SVG.")
  @Nullable Path plot;

  @Option(
      names = "--save",
      paramLabel = "FILE.json",
      description = "Store the joint distribution of the parameters, for uncertainty.calibration.")
  @Nullable Path save;

  @Mixin PluginFolders plugins = new PluginFolders();
  @Mixin Console console = new Console();

  @Override
  public void run() {
    PointCommand.checkSuffix(plot, ".svg");
    PointCommand.checkSuffix(save, ".json");
    var request =
        new Request(
            tests,
            region,
            family,
            familyOnly,
            hold,
            free,
            StressOption.direction("--grain-axis", grainAxis),
            StressOption.direction("--normal", normal),
            level());
    Study study = CaseFile.forCalibration(caseFile, plugins);
    Calibration result = console.apply(study, read -> Calibrator.calibrate(read, request));
    Stream<Path> read = Stream.concat(result.files().stream(), study.definition().files().stream());
    try (var transaction = new OutputTransaction(read.toList())) {
      if (plot != null) {
        draw(result, plot, transaction);
      }
      if (save != null) {
        transaction.writeText(
            save, console.during("Sampling the parameters together", result.saved()).text());
      }
      transaction.commit();
    }
    console.remarks(result.notes(), result.warnings());
    console.result(CalibrationAccount.json(result), CalibrationAccount.text(result));
  }

  /** With both kinds of test, the counts get a file of their own. */
  private static void draw(Calibration result, Path file, OutputTransaction transaction) {
    Fit counts = result.fit().ofCounts();
    boolean whole = !result.wholeTests().isEmpty();
    if (whole) {
      transaction.writeText(
          file,
          SurvivalPlot.svg(
              result.fit(),
              result.wholeTests(),
              result.family(),
              result.ageUnit(),
              result.yaml(),
              result.warnings()));
    }
    if (!counts.specimens().isEmpty()) {
      transaction.writeText(
          whole ? new SidecarNames(file).ending(".counts.svg") : file,
          FitPlot.svg(counts, result.family(), result.ageUnit(), result.yaml(), result.warnings()));
    }
  }

  private double level() {
    double level = TypedNumber.parse(confidence).orElse(Double.NaN);
    if (!(level >= 0.5 && level <= 0.9999)) {
      throw new BadInputException(
          "--confidence must be from 0.5 to 0.9999, but is '"
              + confidence
              + "'. For 90% write 0.9.");
    }
    return level;
  }
}
