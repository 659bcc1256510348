package org.gbrisk.study.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gbrisk.calibration.Exposure;
import org.gbrisk.calibration.Specimen;
import org.gbrisk.calibration.SpecimenBatch;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.strength.Clock;
import org.gbrisk.study.table.NamedColumns;
import org.gbrisk.study.table.StressColumns;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.text.Spreadsheet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tests of one file, one a row: counts of boundaries, or with 'failed' whole specimens.
 */
final class SpecimenTable {
  final Path file;

  /** Empty unless the specimens are judged whole. */
  final List<SpecimenBatch> wholeTests = new ArrayList<>();

  // What the likelihood takes, and the line that each comes from.
  final List<Specimen> specimens = new ArrayList<>();
  final List<Integer> lines = new ArrayList<>();

  private final NamedColumns table;
  private final Spreadsheet sheet;
  private final Diagnostics diagnostics;

  private final @Nullable SpecimenColumns whole;
  private final List<SymmetricTensor> stresses;
  private final List<double[]> factors;
  private final double[] inspected;
  private final double[] cracked;
  private final Optional<String> ratios;
  private final AgeColumns ages;

  /** Finds the columns. The results are those of the FE cases that the table may name. */
  SpecimenTable(
      Path file,
      Region region,
      List<Family> counted,
      Function<Path, SpecimenResult> results,
      Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
    table = new NamedColumns(file);
    sheet = table.sheet;
    // A table of counts may have a column 'failed' of its own.
    Optional<String> failures =
        sheet.has("inspected") && sheet.has("cracked")
            ? Optional.empty()
            : table.column(Stream.of("failed", "failures", "n failed", "specimens failed"));
    whole =
        failures
            .map(
                column ->
                    new SpecimenColumns(
                        table, column, region, name -> results.apply(file.resolveSibling(name))))
            .orElse(null);
    stresses =
        whole != null
            ? whole.stresses
            : new StressColumns(table).read(region.grains().haveDirection());
    inspected = whole != null ? whole.specimens : counts("inspected", 1);
    cracked = whole != null ? whole.failed : counts("cracked", 0);
    ratios = table.column(Stream.of("load ratio", "stress ratio", "r ratio", "r"));
    ages = new AgeColumns(table);
    factors = counted.stream().map(this::factors).toList();
    ages.checkUnused(diagnostics);
    if (!table.unused().isEmpty()) {
      diagnostics.note(
          Topic.CALIBRATION,
          "These columns are not used: " + String.join(", ", table.unused()) + ".");
    }
  }

  /**
   * Reads the rows.
   *
   * @param perAge how many of the fit's units of time make one of the table's
   * @param clock whose unit a temperature has, unless the table says
   */
  void read(double perAge, @Nullable Clock clock) {
    double[] lengths = ages.ages();
    double[] sound = whole == null ? table.filled(Double.NaN) : ages.soundAges(lengths);
    double[] kelvin = ages.temperatures(clock);
    double[] loadRatios = loadRatios();
    for (int row = 0; row < sheet.rows(); row++) {
      if (cracked[row] > inspected[row]) {
        throw sheet.error(
            row, "cracked", "more boundaries cracked than were inspected. Check the two columns.");
      }
      int at = row;
      var exposure =
          new Exposure(
              stresses.get(row),
              loadRatios[row],
              perAge * lengths[row],
              factors.stream().map(family -> family[at]).toList(),
              kelvin[row],
              whole == null ? null : whole.surfaces.get(row),
              cracked[row] == 0 ? Double.NaN : perAge * sound[row]);
      var test = new SpecimenBatch(exposure, (int) inspected[row], (int) cracked[row]);
      if (whole != null) {
        wholeTests.add(test);
      }
      specimens.addAll(test.asCounts());
      lines.addAll(Collections.nCopies(test.asCounts().size(), sheet.line(row)));
    }
  }

  boolean isWhole() {
    return whole != null;
  }

  boolean countsCycles() {
    return ages.countsCycles();
  }

  /** The unit of the ages, if the table gives ages and says in what. */
  Optional<String> ageUnit() {
    return ages.unit();
  }

  private double[] counts(String name, int least) {
    String column =
        table
            .column(Stream.of(name, "boundaries " + name, name + " boundaries", "n " + name))
            .orElse(name);
    return table.numbers(
        table.unitless(column),
        count -> count % 1 == 0 && count >= least && count <= Integer.MAX_VALUE,
        "is no count of boundaries. Give a whole number from " + least + " to 2e9, not a share.");
  }

  private double[] loadRatios() {
    if (ratios.isPresent()) {
      return table.numbers(
          table.unitless(ratios.get()),
          ratio -> Math.abs(ratio) <= 1000,
          "is no load ratio. Give the least stress over the greatest, as in 0.1 or -1.");
    }
    if (countsCycles()) {
      diagnostics.warn(
          Topic.CALIBRATION,
          "The tests have no column load_ratio, so each cycle is taken to run from no load to the"
              + " stress. For a fully reversed load add one, with -1.");
    }
    return table.filled(countsCycles() ? 0 : 1);
  }

  private double[] factors(Family family) {
    double[] product = table.filled(1);
    for (Family.Factor factor : family.factors()) {
      String column =
          table
              .column(Stream.of(factor.array()))
              .orElseThrow(
                  () ->
                      sheet.headerError(
                          "the strength of '"
                              + family.name()
                              + "' has a factor that depends on '"
                              + factor.array()
                              + "'. Add a column of that name, with each test's value."));
      double[] values =
          table.numbers(
              column,
              factor.table()::covers,
              "lies outside the case's table of strength factors. Extend that table.");
      Arrays.setAll(product, row -> product[row] * factor.table().at(values[row]));
    }
    return product;
  }
}
