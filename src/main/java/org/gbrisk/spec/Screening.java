package org.gbrisk.spec;

import java.util.Objects;
import java.util.OptionalDouble;
import org.gbrisk.surface.Section;
import org.gbrisk.surface.Selection;
import org.jspecify.annotations.Nullable;

/**
 * How a case screens its map.
 *
 * @param lengthUnit of the mesh; empty if the case does not say
 * @param millimetres in that unit; NaN likewise
 * @param grainSize in the mesh's unit of length
 * @param cracks null unless the case counts them
 * @param mapsSurfaceOnly whether the places off the screened surface are left out
 */
public record Screening(
    Selection wetted,
    Section section,
    String lengthUnit,
    double millimetres,
    OptionalDouble grainSize,
    @Nullable Cracks cracks,
    boolean mapsSurfaceOnly) {
  /** The cracks of the component for a density of one a grain on a unit of the mesh's area. */
  public double cracksPerArea() {
    Cracks counted = Objects.requireNonNull(cracks);
    double size = grainSize.orElseThrow();
    return counted.symmetry() * counted.depth() / (Math.PI * size * size / 4);
  }
}
