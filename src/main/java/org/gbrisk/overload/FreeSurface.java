package org.gbrisk.overload;

import org.gbrisk.tensor.Rotation;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Tensors;
import org.gbrisk.tensor.Vector3;

/**
 * Turns an FE stress into one that a wetted surface can bear, with no shear on it.
 *
 * <p>The shear τ along a tangent t that extrapolation or a faceted normal leaves is not dropped,
 * which would lower the stress. It is removed as a Jacobi rotation would remove it: with g = |σtt −
 * σNN|/2, σtt rises and σNN falls by √(g² + τ²) − g. That is of second order in a small τ, and
 * gives the true stress back where only the normal is off. The rule is our own.
 */
public final class FreeSurface {
  private static final double NOTABLE = 0.15;

  private FreeSurface() {}

  /** Changes the six components that start at an offset, for a unit normal. */
  public static void relieve(double[] s, int at, double[] normal) {
    double x = normal[0];
    double y = normal[1];
    double z = normal[2];
    double tx = s[at] * x + s[at + 3] * y + s[at + 5] * z;
    double ty = s[at + 3] * x + s[at + 1] * y + s[at + 4] * z;
    double tz = s[at + 5] * x + s[at + 4] * y + s[at + 2] * z;
    double across = tx * x + ty * y + tz * z;
    tx -= across * x;
    ty -= across * y;
    tz -= across * z;
    double shearSquared = tx * tx + ty * ty + tz * tz;
    if (!(shearSquared > 1e-24 * across * across && shearSquared > 1e-90)) {
      return;
    }
    // This is g times τ², which saves a division.
    double gap = Math.abs(along(s, at, tx, ty, tz) - across * shearSquared) / 2;
    double perSquare =
        shearSquared / (Math.sqrt(gap * gap + shearSquared * shearSquared * shearSquared) + gap);
    double moved = perSquare * shearSquared;
    s[at] += perSquare * tx * tx - moved * x * x - 2 * tx * x;
    s[at + 1] += perSquare * ty * ty - moved * y * y - 2 * ty * y;
    s[at + 2] += perSquare * tz * tz - moved * z * z - 2 * tz * z;
    s[at + 3] += perSquare * tx * ty - moved * x * y - tx * y - ty * x;
    s[at + 4] += perSquare * ty * tz - moved * y * z - ty * z - tz * y;
    s[at + 5] += perSquare * tx * tz - moved * x * z - tx * z - tz * x;
  }

  /** Whether the tension across a surface, or the shear on it, is more than an FE model's error. */
  public static boolean cannotBear(SymmetricTensor stress, Vector3 normal) {
    SymmetricTensor local = Rotation.toFrameAlong(normal, 0).apply(stress);
    return Math.max(local.zz(), Math.hypot(local.xz(), local.yz()))
        > NOTABLE * Math.sqrt(Tensors.contract(stress, stress));
  }

  /** The largest normal stress along any direction in the surface of this unit normal. */
  public static double largestWithin(double[] s, int at, double[] normal) {
    Vector3 u = Vector3.of(normal).orthogonal();
    Vector3 v = Vector3.of(normal).cross(u);
    double first = along(s, at, u.x(), u.y(), u.z());
    double second = along(s, at, v.x(), v.y(), v.z());
    double shear = (along(s, at, u.x() + v.x(), u.y() + v.y(), u.z() + v.z()) - first - second) / 2;
    double half = (first - second) / 2;
    return (first + second) / 2 + Math.sqrt(half * half + shear * shear);
  }

  /** v·S·v, for the six components that start at an offset. */
  public static double along(double[] s, int at, double x, double y, double z) {
    return s[at] * x * x
        + s[at + 1] * y * y
        + s[at + 2] * z * z
        + 2 * (s[at + 3] * x * y + s[at + 4] * y * z + s[at + 5] * x * z);
  }
}
