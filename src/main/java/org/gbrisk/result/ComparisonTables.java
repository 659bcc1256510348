package org.gbrisk.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gbrisk.text.Csv;
import org.gbrisk.text.Json;
import org.gbrisk.text.Names;

/** Lays out a comparison as JSON and as CSV. Scripts read both, so nothing may be renamed. */
public final class ComparisonTables {
  private ComparisonTables() {}

  public static ObjectNode json(Comparison comparison) {
    ObjectNode json = Json.object().put("format_version", 1).put("ranking", comparison.rule());
    ArrayNode designs = json.putArray("designs");
    for (Report design : comparison.ranked()) {
      ObjectNode entry = designs.addObject();
      entry
          .put("rank", designs.size())
          .put("name", design.name())
          .put("exceeds_threshold", design.result().exceedsThreshold())
          .setAll(SummaryJson.of(design.result()));
      if (design.result().uncertainty() != null) {
        entry.set(
            "chance_of_beating_next",
            Json.number(comparison.chanceOfBeatingNext(designs.size() - 1)));
      }
    }
    ArrayNode failed = json.putArray("failures");
    comparison
        .failures()
        .forEach(one -> failed.addObject().put("name", one.name()).put("error", one.message()));
    return json;
  }

  public static String csv(Comparison comparison) {
    Map<String, Function<RunResult, Object>> columns = columns(comparison);
    List<String> header = new ArrayList<>(List.of("rank", "name"));
    header.addAll(columns.keySet());

    var csv = new Csv(header);
    int rank = 0;
    for (Report design : comparison.ranked()) {
      List<Object> cells = new ArrayList<>(List.of(++rank, design.name()));
      columns.values().forEach(column -> cells.add(column.apply(design.result())));

      csv.row(cells.toArray());
    }
    for (Comparison.Failure failure : comparison.failures()) {
      Object[] cells = new Object[header.size()];
      cells[1] = failure.name();
      cells[header.indexOf("error")] = failure.message();
      csv.row(cells);
    }
    return csv.toString();
  }

  private static Map<String, Function<RunResult, Object>> columns(Comparison comparison) {
    Function<RunResult, SurfaceFigures> surface = run -> run.screened().figures();
    Function<RunResult, MapFigures> map = run -> run.worst().map();
    Map<String, Function<RunResult, Object>> columns = new LinkedHashMap<>();
    columns.put("exceeds_threshold", run -> run.exceedsThreshold() ? 1 : 0);
    columns.put("load_margin", run -> run.screened().loadMargin());
    columns.put(
        "required_strength_MPa",
        surface.andThen(
            one -> Double.isFinite(one.requiredStrength()) ? one.requiredStrength() : Double.NaN));
    columns.put("max_surface_P", surface.andThen(SurfaceFigures::peak));
    columns.put("max_P_low_band", run -> run.screened().lowBand());
    columns.put("max_P_high_band", run -> run.screened().highBand());
    columns.put("mean_P", surface.andThen(SurfaceFigures::mean));
    columns.put("surface_area", surface.andThen(SurfaceFigures::area));
    columns.put("area_above_threshold", surface.andThen(SurfaceFigures::areaAbove));
    columns.put("area_without_P", surface.andThen(SurfaceFigures::areaWithoutP));
    columns.put(
        "expected_overloaded_boundaries", surface.andThen(SurfaceFigures::expectedBoundaries));
    columns.put("hot_spot_count", surface.andThen(SurfaceFigures::hotSpotCount));
    columns.put("max_P", map.andThen(one -> one.peak().value()));
    columns.put("max_mises_MPa", map.andThen(MapFigures::mises));
    columns.put("max_principal_MPa", map.andThen(MapFigures::principal));
    columns.put("error", run -> "");
    columns.put("verdict", run -> Names.of(run.verdict().orElseThrow()));
    columns.put("doubts", run -> String.join(" ", run.openTopics()));
    columns.put("strength_margin", surface.andThen(SurfaceFigures::margin));
    columns.put("surface_t_initiation", surface.andThen(one -> one.initiation().value()));
    if (comparison.countsCracks()) {
      columns.put("expected_cracks", run -> run.counted().figures().expected());
      columns.put("P_crack", run -> run.counted().figures().probability());
    }
    if (comparison.hasLives()) {
      columns.put("life_P_crack", run -> run.counted().settings().leadingProbability());
      columns.put("life", run -> run.counted().leadingLife().orElseThrow().time());
    }
    if (!comparison.orderInWords().isEmpty()) {
      List<RunResult> runs = comparison.ranked().stream().map(Report::result).toList();
      columns.put(
          "chance_of_beating_next", run -> comparison.chanceOfBeatingNext(runs.indexOf(run)));
    }
    return columns;
  }
}
