package org.gbrisk.study.calibrate;

import java.util.List;
import java.util.stream.IntStream;
import org.gbrisk.BadInputException;
import org.gbrisk.calibration.CrackModel;
import org.gbrisk.calibration.CrackModel.Member;
import org.gbrisk.calibration.Fit;
import org.gbrisk.calibration.Laws;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.overload.Site;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.strength.DamageLaw;
import org.gbrisk.strength.Degradation;
import org.gbrisk.strength.ExponentialDegradation;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.text.Numbers;

/** Fits one family of a case to a table of tests. */
public final class Calibrator {
  private final Case study;
  private final Request request;
  private final Region region;
  private final Family family;
  private final List<Family> counted;
  private final StrengthBlock block;
  private final SpecimenTable table;
  private final Diagnostics diagnostics = new Diagnostics();

  private Calibrator(Case study, Request request) {
    this.study = study;
    this.request = request;
    study.diagnostics().stream()
        .filter(one -> one.severity() != Diagnostic.Severity.NOTE)
        .forEach(diagnostics::add);
    int regionIndex = study.regionNamed(request.region());
    region = study.regions().get(regionIndex);
    List<String> names = region.families().stream().map(Family::name).toList();
    int familyIndex =
        request.family() == null
            ? 0
            : names.indexOf(study.chosen("family", request.family(), names));
    family = region.families().get(familyIndex);
    counted = request.familyOnly() ? List.of(family) : region.families();
    if (counted.stream().anyMatch(each -> !each.clocks().isEmpty())) {
      throw new BadInputException(
          study.file(),
          "calibrate does not fit a law that runs on a clock. Remove the clock, fit tests of one"
              + " temperature, and then give that temperature as the clock's reference.");
    }
    block = new StrengthBlock(study, regionIndex, familyIndex);
    table = new SpecimenTable(request.tests(), region, counted, diagnostics);
  }

  public static Calibration calibrate(Case study, Request request) {
    return new Calibrator(study, request).fit();
  }

  private Calibration fit() {
    CrackModel model = model();
    double[] ages =
        table.specimens.stream()
            .mapToDouble(test -> test.exposure().age())
            .distinct()
            .sorted()
            .toArray();
    Laws given = startingLaws(ages);
    Unknowns unknowns = Unknowns.of(given, block.slots(given), request, ages[ages.length - 1] > 0);
    Fit fit;
    try {
      fit = Fit.of(model, table.specimens, unknowns.start(), unknowns.free(), request.confidence());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          study.file(), "the strength of '" + family.name() + "'", String.valueOf(e.getMessage()));
    }
    List<Integer> lines = IntStream.range(0, table.specimens.size()).mapToObj(table::line).toList();
    checkAgeUnit(given);
    checkYield(lines);
    diagnostics.addAll(study.modelDiagnostics(counted.stream()));
    FitDoubts.of(fit, lines).forEach(text -> diagnostics.warn(Topic.CALIBRATION, text));
    return new Calibration(
        family.name(),
        fit,
        unknowns.held(),
        lines,
        block.with(fit.laws()),
        table.ageUnit().orElse("units of time"),
        Diagnostic.texts(diagnostics.list(), Diagnostic.Severity.NOTE),
        Diagnostic.texts(diagnostics.list(), Diagnostic.Severity.WARNING));
  }

  private CrackModel model() {
    if (counted.size() > 1) {
      if (family.fraction() == 0) {
        throw new BadInputException(
            study.file(),
            "the family '"
                + family.name()
                + "' has a fraction of 0, so counts of all boundaries say"
                + " nothing of it. Give its fraction, or add --family-only.");
      }
      diagnostics.note(
          Topic.CALIBRATION,
          "The counts are taken to be of all boundaries. The family '"
              + family.name()
              + "' is fitted and the others are held; see --family and --family-only.");
    }
    Site site = SpecimenSite.of(study, region, request, table, diagnostics);
    List<Member> members =
        counted.stream()
            .map(
                each ->
                    new Member(
                        counted.size() == 1 ? 1 : each.fraction(), each.stress(), lawsOf(each)))
            .toList();
    return new CrackModel(members, counted.indexOf(family), site);
  }

  /** The case's laws, and an exponential degradation if the tests show one that the case lacks. */
  private Laws startingLaws(double[] ages) {
    Laws given = lawsOf(family);
    double oldest = ages[ages.length - 1];
    boolean byDamage =
        counted.stream()
            .flatMap(each -> each.degradation().stream())
            .anyMatch(one -> one.law() instanceof DamageLaw);
    if (byDamage && oldest > 0 && !table.countsCycles()) {
      throw new BadInputException(
          request.tests(),
          "the case has a law of fatigue damage, which counts cycles. Give a column 'cycles' in"
              + " place of 'time'.");
    }
    if (!given.degradation().isEmpty()) {
      if (oldest == 0) {
        diagnostics.note(
            Topic.CALIBRATION,
            "The tests give no cycles or time, so they are taken to show the strength before it"
                + " degrades.");
      }
      return given;
    }
    if (ages.length == 1) {
      if (oldest > 0) {
        diagnostics.warn(
            Topic.CALIBRATION,
            "All tests are of one length, "
                + Numbers.brief(oldest)
                + ", so no degradation is fitted."
                + " The strength is what is left by then, and does not hold for a longer life.");
      }
      return given;
    }
    diagnostics.note(
        Topic.CALIBRATION,
        "The tests differ in length and the family has no degradation, so an exponential one is"
            + " fitted. For another law, put it into the case.");
    block.degradeBy("exponential");
    return new Laws(
        given.strength(), List.of(new ExponentialDegradation(0.5, ages[ages.length / 2])));
  }

  private void checkAgeUnit(Laws given) {
    String ofCase = study.timeUnit();
    table
        .ageUnit()
        .filter(
            unit ->
                !given.degradation().isEmpty()
                    && !ofCase.isEmpty()
                    && !unit.equalsIgnoreCase(ofCase))
        .ifPresent(
            unit ->
                diagnostics.warn(
                    Topic.CALIBRATION,
                    "The tests' lengths are in '"
                        + unit
                        + "', but the case's time.unit is '"
                        + ofCase
                        + "'. Nothing is converted, so the fitted degradation is in '"
                        + unit
                        + "'."));
  }

  private void checkYield(List<Integer> lines) {
    double limit = region.elasticLimit();
    List<Integer> above =
        IntStream.range(0, lines.size())
            .filter(
                row -> {
                  var exposure = table.specimens.get(row).exposure();
                  return Invariants.of(exposure.stress()).mises()
                          * Math.max(1, Math.abs(exposure.loadRatio()))
                      > limit;
                })
            .mapToObj(lines::get)
            .toList();
    if (!above.isEmpty()) {
      diagnostics.warn(
          Topic.CALIBRATION,
          "The von Mises stress exceeds yield_stress in "
              + Numbers.count(above.size(), "test")
              + ", first on line "
              + above.get(0)
              + ". The model is elastic and does not hold there.");
    }
  }

  private static Laws lawsOf(Family family) {
    return new Laws(
        family.strength().law(), family.degradation().stream().map(Degradation::law).toList());
  }
}
