package org.gbrisk.tensor;

import org.gbrisk.Internal;

/** A vector in three dimensions. */
@Internal
public record Vector3(double x, double y, double z) {
  public static final Vector3 Z = new Vector3(0, 0, 1);

  /** The unit vector with this cosine of the angle from z, and this angle about z in radians. */
  public static Vector3 onSphere(double cosPolar, double azimuth) {
    double sinPolar = Math.sqrt(1 - cosPolar * cosPolar);
    return new Vector3(sinPolar * Math.cos(azimuth), sinPolar * Math.sin(azimuth), cosPolar);
  }

  public double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  public Vector3 unit() {
    double length = length();
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("a direction needs at least one number that is not 0.");
    }
    return new Vector3(x / length, y / length, z / length);
  }
}
