package org.gbrisk.numerics;

import org.apache.commons.numbers.gamma.Erfc;

/** The standard normal distribution. */
public final class Gaussian {
  private static final double SQRT_HALF = Math.sqrt(0.5);

  private Gaussian() {}

  /** Prob(Z &lt; x), with full relative accuracy far into the lower tail. */
  public static double below(double x) {
    return 0.5 * Erfc.value(-x * SQRT_HALF);
  }
}
