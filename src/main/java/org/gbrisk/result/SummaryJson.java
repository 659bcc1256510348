package org.gbrisk.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.gbrisk.Doubt;
import org.gbrisk.Verdict;
import org.gbrisk.io.Fingerprints.Fingerprint;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.SolverIds;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Cracks;
import org.gbrisk.surface.Place;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.text.Json;
import org.gbrisk.text.Names;
import org.jspecify.annotations.Nullable;

/** Lays out NAME.summary.json. Scripts read these keys, so none may be renamed or dropped. */
public final class SummaryJson {
  private static final int FORMAT_VERSION = 1;

  private final Case study;

  private SummaryJson(Case study) {
    this.study = study;
  }

  /** The figures at the top are those of the last step, but for those of screening. */
  public static ObjectNode of(RunResult result) {
    var layout = new SummaryJson(result.study());
    ObjectNode json = Json.object().put("format_version", FORMAT_VERSION);
    result.verdict().ifPresent(verdict -> putVerdict(json, verdict, result.doubts()));
    layout.putStep(json, result.last());
    if (result.screening() != null) {
      layout.putScreening(json, result.screened());
    }
    if (result.cracks() != null) {
      layout.putCracks(json, result.counted());
    }
    if (result.uncertainty() != null) {
      json.set("uncertainty", UncertaintyJson.of(result.uncertainty(), result.screened().yields()));
    }
    layout.putWorst(json.putObject("worst"), result.worst());
    ArrayNode readings = json.putArray("stress");
    result.readings().forEach(reading -> putReading(readings.addObject(), reading));
    ArrayNode steps = json.putArray("steps");
    result.steps().forEach(step -> layout.putStep(steps.addObject(), step));
    json.set("details", Json.texts(result.details()));
    json.set("notes", Json.texts(result.notes()));
    json.set("warnings", Json.texts(result.warnings()));
    Provenance provenance = result.provenance();
    json.put("version", provenance.version()).set("case", provenance.settings());
    putFiles(json.putArray("inputs"), provenance.inputs());
    putFiles(json.putArray("plugins"), provenance.plugins());
    return json;
  }

  private static void putVerdict(ObjectNode json, Verdict verdict, List<Doubt> doubts) {
    ArrayNode list = json.put("verdict", Names.of(verdict)).putArray("doubts");
    doubts.forEach(
        doubt ->
            list.addObject()
                .put("topic", doubt.topic())
                .put("text", doubt.text())
                .put("accepted", doubt.accepted()));
  }

  private void putWorst(ObjectNode json, StepResult step) {
    putStep(json, step);
    if (!step.when().written()) {
      json.putNull("step");
    }
    if (study.timing() != null) {
      put(json, "t_worst", step.map().peaksBetween() ? step.map().between().time() : step.time());
    }
  }

  private void putStep(ObjectNode json, StepResult step) {
    MapFigures map = step.map();
    put(json, "max_P", map.peak().value());
    put(json, "max_mises_MPa", map.mises());
    put(json, "max_principal_MPa", map.principal());
    json.put("count", map.count()).put("missing", map.missing()).put("computed", map.computed());
    if (study.threshold().isPresent()) {
      json.put("above_threshold", map.aboveThreshold());
      put(json, "share_above_threshold", map.shareAboveThreshold());
    }
    if (study.hasYieldStress()) {
      json.put("above_yield", map.aboveYield());
    }
    put(json.put("step", step.number()), "time", step.time());
    if (map.peak().place() != null) {
      json.set("peak", placeOf(map.peak()));
    }
    putEach(json.putObject("max_P_by_family"), study.familyNames(), map.familyPeaks());
    if (study.zoning() != null) {
      putEach(json.putObject("max_P_by_region"), study.regionNames(), map.regionPeaks());
    }
    if (study.timing() != null) {
      putHistory(json, map);
    }
    if (step.surface() != null) {
      putSurface(json, step.screened());
    }
    if (step.cracks() != null) {
      putCrackFigures(json, step.cracks());
    }
  }

  private void putHistory(ObjectNode json, MapFigures map) {
    put(json, "max_P_ever", map.peakEver().value());
    json.set("peak_ever", placeOf(map.peakEver()));
    if (study.threshold().isPresent()) {
      put(json, "t_initiation", map.initiation().value());
      json.set("first_initiation", placeOf(map.initiation()));
    }
    if (study.countsDamage()) {
      put(json, "max_miner_damage", map.damage());
    }
  }

  private void putSurface(ObjectNode json, SurfaceFigures surface) {
    put(json, "surface_area", surface.area());
    put(json, "area_above_threshold", surface.areaAbove());
    put(json, "area_without_P", surface.areaWithoutP());
    put(json, "mean_P", surface.mean());
    put(json, "max_surface_P", surface.peak());
    put(json, "load_margin", SurfaceFigures.loadMargin(surface.margin(), surface.yields()));
    put(json, "strength_margin", surface.margin());
    put(json, "required_strength_MPa", surface.requiredStrength());
    json.put("hot_spot_count", surface.hotSpotCount());
    if (!Double.isNaN(surface.expectedBoundaries())) {
      put(json, "expected_overloaded_boundaries", surface.expectedBoundaries());
    }
    if (study.timing() != null) {
      put(json, "surface_t_initiation", surface.initiation().value());
      json.set("surface_first_initiation", placeOf(surface.initiation()));
    }
  }

