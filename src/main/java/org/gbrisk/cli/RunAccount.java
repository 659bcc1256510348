package org.gbrisk.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gbrisk.field.Layout;
import org.gbrisk.study.Summary;
import org.gbrisk.study.run.Run;
import org.gbrisk.text.Numbers;

/** The closing account of a run, from its summary. */
final class RunAccount {
  private RunAccount() {}

  static TextTable of(Summary summary) {
    JsonNode json = summary.tree();
    var text = new TextTable();
    json.path("stress")
        .valueStream()
        .limit(3)
        .forEach(stress -> describeStress(text, stress, json.at("/case/input")));
    if (json.path("stress").size() > 3) {
      text.row("Stress", "and more; the summary lists them");
    }
    JsonNode steps = json.path("steps");
    if (steps.size() > 1) {
      JsonNode worst =
          steps
              .valueStream()
              .max(Comparator.comparingDouble(step -> step.path("max_P").asDouble(-1)))
              .orElseThrow();
      text.row(
          "Steps",
          steps.size()
              + " with stress; P is highest, "
              + figure(worst.path("max_P"))
              + ", in "
              + stepName(worst));
      text.row("Shown below", "the last of them, " + stepName(json));
    }
    text.row(
        "Peak stress",
        "von Mises "
            + figure(json.path("max_mises_MPa"))
            + " MPa, first principal "
            + figure(json.path("max_principal_MPa"))
            + " MPa");
    text.row("Peak P", figure(json.path("max_P")) + place(json));
    listPeaks(text, "  by family", json.path("max_P_by_family"));
    listPeaks(text, "  by region", json.path("max_P_by_region"));
    String sites = json.at("/stress/0/association").asText();
    long computed = json.path("computed").asLong();
    if (json.has("above_threshold")) {
      text.row(
          "Above threshold",
          json.path("above_threshold").asLong()
              + " of "
              + Numbers.count(computed, sites)
              + " ("
              + Numbers.rounded(100 * json.path("share_above_threshold").asDouble(), 3)
              + "%) have P > "
              + figure(json.at("/case/threshold")));
    }
    if (json.has("above_yield")) {
      text.row("Above yield", Numbers.count(json.path("above_yield").asLong(), sites));
    }
    if (computed < json.path("count").asLong()) {
      text.row("Without P", Numbers.count(json.path("count").asLong() - computed, sites));
    }
    return text.row("Wrote", summary.output() + " and " + Run.summaryBeside(summary.output()));
  }

  private static void describeStress(TextTable text, JsonNode stress, JsonNode input) {
    String plane = input.has("plane") ? ", plane " + input.path("plane").asText() : "";
    text.row(
        "Stress",
        "'"
            + stress.path("array").asText()
            + "' on "
            + stress.path("association").asText()
            + "s, in "
            + input.path("unit").asText()
            + plane);
    Layout.Basis basis =
        Layout.Basis.valueOf(stress.path("order_source").asText().toUpperCase(Locale.ROOT));
    text.row(
        "Order",
        stress.path("order").valueStream().map(JsonNode::asText).collect(Collectors.joining(" "))
            + " ("
            + basis.words()
            + ")");
  }

  private static String place(JsonNode json) {
    JsonNode peak = json.path("peak");
    if (json.path("max_P").asDouble() == 0) {
      return json.path("max_P").isNumber() ? " (below 1e-20 everywhere)" : "";
    }
    String position =
        peak.path("position")
            .valueStream()
            .map(RunAccount::figure)
            .collect(Collectors.joining(", "));
    String part = peak.path("part").asText();
    return " at ("
        + position
        + "), "
        + peak.path("association").asText()
        + " "
        + peak.path("index").asLong()
        + (part.isEmpty() ? "" : " of '" + part + "'");
  }

  private static String stepName(JsonNode step) {
    return "step "
        + step.path("step").asInt()
        + (step.path("time").isNumber() ? " (time " + figure(step.path("time")) + ")" : "");
  }

  private static void listPeaks(TextTable text, String title, JsonNode peaks) {
    if (peaks.size() > 1) {
      text.row(
          title,
          peaks
              .propertyStream()
              .map(peak -> peak.getKey() + " " + figure(peak.getValue()))
              .collect(Collectors.joining(", ")));
    }
  }

  private static String figure(JsonNode number) {
    return number.isNumber() ? Numbers.brief(number.asDouble()) : "none";
  }
}
