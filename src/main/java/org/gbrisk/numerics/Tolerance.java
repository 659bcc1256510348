package org.gbrisk.numerics;

/** The error allowed in a probability: both bounds must hold, so that small ones stay accurate. */
public record Tolerance(double absolute, double relative) {
  /** Tails of distributions are cut where this much lies beyond. */
  public static final double NEGLIGIBLE = 1e-38;

  /** The standard deviations at which a normal tail becomes negligible. */
  public static final double NORMAL_REACH = 13;

  public Tolerance tighterBy(double factor) {
    return new Tolerance(absolute / factor, relative / factor);
  }

  double at(double probability) {
    return Math.max(NEGLIGIBLE, Math.min(absolute, relative * probability));
  }
}
