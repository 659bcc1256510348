package org.gbrisk.overload;

import java.util.List;
import org.gbrisk.tensor.Invariants;

/** Computes P = Prob(σnn &gt; σc) for one family, point after point, on one thread. */
public final class Evaluator {
  private final GroupEvaluator[] groups;
  private double mean;
  private double mises;

  Evaluator(List<ResponseGroup> groups) {
    this.groups = groups.stream().map(GroupEvaluator::of).toArray(GroupEvaluator[]::new);
  }

  /**
   * Sets the load for the calls that follow.
   *
   * @param stress finite, in MPa
   * @param axis the unit vector along which the grains are elongated
   */
  public Evaluator load(Invariants stress, double[] axis) {
    mean = stress.mean();
    mises = stress.mises();
    if (mises > 0) {
      for (GroupEvaluator group : groups) {
        group.load(stress, axis);
      }
    }
    return this;
  }

  /** P, where every strength is multiplied by a positive factor. */
  public double probability(Strength strength, double factor) {
    double sum = 0;
    for (GroupEvaluator evaluator : groups) {
      double offset = evaluator.group.trace() * mean / factor;
      double probability =
          mises > 0
              ? evaluator.probability(strength, offset, mises / factor)
              : strength.law().probabilityBelow(offset);
      sum += evaluator.group.weight() * probability;
    }
    if (Double.isNaN(sum)) {
      throw new ArithmeticException("a strength law gave NaN");
    }
    return sum < Accuracy.SMALLEST ? 0 : Math.min(1, sum);
  }
}
