package org.gbrisk.study.table;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.jspecify.annotations.Nullable;

/** Stresses in a spreadsheet. A vector takes three columns, whose names end in x, y and z. */
final class CsvStresses implements StressTable {
  private final NamedColumns table;
  private final double[] stress;

  CsvStresses(Path file, boolean directed) {
    table = new NamedColumns(file);
    stress =
        new StressColumns(table)
            .read(directed).stream().flatMapToDouble(one -> Arrays.stream(one.toArray())).toArray();
  }

  @Override
  public double[] stress() {
    return stress;
  }

  @Override
  public double @Nullable [] numbers(String name, int components) {
    List<String> names =
        name.equals("normal") && table.sheet.has("nx")
            ? List.of("nx", "ny", "nz")
            : columnsOf(name, components);
    if (names.stream().noneMatch(table.sheet::has)) {
      return null;
    }
    List<double[]> columns =
        names.stream()
            .map(one -> table.sheet.numbers(table.column(Stream.of(one)).orElse(one)))
            .toList();
    return IntStream.range(0, components * table.rows())
        .mapToDouble(i -> columns.get(i % components)[i / components])
        .toArray();
  }

  @Override
  public @Nullable IntFunction<String> texts(String name) {
    return table.column(Stream.of(name)).map(this::cellsOf).orElse(null);
  }

  @Override
  public String mend(String name, int components) {
    return "Add "
        + (components == 1 ? "the column " : "the columns ")
        + String.join(", ", columnsOf(name, components))
        + ".";
  }

  @Override
  public BadInputException error(int row, String name, String problemAndMend) {
    return table.sheet.error(row, name, problemAndMend);
  }

  @Override
  public Map<String, IntFunction<String>> labels() {
    return Maps.toMap(table.unused(), this::cellsOf);
  }

  private IntFunction<String> cellsOf(String column) {
    return row -> table.sheet.text(row, column);
  }

  private static List<String> columnsOf(String name, int components) {
    return components == 1 ? List.of(name) : List.of(name + "_x", name + "_y", name + "_z");
  }
}
