package org.gbrisk.study.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gbrisk.study.spec.Case;
import org.gbrisk.study.spec.Family;
import org.gbrisk.text.Numbers;

/** Gathers what the user should be told, once each, however many steps and blocks repeat it. */
final class Remarks {
  private final Set<String> notes;
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private final Map<String, Double> severities = new LinkedHashMap<>();
  private final Map<Family.Factor, DoubleSummaryStatistics> outsideTables = new LinkedHashMap<>();

  Remarks(Case study) {
    notes = new LinkedHashSet<>(study.notes());
    study.warnings().forEach(this::warn);
  }

  void note(String note) {
    notes.add(note);
  }

  void warn(String warning) {
    warn(warning, 0, warning);
  }

  /** Keeps the most severe of the warnings on one topic. */
  void warn(String topic, double severity, String warning) {
    if (severity > severities.getOrDefault(topic, Double.NEGATIVE_INFINITY)) {
      severities.put(topic, severity);
      warnings.put(topic, warning);
    }
  }

  void outsideTable(Family.Factor factor, DoubleSummaryStatistics values) {
    if (values.getCount() > 0) {
      outsideTables.computeIfAbsent(factor, key -> new DoubleSummaryStatistics()).combine(values);
    }
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings.values());
    outsideTables.forEach(
        (factor, values) ->
            all.add(
                "The array '"
                    + factor.array()
                    + "' lies outside its table of strength factors ("
                    + Numbers.brief(factor.table().first())
                    + " to "
                    + Numbers.brief(factor.table().last())
                    + ") for "
                    + Numbers.count(values.getCount(), "value")
                    + ", from "
                    + Numbers.brief(values.getMin())
                    + " to "
                    + Numbers.brief(values.getMax())
                    + ". The factor at the nearer end is used there; extend the table."));
    return all.stream().distinct().toList();
  }
}
