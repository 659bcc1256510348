package org.gbrisk.io;

import java.nio.file.Path;
import java.util.List;

/**
 * An opened result. Its meshes are loaded part by part, and may be used until it is closed.
 *
 * @param format for the user, such as {@code VTK XML UnstructuredGrid}
 * @param sources every file that it is read from
 * @param notes what the user should know about how it was read
 * @param release frees what the reader keeps open
 */
public record Result(
    String format, List<Step> steps, List<Path> sources, List<String> notes, Runnable release)
    implements AutoCloseable {
  public Result {
    steps = List.copyOf(steps);
    sources = sources.stream().distinct().toList();
    notes = notes.stream().distinct().toList();
  }

  /** A result in one file, with nothing to note and nothing to free. */
  public Result(String format, List<Step> steps, Path source) {
    this(format, steps, List.of(source), List.of(), () -> {});
  }

  @Override
  public void close() {
    release.run();
  }
}
