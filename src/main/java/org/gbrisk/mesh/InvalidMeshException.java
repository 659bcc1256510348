package org.gbrisk.mesh;

import java.util.Objects;

/** Arrays that do not make a mesh. Whoever knows their file reports this as bad input. */
public final class InvalidMeshException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidMeshException(String problem) {
    super(problem);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}
