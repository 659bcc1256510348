package org.gbrisk.numerics;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Points in the unit cube from which both the distribution of a function and its Sobol indices can
 * be estimated (Saltelli and others, Comput. Phys. Commun. 181, 259, 2010). Each row has two points
 * A and B of a Sobol sequence under a seeded digital shift, and for each input the point A with
 * that input from B. One input needs A alone.
 *
 * <p>Values are given by row, and then by point. Errors are the jackknife's over eight blocks of
 * rows. Blocks of a Sobol sequence offset each other, so those errors are on the high side.
 */
public final class SaltelliDesign {
  private static final int BLOCKS = 8;
  private static final int BITS = 52;

  /** A statistic and its standard error. */
  public record Statistic(double value, double error) {}

  private final int inputs;
  private final double[][] sequence;

  /** Takes a number of rows that is a power of 2. */
  public SaltelliDesign(int inputs, int rows, long seed) {
    this.inputs = inputs;
    var sobol = new SobolSequenceGenerator(2 * inputs);
    long[] shifts =
        new Random(seed).longs(2L * inputs).map(bits -> bits >>> (Long.SIZE - BITS)).toArray();
    sequence = new double[rows][];
    for (int row = 0; row < rows; row++) {
      double[] point = sobol.nextVector();
      Arrays.setAll(
          point, i -> Math.scalb((double) ((long) Math.scalb(point[i], BITS) ^ shifts[i]), -BITS));
      sequence[row] = point;
    }
  }

  public List<double[]> pointsOf(int row) {
    double[] a = Arrays.copyOf(sequence[row], inputs);
    double[] b = Arrays.copyOfRange(sequence[row], inputs, 2 * inputs);
    List<double[]> points = new ArrayList<>(inputs == 1 ? List.<double[]>of(a) : List.of(a, b));
    for (int input = 0; inputs > 1 && input < inputs; input++) {
      double[] mixed = a.clone();
      mixed[input] = b[input];
      points.add(mixed);
    }
    return points;
  }

  /** By Hazen's rule, over all points. Values may be infinite. */
  public static Statistic quantile(List<double[]> values, double share) {
    return withError(
        values,
        rows -> {
          double[] sorted = pooled(rows).sorted().toArray();
          double place =
              Doubles.constrainToRange(share * sorted.length - 0.5, 0, sorted.length - 1);
          double low = sorted[(int) place];
          double high = sorted[(int) Math.ceil(place)];
          return low == high || Double.isInfinite(high) ? low : low + place % 1 * (high - low);
        });
  }

  public static Statistic mean(List<double[]> values, DoubleUnaryOperator function) {
    return withError(values, rows -> pooled(rows).map(function).average().orElseThrow());
  }

  /** The share of the variance that knowing one input would remove. It cannot exceed the total. */
  public static Statistic firstOrder(List<double[]> values, int input) {
    Statistic found = index(values, (row, mean) -> (row[1] - mean) * (row[2 + input] - row[0]));
    return new Statistic(Math.min(found.value, total(values, input).value), found.error);
  }

  /** The share that would be left if only that input were unknown, by Jansen's estimator. */
  public static Statistic total(List<double[]> values, int input) {
    return index(values, (row, mean) -> Math.pow(row[2 + input] - row[0], 2) / 2);
  }

  private static Statistic index(List<double[]> values, ToDoubleBiFunction<double[], Double> term) {
    return withError(
        values,
        rows -> {
          double[] all = pooled(rows).toArray();
          double mean = StatUtils.mean(all);
          return rows.get(0).length == 1
              ? 1
              : rows.stream()
                      .mapToDouble(row -> term.applyAsDouble(row, mean))
                      .average()
                      .orElseThrow()
                  / StatUtils.variance(all, mean);
        });
  }

  private static Statistic withError(
      List<double[]> values, ToDoubleFunction<List<double[]>> statistic) {
    int size = values.size() / BLOCKS;
    double[] without =
        IntStream.range(0, BLOCKS)
            .mapToDouble(
                block ->
                    statistic.applyAsDouble(
                        IntStream.range(0, values.size())
                            .filter(row -> row / size != block)
                            .mapToObj(values::get)
                            .toList()))
            .toArray();
    return new Statistic(
        statistic.applyAsDouble(values),
        Math.sqrt((BLOCKS - 1) * StatUtils.populationVariance(without)));
  }

  private static DoubleStream pooled(List<double[]> rows) {
    return rows.stream().flatMapToDouble(Arrays::stream);
  }
}
