package org.gbrisk.crack;

import java.util.Arrays;

/**
 * How the overloaded traces at a place are oriented, in the few figures that decide how readily
 * they link. The choice is our own.
 *
 * <p>Traces meet at an angle, so a crack needs overloaded ones of different directions. With Δ the
 * angle between two of them, let Sₖ be the mean of sinᵏΔ over all pairs, as a share of what it is
 * where no direction is special. Flat boundaries count less in it, by the sine of their dip to the
 * fourth power.
 *
 * @param dip ln(4·⟨z²⟩), where z is the component of an overloaded boundary's normal along the
 *     surface's: 0 if the dip does not matter, and less if steep boundaries fail
 * @param alignment −ln S₄: 0 in equibiaxial tension, and the larger the more they share a direction
 * @param crossing ln(S₄ / S₂²): about 0.7 for one narrow bundle of directions, and larger if a few
 *     traces cross it, as under a second load
 */
public record TraceFabric(double dip, double alignment, double crossing) {
  /** Keeps the logarithms finite where all traces have one direction. */
  private static final double LEAST_SPREAD = 1e-9;

  /** Sums the unit normals of overloaded boundaries, weighted by their traces. */
  public static final class Sum {
    private static final int TOTAL = 0;
    private static final int DIP = 1;
    private static final int STEEP = 2;

    // The harmonics of the direction, each with its real part and then its imaginary one.
    private static final int SECOND = 3;
    private static final int FOURTH = 5;

    private final double[] sums = new double[7];

    public void clear() {
      Arrays.fill(sums, 0);
    }

    /** In a frame whose z is the surface's normal. */
    public void add(double x, double y, double z, double weight) {
      double real = x * x - y * y;
      double imaginary = 2 * x * y;
      double steepness = x * x + y * y;
      sums[TOTAL] += weight;
      sums[DIP] += weight * z * z;
      sums[STEEP] += weight * steepness * steepness;
      sums[SECOND] += weight * steepness * real;
      sums[SECOND + 1] += weight * steepness * imaginary;
      sums[FOURTH] += weight * (real * real - imaginary * imaginary);
      sums[FOURTH + 1] += weight * 2 * real * imaginary;
    }

    /** Adds another sum, scaled to this total weight. */
    public void add(Sum other, double weight) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += weight * (other.sums[i] / other.total());
      }
    }

    public double total() {
      return sums[TOTAL];
    }

    /** The sums, which are linear in the weights. The first is their total. */
    public double[] toArray() {
      return sums.clone();
    }

    /** Adds sums that {@link #toArray} gave, times a factor. */
    public void addScaled(double[] others, double factor) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += factor * others[i];
      }
    }

    /** Only once something has been added. */
    public TraceFabric fabric() {
      double second = Math.max(LEAST_SPREAD, 1 - squared(SECOND));
      double fourth = Math.max(LEAST_SPREAD, 1 - (4 * squared(SECOND) - squared(FOURTH)) / 3);
      return new TraceFabric(
          Math.log(4 * sums[DIP] / total()),
          -Math.log(fourth),
          Math.log(fourth / (second * second)));
    }

    private double squared(int harmonic) {
      double norm = Math.max(Double.MIN_NORMAL, sums[STEEP]);
      double real = sums[harmonic] / norm;
      double imaginary = sums[harmonic + 1] / norm;
      return real * real + imaginary * imaginary;
    }
  }

  /** The terms of the polynomial that {@link CrackTable} holds. The alignment reaches about 8. */
  double[] terms() {
    double a = alignment / 2;
    double c = crossing;
    double d = dip;
    return new double[] {
      1,
      a,
      a * a,
      a * a * a,
      a * a * a * a,
      d,
      d * d,
      d * d * d,
      d * a,
      d * d * a,
      d * a * a,
      c,
      c * c,
      c * a,
      c * d,
      c * a * a,
      c * a * a * a
    };
  }
}
