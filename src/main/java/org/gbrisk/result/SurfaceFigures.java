package org.gbrisk.result;

import java.io.Serializable;

/**
 * One step's screened surface in figures. In a time study they are those of P_ever.
 *
 * @param peak NaN if no place on the surface has a P
 * @param margin the least factor on the stress, or divisor of the strength, that puts P at the
 *     threshold or P_crack at its limit; infinite if none does
 * @param requiredStrength in MPa, where the margin is least; infinite if none is enough
 * @param expectedBoundaries how many are overloaded; NaN without a grain size
 * @param yields whether a place on the surface does, or in a time study has
 * @param initiation the earliest time of initiation on the surface
 */
public record SurfaceFigures(
    double area,
    double areaAbove,
    double areaWithoutP,
    double mean,
    double peak,
    double margin,
    double requiredStrength,
    int hotSpotCount,
    double expectedBoundaries,
    boolean yields,
    Peak initiation)
    implements Serializable {
  /**
   * The margin on the load. A surface that yields has no load to spare that elasticity could tell.
   */
  static double loadMargin(double margin, boolean yields) {
    return yields && margin >= 1 ? Double.NaN : margin;
  }
}
