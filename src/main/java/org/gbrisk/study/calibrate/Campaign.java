package org.gbrisk.study.calibrate;

import com.google.common.collect.Comparators;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.calibration.Exposure;
import org.gbrisk.calibration.Specimen;
import org.gbrisk.calibration.SpecimenBatch;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.spec.UnitOfTime;
import org.gbrisk.strength.Clock;
import org.gbrisk.tensor.Vector3;

/** All the tests of a calibration, from one or more tables, in one unit of time. */
final class Campaign {
  /** In kelvin. Tests that lie nearer together are of one temperature. */
  private static final double SAME_TEMPERATURE = 1;

  final List<Specimen> specimens = new ArrayList<>();
  final List<SpecimenBatch> wholeTests = new ArrayList<>();

  /** One for each of the specimens. */
  final List<Calibration.Row> rows = new ArrayList<>();

  final List<Path> files;

  private final List<SpecimenTable> tables;
  private final Optional<String> ageUnit;
  private final Map<Path, SpecimenResult> results = new LinkedHashMap<>();

  Campaign(
      Case study, Region region, List<Family> counted, Request request, Diagnostics diagnostics) {

    Function<Path, SpecimenResult> reader =
        file -> {
          if (region.grains().haveDirection()) {
            throw new BadInputException(
                study.file(),
                "elongated or textured grains cannot be fitted on a specimen's FE case. Give its"
                    + " stress as xx to xz, and its area.");
          }
          return SpecimenResult.read(
              file,
              study.plugins(),
              Objects.requireNonNullElse(request.normal(), Vector3.Z),
              diagnostics);
        };
    tables =
        request.tests().stream()
            .map(
                file ->
                    new SpecimenTable(
                        file,
                        region,
                        counted,
                        named -> results.computeIfAbsent(named, reader),
                        diagnostics))
            .toList();
    files =
        Stream.concat(
                request.tests().stream(),
                results.values().stream().flatMap(one -> one.files().stream()))
            .toList();
    // Whole specimens are to predict a life, so their times must be those of the case.
    boolean converts = isAnyWhole() && !study.timeUnit().isEmpty();
    ageUnit =
        converts
            ? Optional.of(study.timeUnit())
            : tables.stream().flatMap(table -> table.ageUnit().stream()).findFirst();
    Clock clock =
        counted.stream().flatMap(family -> family.clocks().stream()).findFirst().orElse(null);
    for (SpecimenTable table : tables) {
      table.read(perAge(table, diagnostics), clock);
      specimens.addAll(table.specimens);
      wholeTests.addAll(table.wholeTests);
      table.lines.forEach(
          line ->
              rows.add(
                  new Calibration.Row(
                      tables.size() == 1 ? "" : String.valueOf(table.file.getFileName()), line)));
    }
    noteIfTimesMayBeExact(diagnostics);
    warnIfInspectedAgain(diagnostics);
  }

  boolean isAnyWhole() {
    return tables.stream().anyMatch(SpecimenTable::isWhole);
  }

  /** Whether a specimen's stress is that of an FE result. */
  boolean hasResult(Specimen specimen) {
    return results.values().stream()
        .anyMatch(one -> one.surface().equals(specimen.exposure().surface()));
  }

  boolean countsCycles() {
    return tables.stream().anyMatch(SpecimenTable::countsCycles);
  }

  /** That of the specimens' ages, if it is known. */
  Optional<String> ageUnit() {
    return ageUnit;
  }

  /** In kelvin, of the tests that aged and have one. */
  DoubleSummaryStatistics temperatures() {
    return specimens.stream()
        .map(Specimen::exposure)
        .filter(one -> one.age() > 0)
        .mapToDouble(Exposure::kelvin)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  boolean differInTemperature() {
    return temperatures().getMax() - temperatures().getMin() > SAME_TEMPERATURE;
  }

  private void noteIfTimesMayBeExact(Diagnostics diagnostics) {
    if (wholeTests.stream()
        .anyMatch(
            test ->
                test.failed() > 0
                    && test.exposure().age() > 0
                    && Double.isNaN(test.exposure().soundAt()))) {
      diagnostics.note(
          Topic.CALIBRATION,
          "A specimen that failed is taken to have done so at any moment up to its time. If you"
              + " know when it was last sound, give that in a column 'sound_at'.");
    }
  }

  /**
   * Rows are independent specimens, but a log of inspections lists the same ones again and again.
   */
  private void warnIfInspectedAgain(Diagnostics diagnostics) {
    boolean suspect =
        wholeTests.stream()
            .filter(test -> Double.isNaN(test.exposure().soundAt()))
            .collect(
                Collectors.groupingBy(
                    test -> List.of(test.exposure().withAge(0), test.specimens())))
            .values()
            .stream()
            .map(
                alike ->
                    alike.stream()
                        .sorted(Comparator.comparingDouble(test -> test.exposure().age()))
                        .toList())
            .anyMatch(
                log ->
                    log.get(0).specimens() > 1
                        && log.get(0).exposure().age() < log.get(log.size() - 1).exposure().age()
                        && Comparators.isInOrder(
                            log, Comparator.comparingInt(SpecimenBatch::failed)));
    if (suspect) {
      diagnostics.warn(
          Topic.CALIBRATION,
          "Some rows look like inspections of one batch at several times, but each row is taken to"
              + " be of other specimens. If they are the same, list each specimen once, with"
              + " 'sound_at'; else the intervals are too narrow.");
    }
  }

  private double perAge(SpecimenTable table, Diagnostics diagnostics) {
    String common = ageUnit.orElse("");
    String own = table.ageUnit().orElse(common);
    if (table.isWhole() && table.ageUnit().isEmpty() && !common.isEmpty()) {
      diagnostics.note(
          Topic.CALIBRATION,
          "Any times in "
              + table.file.getFileName()
              + " are taken to be in "
              + common
              + ". If not, name their unit, as in 'time (h)'.");
    }
    if (UnitOfTime.areSame(own, common)) {
      return 1;
    }
    diagnostics.note(Topic.CALIBRATION, "Times are converted from " + own + " to " + common + ".");
    return UnitOfTime.named(own)
        .flatMap(from -> UnitOfTime.named(common).map(from::in))
        .orElseThrow(
            () ->
                new BadInputException(
                    table.file,
                    "its tests are in '"
                        + own
                        + "', which cannot be converted to '"
                        + common
                        + "'. Use one unit in the tables and in the case's time.unit."));
  }
}
