package org.gbrisk.io;

/**
 * Reads one format. An implementation holds no state and has a public constructor without
 * arguments.
 */
public interface ResultReader {
  /** A short name, such as {@code vtk-xml}. */
  String name();

  /** One line for the list of formats. */
  String description();

  /** Whether the file is of this format, judged by its content; see {@link InputFile#head}. */
  boolean recognises(InputFile file);

  /**
   * Reads the file's structure, and leaves each mesh to {@link Part#load}.
   *
   * @param members opens the files that this one refers to
   * @throws BadInputException if the file is damaged
   */
  Result open(InputFile file, ResultOpener members);
}
