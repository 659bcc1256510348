package org.gbrisk.crack;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.gbrisk.numerics.Gaussian;
import org.gbrisk.overload.orientation.NormalRule;
import org.gbrisk.tensor.Vector3;

/**
 * A way in which the chance of overload may depend on a boundary's normal. The table is fitted to
 * many, which span the loads, scatters and families that cases have.
 *
 * @param immune the share of the boundaries that are not overloaded, which never could be
 * @param second stands for another load of a history, or for another family
 * @param secondShare of P that the second gives alone; it may be 0
 */
record TrialPattern(Lobe first, double immune, Lobe second, double secondShare) {
  static final int DIMENSIONS = 8;

  private static final List<NormalRule.Node> NODES = NormalRule.ofTracesInAllDirections(256);

  /**
   * The boundaries that one load overloads.
   *
   * @param direction of the greater stress in the surface, which is 1
   * @param ratio the lesser stress
   * @param width of the rise of the chance with the normal stress
   * @param weibull whether that rise follows Weibull's law, and not the normal one
   */
  record Lobe(Vector3 direction, double ratio, double width, boolean weibull) {
    /** From 0 to 1; it falls as the level of the strength rises. */
    double chance(Vector3 normal, double level) {
      double along = normal.dot(direction) * normal.dot(direction);
      double stress = along + ratio * (1 - normal.z() * normal.z() - along);
      if (!weibull) {
        return Gaussian.below((stress - level) / width);
      }
      // A fluctuation overloads a few boundaries in compression too, so the stress is kept
      // positive.
      double softened = (stress + Math.sqrt(stress * stress + 0.04)) / 2;
      double hazard = Math.exp(Math.log(softened) / width - 8 * level);
      return hazard < 1e-8 ? hazard : 1 - Math.exp(-hazard);
    }
  }

  /** Takes numbers from 0 to 1. Tension, equibiaxial tension and a right angle get many draws. */
  static TrialPattern of(double[] draw) {
    boolean paired = draw[4] < 0.4;
    double place = paired ? 0.12 + 0.5 * draw[0] : draw[0];
    double ratio =
        place < 0.12
            ? 1
            : place < 0.38 ? 0 : 1 - 0.04 * Math.pow(200, Math.sqrt((place - 0.38) / 0.62));
    double width = 0.035 * Math.pow(paired ? 12 : 80, Math.pow(draw[1], 1.3));
    boolean weibull = draw[2] < 0.5;
    Lobe second =
        draw[5] < 0.6
            ? new Lobe(
                Vector3.onSphere(0, Math.min(Math.PI / 2, 0.3 + 2 * draw[6])),
                ratio,
                width,
                weibull)
            : new Lobe(Vector3.X, draw[7] < 0.7 ? ratio : 1, 0.2 * Math.pow(8, draw[6]), true);
    return new TrialPattern(
        new Lobe(Vector3.X, ratio, width, weibull),
        Math.max(0, 1.7 * draw[3] - 0.85),
        second,
        paired ? 0.5 * Math.exp(-6 * Math.pow(draw[4] / 0.4, 2)) : 0);
  }

  /** The chance by the normal, when this share of the trace length is overloaded. */
  ToDoubleFunction<Vector3> at(double probability) {
    double ceiling = 1 - immune * (1 - probability);
    double other =
        secondShare > 0
            ? levelFor(secondShare * probability / ceiling, second::chance)
            : Double.NaN;
    Chance either =
        (normal, level) -> {
          double chance = first.chance(normal, level);
          return secondShare > 0 ? chance + (1 - chance) * second.chance(normal, other) : chance;
        };
    double level = levelFor(probability / ceiling, either);
    return normal -> ceiling * either.at(normal, level);
  }

  static TraceFabric fabricOf(ToDoubleFunction<Vector3> chance) {
    var sum = new TraceFabric.Sum();
    for (NormalRule.Node node : NODES) {
      Vector3 normal = node.normal();
      sum.add(normal.x(), normal.y(), normal.z(), node.weight() * chance.applyAsDouble(normal));
    }
    return sum.fabric();
  }

  private interface Chance {
    double at(Vector3 normal, double level);
  }

  private static double levelFor(double probability, Chance chance) {
    UnivariateFunction excess =
        level ->
            NODES.stream()
                    .mapToDouble(node -> node.weight() * chance.at(node.normal(), level))
                    .sum()
                - probability;
    return new BisectionSolver(1e-6).solve(100, excess, -100, 100);
  }
}
