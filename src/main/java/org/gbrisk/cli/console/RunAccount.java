package org.gbrisk.cli.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gbrisk.Doubt;
import org.gbrisk.Verdict;
import org.gbrisk.field.StressRequest;
import org.gbrisk.result.MapFigures;
import org.gbrisk.result.Peak;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.SidecarNames;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.StressReading;
import org.gbrisk.spec.Case;
import org.gbrisk.surface.Place;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Names;
import org.gbrisk.text.Numbers;

/** The closing account of a run. */
public final class RunAccount {
  private static final int MOST_STRESSES = 5;

  private final RunResult result;
  private final Case study;
  private final TextTable text = new TextTable();

  private RunAccount(RunResult result) {
    this.result = result;
    study = result.study();
  }

  public static TextTable of(RunResult result, Path output) {
    var account = new RunAccount(result);
    account.describeStresses();
    account.describeSteps();
    account.describeMap(
        result.worst().map(), result.isTimed() ? result.last().map() : result.worst().map());
    TextTable text = account.text;
    var names = new SidecarNames(output);
    if (result.screening() != null) {
      ScreeningAccount.addTo(text, result);
      if (result.cracks() != null) {
        CrackAccount.addTo(text, result);
      }
      if (result.uncertainty() != null) {
        UncertaintyAccount.addTo(text, result, result.uncertainty());
      }
      text.row("Report", names.page().toString());
    }
    text.row("For ParaView", names.paraViewScript().toString());
    String csv = result.isTimed() ? ", " + names.history() : "";
    text.row("Wrote", output + csv + " and " + names.summary());
    result
        .verdict()
        .ifPresent(
            verdict ->
                text.blankLine()
                    .row("Verdict: " + verdict(result) + ". " + meaning(verdict, result)));
    return text;
  }

  /** As in "unsure (yield)" or "below (accepted: unit)". */
  public static String verdict(RunResult result) {
    Verdict verdict = result.verdict().orElseThrow();
    List<String> topics =
        verdict == Verdict.BELOW
            ? result.doubts().stream().map(Doubt::topic).distinct().toList()
            : result.openTopics();
    return Names.of(verdict)
        + (topics.isEmpty() || verdict == Verdict.ABOVE
            ? ""
            : " ("
                + (verdict == Verdict.BELOW ? "accepted: " : "")
                + String.join(", ", topics)
                + ")");
  }

  public static String time(double time, RunResult result) {
    return Double.isNaN(time) ? "none" : (figure(time) + " " + result.study().timeUnit()).strip();
  }

  private static String meaning(Verdict verdict, RunResult result) {
    String threshold =
        "the threshold of "
            + figure(result.threshold())
            + (result.screening() == null ? "" : " on the screened surface");
    List<String> findings = new ArrayList<>();
    if (!result.study().hasLimitAlone()) {
      findings.add("P " + standing(result.exceedsOwnThreshold(), verdict) + threshold);
    }
    if (result.hasCrackLimit()) {
      findings.add(
          "P_crack "
              + standing(result.counted().exceedsLimit(), verdict)
              + "its limit of "
              + figure(result.counted().settings().limit().orElseThrow()));
    }
    return String.join(verdict == Verdict.UNSURE ? ", or " : ", and ", findings)
        + (verdict == Verdict.UNSURE ? "; the warnings say why." : ".");
  }

  /** Beside an exceedance, the doubts that the other figure may have are not settled. */
  private static String standing(boolean exceeds, Verdict verdict) {
    return switch (verdict) {
      case ABOVE -> exceeds ? "exceeds " : "was not found to exceed ";
      case BELOW -> "stays within ";
      case UNSURE -> "could exceed ";
    };
  }

  public static String figure(double number) {
    return Double.isFinite(number) ? Numbers.brief(number) : "none";
  }

