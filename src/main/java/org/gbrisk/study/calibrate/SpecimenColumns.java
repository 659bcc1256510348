package org.gbrisk.study.calibrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gbrisk.calibration.Exposure;
import org.gbrisk.calibration.SpecimenSurface;
import org.gbrisk.spec.Region;
import org.gbrisk.study.table.NamedColumns;
import org.gbrisk.study.table.StressColumns;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.text.Spreadsheet;

/** Reads what a table of whole specimens has besides their conditions: their surface and fate. */
final class SpecimenColumns {
  private static final Pattern AREA =
      Pattern.compile(
          "(?:exposed|wetted|stressed|gauge|surface)?area(?:((?:mm|cm|m|in))\\^?[2²])?");
  private static final Map<String, Double> SQUARE_MILLIMETRES =
      Map.of("mm", 1.0, "cm", 100.0, "m", 1e6, "in", 645.16);

  final double[] specimens;
  final double[] failed;

  /** With the peak of an FE specimen as its stress. */
  final List<SymmetricTensor> stresses = new ArrayList<>();

  final List<SpecimenSurface> surfaces = new ArrayList<>();

  private final NamedColumns table;
  private final Spreadsheet sheet;

  /** Takes the column that tells the failures, and how to read the FE case of a specimen. */
  SpecimenColumns(
      NamedColumns table,
      String failures,
      Region region,
      Function<String, SpecimenResult> results) {
    this.table = table;
    sheet = table.sheet;
    specimens =
        table
            .column(
                Stream.of(
                    "specimens",
                    "n specimens",
                    "number of specimens",
                    "tested",
                    "n tested",
                    "count",
                    "n"))
            .map(
                column ->
                    table.numbers(
                        table.unitless(column),
                        count -> isCount(count) && count > 0,
                        "is no count of specimens. Give a whole number from 1."))
            .orElse(table.filled(1));
    failed =
        table.checked(
            failures,
            sheet.numbers(table.unitless(failures), SpecimenColumns::fateOf),
            SpecimenColumns::isCount,
            "is no count of specimens. Give a whole number, or yes or no.");
    for (int row = 0; row < failed.length; row++) {
      if (failed[row] > specimens[row]
          || (specimens[row] > 1 && fateOf(sheet.text(row, failures)).orElse(0) > 0)) {
        throw sheet.error(
            row,
            failures,
            "give how many of the row's specimens failed, from 0 to "
                + (int) specimens[row]
                + ". The column 'specimens' has their number.");
      }
    }
    Optional<String> cases = table.column(Stream.of("case", "fe case", "specimen case"));
    if (cases.isPresent()) {
      readResults(cases.get(), results);
    } else {
      readUniform(new StressColumns(table).read(region.grains().haveDirection()));
    }
  }

  private void readResults(String cases, Function<String, SpecimenResult> results) {
    if (table.column(Stream.of("stress", "area")).isPresent()) {
      throw sheet.headerError(
          "a specimen with an FE case takes its stress and area from that. Remove those columns,"
              + " and scale it with 'load_factor'.");
    }
    double[] factors =
        table
            .column(Stream.of("load factor"))
            .map(
                column ->
                    table.numbers(
                        table.unitless(column),
                        factor -> factor > 0,
                        "is no factor on the FE load. Give one above 0."))
            .orElseThrow(
                () ->
                    sheet.headerError(
                        "there is no column 'load_factor'. Give each specimen's load over that of"
                            + " its FE case."));
    for (int row = 0; row < factors.length; row++) {
      if (sheet.text(row, cases).isEmpty()) {
        throw sheet.error(row, cases, "the cell is empty. Name the specimen's case file.");
      }
      SpecimenResult result = results.apply(sheet.text(row, cases));
      stresses.add(SymmetricTensor.diagonal(factors[row] * result.peak(), 0, 0));
      surfaces.add(result.surface());
    }
  }

  private void readUniform(List<SymmetricTensor> given) {
    String column =
        table
            .unusedColumn(name -> AREA.matcher(NamedColumns.plain(name)).matches())
            .orElseThrow(
                () ->
                    sheet.headerError(
                        "there is no column 'area'. Give the wetted area under that stress, in mm²,"
                            + " since a larger specimen cracks sooner."));
    Matcher unit =
        AREA.matcher(
            sheet
                .unit(column)
                .map(typed -> "area" + NamedColumns.plain(typed))
                .orElse(NamedColumns.plain(column)));
    if (!unit.matches()) {
      throw sheet.headerError(
          "'" + column + "' has an unknown unit. Choose from: mm², cm², m², in².");
    }
    double each =
        SQUARE_MILLIMETRES.getOrDefault(Objects.requireNonNullElse(unit.group(1), "mm"), 1.0);
    double[] areas = table.numbers(column, area -> area > 0, "is no area. Give one above 0.");
    // Like specimens share one surface, by which they are known to be alike.
    Map<List<Object>, SpecimenSurface> alike = new HashMap<>();
    for (int row = 0; row < areas.length; row++) {
      SymmetricTensor shape = new Exposure(given.get(row), 1, 0, List.of()).shape();
      double area = each * areas[row];
      stresses.add(given.get(row));
      surfaces.add(
          alike.computeIfAbsent(List.of(shape, area), key -> SpecimenSurface.uniform(shape, area)));
    }
  }

  private static boolean isCount(double count) {
    return count % 1 == 0 && count >= 0 && count <= Integer.MAX_VALUE;
  }

  private static OptionalDouble fateOf(String text) {
    return text.matches("(?i)y|yes|true|failed|cracked")
        ? OptionalDouble.of(1)
        : text.matches("(?i)n|no|false|sound|intact|run-? ?out")
            ? OptionalDouble.of(0)
            : OptionalDouble.empty();
  }
}
