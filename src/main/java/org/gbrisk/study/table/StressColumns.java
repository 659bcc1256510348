package org.gbrisk.study.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.field.StressUnit;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.text.Names;
import org.gbrisk.text.Spreadsheet;

/** Reads the stress of each row. */
public final class StressColumns {
  private static final List<String> COMPONENTS =
      List.of("xx 11", "yy 22", "zz 33", "xy yx 12", "yz zy 23", "xz zx 13");
  private static final List<String> UNITS =
      Stream.of(StressUnit.values()).map(StressUnit::toString).toList();

  /** In MPa: ten times the strength of any solid, so more is a wrong unit. */
  private static final double GREATEST_STRESS = 1e6;

  private final NamedColumns table;
  private final Spreadsheet sheet;

  public StressColumns(NamedColumns table) {
    this.table = table;
    sheet = table.sheet;
  }

  /** Takes whether the direction of the load matters. */
  public List<SymmetricTensor> read(boolean directed) {
    Optional<double[]> uniaxial =
        stress(List.of("stress", "sigma", "σ", "max stress", "applied stress"));
    List<Optional<double[]>> components =
        COMPONENTS.stream().map(StressColumns::spellings).map(this::stress).toList();
    long given = components.stream().filter(Optional::isPresent).count();
    if (given != (uniaxial.isPresent() ? 0 : COMPONENTS.size())) {
      throw sheet.headerError(
          "the stress needs either one column 'stress' for uniaxial tests, or all six of xx, yy,"
              + " zz, xy, yz and xz. The columns are '"
              + String.join("', '", sheet.columns())
              + "'.");
    }
    if (uniaxial.isPresent() && directed) {
      throw sheet.headerError(
          "the grains are elongated, textured or at a surface, so the direction of the load"
              + " matters. Give all six of xx, yy, zz, xy, yz and xz in place of 'stress'.");
    }
    return IntStream.range(0, sheet.rows())
        .mapToObj(
            row ->
                uniaxial.isPresent()
                    ? SymmetricTensor.diagonal(uniaxial.get()[row], 0, 0)
                    : SymmetricTensor.of(
                        components.stream().mapToDouble(c -> c.orElseThrow()[row]).toArray()))
        .toList();
  }

  private static List<String> spellings(String indices) {
    return Stream.of("", "s", "sigma", "σ", "stress", "tau")
        .flatMap(prefix -> Stream.of(indices.split(" ")).map(index -> prefix + index))
        .toList();
  }

  /** In MPa. The unit may also end the name, as in stress_ksi. */
  private Optional<double[]> stress(List<String> names) {
    Stream<String> withUnits =
        names.stream().flatMap(name -> UNITS.stream().map(unit -> name + unit));
    return table
        .column(Stream.concat(names.stream(), withUnits))
        .map(
            column -> {
              double megapascals = unitOf(column, names).megapascals();
              double[] values =
                  table.numbers(
                      column,
                      value -> Math.abs(value * megapascals) <= GREATEST_STRESS,
                      "is no stress in MPa. If it is in Pa, name the column '"
                          + names.get(0)
                          + " (Pa)'.");
              return Arrays.stream(values).map(value -> value * megapascals).toArray();
            });
  }

  private StressUnit unitOf(String column, List<String> names) {
    Optional<String> inName =
        UNITS.stream()
            .filter(unit -> names.stream().anyMatch(name -> Spreadsheet.same(name + unit, column)))
            .findFirst();
    String typed = sheet.unit(column).or(() -> inName).orElse("MPa");
    String unit =
        Names.match(typed.replaceFirst("^N/mm\\^?[2²]$", "MPa"), UNITS)
            .orElseThrow(
                () ->
                    sheet.headerError(
                        "'" + column + "' has an " + Names.unknown("unit", typed, UNITS)));
    if (!unit.equals(inName.orElse(unit))) {
      throw sheet.headerError(
          "'" + column + "' is also said to be in " + unit + ". Keep one unit.");
    }
    return List.of(StressUnit.values()).get(UNITS.indexOf(unit));
  }
}
