package org.gbrisk.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A failure to write, such as a full disk. Its one-line message is meant for the user. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutputException(Path target, IOException cause) {
    this(target, cause, "Check the folder's permissions and free space.");
  }

  public OutputException(Path target, IOException cause, String mend) {
    super(target + ": cannot be written (" + reason(cause) + "). " + mend, cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    }
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + " cannot be created";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "input/output error");
  }
}
