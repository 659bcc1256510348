package org.gbrisk.screening;

import com.google.common.primitives.Doubles;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gbrisk.numerics.QuadratureRule;

/**
 * How the density of cracks at one site falls as its stress is lowered. A drop is the share of the
 * stress that is taken away, and a fall is the loss of the density's natural logarithm.
 */
public final class DensityCurve {
  /** Stands for the fall to a density of 0. */
  private static final double BOTTOM = 60;

  /** What lies further down adds nothing to an integral. */
  private static final double DEEPEST = 25;

  private static final double FIRST_STEP = 0.02;
  private static final double LEAST_STEP = 0.002;
  private static final double LARGEST_STEP = 0.15;
  private static final double LARGEST_DROP = 0.98;

  private static final QuadratureRule RULE = QuadratureRule.legendre(3, 0, 1);

  private final double[] drops;
  private final double[] falls;

  /**
   * Samples a site, in steps that each lose a factor of a few.
   *
   * @param logDensity at a factor on the stress
   * @param depth the largest fall that will be asked for
   */
  public DensityCurve(DoubleUnaryOperator logDensity, double atFullStress, double depth) {
    DoubleStream.Builder foundDrops = DoubleStream.builder().add(0);
    DoubleStream.Builder foundFalls = DoubleStream.builder().add(0);
    double drop = 0;
    double fall = 0;
    double step = FIRST_STEP;
    while (fall < Math.min(depth, DEEPEST) && drop < LARGEST_DROP) {
      double next = Math.min(LARGEST_DROP, drop + step);
      double reached =
          Doubles.constrainToRange(atFullStress - logDensity.applyAsDouble(1 - next), fall, BOTTOM);
      double wanted = 1 + fall / 2;
      if (reached - fall > 3 * wanted && step > LEAST_STEP && fall < DEEPEST / 2) {
        step /= 3;
        continue;
      }
      step =
          Doubles.constrainToRange(
              step * Math.min(2, wanted / (reached - fall)), LEAST_STEP, LARGEST_STEP);
      drop = next;
      fall = reached;
      foundDrops.add(drop);
      foundFalls.add(fall);
    }
    drops = foundDrops.build().toArray();
    falls = foundFalls.build().toArray();
  }

  /**
   * The drop at which this site would have another's density.
   *
   * @param byStress what the two stresses suggest, which serves beyond the samples; it may be NaN
   */
  double dropAt(double fall, double byStress) {
    for (int i = 1; i < falls.length; i++) {
      if (fall <= falls[i]) {
        return fall == 0
            ? 0
            : drops[i] - (falls[i] - fall) / (falls[i] - falls[i - 1]) * (drops[i] - drops[i - 1]);
      }
    }
    double last = drops[drops.length - 1];
    return byStress > last ? byStress : last;
  }

  /**
   * The mean density over a triangle, as a share of this site's, which is one of its corners. The
   * drop is linear on it, so it has the triangular distribution.
   */
  double meanOver(double oneDrop, double otherDrop) {
    double middle = Math.min(oneDrop, otherDrop);
    double far = Math.max(oneDrop, otherDrop);
    double mean = 0;
    for (int i = 1; i <= drops.length && far > 0; i++) {
      double to = i < drops.length ? Math.min(far, drops[i]) : far;
      mean += piece(i, drops[i - 1], Math.min(to, middle), drop -> 2 * drop / (middle * far));
      mean +=
          piece(
              i,
              Math.max(drops[i - 1], middle),
              to,
              drop -> 2 * (far - drop) / ((far - middle) * far));
    }
    return far > 0 ? mean : 1;
  }

  /** Within the stretch that ends at a sample. Beyond the last, the density stays as it is. */
  private double piece(int sample, double from, double to, DoubleUnaryOperator weight) {
    double slope =
        sample < drops.length
            ? (falls[sample] - falls[sample - 1]) / (drops[sample] - drops[sample - 1])
            : 0;
    double sum = 0;
    for (int node = 0; node < RULE.size() && from < to; node++) {
      double drop = from + RULE.node(node) * (to - from);
      sum +=
          RULE.weight(node)
              * (to - from)
              * weight.applyAsDouble(drop)
              * Math.exp(-falls[sample - 1] - slope * (drop - drops[sample - 1]));
    }
    return sum;
  }
}
