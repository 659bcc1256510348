package org.gbrisk.mesh;

/** VTK's kinds of dataset. */
public enum MeshKind {
  UNSTRUCTURED_GRID,
  POLY_DATA,
  STRUCTURED_GRID,
  RECTILINEAR_GRID,
  IMAGE_DATA
}
