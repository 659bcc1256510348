package org.gbrisk.study.table;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gbrisk.text.Numbers;
import org.gbrisk.text.Spreadsheet;

/** A table whose columns are found by the names that people give them. */
public final class NamedColumns {
  private static final Pattern COUNT_UNIT =
      Pattern.compile(
          "(?i)n|no\\.?|number|counts?|pcs|cycles?|boundaries|specimens|ratio|factor|r|1|y(es)?/no?|[01]/[01]");

  public final Spreadsheet sheet;
  private final Set<String> used = new HashSet<>();

  public NamedColumns(Path file) {
    sheet = Spreadsheet.read(file);
  }

  int rows() {
    return sheet.rows();
  }

  /** The one column that has any of these names. */
  public Optional<String> column(Stream<String> spellings) {
    List<String> names = spellings.toList();
    return column(column -> names.stream().anyMatch(name -> Spreadsheet.same(name, column)));
  }

  /** The one column, of those not yet taken, that passes a test. */
  public Optional<String> unusedColumn(Predicate<String> test) {
    return column(column -> !used.contains(column) && test.test(column));
  }

  public List<String> unused() {
    return sheet.columns().stream().filter(name -> !used.contains(name)).toList();
  }

  /** A name in lower case, without its spaces and marks. */
  public static String plain(String column) {
    return column.toLowerCase(Locale.ROOT).replaceAll("[ _.-]", "");
  }

  private Optional<String> column(Predicate<String> test) {
    List<String> found = sheet.columns().stream().filter(test).toList();
    if (found.size() > 1) {
      throw sheet.headerError(
          "'" + found.get(0) + "' and '" + found.get(1) + "' mean the same. Remove or rename one.");
    }
    used.addAll(found);
    return found.stream().findFirst();
  }

  public String unitless(String column) {
    Optional<String> unit = sheet.unit(column).filter(COUNT_UNIT.asMatchPredicate().negate());
    if (unit.isPresent()) {
      throw sheet.headerError(
          "'"
              + column
              + "' has the unit '"
              + unit.get()
              + "'. Give plain numbers, in full, with no unit.");
    }
    return column;
  }

  public double[] numbers(String column, DoublePredicate valid, String problemAndMend) {
    return checked(column, sheet.numbers(column), valid, problemAndMend);
  }

  public double[] checked(
      String column, double[] values, DoublePredicate valid, String problemAndMend) {
    for (int row = 0; row < values.length; row++) {
      if (!valid.test(values[row])) {
        throw sheet.error(row, column, Numbers.rounded(values[row], 9) + " " + problemAndMend);
      }
    }
    return values;
  }

  /** The same value for each row. */
  public double[] filled(double value) {
    return DoubleStream.generate(() -> value).limit(rows()).toArray();
  }
}
