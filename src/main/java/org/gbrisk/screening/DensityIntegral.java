package org.gbrisk.screening;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gbrisk.surface.Triangles;

/**
 * The integral of the density of cracks over some triangles of a surface. The method is our own.
 *
 * <p>The density can change by many orders of magnitude across one element, so it is not what is
 * interpolated. Each corner is given the stress at which the triangle's worst corner would have its
 * density, and that stress is linear on the triangle. This is exact for a linear field of one shape
 * on a mesh of any size. Where the density changes little, its logarithm is taken as linear
 * instead, and triangles that hardly matter get the mean of their corners, which is never less.
 */
public final class DensityIntegral {
  /** Up to this range of the logarithm, its curvature changes a triangle's mean by under 2%. */
  private static final double MILD = 1.5;

  /** The share by which the triangles that hardly matter may together overstate the integral. */
  private static final double SLACK = 0.005;

  /** Gives a curve for each site whose depth, the largest fall that is asked of it, is above 0. */
  public interface Curves {
    IntFunction<DensityCurve> upTo(double[] depths);
  }

  private final Triangles triangles;
  private final int[] chosen;
  private final double[] logs;

  // For each of the chosen triangles.
  private final double[] parts;
  private final int[] peaks;

  private double linearTotal;

  /**
   * Integrates.
   *
   * @param logs by site, the natural logarithm of the density; −∞ where there is none
   * @param tensions by site, in proportion to the stress over the strength; NaN where unknown
   */
  public DensityIntegral(
      Triangles triangles, int[] chosen, double[] logs, double[] tensions, Curves curves) {
    this.triangles = triangles;
    this.chosen = chosen;
    this.logs = logs;
    parts = new double[chosen.length];
    peaks = new int[chosen.length];
    double[] gaps = new double[chosen.length];
    Arrays.setAll(gaps, this::estimate);
    double allowed = leastKept(gaps, SLACK * (total() - Arrays.stream(gaps).sum()));
    int[] steep = IntStream.range(0, gaps.length).filter(i -> gaps[i] >= allowed).toArray();
    double[] depths = new double[logs.length];
    for (int i : steep) {
      int site = peakSite(i);
      depths[site] = Math.max(depths[site], Math.max(fallTo(i, 1), fallTo(i, 2)));
    }
    IntFunction<DensityCurve> curveOf = curves.upTo(depths);
    for (int i : steep) {
      int site = peakSite(i);
      DensityCurve curve = curveOf.apply(site);
      IntToDoubleFunction drop =
          turn ->
              curve.dropAt(
                  fallTo(i, turn),
                  tensions[site] > 0 ? 1 - tensions[siteAfter(i, turn)] / tensions[site] : 0);
      parts[i] = ceiling(i) * curve.meanOver(drop.applyAsDouble(1), drop.applyAsDouble(2));
    }
  }

  public double total() {
    return Arrays.stream(parts).sum();
  }

  /**
   * The integral of a density that is linear between the nodes. It is higher, and nearer the truth
   * where the stress has a rounded peak that the mesh barely resolves.
   */
  public double linearTotal() {
    return linearTotal;
  }

  /** The part of the integral on each of all the surface's triangles. */
  public double[] byTriangle() {
    double[] all = new double[triangles.areas.length];
    for (int i = 0; i < chosen.length; i++) {
      all[chosen[i]] = parts[i];
    }
    return all;
  }

  /**
   * The mean of a figure over the cracks. Each triangle has the value of its worst corner's site.
   */
  public double meanOf(IntToDoubleFunction figure) {
    return IntStream.range(0, parts.length)
            .filter(i -> parts[i] > 0)
            .mapToDouble(i -> parts[i] * figure.applyAsDouble(peakSite(i)))
            .sum()
        / total();
  }

  /** All but triangles that together cannot add this much, at this density or at any lower one. */
  public int[] beyond(double negligible) {
    double[] ceilings = IntStream.range(0, chosen.length).mapToDouble(this::ceiling).toArray();
    double least = leastKept(ceilings, negligible);
    return IntStream.range(0, chosen.length)
        .filter(i -> ceilings[i] >= least)
        .map(i -> chosen[i])
        .toArray();
  }

  /** Fills in a first part, and returns how far that may be too high. */
  private double estimate(int i) {
    int first = 3 * chosen[i];
    peaks[i] = first;
    for (int corner = first + 1; corner < first + 3; corner++) {
      peaks[i] =
          logs[triangles.sites[corner]] > logs[triangles.sites[peaks[i]]] ? corner : peaks[i];
    }
    double ceiling = ceiling(i);
    if (ceiling == 0) {
      return 0;
    }
    double near = Math.min(fallTo(i, 1), fallTo(i, 2));
    double far = Math.max(fallTo(i, 1), fallTo(i, 2));
    double linear = ceiling * (1 + Math.exp(-near) + Math.exp(-far)) / 3;
    double exponential = ceiling * exponentialMean(near, far);
    linearTotal += linear;
    parts[i] = far <= MILD ? exponential : linear;
    return parts[i] - exponential;
  }

  /** The mean of e^−y over a triangle at whose corners y is 0, near and far. */
  private static double exponentialMean(double near, double far) {
    if (far < 1e-4 || Double.isInfinite(far)) {
      return Math.exp(-(near + far) / 3);
    }
    return 2 * (lineMean(near) - Math.exp(-near) * lineMean(far - near)) / far;
  }

  private static double lineMean(double fall) {
    return fall == 0 ? 1 : -Math.expm1(-fall) / fall;
  }

  /** The least positive value that is kept, if the smaller ones may sum to so much. */
  private static double leastKept(double[] values, double allowance) {
    double sum = 0;
    for (double value : Arrays.stream(values).filter(one -> one > 0).sorted().toArray()) {
      sum += value;
      if (sum > allowance) {
        return value;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The triangle's area times its highest density. */
  private double ceiling(int i) {
    return triangles.areas[chosen[i]] * Math.exp(logs[peakSite(i)]);
  }

  private double fallTo(int i, int turn) {
    return logs[peakSite(i)] - logs[siteAfter(i, turn)];
  }

  private int peakSite(int i) {
    return triangles.sites[peaks[i]];
  }

  private int siteAfter(int i, int turn) {
    return triangles.sites[3 * chosen[i] + (peaks[i] + turn) % 3];
  }
}
