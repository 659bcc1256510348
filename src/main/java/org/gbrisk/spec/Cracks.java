package org.gbrisk.spec;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a case counts as a crack, and what it asks of them.
 *
 * @param length in micrometres; NaN if the intensity gives it
 * @param intensity K_ISCC, in MPa√m; NaN if the length is given
 * @param grainSize in micrometres
 * @param symmetry how many copies of the mesh make the component
 * @param depth of a plane section; else 1
 * @param limit on P_crack
 * @param limitAlone whether the case has no threshold of its own, so that one follows from the
 *     limit
 * @param lifeProbabilities ascending; empty unless it is a time study
 */
public record Cracks(
    double length,
    double intensity,
    double grainSize,
    double symmetry,
    double depth,
    OptionalDouble limit,
    boolean limitAlone,
    List<Double> lifeProbabilities) {
  /** Y in K = Y·σ·√(π·radius), for a half-penny crack in a surface. */
  private static final double SHAPE_FACTOR = 0.65;

  private static final double USUAL_PROBABILITY = 0.1;

  public boolean followsStress() {
    return Double.isNaN(length);
  }

  /** In micrometres, under the largest tension in the surface. It is infinite without tension. */
  public double lengthUnder(double tension) {
    return followsStress()
        ? 2e6 / Math.PI * Math.pow(intensity / (SHAPE_FACTOR * Math.max(0, tension)), 2)
        : length;
  }

  /**
   * That of the life which a page leads with and designs are ranked by: the limit, or about 10%.
   */
  public double leadingProbability() {
    return limit.orElseGet(
        () ->
            Collections.min(
                lifeProbabilities,
                Comparator.comparingDouble(one -> Math.abs(Math.log(one / USUAL_PROBABILITY)))));
  }

  /** The expected number of cracks at which there is at least one with this probability. */
  public static double expectedFor(double probability) {
    return -Math.log1p(-probability);
  }

  public static double probabilityOf(double expected) {
    return -Math.expm1(-expected);
  }
}
