package org.gbrisk.mesh;

/** Arrays that do not make a mesh. Whoever knows their file reports this as bad input. */
public final class InvalidMeshException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidMeshException(String problem) {
    super(problem);
  }
}
