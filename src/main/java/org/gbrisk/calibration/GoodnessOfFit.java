package org.gbrisk.calibration;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The deviance test of whether the counts scatter about the fit as binomial counts would.
 *
 * <p>A specimen that is expected to have no cracks adds next to nothing to the deviance, so the
 * usual χ² with a degree of freedom per specimen would hide a poor fit. Instead the deviance's mean
 * and variance are summed over the binomial counts, and the p-value is the tail of the gamma
 * distribution with those moments (Satterthwaite's approximation), its scale kept at 1 or more.
 *
 * <p>Inspections that were reported because they bracket a failure are no such counts. Whole
 * specimens are then judged by Fisher's sum of −2 ln p, with p the two-sided chance of a life as
 * early or as late, averaged over the bracket. Its mean is 2 a specimen, and its variance at most
 * 4.
 *
 * @param expected the mean deviance of such counts, less 1 for each fitted parameter
 * @param pValue the probability of a deviance as large; NaN if the tests are too few to tell
 * @param trials how many specimens and boundaries there are; infinite unless some specimens are
 *     whole
 */
public record GoodnessOfFit(
    double deviance, double expected, double pValue, double trials, int parameters) {
  private static final double SIGNIFICANT = 0.05;

  /** From this variance of a count on, its deviance is χ² with one degree of freedom. */
  private static final double LARGE_VARIANCE = 100;

  static GoodnessOfFit of(List<Specimen> specimens, double[] probabilities, int parameters) {
    double deviance = 0;
    double mean = -parameters;
    double variance = -2.0 * parameters;
    double trials = specimens.stream().anyMatch(Specimen::isWhole) ? 0 : Double.POSITIVE_INFINITY;
    boolean bracketed = specimens.stream().anyMatch(one -> !Double.isNaN(one.exposure().soundAt()));
    for (int i = 0; i < probabilities.length; i++) {
      // A bracket takes two entries, of which the first is the time before it.
      boolean opens =
          i + 1 < probabilities.length && !Double.isNaN(specimens.get(i + 1).exposure().soundAt());
      double before = opens ? probabilities[i] : 0;
      i += opens ? 1 : 0;
      Specimen specimen = specimens.get(i);
      trials += specimen.inspected();
      if (bracketed && specimen.isWhole()) {
        double by = before + (1 - before) * probabilities[i];
        deviance +=
            specimen.cracked() * surprise(before, by)
                + (specimen.inspected() - specimen.cracked()) * surprise(by, 1);
        mean += 2.0 * specimen.inspected();
        variance += 4.0 * specimen.inspected();
        continue;
      }
      deviance += specimens.get(i).deviance(probabilities[i]);
      double[] moments = moments(specimens.get(i), probabilities[i]);
      mean += moments[0];
      variance += moments[1] - moments[0] * moments[0];
    }
    if (mean < 0.75) {
      // With no degree of freedom left the fit should be exact, so only a clear misfit is reported,
      // against χ² with one.
      double pValue = RegularizedGamma.Q.value(0.5, deviance / 2);
      return new GoodnessOfFit(
          deviance, 1, pValue < SIGNIFICANT ? pValue : Double.NaN, trials, parameters);
    }
    double scale = Math.max(0.5, variance / mean / 2) * 2;
    return new GoodnessOfFit(
        deviance,
        mean,
        RegularizedGamma.Q.value(mean / scale, deviance / scale),
        trials,
        parameters);
  }

  public double dispersion() {
    return deviance / expected;
  }

  public boolean isOverdispersed() {
    return pValue < SIGNIFICANT;
  }

  /**
   * The rise in deviance that ends an interval: the quantile of χ²(1) or, if the counts are
   * overdispersed, the quasi-likelihood bound, which is the dispersion times that of F(1,
   * expected). Whole specimens are too few for χ², so they get the bound that is exact for a normal
   * regression.
   */
  double allowance(double confidence) {
    if (isOverdispersed()) {
      return dispersion()
          * new FDistribution(null, 1, Math.max(1, expected))
              .inverseCumulativeProbability(confidence);
    }
    if (Double.isInfinite(trials)) {
      return new ChiSquaredDistribution(null, 1).inverseCumulativeProbability(confidence);
    }
    double freedom = Math.max(2, trials - parameters);
    return (freedom + parameters)
        * Math.log1p(
            new FDistribution(null, 1, freedom).inverseCumulativeProbability(confidence) / freedom);
  }

  /** The mean of −2 ln(2·min(u, 1 − u)) between two values of u. */
  private static double surprise(double from, double to) {
    return to - from < 1e-9
        ? -2 * Math.log(Math.max(1e-15, 2 * Math.min(to, 1 - from)))
        : (surpriseUpTo(to) - surpriseUpTo(from)) / (to - from);
  }

  private static double surpriseUpTo(double u) {
    return u > 0.5 ? 2 - surpriseUpTo(1 - u) : u <= 0 ? 0 : 2 * u * (1 - Math.log(2 * u));
  }

  /** The means of the deviance and of its square, over the counts that the specimen might give. */
  private static double[] moments(Specimen specimen, double probability) {
    int inspected = specimen.inspected();
    double spread = inspected * probability * (1 - probability);
    if (spread > LARGE_VARIANCE) {
      return new double[] {1, 3};
    }
    var counts = new BinomialDistribution(null, inspected, probability);
    double reach = 10 + 8 * Math.sqrt(spread);
    double[] moments = new double[2];
    long last = (long) Math.min(inspected, inspected * probability + reach);
    for (long count = (long) Math.max(0, inspected * probability - reach); count <= last; count++) {
      double deviance =
          new Specimen(specimen.exposure(), inspected, (int) count).deviance(probability);
      double weight = spread > 0 ? counts.probability((int) count) : 0;
      moments[0] += weight * deviance;
      moments[1] += weight * deviance * deviance;
    }
    return moments;
  }
}
