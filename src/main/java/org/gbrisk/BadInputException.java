package org.gbrisk;

import java.nio.file.Path;

/** A fault that the user can mend. Its message names the file, the place and the mend. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault that lies in no file, such as a wrong argument. */
  public BadInputException(String problemAndMend) {
    super(problemAndMend);
  }

  /** A fault of a file as a whole. */
  public BadInputException(Path file, String problemAndMend) {
    super(file + ": " + problemAndMend);
  }

  /** A fault at a place in a file, such as {@code line 12} or {@code byte 4096}. */
  public BadInputException(Path file, String place, String problemAndMend) {
    super(file + ", " + place + ": " + problemAndMend);
  }
}
