package org.gbrisk.history;

import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Overlap;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.tensor.Invariants;
import org.jspecify.annotations.Nullable;

/**
 * The probability that any of several states overloads a boundary, summed one state at a time. With
 * Ai the event that state i overloads it, the union splits into disjoint parts:
 *
 * <pre>P(A1 ∪ … ∪ An) = sum of P(Ai) · P(none of A1 … Ai-1 | Ai)</pre>
 *
 * <p>P(Ai) comes from the family's {@link Evaluator}, as in a static run. Only the conditional
 * factor needs the coarser quadrature of an {@link Overlap}. An instance serves one thread.
 */
final class Union {
  // These bound the quadrature's estimate of its error, for all states together.
  private static final double ABSOLUTE = 1e-4;
  private static final double RELATIVE = 5e-3;

  /** The tolerance is shared among the terms, but no term gets more than one part in so many. */
  private static final int FEWEST_PARTS = 4;

  /** The share of the union below which the strengths under zero do not count. */
  private static final double NEGLIGIBLE = 1e-6;

  private final BoundaryStress family;
  private final Strength strength;
  private final Evaluator evaluator;
  private final Invariants invariants = new Invariants();
  private final Site site;

  /** Only a boundary whose strength is below zero fails under both a load and its reverse. */
  private final double negativeStrengths;

  private @Nullable Overlap overlap;

  /** Keeps the site by reference, so the caller may move it between calls. */
  Union(BoundaryStress family, Strength strength, Site site) {
    this.family = family;
    this.strength = strength;
    this.site = site;
    evaluator = family.newEvaluator();
    negativeStrengths = strength.law().probabilityBelow(0);
  }

  double alone(double[] states, int at) {
    return evaluator.load(invariants.set(states, at), site).probability(strength, 1);
  }

  /**
   * One term of the sum: the probability that a state overloads a boundary and the first {@code
   * others} states of the array do not.
   *
   * @param known a lower bound on the union, which scales the relative tolerance
   * @param terms how many states share the allowed error; their errors add as a root sum of squares
   */
  double added(double[] states, int state, int others, double known, int terms) {
    double alone = states[Envelope.STRIDE * state + Envelope.ALONE];
    double relative = RELATIVE * Math.max(known, alone);
    double tolerance = Math.min(ABSOLUTE, relative);
    // A state whose whole P is within its part of the tolerance is added with its overlap.
    if (others == 0
        || alone <= tolerance / Math.max(FEWEST_PARTS, terms)
        || (others == 1 && negativeStrengths <= NEGLIGIBLE * known && reverses(states, state))) {
      return alone;
    }
    if (overlap == null) {
      overlap = family.newOverlap(strength);
    }
    double allowed =
        Math.min(
            ABSOLUTE / Math.sqrt(Math.max(1, terms - 1)),
            relative * Math.sqrt(partOfError(states, alone, terms)));
    return alone
        * overlap.sparedShare(states, Envelope.STRIDE, state, others, site, allowed / alone);
  }

  /** A larger term costs more nodes, so it may have more of the variance. The first has none. */
  private static double partOfError(double[] states, double alone, int terms) {
    double sum = 0;
    for (int state = 1; state < terms; state++) {
      sum += states[Envelope.STRIDE * state + Envelope.ALONE];
    }
    return alone / Math.max(alone, sum);
  }

  /** Whether no boundary is overloaded by both of the first two states. */
  boolean areDisjoint(double[] states) {
    return negativeStrengths == 0 && reverses(states, 1);
  }

  /** Whether a state is a negative multiple of the first. */
  private static boolean reverses(double[] states, int state) {
    double product = 0;
    double first = 0;
    double own = 0;
    for (int k = 0; k < 6; k++) {
      double value = states[Envelope.STRIDE * state + k];
      product += states[k] * value;
      first += states[k] * states[k];
      own += value * value;
    }
    return product < (Envelope.SAME - 1) * Math.sqrt(first * own);
  }
}