  /** A coordinate that is only the rounding of the others is shown as 0. */
  static String position(Vector3 position) {
    double[] xyz = position.toArray();
    double noise = 1e-12 * Arrays.stream(xyz).map(Math::abs).sum();
    return Arrays.stream(xyz)
        .mapToObj(x -> Numbers.brief(Math.abs(x) < noise ? 0 : x))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private void describeStresses() {
    StressRequest.Plane plane = Objects.requireNonNull(study.stress()).plane();
    for (StressReading reading : result.readings().stream().limit(MOST_STRESSES).toList()) {
      boolean isLoad = !reading.load().isEmpty();
      text.row(
          isLoad ? "Load " + reading.load() : "Stress",
          "'"
              + reading.array()
              + "' on "
              + Names.of(reading.association())
              + "s, in "
              + Names.of(reading.unit())
              + (plane == null || isLoad ? "" : ", plane " + Names.of(plane)));
      text.row(
          "Order", String.join(" ", reading.components()) + " (" + reading.basis().words() + ")");
    }
    if (result.readings().size() > MOST_STRESSES) {
      text.row("Stress", "and more; the summary lists them");
    }
  }

  private void describeSteps() {
    List<StepResult> steps = result.steps();
    StepResult worst = result.worst();
    if (result.isTimed()) {
      text.row("Steps", steps.size() + " written, up to " + time(result.last().time(), result));
      text.row(
          "Worst moment",
          worst.map().peaksBetween()
              ? "about "
                  + time(worst.map().between().time(), result)
                  + "; the next two lines are of the step after it, at "
                  + time(worst.time(), result)
              : time(worst.time(), result));
    } else if (steps.size() > 1) {
      text.row(
          "Steps", steps.size() + " with stress; below is the governing one, " + stepName(worst));
    }
  }

  /** Takes the governing step, and the one whose figures sum up the run. */
  private void describeMap(MapFigures map, MapFigures whole) {
    text.row(
        "Peak stress",
        Double.isNaN(map.mises())
            ? "none"
            : "von Mises "
                + figure(map.mises())
                + " MPa, first principal "
                + figure(map.principal())
                + " MPa");
    text.row("Peak P", peak(map.peak()));
    listPeaks("  by family", study.familyNames(), map.familyPeaks());
    listPeaks("  by region", study.regionNames(), map.regionPeaks());
    if (result.isTimed()) {
      describeHistory(whole);
    }
    String sites = Names.of(result.readings().get(0).association());
    if (study.threshold().isPresent()) {
      text.row(
          "Above threshold",
          whole.aboveThreshold()
              + " of "
              + Numbers.count(Math.max(whole.computed(), whole.aboveThreshold()), sites)
              + " ("
              + Numbers.rounded(
                  whole.aboveThreshold() == 0 ? 0 : 100 * whole.shareAboveThreshold(), 3)
              + "%) have "
              + (result.isTimed() ? "P_ever > " : "P > ")
              + figure(result.threshold()));
    }
    if (study.hasYieldStress()) {
      text.row("Above yield", Numbers.count(map.aboveYield(), sites));
    }
    long withoutP =
        result.allSteps().stream()
            .mapToLong(step -> step.map().count() - step.map().computed())
            .max()
            .orElseThrow();
    if (withoutP > 0) {
      text.row(
          "Without P",
          Numbers.count(withoutP, sites) + (result.allSteps().size() > 1 ? " in some step" : ""));
    }
  }

  private void describeHistory(MapFigures map) {
    // A place with a gap in its past has no P_ever at the end, but had one before.
    Peak ever =
        result.allSteps().stream()
            .map(step -> step.map().peakEver())
            .reduce(
                map.peakEver(),
                (best, next) -> next.value() > best.value() || best.place() == null ? next : best);
    text.row("Peak P_ever", peak(ever));
    if (study.countsDamage()) {
      text.row("Peak damage", figure(map.damage()));
    }
    if (study.threshold().isPresent()) {
      text.row(
          result.screening() == null ? "First initiation" : "Initiation anywhere",
          initiation(map.initiation(), result));
    }
  }

  private void listPeaks(String title, List<String> names, List<Double> peaks) {
    if (names.size() > 1) {
      text.row(
          title,
          IntStream.range(0, names.size())
              .mapToObj(i -> names.get(i) + " " + figure(peaks.get(i)))
              .collect(Collectors.joining(", ")));
    }
  }

  static String initiation(Peak first, RunResult result) {
    return first.place() == null ? "none in this time" : time(first.value(), result) + at(first);
  }

  private static String peak(Peak peak) {
    return figure(peak.value()) + (peak.value() == 0 ? " (below 1e-20 everywhere)" : at(peak));
  }

  private static String at(Peak peak) {
    Place place = peak.place();
    return place == null
        ? ""
        : " at "
            + position(place.position())
            + ", "
            + place.words()
            + (place.part().isEmpty() ? "" : " of '" + place.part() + "'");
  }

  private static String stepName(StepResult step) {
    return "step "
        + step.number()
        + (Double.isFinite(step.time()) ? " (time " + figure(step.time()) + ")" : "");
  }
}
