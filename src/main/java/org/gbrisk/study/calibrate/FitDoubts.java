package org.gbrisk.study.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gbrisk.calibration.Bound;
import org.gbrisk.calibration.Estimate;
import org.gbrisk.calibration.Exposure;
import org.gbrisk.calibration.Fit;
import org.gbrisk.calibration.GoodnessOfFit;
import org.gbrisk.calibration.Specimen;
import org.gbrisk.text.Numbers;

/** Says what the tests leave open, and where they disagree with the fit. */
final class FitDoubts {
  /** A count that the fitted laws all but rule out. */
  private static final double IMPOSSIBLE = 1e-9;

  private FitDoubts() {}

  static List<String> of(Fit fit, List<Calibration.Row> lines) {
    List<String> warnings = new ArrayList<>();
    List<String> unbounded =
        fit.estimates().stream().filter(e -> !e.isBounded()).map(e -> e.slot().name()).toList();
    if (!unbounded.isEmpty()) {
      warnings.add("The tests cannot fix " + String.join(" or ", unbounded) + ".");
    }
    for (Estimate estimate : fit.estimates()) {
      if (estimate.isBounded() && (estimate.low().isOpen() || estimate.high().isOpen())) {
        boolean fromBelow = estimate.low().isSetByTests();
        Bound bound = fromBelow ? estimate.low() : estimate.high();
        warnings.add(
            "The tests bound "
                + estimate.slot().name()
                + " on one side only: it is at "
                + (fromBelow ? "least " : "most ")
                + Numbers.brief(bound.value())
                + ".");
      }
    }
    if (!warnings.isEmpty()) {
      warnings.add(remedy(fit));
    }
    if (fit.goodness().isOverdispersed()) {
      warnings.add(misfit(fit, lines));
    }
    return warnings;
  }

  private static String remedy(Fit fit) {
    List<Specimen> specimens = fit.specimens();
    if (specimens.stream().allMatch(test -> test.cracked() == 0)) {
      return "No test has a crack, so they show only that the strength is not lower. Test at a"
          + " higher stress.";
    }
    long levels =
        specimens.stream().map(Specimen::exposure).map(Exposure::stress).distinct().count();
    if (fit.estimates().stream()
        .anyMatch(
            e -> e.slot().law() < 0 && (!e.isBounded() || e.low().isOpen() || e.high().isOpen()))) {
      return "Add tests that crack at other temperatures and stresses, or keep a parameter that you"
          + " know with --hold.";
    }
    boolean ofDegradation =
        fit.estimates().stream()
            .anyMatch(
                e ->
                    e.slot().law() > 0
                        && (!e.isBounded() || e.low().isOpen() || e.high().isOpen()));
    return (levels == 1
            ? "All tests are at one stress. Add other stresses"
            : ofDegradation
                ? "Add tests of other lengths and stresses"
                : "Add tests at other stresses")
        + ", or keep a parameter that you know with --hold.";
  }

  private static String misfit(Fit fit, List<Calibration.Row> lines) {
    GoodnessOfFit goodness = fit.goodness();
    double[] fitted = fit.probabilities();
    int worst =
        IntStream.range(0, fitted.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i -> Math.abs(fit.specimens().get(i).residual(fitted[i]))))
            .orElseThrow();
    Specimen specimen = fit.specimens().get(worst);
    double expected = fitted[worst] * specimen.inspected();
    return "The counts are overdispersed: they scatter about the fit "
        + Numbers.rounded(Math.sqrt(goodness.dispersion()), 2)
        + " times as widely as chance would have it (p = "
        + Numbers.rounded(goodness.pValue(), 2)
        + "), and the intervals are widened to match. Line "
        + lines.get(worst).words()
        + " is furthest off, with "
        + specimen.cracked()
        + " cracked where "
        + Numbers.rounded(expected, 3)
        + " are expected. "
        + (expected < IMPOSSIBLE && specimen.cracked() > 0
            ? "These laws cannot explain it: check its stress, and the starting values."
            : "The law may not suit, or the specimens may differ.");
  }
}
