package org.gbrisk.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;

/** Numbered files, named by a {@code *} in place of the number, as the steps of one result. */
final class FileSequence {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private FileSequence() {}

  static boolean isPattern(Path path) {
    return String.valueOf(path.getFileName()).contains("*") && !Files.exists(path);
  }

  static Result open(Path pattern, Function<Path, Result> opener) {
    List<Path> files = matches(pattern);
    List<Result> results = files.stream().map(opener).toList();
    List<Step> steps = results.stream().flatMap(result -> result.steps().stream()).toList();
    String note =
        pattern.getFileName()
            + " stands for "
            + files.size()
            + " files, taken as steps from "
            + files.get(0).getFileName()
            + " to "
            + files.get(files.size() - 1).getFileName()
            + ".";
    return new Result(
        "sequence of " + results.get(0).format(), steps, files, List.of(note), () -> {});
  }

  private static List<Path> matches(Path pattern) {
    String[] around = String.valueOf(pattern.getFileName()).split("\\*", -1);
    if (around.length != 2) {
      throw new BadInputException(
          pattern, "has more than one '*'. Put one, in place of the step number.");
    }
    Pattern name =
        Pattern.compile(Pattern.quote(around[0]) + "(.*\\d.*)" + Pattern.quote(around[1]));
    Path folder = pattern.resolveSibling(".");
    var series = new TreeMap<String, Map<BigDecimal, Path>>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.filter(Files::isRegularFile).sorted().toList()) {
        Matcher match = name.matcher(entry.getFileName().toString());
        if (match.matches()) {
          add(pattern, pattern.resolveSibling(entry.getFileName()), match.group(1), series);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(pattern, "its folder cannot be read. Check the path.");
    }
    if (series.isEmpty()) {
      throw new BadInputException(pattern, "matches no numbered file. Check the path.");
    }
    // Where plain numbers match, other names are neighbours, such as an earlier output.
    var chosen = series.getOrDefault("*", series.firstEntry().getValue());
    if (series.size() > 1 && !series.containsKey("*")) {
      throw new BadInputException(
          pattern,
          "matches several series, such as "
              + around[0]
              + series.firstKey()
              + around[1]
              + " and "
              + around[0]
              + series.lastKey()
              + around[1]
              + ". Name one of them.");
    }
    return List.copyOf(chosen.values());
  }

  /** Files the match under its text with the last number, which may have decimals, left out. */
  private static void add(
      Path pattern, Path file, String wild, Map<String, Map<BigDecimal, Path>> series) {
    int start = 0;
    int end = wild.length();
    if (!wild.matches("\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?")) {
      for (Matcher digits = DIGITS.matcher(wild); digits.find(); ) {
        start = digits.start();
        end = digits.end();
      }
    }
    Path twin =
        series
            .computeIfAbsent(
                wild.substring(0, start) + "*" + wild.substring(end), key -> new TreeMap<>())
            .put(new BigDecimal(wild.substring(start, end)), file);
    if (twin != null) {
      throw new BadInputException(
          pattern,
          "matches "
              + twin.getFileName()
              + " and "
              + file.getFileName()
              + ", which have the same number. Move one away.");
    }
  }
}
