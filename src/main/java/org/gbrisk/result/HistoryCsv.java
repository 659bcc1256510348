package org.gbrisk.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gbrisk.text.Csv;

/** Lays out NAME.history.csv. Scripts read these columns, so none may be renamed or dropped. */
public final class HistoryCsv {
  /** How every such file begins. */
  public static final String OPENING = "time,max_P,max_P_ever,";

  private HistoryCsv() {}

  public static String of(RunResult result) {
    Map<String, Function<StepResult, Object>> columns = new LinkedHashMap<>();
    columns.put("time", StepResult::time);
    columns.put("max_P", step -> step.map().peak().value());
    columns.put("max_P_ever", step -> step.map().peakEver().value());
    if (result.study().threshold().isPresent()) {
      columns.put("share_above_threshold", step -> step.map().shareAboveThreshold());
    }
    columns.put("max_mises_MPa", step -> step.map().mises());
    columns.put("max_principal_MPa", step -> step.map().principal());
    if (result.study().countsDamage()) {
      columns.put("max_miner_damage", step -> step.map().damage());
    }
    if (result.cracks() != null) {
      Function<StepResult, CrackFigures> cracks = step -> Objects.requireNonNull(step.cracks());
      columns.put("expected_cracks", cracks.andThen(CrackFigures::expected));
      columns.put("P_crack", cracks.andThen(CrackFigures::probability));
    }
    var csv = new Csv(List.copyOf(columns.keySet()));
    for (StepResult step : result.allSteps()) {
      if (step.when().listed()) {
        csv.row(columns.values().stream().map(column -> column.apply(step)).toArray());
      }
    }
    return csv.toString();
  }
}
