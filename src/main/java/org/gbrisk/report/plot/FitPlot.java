package org.gbrisk.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.gbrisk.calibration.Exposure;
import org.gbrisk.calibration.Fit;
import org.gbrisk.calibration.Specimen;
import org.gbrisk.report.plot.Panel.Range;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.strength.StrengthQuantiles;
import org.gbrisk.strength.TemperatureUnit;
import org.gbrisk.text.Numbers;

/** Draws tests against their fit, with the residuals and the fitted laws, as SVG. */
public final class FitPlot {
  private static final int MOST_CURVES = 7;
  private static final String NEUTRAL = "#444444";
  private static final String STRESS_TITLE = "Size of the peak principal stress (MPa)";
  private static final int WIDTH = 980;
  private static final int LEFT = 70;
  private static final int RIGHT = 550;
  private static final int TOP = 90;
  private static final int SECOND_ROW = 470;
  private static final int LEGEND_TOP = 835;
  private static final int LINE = 20;
  private static final int POINTS = 120;

  private final Fit fit;
  private final String ageUnit;
  private final Svg svg;
  private final List<Exposure> series;

  private FitPlot(Fit fit, String ageUnit, Svg svg, List<Exposure> series) {
    this.fit = fit;
    this.ageUnit = ageUnit;
    this.svg = svg;
    this.series = series;
  }

  /**
   * The drawing.
   *
   * @param caption lines that state the fitted laws
   */
  public static String svg(
      Fit fit, String family, String ageUnit, List<String> caption, List<String> warnings) {
    List<String> footnotes = footnotes(caption, warnings);
    // Tests that differ only in the size of their stress share a curve, if colours suffice.
    List<Exposure> all =
        fit.specimens().stream()
            .map(FitPlot::seriesOf)
            .distinct()
            .sorted(Comparator.comparingDouble(Exposure::age))
            .toList();
    List<Exposure> series = all.size() <= MOST_CURVES ? all : List.of();
    int footTop = LEGEND_TOP + LINE * (Math.max(1, series.size()) + 1) + 6;
    String title =
        "Strength of the family '"
            + family
            + "', fitted to "
            + Numbers.count(fit.specimens().size(), "test");
    var svg = new Svg(WIDTH, footTop + 16 * footnotes.size() + 6, title);
    svg.text(LEFT, 40, "font-size='19' font-weight='bold'", title);
    var plot = new FitPlot(fit, ageUnit, svg, series);
    plot.drawTests();
    plot.drawStrength();
    plot.drawDegradation();
    plot.drawLegend();
    for (int i = 0; i < footnotes.size(); i++) {
      svg.text(LEFT, footTop + 16 * i, "font-size='12' fill='#444'", footnotes.get(i));
    }
    return svg.finish();
  }

  /** Wrapped to the drawing's width. */
  static List<String> footnotes(List<String> caption, List<String> warnings) {
    return Stream.concat(caption.stream(), warnings.stream().map(warning -> "Warning: " + warning))
        .flatMap(text -> WordUtils.wrap(text, 135, "\n", true).lines())
        .toList();
  }

  private void drawTests() {
    List<Specimen> specimens = fit.specimens();
    double[] fitted = fit.probabilities();
    DoubleSummaryStatistics peaks =
        specimens.stream().mapToDouble(FitPlot::peak).summaryStatistics();
    double margin =
        Math.max(0.08 * (peaks.getMax() - peaks.getMin()), 0.05 * Math.max(1, peaks.getMax()));
    var stress = new Range(Math.max(0, peaks.getMin() - margin), peaks.getMax() + margin);
    double rarest =
        specimens.stream().mapToDouble(test -> 0.2 / test.inspected()).min().orElseThrow();
    var shares = new Panel(svg, LEFT, TOP, stress, new Range(Math.floor(Math.log10(rarest)), 0));
    shares.drawAxes("Share of boundaries cracked", STRESS_TITLE, Panel::power);
    double[] residuals =
        IntStream.range(0, fitted.length)
            .mapToDouble(i -> specimens.get(i).residual(fitted[i]))
            .toArray();
    double reach = Math.max(3.5, 1.1 * Arrays.stream(residuals).map(Math::abs).max().orElseThrow());
    var misses = new Panel(svg, RIGHT, TOP, stress, new Range(-reach, reach));
    misses.drawAxes("Deviance residual; most should lie within ±2", STRESS_TITLE, Numbers::brief);
    for (double level : new double[] {-2, 0, 2}) {
      String style = "stroke='#777'" + (level == 0 ? "" : " stroke-dasharray='6 4'");
      misses.segment(stress.from(), level, stress.to(), level, style);
    }
    double[] stresses = spread(stress);
    for (Exposure curve : series) {
      double[] probabilities =
          fit.model()
              .probabilities(
                  fit.laws(), Arrays.stream(stresses).mapToObj(curve::withPeak).toList());
      shares.curve(
          stresses,
          Arrays.stream(probabilities).map(Math::log10).toArray(),
          stroke(colour(curve), 2));
    }
    for (int i = 0; i < fitted.length; i++) {
      Specimen test = specimens.get(i);
      String colour = colour(seriesOf(test));
      double x = peak(test);
      double greatest = Math.log10(test.greatestShare(fit.confidence()));
      double least = Math.log10(test.leastShare(fit.confidence()));
      boolean intact = test.cracked() == 0;
      String dashes = intact ? " stroke-dasharray='2 3'" : "";
      shares.segment(x, least, x, greatest, stroke(colour, 1) + dashes);
      dot(shares, x, intact ? greatest : Math.log10(test.share()), colour, intact);
      dot(misses, x, residuals[i], colour, intact);
      if (series.isEmpty()) {
        double half = (stress.to() - stress.from()) / 60;
        double y = Math.log10(fitted[i]);
        shares.segment(x - half, y, x + half, y, stroke(DistributionPlot.colour(1), 2));
      }
    }
  }