  private void putScreening(ObjectNode json, ScreeningResult screening) {
    putSurface(json, screening.figures());
    put(json, "load_margin", screening.loadMargin());
    json.put("load_margin_scales", screening.marginScales());
    json.put("screened_step", screening.step().number());
    put(json, "max_P_low_band", screening.lowBand());
    put(json, "max_P_high_band", screening.highBand());
    Spot peak = screening.peak();
    json.set(
        "surface_peak", peak == null ? null : putSpot(Json.object(), peak, screening.yields()));
    ArrayNode spots = json.putArray("hot_spots");
    for (Spot spot : screening.hotSpots()) {
      ObjectNode entry =
          putSpot(spots.addObject(), spot, screening.yields())
              .put("area", spot.area())
              .put("single_element", spot.extent().singleElement())
              .put("resolved", spot.isResolved());
      if (study.cracks() != null) {
        put(entry, "crack_share", spot.crackShare());
      }
    }
  }

  private void putCrackFigures(ObjectNode json, CrackFigures figures) {
    put(json, "expected_cracks", figures.expected());
    put(json, "P_crack", figures.probability());
    if (Objects.requireNonNull(study.cracks()).limit().isPresent()) {
      put(json, "crack_margin", figures.margin());
      put(json, "equivalent_threshold", figures.equivalentThreshold());
    }
  }

  private void putCracks(ObjectNode json, CrackResult cracks) {
    putCrackFigures(json, cracks.figures());
    json.set("crack_origin", originOf(cracks.origin()));
    if (study.timing() == null) {
      return;
    }
    ArrayNode lives = json.putArray("lives");
    for (Life life : cracks.lives()) {
      ObjectNode entry = lives.addObject().put("P_crack", life.probability());
      put(entry, "time", life.time());
      entry.put("by_first_step", life.byFirstStep()).set("origin", originOf(life.origin()));
    }
    ArrayNode history = json.putArray("crack_history");
    cracks
        .history()
        .forEach(
            (time, expected) ->
                history
                    .addObject()
                    .put("time", time)
                    .put("expected_cracks", expected)
                    .put("P_crack", Cracks.probabilityOf(expected)));
  }

  private static @Nullable ObjectNode originOf(@Nullable CrackOrigin origin) {
    return origin == null
        ? null
        : putPlace(Json.object(), origin.place())
            .put("share", origin.share())
            .put("area", origin.area())
            .put("length_um", origin.length())
            .put("density_error", origin.error())
            .put("correlation_factor", origin.correlation());
  }

  private ObjectNode putSpot(ObjectNode json, Spot spot, boolean yields) {
    json.put("max_P", spot.probability()).set("position", Json.numbers(spot.position().toArray()));
    putPlace(json, spot.place());
    put(json, "load_margin", SurfaceFigures.loadMargin(spot.margin(), yields));
    put(json, "required_strength_MPa", spot.requiredStrength());
    json.set("stress_MPa", Json.numbers(spot.stress().toArray()));
    Invariants stress = Invariants.of(spot.stress());
    json.put("mises_MPa", stress.mises())
        .put("principal_max_MPa", stress.largest())
        .put("family", spot.family());
    return study.zoning() == null ? json : json.put("region", spot.region());
  }

  private static void putReading(ObjectNode json, StressReading reading) {
    json.put("array", reading.array())
        .put("association", Names.of(reading.association()))
        .put("order_source", Names.of(reading.basis()))
        .set("order", Json.texts(reading.components()));
    if (reading.tensorsPerTuple() > 1) {
      json.put("tensors_per_place", reading.tensorsPerTuple());
    }
    if (!reading.load().isEmpty()) {
      json.put("load", reading.load()).put("unit", Names.of(reading.unit()));
    }
  }

  private static void putFiles(ArrayNode list, List<Fingerprint> files) {
    for (Fingerprint each : files) {
      list.addObject()
          .put("file", each.file().toAbsolutePath().toString())
          .put("bytes", each.bytes())
          .put("sha256", each.sha256());
    }
  }

  private static @Nullable ObjectNode placeOf(Peak peak) {
    Place place = peak.place();
    return place == null ? null : putPlace(Json.object(), place);
  }

  private static ObjectNode putPlace(ObjectNode json, Place place) {
    json.put("part", place.part())
        .put("association", Names.of(place.association()))
        .put("index", place.index());
    if (place.solverId() != null) {
      json.put(
          place.association() == Association.POINT ? SolverIds.NODE : SolverIds.ELEMENT,
          place.solverId());
    }
    return json.set("position", Json.numbers(place.position().toArray()));
  }

  private static void putEach(ObjectNode json, List<String> keys, List<Double> values) {
    for (int i = 0; i < keys.size(); i++) {
      put(json, keys.get(i), values.get(i));
    }
  }

  private static void put(ObjectNode json, String key, double value) {
    json.set(key, Json.number(value));
  }
}
