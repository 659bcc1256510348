package org.gbrisk.run;

import com.google.common.collect.Range;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.result.ScreeningResult;
import org.gbrisk.result.Spot;
import org.gbrisk.run.site.TemperatureRange;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.spec.TestedRange;
import org.gbrisk.strength.Clock;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.text.Numbers;

/** Warns where the component lies outside the tests that its strength was fitted to. */
final class TestedRanges {
  /**
   * A stress within this share of the tested ones, or a temperature within so many degrees, is no
   * extrapolation.
   */
  private static final double STRESS_SLACK = 0.02;

  private static final double DEGREES_OF_SLACK = 2;

  private TestedRanges() {}

  static void check(
      Case study,
      ScreeningResult screening,
      Map<Clock, TemperatureRange> temperatures,
      Diagnostics diagnostics) {
    for (Spot spot : screening.places(1)) {
      double stress = Invariants.of(spot.stress()).largest();
      for (Region region : study.regions()) {
        for (Family family : region.families()) {
          TestedRange tested = family.tested();
          if (tested == null || !region.name().equals(spot.region())) {
            continue;
          }
          warnIfOutside(
              family,
              "The peak stress",
              stress,
              tested.stress(),
              STRESS_SLACK * stress,
              value -> Numbers.brief(value) + " MPa",
              diagnostics);
          Clock clock = family.clocks().stream().findFirst().orElse(null);
          TemperatureRange met = temperatures.get(clock);
          if (clock != null && met != null && tested.temperature() != null) {
            warnIfOutside(
                family,
                "The highest temperature",
                met.hottest(),
                tested.temperature(),
                DEGREES_OF_SLACK,
                clock.unit()::words,
                diagnostics);
          }
        }
      }
    }
  }

  private static void warnIfOutside(
      Family family,
      String what,
      double value,
      Range<Double> tested,
      double slack,
      DoubleFunction<String> words,
      Diagnostics diagnostics) {
    if (value < tested.lowerEndpoint() - slack || value > tested.upperEndpoint() + slack) {
      diagnostics.warn(
          Topic.CALIBRATION,
          what
              + " is "
              + words.apply(value)
              + ", but '"
              + family.name()
              + "' was tested from "
              + words.apply(tested.lowerEndpoint())
              + " to "
              + words.apply(tested.upperEndpoint())
              + ". The answer rests on the form of its laws.");
    }
  }
}
