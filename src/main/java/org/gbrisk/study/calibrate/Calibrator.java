package org.gbrisk.study.calibrate;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gbrisk.BadInputException;
import org.gbrisk.calibration.CrackModel;
import org.gbrisk.calibration.CrackModel.Member;
import org.gbrisk.calibration.Fit;
import org.gbrisk.calibration.JointSample;
import org.gbrisk.calibration.Laws;
import org.gbrisk.calibration.Laws.Slot;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.overload.Site;
import org.gbrisk.parallel.Progress;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Cracks;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.spec.SavedCalibration;
import org.gbrisk.spec.UnitOfTime;
import org.gbrisk.strength.DamageLaw;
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
  private final Campaign tests;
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

    block = new StrengthBlock(study, regionIndex, familyIndex);
    tests = new Campaign(study, region, counted, request, diagnostics);
  }

  public static Calibration calibrate(Case study, Request request) {
    return new Calibrator(study, request).fit();
  }

  private Calibration fit() {
    CrackModel model = model();
    double[] ages =
        tests.specimens.stream()
            .mapToDouble(test -> test.exposure().age())
            .distinct()
            .sorted()
            .toArray();
    Laws given = startingLaws(ages);
    checkTemperatures(given);
    boolean aged = ages[ages.length - 1] > 0;
    // A stress exponent trades with the strength, so it is fitted only if it is freed.
    Predicate<Slot> isOpen =
        slot ->
            slot.law() == 0
                || (aged
                    && (slot.law() > 0
                        || (slot.name().endsWith("activation_energy")
                            && tests.differInTemperature())));
    Unknowns unknowns = Unknowns.of(given, block.slots(given), request, isOpen);
    Fit fit;
    try {
      fit = Fit.of(model, tests.specimens, unknowns.start(), unknowns.free(), request.confidence());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          study.file(), "the strength of '" + family.name() + "'", String.valueOf(e.getMessage()));
    }
    List<Calibration.Row> lines = tests.rows;
    checkAgeUnit(given);
    checkYield(lines);
    diagnostics.addAll(study.modelDiagnostics(counted.stream()));
    FitDoubts.of(fit, lines).forEach(text -> diagnostics.warn(Topic.CALIBRATION, text));
    if (tests.isAnyWhole()) {
      block.setTested(
          tests.specimens.stream()
              .mapToDouble(test -> test.exposure().tension())
              .summaryStatistics(),
          tests.temperatures(),
          family.clocks().stream().findFirst());
    }
    return new Calibration(
        family.name(),
        fit,
        unknowns.held(),
        lines,
        tests.wholeTests,
        tests.files,
        progress -> saved(fit, progress),
        block.with(fit.laws()),
        tests.ageUnit().orElse("units of time"),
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
          (tests.isAnyWhole() ? "" : "The counts are taken to be of all boundaries. ")
              + "The family '"
              + family.name()
              + "' is fitted and the others are held; see --family"
              + (tests.isAnyWhole() ? "." : " and --family-only."));
    }
    Site site = SpecimenSite.of(study, region, request, tests, diagnostics);
    List<Member> members =
        counted.stream()
            .map(
                each ->
                    new Member(
                        counted.size() == 1 ? 1 : each.fraction(), each.stress(), lawsOf(each)))
            .toList();
    return new CrackModel(
        members, counted.indexOf(family), site, tests.isAnyWhole() ? counting() : null);
  }

  private CrackModel.Counting counting() {
    Cracks cracks = study.cracks();
    if (cracks == null) {
      throw new BadInputException(
          study.file(),
          "screening.cracks",
          "this is missing, and whole specimens need it. Say which crack counted as a failure, as"
              + " in 'screening: {length_unit: mm, grain_size_um: 50, cracks: {length_um: 200}}'.");
    }
    if (counted.size() < region.families().size()) {
      throw new BadInputException(
          "--family-only does not suit whole specimens, whose cracks run through all families."
              + " Leave it out.");
    }
    return new CrackModel.Counting(
        cracks.grainSize() / 1000,
        region.grains().elongation(),
        tension -> cracks.lengthUnder(tension) / cracks.grainSize());
  }

  private SavedCalibration saved(Fit fit, Progress progress) {
    List<String> open =
        fit.estimates().stream()
            .filter(one -> !one.isBounded() && (one.low().isOpen() || one.high().isOpen()))
            .map(one -> one.slot().name())
            .toList();
    if (!open.isEmpty()
        || fit.estimates().stream()
            .noneMatch(one -> one.low().isSetByTests() && one.high().isSetByTests())) {
      throw new BadInputException(
          "--save needs a distribution, but the tests do not bound "
              + (open.isEmpty() ? "any parameter on both sides" : String.join(" or ", open))
              + ". Run without --save to see the fit; then add tests, or keep a parameter with"
              + " --hold.");
    }
    List<String> keys =
        fit.estimates().stream().map(one -> block.keyOf(fit.laws(), one.slot())).toList();
    Map<String, String> given = block.allValues();
    keys.forEach(given::remove);
    if (!fit.laws().degradation().isEmpty()) {
      tests.ageUnit().ifPresent(unit -> given.put("time.unit", unit));
    }
    return new SavedCalibration(keys, JointSample.of(fit, progress), given);
  }

  private void checkTemperatures(Laws given) {
    if (given.clocks().isEmpty() && tests.differInTemperature()) {
      String problem =
          "The tests differ in temperature, but no degradation law of '"
              + family.name()
              + "' has a clock";
      if (tests.isAnyWhole()) {
        throw new BadInputException(
            study.file(),
            problem.replaceFirst("The", "the")
                + ". Add one, as in 'degradation: [{law: exponential, floor: 0.4, tau: 20, clock:"
                + " {temperature: 325, unit: C, reference: 325, activation_energy: 185}}]'.");
      }
      diagnostics.warn(Topic.CALIBRATION, problem + ", so they are taken to age alike.");
    }
    if (!given.clocks().isEmpty()
        && tests.specimens.stream()
            .anyMatch(
                test -> test.exposure().age() > 0 && Double.isNaN(test.exposure().kelvin()))) {
      diagnostics.warn(
          Topic.CALIBRATION,
          "Tests without a column 'temperature' are taken to be at the reference of the clock.");
    }
  }

  /** The case's laws, and an exponential degradation if the tests show one that the case lacks. */
  private Laws startingLaws(double[] ages) {
    Laws given = lawsOf(family);
    double oldest = ages[ages.length - 1];
    boolean byDamage =
        counted.stream()
            .flatMap(each -> each.degradation().stream())
            .anyMatch(one -> one.law() instanceof DamageLaw);
    if (byDamage && oldest > 0 && !tests.countsCycles()) {
      throw new BadInputException(
          request.tests().get(0),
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
    tests
        .ageUnit()
        .filter(
            unit ->
                !given.degradation().isEmpty()
                    && !ofCase.isEmpty()
                    && !UnitOfTime.areSame(unit, ofCase))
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

  private void checkYield(List<Calibration.Row> lines) {
    double limit = region.elasticLimit();
    List<Calibration.Row> above =
        IntStream.range(0, lines.size())
            .filter(
                row -> {
                  var exposure = tests.specimens.get(row).exposure();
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
              + above.get(0).words()
              + ". The model is elastic and does not hold there.");
    }
  }

  private static Laws lawsOf(Family family) {
    return Laws.of(family.strength().law(), family.degradation());
  }
}
