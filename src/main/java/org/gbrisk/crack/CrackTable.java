package org.gbrisk.crack;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The density ν of cracks, per grain, as {@link CrackTableMaker} has tabulated it. For each level
 * of P and each length, ln ν is a polynomial in the {@link TraceFabric}. Between lengths it is
 * Lagrange's cubic, and between levels Hermite's. Thread-safe.
 */
public final class CrackTable {
  /** In grains. A longer crack is counted as one of this length, which errs on the safe side. */
  public static final double LONGEST = 20;

  static final String RESOURCE = "crack-table.txt";

  /** The log-odds of P, closest together at the last, which is just short of percolation. */
  static final double[] LEVELS =
      IntStream.rangeClosed(-20, 0).mapToDouble(j -> 0.5 + 2 * Math.sinh(j / 7.0)).toArray();

  /** In grains. */
  static final double[] LENGTHS =
      DoubleStream.iterate(
              0, a -> a <= LONGEST, a -> a + (a < 4 ? 0.25 : a < 6 ? 0.5 : a < 10 ? 1 : 2))
          .toArray();

  private static final int CUBIC = 4;
  private static final Supplier<CrackTable> SHIPPED = Suppliers.memoize(CrackTable::readShipped);

  /** By level, the least dip, alignment and crossing that were sampled, and then the greatest. */
  private final double[][] bounds = new double[LEVELS.length][];

  /** By level and length, the error of the fit and then the polynomial's coefficients. */
  private final double[][][] fits = new double[LEVELS.length][LENGTHS.length][];

  /** By length, the P from which cracks merge faster than they form. */
  private final double[] merging;

  /** Takes the lines of {@link #RESOURCE}. */
  CrackTable(Stream<String> lines) {
    Iterator<double[]> rows =
        lines
            .filter(line -> !line.startsWith("#"))
            .map(
                line ->
                    Splitter.on(' ')
                        .splitToStream(line)
                        .mapToDouble(JavaDoubleParser::parseDouble)
                        .toArray())
            .iterator();
    merging = rows.next();
    for (int level = 0; level < LEVELS.length; level++) {
      bounds[level] = rows.next();
      Arrays.setAll(fits[level], length -> rows.next());
    }
  }

  public static CrackTable shipped() {
    return SHIPPED.get();
  }

  /**
   * The natural logarithm of ν. Once cracks merge, their number would fall as P rises, so ν goes on
   * rising slowly instead, to one for each grain at P = 1.
   *
   * @param probability the share of the trace length that is overloaded; above 0
   * @param length in grains
   */
  public double logDensity(double probability, TraceFabric fabric, double length) {
    double odds = logOdds(probability);
    double within = Math.max(LEVELS[0], Math.min(LEVELS[LEVELS.length - 1], odds));

    double counted = Math.min(LONGEST, length);
    int below = Math.min(LEVELS.length - 2, lastAtOrBelow(LEVELS, within));
    double width = spacing(below);
    double u = (within - LEVELS[below]) / width;
    double[] terms = clamped(fabric, below, u).terms();
    double first = atLevel(below, terms, counted);
    double rise = atLevel(below + 1, terms, counted) - first;
    double secant = rise / width;
    double firstSlope =
        below == 0
            ? secant
            : slopeAt(
                below, (first - atLevel(below - 1, terms, counted)) / spacing(below - 1), secant);
    double lastSlope =
        below + 2 == LEVELS.length
            ? Math.min(secant, -(first + rise) * probabilityOf(LEVELS[below + 1]))
            : slopeAt(
                below + 1,
                secant,
                (atLevel(below + 2, terms, counted) - first - rise) / spacing(below + 1));
    double bow = (firstSlope * width - rise) * (1 - u) - (lastSlope * width - rise) * u;
    double found = first + u * (rise + (1 - u) * bow);
    // Below the table, ν falls at least in proportion to P.
    return odds <= within
        ? found + odds - within
        : found * (1 - probability) / (1 - probabilityOf(within));
  }

  private double atLevel(int level, double[] terms, double length) {
    int first = Math.max(0, Math.min(LENGTHS.length - CUBIC, lastAtOrBelow(LENGTHS, length) - 1));
    double sum = 0;
    for (int column = first; column < first + CUBIC; column++) {
      double weight = lagrange(first, column, length);
      for (int term = 0; term < terms.length && weight != 0; term++) {
        sum += weight * fits[level][column][term + 1] * terms[term];
      }
    }
    return sum;
  }

  /**
   * Fritsch and Butland's mean of the secants beside a level, which keeps a rising cubic rising.
   */
  private static double slopeAt(int level, double before, double after) {
    double share = (1 + spacing(level) / (spacing(level - 1) + spacing(level))) / 3;
    return before > 0 && after > 0 ? 1 / (share / before + (1 - share) / after) : 0;
  }

  private static double spacing(int level) {
    return LEVELS[level + 1] - LEVELS[level];
  }

  /** The standard error of ln ν there, from the sampling and from the fit together. */
  public double error(double probability, double length) {
    return fits[nearest(LEVELS, logOdds(probability))][nearest(LENGTHS, length)][0];
  }

  /** The P from which cracks of this length merge, so that ν is no longer their count. */
  public double mergingFrom(double length) {
    return merging[nearest(LENGTHS, length)];
  }

  static double probabilityOf(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static double logOdds(double probability) {
    return Math.log(probability / Math.max(0, 1 - probability));
  }

  /** The polynomials hold only where they were sampled. */
  private TraceFabric clamped(TraceFabric fabric, int below, double share) {
    IntToDoubleFunction bound =
        i -> bounds[below][i] + share * (bounds[below + 1][i] - bounds[below][i]);
    return new TraceFabric(
        Doubles.constrainToRange(fabric.dip(), bound.applyAsDouble(0), bound.applyAsDouble(3)),
        Doubles.constrainToRange(
            fabric.alignment(), bound.applyAsDouble(1), bound.applyAsDouble(4)),
        Doubles.constrainToRange(
            fabric.crossing(), bound.applyAsDouble(2), bound.applyAsDouble(5)));
  }

  private static int lastAtOrBelow(double[] nodes, double x) {
    int found = Arrays.binarySearch(nodes, x);
    return Math.max(0, found < 0 ? -found - 2 : found);
  }

  private static int nearest(double[] nodes, double x) {
    int below = Math.min(nodes.length - 2, lastAtOrBelow(nodes, x));
    return x - nodes[below] <= nodes[below + 1] - x ? below : below + 1;
  }

  private static double lagrange(int first, int own, double x) {
    double above = 1;
    double below = 1;
    for (int other = first; other < first + CUBIC; other++) {
      if (other != own) {
        above *= x - LENGTHS[other];
        below *= LENGTHS[own] - LENGTHS[other];
      }
    }
    return above / below;
  }

  private static CrackTable readShipped() {
    try {
      return new CrackTable(
          Resources.toString(
                  Resources.getResource(CrackTable.class, RESOURCE), StandardCharsets.UTF_8)
              .lines());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
