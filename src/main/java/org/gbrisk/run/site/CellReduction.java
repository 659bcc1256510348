package org.gbrisk.run.site;

import org.gbrisk.spec.Case;

/**
 * Reduces the map of all integration points to one of their cells. Each figure of a cell is the
 * worst among its points. One unknown point makes it unknown, but an exceedance at another stays.
 */
final class CellReduction {
  final PartMap cells;

  private final PartMap points;
  private final int each;

  /** By cell, the point with the highest risk. */
  private final int[] worst;

  /** Takes the map of the points, of which each cell has the same number, and the cells' sites. */
  CellReduction(Case study, PartMap points, Sites sites) {
    this.points = points;
    each = points.sites().count() / Math.max(1, sites.count());
    worst = new int[sites.count()];
    boolean timed = study.timing() != null;
    cells =
        new PartMap(study, sites, timed, new WorstPointRisk.Source(points.values(), worst, each));
    for (int cell = 0; cell < worst.length; cell++) {
      if (sites.isLeftOut(cell)) {
        continue;
      }
      worst[cell] = worstPoint(cell, points.risk, points.overload, points.principal);
      reduceStep(cell);
      if (timed) {
        reduceHistory(cell);
      }
    }
    cells.tally().takePeaks(points.tally());
  }

  private void reduceStep(int cell) {
    Tally tally = cells.tally();
    for (int point = cell * each; point < (cell + 1) * each; point++) {
      cells.addFlags(cell, points.flags[point]);
    }
    cells.mises[cell] = highest(cell, points.mises);
    cells.principal[cell] = highest(cell, points.principal);
    if (Double.isNaN(cells.mises[cell])) {
      cells.setMissing(cell, tally);
    } else {
      tally.addSite(cells.mises[cell] == 0 && cells.principal[cell] == 0);
      int highestP = worstPoint(cell, points.overload);
      for (int family = 0; family < cells.families.length; family++) {
        cells.families[family][cell] = points.families[family][highestP];
      }
      cells.setProbability(cell, highest(cell, points.overload), tally);
    }
    if (points.risk.length > 0) {
      cells.setRisk(cell, highest(cell, points.risk), points.risk[worst[cell]], tally);
    }
  }

  private void reduceHistory(int cell) {
    double started = Double.NaN;
    for (int point = cell * each; point < (cell + 1) * each; point++) {
      double own = points.initiation[point];
      started = own < started || Double.isNaN(started) ? own : started;
    }
    double soFar = highest(cell, points.ever);
    cells.setHistory(cell, soFar, started, highest(cell, points.damage), cells.tally());
    cells.setClockAge(cell, highest(cell, points.clockAge));
    if (Double.isNaN(soFar) && !Double.isNaN(cells.overload[cell])) {
      cells.tally().addInterrupted();
    }
  }

  /** The highest by the first figure that tells them apart. What is known comes first. */
  private int worstPoint(int cell, double[]... figures) {
    int found = cell * each;
    for (int point = found + 1; point < (cell + 1) * each; point++) {
      int order = 0;
      for (int i = 0; i < figures.length && order == 0; i++) {
        order = figures[i].length == 0 ? 0 : compareKnown(figures[i][point], figures[i][found]);
      }
      found = order > 0 ? point : found;
    }
    return found;
  }

  /** NaN if any point's is, or if the map does not have this figure. */
  private double highest(int cell, double[] figure) {
    double highest = figure.length == 0 ? Double.NaN : figure[cell * each];
    for (int point = cell * each; point < (cell + 1) * each && figure.length > 0; point++) {
      highest = Math.max(highest, figure[point]);
    }
    return highest;
  }

  private static int compareKnown(double one, double other) {
    return Double.isNaN(one) || Double.isNaN(other)
        ? Boolean.compare(Double.isNaN(other), Double.isNaN(one))
        : Double.compare(one, other);
  }
}
