package org.gbrisk.crystal;

import org.gbrisk.Internal;

/** What the elastic constants do not tell about a lattice, but some names of boundaries need. */
@Internal
public sealed interface Lattice {
  /** The cubic lattices, which twin on different planes. */
  enum Cubic implements Lattice {
    FCC,
    BCC
  }

  /** A hexagonal cell, with x along a1 and z along c. */
  record Hexagonal(double axialRatio) implements Lattice {}

  /** Nothing more is known. */
  record Unknown() implements Lattice {}
}
