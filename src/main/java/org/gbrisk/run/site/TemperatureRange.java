package org.gbrisk.run.site;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.strength.Clock;
import org.gbrisk.strength.TemperatureUnit;
import org.gbrisk.text.Numbers;

/**
 * The temperatures that a clock has met, in its unit. Too cold a place does not age, so a wrong
 * unit or an unfilled array would pass for a long life.
 *
 * @param hasZeros whether an array is exactly 0 anywhere, as solvers write where they have no value
 */
public record TemperatureRange(double coldest, double hottest, boolean hasZeros)
    implements Serializable {
  /** In kelvin. No two units of temperature come this near each other at a plant's. */
  private static final double FAR = 100;

  /** Of the finite values that count. */
  static TemperatureRange of(double[] values, IntPredicate counts) {
    DoubleSummaryStatistics found =
        IntStream.range(0, values.length)
            .filter(site -> Double.isFinite(values[site]) && counts.test(site))
            .mapToDouble(site -> values[site])
            .summaryStatistics();
    return new TemperatureRange(
        found.getMin(),
        found.getMax(),
        IntStream.range(0, values.length).anyMatch(site -> values[site] == 0 && counts.test(site)));
  }

  public TemperatureRange with(TemperatureRange other) {
    return new TemperatureRange(
        Math.min(coldest, other.coldest),
        Math.max(hottest, other.hottest),
        hasZeros || other.hasZeros);
  }

  /** Says how fast the clock ran, and doubts a temperature that is far from its reference. */
  public void report(Clock clock, Diagnostics diagnostics) {
    if (coldest > hottest) {
      return;
    }
    TemperatureUnit unit = clock.unit();
    String name =
        clock.array() == null ? "A clock's temperature" : "The temperature '" + clock.array() + "'";
    String reference = "the reference of " + unit.words(clock.reference());
    diagnostics.add(
        Diagnostic.detail(
            Topic.TIME,
            name
                + (coldest < hottest ? " runs from " + unit.words(coldest) + " to " : " is ")
                + unit.words(hottest)
                + ". At that, boundaries age "
                + Numbers.brief(clock.rateAt(hottest))
                + " times as fast as at "
                + reference
                + "."));
    double gap = unit.kelvin(hottest) - unit.kelvin(clock.reference());
    if (Math.abs(gap) > FAR) {
      String text =
          name
              + " reaches "
              + unit.words(hottest)
              + ", far "
              + (gap < 0 ? "below " : "above ")
              + reference
              + ". Check the clock's unit, and that the array is no difference of temperatures.";
      diagnostics.add(
          gap < 0 ? Diagnostic.doubt(Topic.UNIT, text) : Diagnostic.warning(Topic.UNIT, text));
    } else if (hasZeros && unit.kelvin(clock.reference()) - unit.kelvin(0) > FAR) {
      diagnostics.add(
          Diagnostic.doubt(
              Topic.MISSING_VALUE,
              name
                  + " is exactly 0 in places or at a step, so nothing ages there. If the solver had"
                  + " no temperature there, export one."));
    }
  }
}
