package org.gbrisk.study.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.gbrisk.field.Slot;
import org.gbrisk.study.spec.Case;
import org.gbrisk.text.Json;
import org.gbrisk.text.Names;

/** Lays out a run's figures. Scripts read these keys, so none may be renamed or dropped. */
final class SummaryJson {
  private static final int FORMAT_VERSION = 1;

  private SummaryJson() {}

  /** The figures at the top are those of the last of the steps. */
  static ObjectNode of(
      Case study, List<StepFindings> steps, List<PartMapper.Reading> readings, Remarks remarks) {
    ObjectNode summary = Json.object().put("format_version", FORMAT_VERSION);
    summary.setAll(figures(study, steps.get(steps.size() - 1)));
    ArrayNode stress = summary.putArray("stress");
    for (PartMapper.Reading reading : readings) {
      stress
          .addObject()
          .put("array", reading.array())
          .put("association", Names.of(reading.association()))
          .put("order_source", Names.of(reading.layout().basis()))
          .set("order", Json.texts(reading.layout().order().stream().map(Slot::toString).toList()));
    }
    summary.putArray("steps").addAll(steps.stream().map(step -> figures(study, step)).toList());
    summary.set("notes", Json.texts(remarks.notes()));
    summary.set("warnings", Json.texts(remarks.warnings()));
    return summary;
  }

  private static ObjectNode figures(Case study, StepFindings step) {
    Tally tally = step.tally;
    ObjectNode json = Json.object();
    json.set("max_P", Json.number(tally.peak));
    json.set("max_mises_MPa", Json.number(tally.mises()));
    json.set("max_principal_MPa", Json.number(tally.principal()));
    json.put("count", tally.count).put("missing", tally.missing).put("computed", tally.computed());
    if (study.threshold().isPresent()) {
      json.put("above_threshold", tally.aboveThreshold);
      json.set(
          "share_above_threshold",
          Json.number((double) tally.aboveThreshold / (double) tally.computed()));
    }
    if (study.hasYieldStress()) {
      json.put("above_yield", tally.aboveYield);
    }
    json.put("step", step.index + 1).set("time", Json.number(step.time.orElse(Double.NaN)));
    StepFindings.Peak peak = step.peak();
    if (peak != null) {
      json.putObject("peak")
          .put("part", peak.part())
          .put("association", Names.of(peak.association()))
          .put("index", peak.index())
          .putArray("position")
          .addAll(peak.position().stream().map(Json::number).toList());
    }
    ObjectNode families = json.putObject("max_P_by_family");
    for (int family = 0; family < tally.familyPeaks.length; family++) {
      families.set(study.familyNames().get(family), Json.number(tally.familyPeaks[family]));
    }
    if (study.zoning() != null) {
      ObjectNode regions = json.putObject("max_P_by_region");
      for (int region = 0; region < tally.regionPeaks.length; region++) {
        regions.set(study.regions().get(region).name(), Json.number(tally.regionPeaks[region]));
      }
    }
    return json;
  }
}
