package org.gbrisk.spec;

import com.google.common.collect.Range;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of the specimens that a strength was fitted to.
 *
 * @param stress their largest principal stresses, in MPa
 * @param temperature in the unit of the family's first clock; null if it is not known
 */
public record TestedRange(Range<Double> stress, @Nullable Range<Double> temperature) {}
