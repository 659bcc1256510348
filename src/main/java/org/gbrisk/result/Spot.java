package org.gbrisk.result;

import org.gbrisk.screening.HotSpot;
import org.gbrisk.surface.Place;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;

/**
 * A hot spot at its worst place, or the peak of the screened surface.
 *
 * @param rank from 1; 0 for the peak of the surface, which has no area
 * @param stress in MPa; in a time study the worst so far, scaled to today's strength
 * @param family that with the largest share of P
 * @param region empty in a case without regions
 * @param crackShare that of its faces among the expected cracks; NaN if none are, or none are
 *     counted
 */
public record Spot(
    int rank,
    HotSpot extent,
    double probability,
    double margin,
    double requiredStrength,
    SymmetricTensor stress,
    String family,
    String region,
    double crackShare) {
  public Place place() {
    return extent.location();
  }

  public Vector3 position() {
    return place().position();
  }

  public double area() {
    return extent.area();
  }

  public boolean isResolved() {
    return extent.resolved();
  }
}
