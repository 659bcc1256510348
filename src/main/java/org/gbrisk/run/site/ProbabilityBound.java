package org.gbrisk.run.site;

import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.tensor.Invariants;

/**
 * A cheap upper bound on P of grains without a direction, in the bulk. There P depends on the mean
 * stress, the von Mises stress and the Lode angle alone. The bound is the highest P at the corners
 * of a cell of the first two, in tension, shear and compression, with an allowance for what lies
 * between. It serves one thread.
 */
final class ProbabilityBound {
  private static final int CELLS_A_MEDIAN = 64;
  private static final double ALLOWANCE = 1.2;

  /** In cells, from zero. Beyond that there is no bound. */
  private static final int REACH = 4 * CELLS_A_MEDIAN;

  /** Deviators with a von Mises value of 1. */
  private static final double[][] SHAPES = {
    {2 / 3.0, -1 / 3.0, -1 / 3.0},
    {Math.sqrt(1 / 3.0), 0, -Math.sqrt(1 / 3.0)},
    {1 / 3.0, 1 / 3.0, -2 / 3.0}
  };

  private final Strength strength;
  private final Evaluator evaluator;
  private final double cell;
  private final Invariants load = new Invariants();
  private final Site bulk = new Site();

  // By mean and von Mises stress. A row is made, and its values found, when they are asked for.
  private final double[][] bounds = new double[2 * REACH][0];
  private final double[][] corners = new double[2 * REACH + 1][0];

  ProbabilityBound(BoundaryStress stress, Strength strength) {
    this.strength = strength;
    evaluator = stress.newEvaluator();
    cell = strength.median() / CELLS_A_MEDIAN;
  }

  /** Takes the mean and the von Mises stress, and the factor on the strength. */
  double at(double meanStress, double misesStress, double factor) {
    double perCell = 1 / (cell * factor);
    double mean = meanStress * perCell + REACH;
    double mises = misesStress * perCell;
    if (!(perCell > 0 && mean >= 0 && mean < 2 * REACH && mises < REACH)) {
      return 1;
    }
    int row = (int) mean;
    int column = (int) mises;
    double[] found = rowOf(bounds, row);
    if (Double.isNaN(found[column])) {
      found[column] =
          ALLOWANCE
              * Math.max(
                  Math.max(corner(row, column), corner(row, column + 1)),
                  Math.max(corner(row + 1, column), corner(row + 1, column + 1)));
    }
    return found[column];
  }

  private double corner(int row, int column) {
    double[] found = rowOf(corners, row);
    if (Double.isNaN(found[column])) {
      double mean = cell * (row - REACH);
      double mises = cell * column;
      found[column] = 0;
      for (double[] shape : SHAPES) {
        load.set(
            mean + mises * shape[0], mean + mises * shape[1], mean + mises * shape[2], 0, 0, 0);
        found[column] =
            Math.max(found[column], evaluator.load(load, bulk).probability(strength, 1));
      }
    }
    return found[column];
  }

  private static double[] rowOf(double[][] table, int row) {
    if (table[row].length == 0) {
      table[row] = Tally.unset(REACH + 1);
    }
    return table[row];
  }
}
