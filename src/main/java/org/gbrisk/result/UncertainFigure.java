package org.gbrisk.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gbrisk.numerics.SaltelliDesign;
import org.gbrisk.numerics.SaltelliDesign.Statistic;

/**
 * What lack of knowledge leaves open of one figure. A life that is not reached is infinite.
 *
 * @param values by row and point of the design, which is the same for all designs that are compared
 * @param influences on the figure's logarithm, the largest first; empty unless that varies, and is
 *     finite from 5% to 95%
 */
public record UncertainFigure(
    List<double[]> values,
    Statistic low,
    Statistic median,
    Statistic high,
    List<Influence> influences) {
  /** One input's Sobol indices. */
  public record Influence(String input, Statistic firstOrder, Statistic total) {}

  /** The 5%, 50% and 95% values, and the indices of inputs of these names. */
  public static UncertainFigure of(List<double[]> values, List<String> inputs) {
    Statistic low = SaltelliDesign.quantile(values, 0.05);
    Statistic high = SaltelliDesign.quantile(values, 0.95);
    DoubleSummaryStatistics range =
        values.stream()
            .flatMapToDouble(Arrays::stream)
            .map(Math::log)
            .filter(Double::isFinite)
            .summaryStatistics();
    // The few values that are 0 or infinite count as the most extreme of the others.
    List<double[]> logs =
        values.stream()
            .map(
                row ->
                    Arrays.stream(row)
                        .map(
                            value ->
                                Math.max(range.getMin(), Math.min(range.getMax(), Math.log(value))))
                        .toArray())
            .toList();
    boolean ranks =
        low.value() > 0 && Double.isFinite(high.value()) && range.getMax() - range.getMin() > 1e-3;
    return new UncertainFigure(
        values,
        low,
        SaltelliDesign.quantile(values, 0.5),
        high,
        IntStream.range(0, ranks ? inputs.size() : 0)
            .mapToObj(
                i ->
                    new Influence(
                        inputs.get(i),
                        SaltelliDesign.firstOrder(logs, i),
                        SaltelliDesign.total(logs, i)))
            .sorted(Comparator.comparingDouble(one -> -one.total.value()))
            .toList());
  }

  public DoubleStream pooled() {
    return values.stream().flatMapToDouble(Arrays::stream);
  }
}
