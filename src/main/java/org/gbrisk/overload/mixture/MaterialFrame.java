package org.gbrisk.overload.mixture;

import java.util.Arrays;
import org.gbrisk.overload.Site;
import org.gbrisk.tensor.DeviatorBasis;

/** Expresses loads in the material's frame at one site after another, on one thread. */
final class MaterialFrame {
  /** The normal of the site's surface in that frame; zero in the bulk. */
  final double[] surface = new double[3];

  // Its axes, in the component's frame.
  final double[] x = new double[3];
  final double[] y = new double[3];
  final double[] z = new double[3];

  private final double[] local = new double[6];

  /**
   * Moves to a site. Where only the grains' axis is fixed, x follows the surface or else the load,
   * so that turning both about the axis changes no digit of P.
   */
  void moveTo(Site site, double[] load, int at) {
    System.arraycopy(site.grainAxis(), 0, z, 0, 3);
    if (!pointTowards(site.across()) && !pointTowards(site.normal())) {
      Arrays.fill(y, 0);
      y[Math.abs(z[0]) < 0.5 ? 0 : 1] = 1;
      pointTowards(y);
      resolve(load, at, local);
      double twofold = local[2] * local[2] + local[3] * local[3];
      double angle =
          twofold > 1e-12 * (local[4] * local[4] + local[5] * local[5])
              ? Math.atan2(local[3], local[2]) / 2
              : Math.atan2(local[5], local[4]);
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      Arrays.setAll(y, i -> cos * x[i] + sin * y[i]);
      pointTowards(y);
    }
    surface[0] = dot(x, site.normal());
    surface[1] = dot(y, site.normal());
    surface[2] = dot(z, site.normal());
  }

  /** Writes the load at an offset in the {@link DeviatorBasis}. A pressure stays exactly one. */
  void resolve(double[] load, int at, double[] into) {
    double pressure = load[at];
    into[0] = between(x, load, at, x);
    into[1] = between(y, load, at, y);
    into[2] = between(z, load, at, z);
    into[3] = between(x, load, at, y);
    into[4] = between(y, load, at, z);
    into[5] = between(x, load, at, z);
    DeviatorBasis.ofLoad(into, into);
    into[0] += pressure;
  }

  /** Takes x from the part of a vector that is across z; false if it has none. */
  private boolean pointTowards(double[] vector) {
    double along = dot(vector, z);
    Arrays.setAll(x, i -> vector[i] - along * z[i]);
    double length = Math.sqrt(dot(x, x));
    if (length < 1e-6) {
      return false;
    }
    Arrays.setAll(x, i -> x[i] / length);
    Arrays.setAll(y, i -> z[(i + 1) % 3] * x[(i + 2) % 3] - z[(i + 2) % 3] * x[(i + 1) % 3]);
    return true;
  }

  /** u·(S − Sxx·I)·v. */
  private static double between(double[] u, double[] s, int at, double[] v) {
    return (s[at + 1] - s[at]) * u[1] * v[1]
        + (s[at + 2] - s[at]) * u[2] * v[2]
        + s[at + 3] * (u[0] * v[1] + u[1] * v[0])
        + s[at + 4] * (u[1] * v[2] + u[2] * v[1])
        + s[at + 5] * (u[0] * v[2] + u[2] * v[0]);
  }

  private static double dot(double[] u, double[] v) {
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
  }
}
