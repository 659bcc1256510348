package org.gbrisk.overload.mixture;

import java.util.Arrays;
import java.util.List;
import org.gbrisk.tensor.DeviatorBasis;

/**
 * Some {@link GaussianResponse}s, laid out to give the mean and the variance of σnn for all at
 * once. Thread-safe.
 *
 * <p>The loops over the terms must keep their form: short, free of branches, and each in a method
 * of its own. The JIT compiler vectorises them only so.
 */
final class GaussianTerms {
  private static final int SIZE = DeviatorBasis.SIZE;

  final int count;
  final double[] weights;

  // By coordinate, or by pair of coordinates, and then by term.
  final double[][] normals = new double[3][];
  private final double[][] means = new double[SIZE][];
  private final double[][][] covariances = new double[SIZE][SIZE][];

  /** 0 if the trace scatters, and else 1. */
  private final int firstScattered;

  GaussianTerms(List<GaussianResponse> terms) {
    count = terms.size();
    double total = terms.stream().mapToDouble(GaussianResponse::weight).sum();
    weights = terms.stream().mapToDouble(term -> term.weight() / total).toArray();
    Arrays.setAll(normals, i -> terms.stream().mapToDouble(t -> t.normal().toArray()[i]).toArray());
    Arrays.setAll(means, i -> terms.stream().mapToDouble(t -> t.mean().getEntry(i)).toArray());
    for (int row = 0; row < SIZE; row++) {
      int i = row;
      Arrays.setAll(
          covariances[i],
          j -> terms.stream().mapToDouble(t -> t.covariance().getEntry(i, j)).toArray());
    }
    firstScattered = Arrays.stream(covariances[0][0]).anyMatch(variance -> variance > 0) ? 0 : 1;
  }

  /** Takes a load in the {@link DeviatorBasis}. */
  void meansUnder(double[] load, double[] into) {
    Arrays.fill(into, 0);
    for (int i = 0; i < SIZE; i += 3) {
      add(load[i], means[i], load[i + 1], means[i + 1], load[i + 2], means[i + 2], into);
    }
  }

  void deviationsUnder(double[] load, double[] into) {
    Arrays.fill(into, 0);
    for (int i = firstScattered; i < SIZE; i++) {
      double twice = 2 * load[i];
      double[][] row = covariances[i];
      for (int j = i; j < SIZE && twice != 0; j += 3) {
        int second = Math.min(j + 1, SIZE - 1);
        int third = Math.min(j + 2, SIZE - 1);
        add(
            (j == i ? load[i] : twice) * load[j],
            row[j],
            second > j ? twice * load[second] : 0,
            row[second],
            third > j + 1 ? twice * load[third] : 0,
            row[third],
            into);
      }
    }
    takeRoots(into);
  }

  /** The weights times |n × N|, which sum to 1 again. */
  void traceWeights(double[] surface, double[] into) {
    Arrays.fill(into, 0);
    add(surface[0], normals[0], surface[1], normals[1], surface[2], normals[2], into);
    double total = 0;
    for (int term = 0; term < count; term++) {
      // A term stands for a patch of normals, so even one that faces N leaves some traces.
      into[term] = weights[term] * Math.sqrt(1.001 - into[term] * into[term]);
      total += into[term];
    }
    for (int term = 0; term < count; term++) {
      into[term] /= total;
    }
  }

  private static void add(
      double a, double[] xs, double b, double[] ys, double c, double[] zs, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a * xs[i] + b * ys[i] + c * zs[i];
    }
  }

  /** Rounding can leave a variance of nothing a little below zero. */
  private static void takeRoots(double[] variances) {
    for (int i = 0; i < variances.length; i++) {
      variances[i] = Math.sqrt(Math.abs(variances[i]));
    }
  }
}
