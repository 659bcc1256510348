package org.gbrisk.crack;

import com.google.common.math.Quantiles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.gbrisk.crack.network.ClusterSampler;
import org.gbrisk.text.Numbers;

/** Fits the polynomials of a {@link CrackTable} to samples, by weighted ridge regression. */
final class CrackTableFit {
  /** No polynomial follows the samples more closely than this, however small their own errors. */
  private static final double LEAST_ERROR = 0.03;

  /** A sample that is rarer or less sure than this is continued from its shorter lengths. */
  private static final double RAREST = 1e-20;

  private static final double MOST_ERROR = 0.6;

  /** Samples count less, the further they lie below the densities that the table is for. */
  private static final double RAREST_OF_INTEREST = 1e-13;

  /** The prior deviation of a coefficient. It tames the polynomial where few samples lie. */
  private static final double USUAL_COEFFICIENT = 4;

  /** Where cracks merge, ln ν still rises at this share of the rate that takes it to 0 at P = 1. */
  private static final double LEAST_RISE = 0.4;

  /** Cracks that are rarer do not merge, so a fall of their density is noise. */
  private static final double RAREST_MERGING = 1e-5;

  private final List<List<CrackTableMaker.Sample>> samples;

  // By level, pattern and length: ln ν, and its deviation.
  private final double[][][] logs;
  private final double[][][] deviations;

  /** By length, the P at which each pattern's count stopped rising. */
  private final double[][] peaks;

  /** Takes the samples by level, and then by pattern. */
  CrackTableFit(List<List<CrackTableMaker.Sample>> samples) {
    this.samples = samples;
    int patterns = samples.get(0).size();
    logs = new double[samples.size()][patterns][CrackTable.LENGTHS.length];
    deviations = new double[samples.size()][patterns][CrackTable.LENGTHS.length];
    peaks = new double[CrackTable.LENGTHS.length][patterns];
    for (int level = 0; level < samples.size(); level++) {
      for (int pattern = 0; pattern < patterns; pattern++) {
        take(level, pattern);
        keepRising(level, pattern);
      }
    }
  }

  String text() {
    List<String> lines = new ArrayList<>();
    lines.add("# Written by CrackTableMaker; CrackTable says what the rows are.");
    lines.add(row(Arrays.stream(peaks).mapToDouble(Quantiles.median()::compute)));
    for (int level = 0; level < samples.size(); level++) {
      lines.add("# P = " + Numbers.rounded(probabilityAt(level), 4));
      List<TraceFabric> fabrics =
          samples.get(level).stream().map(CrackTableMaker.Sample::fabric).toList();
      List<DoubleSummaryStatistics> ranges =
          Stream.<ToDoubleFunction<TraceFabric>>of(
                  TraceFabric::dip, TraceFabric::alignment, TraceFabric::crossing)
              .map(figure -> fabrics.stream().mapToDouble(figure).summaryStatistics())
              .toList();
      lines.add(
          row(
              DoubleStream.concat(
                  ranges.stream().mapToDouble(DoubleSummaryStatistics::getMin),
                  ranges.stream().mapToDouble(DoubleSummaryStatistics::getMax))));
      for (int length = 0; length < CrackTable.LENGTHS.length; length++) {
        lines.add(row(fit(fabrics, level, length)));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  private void take(int level, int pattern) {
    ClusterSampler.Densities found = samples.get(level).get(pattern).densities();
    double[] own = logs[level][pattern];
    double[] lengths = CrackTable.LENGTHS;
    int last = 0;
    for (int length = 0; length < lengths.length; length++) {
      int step = (int) Math.round(lengths[length] / ClusterSampler.STEP);
      double error = found.errors()[step];
      if (length <= last + 1 && found.values()[step] > RAREST && error < MOST_ERROR) {
        own[length] = Math.log(found.values()[step]);
        last = length;
      } else {
        // Below percolation, the density of clusters falls exponentially with their extent.
        int back = Math.max(0, last - 4);
        double slope = (own[last] - own[back]) / (lengths[last] - lengths[back]);
        own[length] = own[last] + slope * (lengths[length] - lengths[last]);
        error = MOST_ERROR + 0.1 * (own[last] - own[length]);
      }
      double depth = Math.max(0, Math.log(RAREST_OF_INTEREST) - own[length]);
      deviations[level][pattern][length] = Math.hypot(error, LEAST_ERROR) + 0.05 * depth;
    }
  }

  private void keepRising(int level, int pattern) {
    for (int length = 0; level > 0 && length < peaks.length; length++) {
      double before = logs[level - 1][pattern][length];
      double least =
          before
              * (1
                  - LEAST_RISE
                      * (probabilityAt(level) - probabilityAt(level - 1))
                      / (1 - probabilityAt(level - 1)));
      if (logs[level][pattern][length] < least && before > Math.log(RAREST_MERGING)) {
        logs[level][pattern][length] = least;
        deviations[level][pattern][length] = deviations[level - 1][pattern][length];
      } else {
        peaks[length][pattern] = probabilityAt(level);
      }
    }
  }

  /**
   * The root mean square of the residuals, which holds the sampling error, and the coefficients.
   */
  private DoubleStream fit(List<TraceFabric> fabrics, int level, int length) {
    int size = fabrics.get(0).terms().length;
    RealMatrix design = MatrixUtils.createRealMatrix(fabrics.size() + size - 1, size);
    RealVector values = new ArrayRealVector(design.getRowDimension());
    double weights = 0;
    for (int pattern = 0; pattern < fabrics.size(); pattern++) {
      double weight = 1 / deviations[level][pattern][length];
      design.setRowVector(
          pattern, new ArrayRealVector(fabrics.get(pattern).terms()).mapMultiply(weight));
      values.setEntry(pattern, weight * logs[level][pattern][length]);
      weights += weight * weight;
    }
    for (int term = 1; term < size; term++) {
      design.setEntry(fabrics.size() + term - 1, term, 1 / USUAL_COEFFICIENT);
    }
    RealVector coefficients = new QRDecomposition(design).getSolver().solve(values);
    double residual =
        design.operate(coefficients).subtract(values).getSubVector(0, fabrics.size()).getNorm();
    return DoubleStream.concat(
        DoubleStream.of(residual / Math.sqrt(weights * (1 - (double) size / fabrics.size()))),
        Arrays.stream(coefficients.toArray()));
  }

  private static double probabilityAt(int level) {
    return CrackTable.probabilityOf(CrackTable.LEVELS[level]);
  }

  private static String row(DoubleStream numbers) {
    return numbers
        .mapToObj(
            number ->
                BigDecimal.valueOf(Math.round(1e4 * number), 4)
                    .stripTrailingZeros()
                    .toPlainString())
        .collect(Collectors.joining(" "));
  }
}
