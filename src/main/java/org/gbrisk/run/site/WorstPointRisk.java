package org.gbrisk.run.site;

import java.util.function.Function;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.parallel.ParallelSites;
import org.gbrisk.spec.Family;

/**
 * The risk of a cell: that of whichever of its points is the worst under the load that is asked.
 */
final class WorstPointRisk implements SiteRisk {
  /**
   * Those of one part.
   *
   * @param values of all points
   * @param worstAsMapped by cell, the point with the highest risk
   * @param each how many points a cell has
   */
  @SuppressWarnings("ArrayRecordComponent") // Bulk data, which is never compared.
  record Source(SiteValues values, int[] worstAsMapped, int each) implements SiteRisk.Source {
    @Override
    public SiteRisk forThread(Function<Family, BoundaryStress> stresses) {
      return new WorstPointRisk(this, values.risks().forThread(stresses));
    }

    @Override
    public SiteRisk.Source at(double time) {
      return stresses -> new WorstPointRisk(this, values.risks().at(time).forThread(stresses));
    }
  }

  private final double[] risks;
  private final SiteRisk points;
  private final int[] worstAsMapped;
  private final int each;
  private int cell;
  private int expectedFrom;
  private int expectedTo;

  private WorstPointRisk(Source source, SiteRisk points) {
    this.points = points;
    risks = source.values.risk();
    worstAsMapped = source.worstAsMapped;
    each = source.each;
  }

  @Override
  public void moveTo(int site) {
    cell = site;
    int first = site * each;
    if (first < expectedFrom || first + each > expectedTo) {
      expectedFrom = first;
      expectedTo = first + Math.min(ParallelSites.LARGEST, risks.length - first);
      points.expect(first, expectedTo - first);
    }
    points.moveTo(worstAsMapped[cell]);
  }

  @Override
  public SiteOutcome at(double load) {
    int worst = worstAsMapped[cell];
    double highest = 0;
    for (int point = cell * each; point < (cell + 1) * each; point++) {
      if (!Double.isNaN(risks[point])) {
        points.moveTo(point);
        double risk = points.at(load).known();
        if (risk > highest || (risk == highest && point == worstAsMapped[cell])) {
          highest = risk;
          worst = point;
        }
      }
    }
    points.moveTo(worst);
    return points.at(load);
  }

  @Override
  public void worstStress(int region, int family, double[] into) {
    points.worstStress(region, family, into);
  }

  @Override
  public int states(int region, int family, double[] into) {
    return points.states(region, family, into);
  }

  @Override
  public void peakStress(double[] into) {
    points.peakStress(into);
  }

  @Override
  public double factor(int region, int family) {
    return points.factor(region, family);
  }
}
