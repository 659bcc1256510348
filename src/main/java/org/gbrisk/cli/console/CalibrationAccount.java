package org.gbrisk.cli.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.gbrisk.calibration.Bound;
import org.gbrisk.calibration.Estimate;
import org.gbrisk.calibration.Fit;
import org.gbrisk.calibration.GoodnessOfFit;
import org.gbrisk.calibration.Laws.Slot;
import org.gbrisk.calibration.Specimen;
import org.gbrisk.calibration.SpecimenBatch;
import org.gbrisk.study.calibrate.Calibration;
import org.gbrisk.text.Json;
import org.gbrisk.text.Numbers;
import org.gbrisk.text.Version;

/** What {@code calibrate} prints. */
public final class CalibrationAccount {
  private CalibrationAccount() {}

  public static TextTable text(Calibration result) {
    Fit fit = result.fit();
    var text =
        new TextTable()
            .row("Family", result.family())
            .row("Tests", tests(result))
            .row("Fit", verdict(fit))
            .blankLine()
            .row("Parameter", "Estimate", Numbers.brief(100 * fit.confidence()) + "% interval");
    for (Estimate estimate : fit.estimates()) {
      text.row(
          estimate.slot().name(),
          estimate.hasBest() ? Numbers.brief(estimate.best()) : "none",
          interval(estimate));
    }
    for (Slot slot : result.held()) {
      text.row(slot.name(), Numbers.brief(fit.laws().value(slot)), "held");
    }
    text.blankLine().row("In place of the family's strength in the case:");
    result.yaml().forEach(line -> text.row("    " + line));
    return text;
  }

  public static ObjectNode json(Calibration result) {
    Fit fit = result.fit();
    ObjectNode json =
        Json.object()
            .put("version", Version.current())
            .put("family", result.family())
            .put("confidence", fit.confidence());
    ObjectNode parameters = json.putObject("parameters");
    for (Estimate estimate : fit.estimates()) {
      ObjectNode entry = parameters.putObject(estimate.slot().name());
      entry.set("estimate", Json.number(estimate.hasBest() ? estimate.best() : Double.NaN));
      entry.set("low", Json.number(end(estimate.low())));
      entry.set("high", Json.number(end(estimate.high())));
    }
    ObjectNode held = json.putObject("held");
    result.held().forEach(slot -> held.put(slot.name(), fit.laws().value(slot)));
    json.set("strength", result.strength());
    json.put("yaml", String.join("\n", result.yaml()) + "\n");
    GoodnessOfFit goodness = fit.goodness();
    json.put("deviance", goodness.deviance()).put("expected_deviance", goodness.expected());
    json.set("p_value", Json.number(goodness.pValue()));
    json.put("overdispersed", goodness.isOverdispersed());
    ArrayNode tests = json.putArray("tests");
    double[] fitted = fit.probabilities();
    for (int i = 0; i < fitted.length; i++) {
      Specimen specimen = fit.specimens().get(i);
      tests
          .addObject()
          .put("line", result.rows().get(i).line())
          .put("table", result.rows().get(i).table())
          .put("whole", specimen.isWhole())
          .put("inspected", specimen.inspected())
          .put("cracked", specimen.cracked())
          .put("P", fitted[i])
          .put("residual", specimen.residual(fitted[i]));
    }
    json.set("notes", Json.texts(result.notes()));
    json.set("warnings", Json.texts(result.warnings()));
    return json;
  }

  private static String tests(Calibration result) {
    List<Specimen> counts = result.fit().ofCounts().specimens();
    List<SpecimenBatch> whole = result.wholeTests();
    List<String> parts = new ArrayList<>();
    if (!counts.isEmpty()) {
      parts.add(
          counts.size()
              + ", with "
              + counts.stream().mapToLong(Specimen::cracked).sum()
              + " of "
              + counts.stream().mapToLong(Specimen::inspected).sum()
              + " boundaries cracked");
    }
    if (!whole.isEmpty()) {
      parts.add(
          Numbers.count(whole.stream().mapToLong(SpecimenBatch::specimens).sum(), "whole specimen")
              + ", of which "
              + whole.stream().mapToLong(SpecimenBatch::failed).sum()
              + " failed");
    }
    return String.join("; and ", parts);
  }

  private static double end(Bound bound) {
    return bound.isSetByTests() ? bound.value() : Double.NaN;
  }

  private static String verdict(Fit fit) {
    GoodnessOfFit goodness = fit.goodness();
    if (Double.isNaN(goodness.pValue())) {
      return "cannot be judged: too few tests with cracks for these parameters";
    }
    return (goodness.isOverdispersed() ? "poor" : "within chance")
        + ": deviance "
        + Numbers.brief(goodness.deviance())
        + " where "
        + Numbers.rounded(goodness.expected(), 3)
        + " is expected, p = "
        + Numbers.rounded(goodness.pValue(), 2);
  }

  private static String interval(Estimate estimate) {
    Bound low = estimate.low();
    Bound high = estimate.high();
    if (!estimate.isBounded()) {
      return "not fixed by the tests";
    }
    if (low.isOpen() || high.isOpen()) {
      return low.isOpen()
          ? "at most " + Numbers.brief(high.value())
          : "at least " + Numbers.brief(low.value());
    }
    return limit(low) + " to " + limit(high);
  }

  private static String limit(Bound bound) {
    return Numbers.brief(bound.value()) + (bound.isSetByTests() ? "" : " (the law's limit)");
  }
}