  private void drawStrength() {
    StrengthLaw law = fit.laws().strength();
    double median = Math.max(1e-3, StrengthQuantiles.at(law, 0.5));
    var stress =
        new Range(
            0, Math.max(1.25 * median, Math.min(4 * median, StrengthQuantiles.at(law, 0.999))));
    var panel = new Panel(svg, LEFT, SECOND_ROW, stress, new Range(0, 1));
    panel.drawAxes(
        "Share of the family that is weaker, when new", "Strength (MPa)", Numbers::brief);
    double[] stresses = spread(stress);
    panel.curve(
        stresses, Arrays.stream(stresses).map(law::probabilityBelow).toArray(), stroke(NEUTRAL, 2));
  }

  /**
   * Under each load that was tested, since damage depends on the load. Other laws give one curve.
   */
  private void drawDegradation() {
    List<Exposure> aged =
        fit.specimens().stream().map(Specimen::exposure).filter(e -> e.age() > 0).toList();
    if (aged.isEmpty() || fit.laws().degradation().isEmpty()) {
      return;
    }
    DoubleSummaryStatistics logs =
        aged.stream().mapToDouble(e -> Math.log10(e.age())).summaryStatistics();
    var decades = new Range(Math.floor(logs.getMin() - 0.5), Math.ceil(logs.getMax() + 0.1));
    var panel = new Panel(svg, RIGHT, SECOND_ROW, decades, new Range(0, 1.05));
    panel.drawAxes(
        "Share of the strength that is left", "log₁₀ of the age in " + ageUnit, Numbers::brief);
    double[] exponents = spread(decades);
    aged.stream()
        .map(
            load ->
                Arrays.stream(exponents)
                    .mapToObj(x -> fit.laws().leastFactor(load.withAge(Math.pow(10, x))))
                    .toList())
        .distinct()
        .forEach(
            factors ->
                panel.curve(
                    exponents,
                    factors.stream().mapToDouble(f -> f).toArray(),
                    stroke(NEUTRAL, 1.5)));
    for (Exposure test : aged) {
      dot(
          panel,
          Math.log10(test.age()),
          fit.laws().leastFactor(test),
          colour(test.withPeak(1)),
          false);
    }
  }

  private void drawLegend() {
    int y = LEGEND_TOP;
    for (int i = 0; i < Math.max(1, series.size()); i++, y += LINE) {
      svg.line(
          stroke(DistributionPlot.colour(series.isEmpty() ? 1 : i), 2),
          LEFT,
          y - 4,
          LEFT + 28,
          y - 4);
      svg.text(LEFT + 36, y, "", series.isEmpty() ? "The fit for each test" : label(series.get(i)));
    }
    svg.text(
        LEFT,
        y,
        "",
        "Dots are tests, with their "
            + Numbers.brief(100 * fit.confidence())
            + "% intervals. A ring is a test with no cracks, drawn at the top of its interval.");
  }

  private String label(Exposure exposure) {
    List<String> parts = new ArrayList<>();
    double[] shape = exposure.shape().toArray();
    boolean uniaxial =
        Arrays.stream(shape).filter(part -> part != 0).count() == 1
            && exposure.shape().trace() != 0;
    parts.add(
        uniaxial
            ? "Fit in "
                + (exposure.peak() > 0 ? "tension" : "compression")
                + " along "
                + (shape[0] != 0 ? "x" : shape[1] != 0 ? "y" : "z")
            : "Fit for xx : yy : zz : xy : yz : xz = "
                + Numbers.listed(3, " : ", Arrays.stream(shape)));
    if (!Double.isNaN(exposure.kelvin())) {
      parts.add("at " + TemperatureUnit.C.words(TemperatureUnit.C.fromKelvin(exposure.kelvin())));
    }
    if (exposure.loadRatio() != 1) {
      parts.add("load ratio " + Numbers.brief(exposure.loadRatio()));
    }
    if (exposure.age() > 0) {
      parts.add("after " + Numbers.brief(exposure.age()) + " " + ageUnit);
    }
    if (series.stream().map(Exposure::factors).distinct().count() > 1) {
      DoubleStream factors = exposure.factors().stream().mapToDouble(f -> f);
      parts.add("strength factors " + Numbers.listed(3, " : ", factors));
    }
    return String.join(", ", parts);
  }

  private String colour(Exposure curve) {
    return series.contains(curve) ? DistributionPlot.colour(series.indexOf(curve)) : NEUTRAL;
  }

  /** A line of no length with round caps is a disc. */
  static void dot(Panel panel, double x, double y, String colour, boolean hollow) {
    panel.segment(x, y, x, y, stroke(colour, 8) + " stroke-linecap='round'");
    if (hollow) {
      panel.segment(x, y, x, y, stroke("white", 5) + " stroke-linecap='round'");
    }
  }

  private static Exposure seriesOf(Specimen test) {
    return test.exposure().withPeak(1);
  }

  private static double peak(Specimen test) {
    return Math.abs(test.exposure().peak());
  }

  static double[] spread(Range range) {
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(i -> range.from() + (range.to() - range.from()) * i / POINTS)
        .toArray();
  }

  static String stroke(String colour, double width) {
    return "stroke='" + colour + "' stroke-width='" + width + "'";
  }
}
