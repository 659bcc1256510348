package org.gbrisk.calibration;

import org.apache.commons.math3.distribution.BetaDistribution;

/** One test: of so many boundaries or whole specimens that were inspected, so many had cracked. */
public record Specimen(Exposure exposure, int inspected, int cracked) {
  /** The engine gives 0 below this, which would make a single crack infinitely unlikely. */
  private static final double LEAST_P = 1e-20;

  private static final double GREATEST_P = 1 - 1e-12;

  public boolean isWhole() {
    return exposure.surface() != null;
  }

  public double share() {
    return (double) cracked / inspected;
  }

  /** Twice the log-likelihood that is lost by taking P for the share that was observed. */
  double deviance(double probability) {
    double p = Math.max(LEAST_P, Math.min(GREATEST_P, probability));
    double ofCracked = cracked == 0 ? 0 : cracked * Math.log(share() / p);
    double ofIntact =
        cracked == inspected ? 0 : (inspected - cracked) * (Math.log1p(-share()) - Math.log1p(-p));
    return Math.max(0, 2 * (ofCracked + ofIntact));
  }

  /** The signed root of the deviance. Under the true P it is roughly standard normal. */
  public double residual(double probability) {
    return Math.copySign(Math.sqrt(deviance(probability)), share() - probability);
  }

  /** The lower end of Clopper and Pearson's interval for this specimen's P. */
  public double leastShare(double confidence) {
    return cracked == 0
        ? 0
        : new BetaDistribution(null, cracked, inspected - cracked + 1.0, 1e-14)
            .inverseCumulativeProbability((1 - confidence) / 2);
  }

  /** Its upper end. */
  public double greatestShare(double confidence) {
    return 1 - new Specimen(exposure, inspected, inspected - cracked).leastShare(confidence);
  }
}
