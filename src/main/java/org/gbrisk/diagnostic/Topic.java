package org.gbrisk.diagnostic;

import java.util.stream.Stream;

/** What a {@link Diagnostic} is about. Cases and scripts name those that can be doubts. */
public enum Topic {
  STRESS_NOT_FINITE(true),
  /** A block or step without stress, or places where the solver left zeros. */
  MISSING_STRESS(true),
  /** A grain axis, a strength factor or a temperature that the mesh does not give. */
  MISSING_VALUE(true),
  UNLISTED_REGION(true),
  /** Which array is the stress, and what its components are. */
  STRESS_READING(true),
  NO_LOAD(true),
  UNIT(true),
  YIELD(true),
  /** Values outside a table of strength factors. */
  FACTOR_TABLE(true),
  KEPT_STATES(true),
  /** A tail of the boundary stress that may be too thin. */
  MODEL_TAIL(true),
  /** The other limits and errors of a stress model. */
  MODEL(false),
  /** How the case or a table was read. */
  CASE(false),
  /** How a result file was read or is written. */
  FILE(false),
  /** The times and loads of a study. */
  TIME(false),
  /** The screened surface, and its mesh. */
  SURFACE(true),
  /** The count of cracks, and its errors. */
  CRACKS(true),
  /** What is not known of the case's numbers. */
  UNCERTAINTY(true),
  MARGIN(false),
  CALIBRATION(false);

  private final boolean canBeDoubt;

  Topic(boolean canBeDoubt) {
    this.canBeDoubt = canBeDoubt;
  }

  public static Topic[] ofDoubts() {
    return Stream.of(values()).filter(Topic::canBeDoubt).toArray(Topic[]::new);
  }

  public boolean canBeDoubt() {
    return canBeDoubt;
  }
}
