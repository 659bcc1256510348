package org.gbrisk.history;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gbrisk.strength.DegradationLaw;

/** A site's age on a law's clock: the integral of the clock's rate over the study's time. */
final class ClockedAge implements LocalAge {
  /** A law that names no low points is searched for them at 32 ages an octave, from this one. */
  private static final double FIRST_SEARCHED = 1e-9;

  private static final double SEARCH_RATIO = Math.pow(2, 1.0 / 32);

  private final DegradationLaw law;
  private final ClockRate rate;
  private final RateIntegral integral = new RateIntegral(0);

  /** The factor at each low point, by its age. One that was found stands at the next age tried. */
  private final NavigableMap<Double, Double> lows = new TreeMap<>();

  // How far the search has come, the factor there, and whether that was rising.
  private double searched = FIRST_SEARCHED / SEARCH_RATIO;
  private double searchedFactor = Double.NaN;
  private boolean rising;

  private double ageAtStart;

  ClockedAge(DegradationLaw law, ClockRate rate) {
    this.law = law;
    this.rate = rate;
    Arrays.stream(law.lowPoints()).forEach(age -> lows.put(age, TimeSpan.checked(law, age)));
  }

  @Override
  public DegradationLaw law() {
    return law;
  }

  @Override
  public void clear() {
    integral.value = 0;
  }

  @Override
  public void read(StateBuffer buffer) {
    integral.value = buffer.take();
  }

  @Override
  public void write(StateBuffer buffer) {
    buffer.put(integral.value);
  }

  @Override
  public void advance(StepLoad load, boolean continuous, double since) {
    ageAtStart = integral.value;
    double last = rate.at(load, load.to);
    if (continuous && !rate.isSteady(load)) {
      integral.add(load, time -> rate.at(load, time), rate.at(load, load.from), last);
    } else {
      integral.addSteady(load, last, load.to - (continuous ? load.from : since));
    }
    while (searched * SEARCH_RATIO <= integral.value) {
      searched *= SEARCH_RATIO;
      double factor = TimeSpan.checked(law, searched);
      if (factor > searchedFactor && !rising) {
        lows.merge(searched, searchedFactor, Math::min);
      }
      rising = factor > searchedFactor;
      searchedFactor = factor;
    }
  }

  @Override
  public double age() {
    return integral.value;
  }

  @Override
  public double ageAt(StepLoad load, double time) {
    return integral.at(time);
  }

  @Override
  public boolean falls() {
    return lowestBetween(ageAtStart, age()) == Double.POSITIVE_INFINITY
        && TimeSpan.checked(law, age()) <= TimeSpan.checked(law, ageAtStart);
  }

  @Override
  public double sagOfRise(StepLoad load, double from, double to) {
    double first = TimeSpan.checked(law, integral.at(from));
    double last = TimeSpan.checked(law, integral.at(to));
    double low = lowestBetween(integral.at(from), integral.at(to));
    boolean uneven = Double.isFinite(low) || first < (1 - InteriorSearch.SMOOTH_CHANGE) * last;
    double highest = FamilyHistory.floored(Math.max(first, last));
    return uneven ? 1 - FamilyHistory.floored(Math.min(low, Math.min(first, last))) / highest : 0;
  }

  /** The factor at the lowest low point after one age and up to another; infinite for none. */
  private double lowestBetween(double from, double to) {
    return lows.isEmpty() || to <= from
        ? Double.POSITIVE_INFINITY
        : lows.subMap(from, false, to, true).values().stream()
            .reduce(Double.POSITIVE_INFINITY, Math::min);
  }
}
