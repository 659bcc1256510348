package org.gbrisk.mesh;

/** The part that an array plays for a viewer; each is held by one array at most. */
public enum Role {
  SCALARS("Scalars"),
  VECTORS("Vectors"),
  NORMALS("Normals"),
  TEXTURE_COORDINATES("TCoords"),
  TENSORS("Tensors"),
  GLOBAL_IDS("GlobalIds"),
  PEDIGREE_IDS("PedigreeIds"),
  EDGE_FLAGS("EdgeFlag"),
  TANGENTS("Tangents"),
  RATIONAL_WEIGHTS("RationalWeights"),
  HIGHER_ORDER_DEGREES("HigherOrderDegrees"),
  PROCESS_IDS("ProcessIds");

  private final String vtkName;

  Role(String vtkName) {
    this.vtkName = vtkName;
  }

  public String vtkName() {
    return vtkName;
  }
}
