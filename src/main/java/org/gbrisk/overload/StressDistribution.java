package org.gbrisk.overload;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;

/** The distribution of σnn on one family under one load, in MPa. It serves one thread. */
public final class StressDistribution {
  /** By Cantelli's inequality, any quantile from 1e-8 to 1 - 1e-8 is within so many deviations. */
  private static final double BRACKET = 1e4;

  private final Evaluator evaluator;
  private final double mean;
  private final double deviation;

  /** Takes a finite load, and the unit vector along which the grains are elongated. */
  public StressDistribution(BoundaryStress family, SymmetricTensor load, double[] axis) {
    Invariants stress = Invariants.of(load);
    evaluator = family.newEvaluator().load(stress, axis);
    double[] deviator = new double[6];
    stress.unitDeviator(deviator);
    SymmetricTensor local = OrientationGrid.inGrainFrame(deviator, axis);
    // Sums are taken about the mean stress, so that a small deviation is not lost in rounding.
    double[] sums = new double[2];
    for (ResponseGroup group : family.groups()) {
      double offset = (group.trace() - 1) * stress.mean();
      double noise = group.fluctuation() * stress.mises();
      group
          .gridForMoments()
          .forEach(
              local,
              (x, weight) -> {
                double excess = offset + stress.mises() * x;
                sums[0] += group.weight() * weight * excess;
                sums[1] += group.weight() * weight * (excess * excess + noise * noise);
              });
    }
    double spread = Math.sqrt(Math.max(0, sums[1] - sums[0] * sums[0]));
    double rounding = 1e-12 * (stress.mises() + Math.abs(stress.mean()));
    double sum = stress.mean() + sums[0];
    mean = Math.abs(sum) > rounding ? sum : 0;
    deviation = spread > rounding ? spread : 0;
  }

  public double mean() {
    return mean;
  }

  public double deviation() {
    return deviation;
  }

  /** P, where every strength is multiplied by a positive factor. */
  public double probability(Strength strength, double factor) {
    return evaluator.probability(strength, factor);
  }

  /** Prob(σnn &gt; stress). */
  public double exceedance(double stress) {
    return probability(Strength.exactly(stress), 1);
  }

  /** The stress below which that share of the boundaries lies. */
  public double quantile(double share) {
    if (deviation == 0) {
      return mean;
    }
    double score =
        new BrentSolver(1e-6)
            .solve(1000, z -> 1 - share - exceedance(mean + z * deviation), -BRACKET, BRACKET, 0);
    return mean + score * deviation;
  }
}
