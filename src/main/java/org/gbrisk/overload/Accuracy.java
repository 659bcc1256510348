package org.gbrisk.overload;

import org.gbrisk.numerics.Tolerance;

/**
 * Shares out the promise of 1e-5 absolute and 1% relative. These bound error estimates, which are
 * themselves pessimistic.
 */
final class Accuracy {
  /** P below this is reported as 0. */
  static final double SMALLEST = 1e-20;

  static final Tolerance RESULT = new Tolerance(5e-6, 3e-3);
  static final Tolerance TABLE = new Tolerance(1e-6, 3e-4);
  static final Tolerance TABLE_NODE = TABLE.tighterBy(4);

  /** A distribution function is taken as 1 where it lacks only this much. */
  static final double SHORT_OF_ONE = 1e-10;

  /** The standard deviations at which a normal distribution function gets there. */
  static final double NORMAL_SATURATION = 6.5;

  private Accuracy() {}
}
