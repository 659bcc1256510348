package org.gbrisk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.gbrisk.study.Study;
import org.gbrisk.text.TextFiles;

/**
 * The case that a command names. A dash stands for standard input, whose paths start at the working
 * directory.
 */
final class CaseFile {
  private CaseFile() {}

  static Study read(Path file, PluginFolders plugins) {
    return isDash(file) ? Study.parse(typed(), plugins.all()) : Study.read(file, plugins.all());
  }

  static Study forCalibration(Path file, PluginFolders plugins) {
    return isDash(file)
        ? Study.forCalibration(Path.of("case"), typed().getBytes(UTF_8), plugins.all())
        : Study.forCalibration(file, TextFiles.bytesOf(file), plugins.all());
  }

  private static boolean isDash(Path file) {
    return file.toString().equals("-");
  }

  private static String typed() {
    try {
      return TextFiles.decode(System.in.readAllBytes());
    } catch (IOException e) {
      throw TextFiles.unreadable(Path.of("standard input"), e);
    }
  }
}
