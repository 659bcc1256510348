package org.gbrisk.crystal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.gbrisk.Internal;
import org.gbrisk.tensor.Rotation;
import org.gbrisk.tensor.Vector3;

/** The least and greatest E12 of any boundary: the extremes of Young's modulus, over ⟨E⟩. */
@Internal
public record E12Range(double min, double max) {
  private static final int SEARCH_STEPS = 60;

  public static E12Range of(Material material) {
    if (material.stiffness().symmetry().isCubic()) {
      double edge = along(material, Vector3.Z);
      double diagonal = along(material, new Vector3(1, 1, 1));
      return new E12Range(Math.min(edge, diagonal), Math.max(edge, diagonal));
    }
    return new E12Range(least(material, 1), -least(material, -1));
  }

  /** Minimises sign · E12 by a search over the half sphere, refined from its best direction. */
  private static double least(Material material, int sign) {
    MultivariateFunction objective =
        angles -> sign * along(material, Vector3.onSphere(Math.cos(angles[0]), angles[1]));
    double step = Math.PI / SEARCH_STEPS;
    double[] start =
        IntStream.range(0, SEARCH_STEPS * SEARCH_STEPS)
            .mapToObj(
                cell -> {
                  int ring = cell / SEARCH_STEPS;
                  return new double[] {(ring + 0.5) * step, (cell % SEARCH_STEPS) * step};
                })
            .min(Comparator.comparingDouble(objective::value))
            .orElseThrow();
    return new SimplexOptimizer(1e-13, 0)
        .optimize(
            new ObjectiveFunction(objective),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(2, step),
            new MaxEval(100_000))
        .getValue();
  }

  private static double along(Material material, Vector3 direction) {
    Compliance turned = material.compliance().in(Rotation.toFrameAlong(direction, 0));
    return 1 / (material.youngsModulus() * turned.get(3, 3, 3, 3));
  }
}
