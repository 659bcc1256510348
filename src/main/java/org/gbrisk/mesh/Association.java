package org.gbrisk.mesh;

/** What the tuples of an array belong to. */
public enum Association {
  POINT,
  CELL
}
