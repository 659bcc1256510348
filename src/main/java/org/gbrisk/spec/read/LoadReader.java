package org.gbrisk.spec.read;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.numerics.LinearTable;
import org.gbrisk.spec.Load;
import org.gbrisk.spec.UnitOfTime;
import org.gbrisk.text.Numbers;
import org.gbrisk.text.Spreadsheet;
import org.jspecify.annotations.Nullable;

/** Reads the loads that a study superposes, with their histories and cycles. */
final class LoadReader {
  /** Finding a cycle's extremes takes time that grows as the square of this. */
  private static final int MOST_MOMENTS = 10_000;

  private final InputReader inputs;
  private final String timeUnit;
  private final Diagnostics diagnostics;
  private final Map<Path, Spreadsheet> sheets = new HashMap<>();
  private final List<Path> tables = new ArrayList<>();

  LoadReader(InputReader inputs, String timeUnit, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.timeUnit = timeUnit;
    this.diagnostics = diagnostics;
  }

  /** The input itself, for a case without {@code loads}. */
  Load only(CaseNode input, CaseNode cycle) {
    List<Double> factors = cycle(cycle, "");
    return Load.ofInput(
        inputs.stress(input), InputReader.step(input.get("step")), factors, takeTables());
  }

  List<Load> all(CaseNode list, CaseNode input) {
    Set<String> names = new HashSet<>();
    List<Load> loads = new ArrayList<>();
    for (CaseNode node : list.items()) {
      Load load = one(node.allow(LoadKeys.LOAD), input);
      if (!names.add(load.name())) {
        throw node.get("name").error("another load has this name. Rename one.");
      }
      for (Load other : loads) {
        int moments = other.cycle().size();
        if (moments > 1 && load.cycle().size() > 1 && load.cycle().size() != moments) {
          throw node.get("cycle")
              .error(
                  "loads pass through their cycles together, but that of '"
                      + other.name()
                      + "' has "
                      + moments
                      + " factors. Give as many here.");
        }
      }
      loads.add(load);
    }
    if (loads.isEmpty()) {
      throw list.error("this is empty. List at least one load, or remove the key.");
    }
    return List.copyOf(loads);
  }

  private Load one(CaseNode node, CaseNode input) {
    String name = node.get("name").required("Give each load a name.").text();
    if (Stream.of("factor", "history", "cycle").noneMatch(how -> node.get(how).isPresent())) {
      throw node.error(
          "say how this load varies: give it a history or a cycle, or 'factor: 1' if it acts as it"
              + " is.");
    }
    Path file = inputs.absolutePath(node.get("file"));
    return new Load(
        name,
        file,
        file == null ? inputs.stress(node, input) : inputs.stress(node),
        InputReader.step(
            file == null && !node.get("step").isPresent() ? input.get("step") : node.get("step")),
        node.get("factor").or("1").number(),
        history(node.get("history"), name),
        cycle(node.get("cycle"), name),
        takeTables());
  }

  private List<Path> takeTables() {
    List<Path> taken = List.copyOf(tables);
    tables.clear();
    return taken;
  }

  private @Nullable LinearTable history(CaseNode node, String name) {
    if (!node.isPresent()) {
      return null;
    }
    double[] times;
    double[] factors;
    if (node.isList()) {
      List<CaseNode> rows = node.items();
      if (rows.size() < 2) {
        throw node.error(
            "a history needs two or more rows of time and factor, as in [[0, 0], [10, 1]].");
      }
      times = new double[rows.size()];
      factors = new double[rows.size()];
      for (int row = 0; row < times.length; row++) {
        double[] pair = rows.get(row).isList() ? rows.get(row).numbers() : new double[0];
        if (pair.length != 2) {
          throw rows.get(row)
              .error("give a time and a factor in each row, as in [[0, 0], [10, 1]].");
        }
        times[row] = pair[0];
        factors[row] = pair[1];
      }
      TimingReader.checkIncrease(times, (row, problem) -> rows.get(row).error(problem));
    } else {
      Spreadsheet sheet = sheet(node, LoadKeys.HISTORY_TABLE);
      String column = column(node, sheet, name);
      String clock = clock(node, sheet, column);
      factors = factors(sheet, column);
      times = sheet.numbers(clock);
      if (times.length < 2) {
        throw sheet.error(0, clock, "a history needs two or more rows. Add the rest.");
      }
      TimingReader.checkIncrease(times, (row, problem) -> sheet.error(row, clock, problem));
    }
    double[][] rows =
        IntStream.range(0, times.length)
            .mapToObj(row -> new double[] {times[row], factors[row]})
            .toArray(double[][]::new);
    return new LinearTable(rows);
  }

