package org.gbrisk.numerics;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a costly probability P(x, y), as polynomials for ln P on rectangles that are halved
 * until they meet a tolerance.
 *
 * <p>A rectangle is fitted when it is first asked for. Its fit depends on nothing but its place, so
 * results do not depend on the order of the calls or on the threads that make them.
 */
public final class ProbabilityTable {
  /** Where P is below this all over a rectangle, it is taken as 0. */
  private static final double ZERO = 1e-23;

  /** Below this, the cut tails of distributions distort P. */
  private static final double TRUSTED = 1e4 * Tolerance.NEGLIGIBLE;

  private static final int DEEPEST = 100;
  private static final int POINTS = Chebyshev.POINTS;

  private final DoubleBinaryOperator exact;
  private final Tolerance tolerance;
  private final Cell root;

  /**
   * Makes the table over a rectangle; outside it, the function itself is used.
   *
   * @param exact monotone in x, and more accurate than the tolerance; called by one thread at a
   *     time
   */
  public ProbabilityTable(
      DoubleBinaryOperator exact, double x0, double x1, double y0, double y1, Tolerance tolerance) {
    this.exact = exact;
    this.tolerance = tolerance;
    this.root = new Cell(x0, x1, y0, y1, 0);
  }

  public double at(double x, double y) {
    if (!(x >= root.x0 && x <= root.x1 && y >= root.y0 && y <= root.y1)) {
      return exactAt(x, y);
    }
    Cell cell = root;
    while (true) {
      Content content = cell.content;
      if (content == null) {
        content = fill(cell);
      }
      if (content instanceof Split split) {
        cell = (split.alongX ? x : y) < split.at ? split.lower : split.upper;
      } else if (content instanceof Fit fit) {
        return fit.at(x, y);
      } else {
        return content == Plain.ZERO ? 0 : exactAt(x, y);
      }
    }
  }

  private synchronized double exactAt(double x, double y) {
    return exact.applyAsDouble(x, y);
  }

  private synchronized Content fill(Cell cell) {
    Content content = cell.content;
    if (content == null) {
      content = fit(cell);
      cell.content = content;
    }
    return content;
  }

  private Content fit(Cell cell) {
    double[][] alongX = new double[POINTS][POINTS];
    double[][] alongY = new double[POINTS][POINTS];
    double largest = 0;
    for (int j = 0; j < POINTS; j++) {
      double y = Chebyshev.node(j, cell.y0, cell.y1);
      for (int i = 0; i < POINTS; i++) {
        double probability = exact.applyAsDouble(Chebyshev.node(i, cell.x0, cell.x1), y);
        largest = Math.max(largest, probability);
        alongX[j][i] = Math.log(Math.max(TRUSTED, probability));
        alongY[i][j] = alongX[j][i];
      }
    }
    if (largest < ZERO) {
      return Plain.ZERO;
    }
    double errorX = roughness(alongX);
    double errorY = roughness(alongY);
    if (errorX + errorY <= tolerance.at(largest) / largest) {
      return new Fit(cell, alongX);
    }
    return cell.depth == DEEPEST ? Plain.EXACT : cell.halved(errorX >= errorY);
  }

  private static double roughness(double[][] lines) {
    return Arrays.stream(lines).mapToDouble(Chebyshev::roughness).max().orElseThrow();
  }

  private static final class Cell {
    final double x0;
    final double x1;
    final double y0;
    final double y1;
    final int depth;
    volatile @Nullable Content content;

    Cell(double x0, double x1, double y0, double y1, int depth) {
      this.x0 = x0;
      this.x1 = x1;
      this.y0 = y0;
      this.y1 = y1;
      this.depth = depth;
    }

    Split halved(boolean alongX) {
      double at = alongX ? (x0 + x1) / 2 : (y0 + y1) / 2;
      return new Split(
          alongX,
          at,
          new Cell(x0, alongX ? at : x1, y0, alongX ? y1 : at, depth + 1),
          new Cell(alongX ? at : x0, x1, alongX ? y0 : at, y1, depth + 1));
    }
  }

  private sealed interface Content {}

  private enum Plain implements Content {
    ZERO,
    EXACT
  }

  private record Split(boolean alongX, double at, Cell lower, Cell upper) implements Content {}

  private static final class Fit implements Content {
    private final Cell cell;
    private final double[] powers = new double[POINTS * POINTS];

    Fit(Cell cell, double[][] alongX) {
      this.cell = cell;
      double[][] lines = Arrays.stream(alongX).map(Chebyshev::powers).toArray(double[][]::new);
      for (int i = 0; i < POINTS; i++) {
        int power = i;
        double[] column = Arrays.stream(lines).mapToDouble(line -> line[power]).toArray();
        System.arraycopy(Chebyshev.powers(column), 0, powers, i * POINTS, POINTS);
      }
    }

    double at(double x, double y) {
      double u = (2 * x - cell.x0 - cell.x1) / (cell.x1 - cell.x0);
      double v = (2 * y - cell.y0 - cell.y1) / (cell.y1 - cell.y0);
      double logarithm = 0;
      for (int i = POINTS - 1; i >= 0; i--) {
        double line = 0;
        for (int j = POINTS - 1; j >= 0; j--) {
          line = line * v + powers[i * POINTS + j];
        }
        logarithm = logarithm * u + line;
      }
      return Math.exp(Math.min(0, logarithm));
    }
  }
}
