package org.gbrisk.spec;

import java.util.OptionalDouble;
import org.gbrisk.surface.Section;
import org.gbrisk.surface.Selection;
import org.jspecify.annotations.Nullable;

/**
 * How a case screens its map.
 *
 * @param lengthUnit of the mesh; empty if the case does not say
 * @param grainSize in the mesh's unit of length
 * @param cracks null unless the case counts them
 */
public record Screening(
    Selection wetted,
    Section section,
    String lengthUnit,
    OptionalDouble grainSize,
    @Nullable Cracks cracks) {}