  private List<Double> cycle(CaseNode node, String name) {
    if (!node.isPresent()) {
      return List.of(1.0);
    }
    double[] factors;
    if (node.isBlock() || (!node.isList() && node.text().matches("(?i).*\\.[a-z]{3,4}"))) {
      Spreadsheet sheet = sheet(node, LoadKeys.CYCLE_TABLE);
      factors = factors(sheet, column(node, sheet, name));
    } else {
      factors = node.isList() ? node.numbers() : new double[0];
    }
    if (factors.length == 0 || factors.length > MOST_MOMENTS) {
      throw node.error(
          "list from 1 to " + MOST_MOMENTS + " load factors, as in [1, -1] for a full reversal.");
    }
    return Doubles.asList(factors);
  }

  private Spreadsheet sheet(CaseNode node, KeyShape.Block keys) {
    CaseNode named = node.isBlock() ? node.allow(keys).get("file") : node;
    Path file = inputs.absolutePath(named);
    if (file == null) {
      throw named.error("this is missing. Name the CSV file.");
    }
    tables.add(file);
    return sheets.computeIfAbsent(file, Spreadsheet::read);
  }

  private static String column(CaseNode node, Spreadsheet sheet, String name) {
    if (node.isBlock() && node.get("column").isPresent()) {
      return node.get("column").text();
    }
    if (!sheet.has(name)) {
      throw node.error(
          "say which column holds the factors, as in {file: loads.csv, column: NAME}. The file has:"
              + " "
              + String.join(", ", sheet.columns())
              + ".");
    }
    return name;
  }

  private String clock(CaseNode node, Spreadsheet sheet, String factors) {
    boolean given = node.isBlock() && node.get("time").isPresent();
    String clock =
        given ? node.get("time").text() : sheet.has("time") ? "time" : sheet.columns().get(0);
    if (clock.equalsIgnoreCase(factors)) {
      throw sheet.headerError(
          "a history needs a column of times beside its factors. Add one, headed 'time'.");
    }
    if (!given && !clock.equals("time")) {
      diagnostics.note(
          Topic.CASE, "The times of the history are taken from its first column, '" + clock + "'.");
    }
    String unit = sheet.unit(clock).orElse(timeUnit);
    if (!timeUnit.isEmpty() && !UnitOfTime.areSame(unit, timeUnit)) {
      throw sheet.headerError(
          "its times are in '"
              + unit
              + "', but the case's time.unit is '"
              + timeUnit
              + "'. Times are never converted; make the two agree.");
    }
    return clock;
  }

  private double[] factors(Spreadsheet sheet, String column) {
    double[] factors = sheet.numbers(column);
    String unit = sheet.unit(column).orElse("-").toLowerCase(Locale.ROOT);
    if (!List.of("-", "1", "").contains(unit)) {
      diagnostics.note(
          Topic.CASE,
          "The column '"
              + column
              + "' is in "
              + sheet.unit(column).orElseThrow()
              + " and reaches "
              + Numbers.brief(Math.max(Doubles.max(factors), -Doubles.min(factors)))
              + ". It is used as it stands, so the load's stress times its factor must be that of"
              + " one such unit.");
    }
    return factors;
  }
}
