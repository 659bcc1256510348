package org.gbrisk.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.gbrisk.calibration.Exposure;
import org.gbrisk.calibration.Fit;
import org.gbrisk.calibration.SpecimenBatch;
import org.gbrisk.calibration.SurvivalEstimate;
import org.gbrisk.report.plot.Panel.Range;
import org.gbrisk.strength.TemperatureUnit;
import org.gbrisk.text.Numbers;

/** Draws the fitted chance of a crack over what whole specimens showed, one panel for each kind. */
public final class SurvivalPlot {
  private static final int MOST_PANELS = 24;
  private static final int COLUMNS = 3;
  private static final int WIDTH = 245;
  private static final int HEIGHT = 150;
  private static final int ACROSS = 310;
  private static final int DOWN = 225;
  private static final int LEFT = 60;
  private static final int TOP = 110;
  private static final String OBSERVED = "#222222";

  private SurvivalPlot() {}

  /** Tests of one length are drawn against their stress, and others against their age. */
  public static String svg(
      Fit fit,
      List<SpecimenBatch> tests,
      String family,
      String ageUnit,
      List<String> caption,
      List<String> warnings) {
    boolean timed = tests.stream().map(test -> test.exposure().age()).distinct().count() > 1;
    Map<Exposure, List<SpecimenBatch>> groups = new LinkedHashMap<>();
    for (SpecimenBatch test : tests) {
      Exposure own = test.exposure();
      groups
          .computeIfAbsent(
              timed ? own.withAge(0) : own.withAge(own.age()).withPeak(1), key -> new ArrayList<>())
          .add(test);
    }
    List<Exposure> shown = groups.keySet().stream().limit(MOST_PANELS).toList();
    List<String> footnotes = new ArrayList<>(FitPlot.footnotes(caption, warnings));
    if (groups.size() > shown.size()) {
      footnotes.add(
          0, "The first " + MOST_PANELS + " of " + groups.size() + " kinds of test are drawn.");
    }
    int foot = TOP + DOWN * ((shown.size() + COLUMNS - 1) / COLUMNS) - 10;
    String title = "Strength of the family '" + family + "', fitted to whole specimens";
    var svg = new Svg(LEFT + COLUMNS * ACROSS, foot + 16 * footnotes.size() + 6, title);
    svg.text(LEFT, 36, "font-size='19' font-weight='bold'", title);
    svg.text(
        LEFT,
        60,
        "",
        "The share of specimens with a crack. Blue is the fit. "
            + (timed
                ? "Black is the Kaplan-Meier estimate, in Turnbull's form for inspections, with a"
                    + " dot at each."
                : "Dots are the tests."));
    for (int i = 0; i < shown.size(); i++) {
      Exposure kind = shown.get(i);
      List<SpecimenBatch> own = Objects.requireNonNull(groups.get(kind));
      ToDoubleFunction<Exposure> place = timed ? Exposure::age : one -> Math.abs(one.peak());
      double longest =
          own.stream().map(SpecimenBatch::exposure).mapToDouble(place).max().orElseThrow();
      int row = i / COLUMNS;
      var panel =
          new Panel(
              svg,
              LEFT + ACROSS * (i % COLUMNS),
              TOP + DOWN * row,
              WIDTH,
              HEIGHT,
              new Range(0, longest > 0 ? 1.1 * longest : 1),
              new Range(0, 1));
      panel.drawAxes(
          label(kind, timed, own),
          timed ? "Age in " + ageUnit : "Peak stress (MPa)",
          Numbers::brief);
      double[] xs = FitPlot.spread(panel.x());
      List<Exposure> along =
          Arrays.stream(xs).mapToObj(x -> timed ? kind.withAge(x) : kind.withPeak(x)).toList();
      panel.curve(
          xs,
          fit.model().probabilities(fit.laws(), along),
          FitPlot.stroke(DistributionPlot.colour(0), 2));
      if (timed) {
        drawSteps(panel, SurvivalEstimate.failedShares(own));
      } else {
        own.stream()
            .collect(
                Collectors.groupingBy(
                    test -> place.applyAsDouble(test.exposure()),
                    TreeMap::new,
                    Collectors.toList()))
            .forEach(
                (stress, alike) ->
                    FitPlot.dot(
                        panel,
                        stress,
                        (double) sum(alike, SpecimenBatch::failed)
                            / sum(alike, SpecimenBatch::specimens),
                        OBSERVED,
                        false));
      }
    }
    for (int i = 0; i < footnotes.size(); i++) {
      svg.text(LEFT, foot + 16 * i, "font-size='12' fill='#444'", footnotes.get(i));
    }
    return svg.finish();
  }

  private static void drawSteps(Panel panel, Map<Double, Double> shares) {
    double age = 0;
    double share = 0;
    for (Map.Entry<Double, Double> step : shares.entrySet()) {
      panel.curve(
          new double[] {age, step.getKey(), step.getKey()},
          new double[] {share, share, step.getValue()},
          FitPlot.stroke(OBSERVED, 1.2));
      age = step.getKey();
      share = step.getValue();
      FitPlot.dot(panel, age, share, OBSERVED, false);
    }
  }

  private static String label(Exposure kind, boolean timed, List<SpecimenBatch> tests) {
    return (timed ? Numbers.rounded(Math.abs(kind.peak()), 3) + " MPa, " : "")
        + (Double.isNaN(kind.kelvin())
            ? ""
            : TemperatureUnit.C.words(TemperatureUnit.C.fromKelvin(kind.kelvin())) + ", ")
        + sum(tests, SpecimenBatch::specimens)
        + " × "
        + Objects.requireNonNull(kind.surface()).name().replaceFirst("(?i)\\.ya?ml$", "");
  }

  private static int sum(List<SpecimenBatch> tests, ToIntFunction<SpecimenBatch> count) {
    return tests.stream().mapToInt(count).sum();
  }
}
