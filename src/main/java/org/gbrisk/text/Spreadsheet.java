package org.gbrisk.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;

/**
 * A table of numbers, as a spreadsheet saves it. Column names match whatever their case, spaces,
 * hyphens and underscores. Columns that nobody asks for may hold anything.
 */
public final class Spreadsheet {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.+?) ?(?:\\((.*)\\)|\\[(.*)]|(?:[,/]| in) ([^ ]+))");
  private static final Pattern NO_UNIT = Pattern.compile("(?i)[-–—/#]?|none|units?:?");

  private final Path file;
  private final SheetLayout layout;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  private record Column(int index, String name, String unit) {}

  private Spreadsheet(Path file, SheetLayout layout) {
    this.file = file;
    this.layout = layout;
    List<Column> named = new ArrayList<>();
    for (int i = 0; i < layout.header().width(); i++) {
      String title = layout.header().cell(i).replaceFirst("^# ?(?=.)", "");
      if (!title.isEmpty()) {
        named.add(column(i, title, layout.units().cell(i)));
      }
    }
    // Letter case does not count, but laboratories write t for the time beside T.
    if (named.stream().anyMatch(one -> one.name.equals("t"))) {
      named.replaceAll(
          one -> one.name.equals("T") ? new Column(one.index, "temperature", one.unit) : one);
    }
    for (Column column : named) {
      if (columns.put(key(column.name), column) != null) {
        throw layout
            .header()
            .error(file, "two columns are named '" + column.name + "'. Rename or remove one.");
      }
    }
  }

  public static Spreadsheet read(Path file) {
    byte[] bytes = TextFiles.bytesOf(file);
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw new BadInputException(
          file, "is a workbook (.xlsx, .xls or .ods) or an archive. Save the sheet as CSV.");
    }
    String text = TextFiles.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(file, "is not a text file. Save the table as CSV.");
    }
    return new Spreadsheet(file, SheetLayout.of(file, text));
  }

  /** Whether a name, which may end in a unit, stands for one of {@link #columns}. */
  public static boolean same(String name, String column) {
    return key(column(0, name, "").name).equals(key(column));
  }

  /** The names as they were typed, less any unit. */
  public List<String> columns() {
    return columns.values().stream().map(Column::name).toList();
  }

  public boolean has(String column) {
    return columns.containsKey(key(column));
  }

  /**
   * The unit after the column's name, as in "stress (MPa)", or in a row under it. Numbers are not
   * converted, so the caller must heed it.
   */
  public Optional<String> unit(String column) {
    return Optional.of(find(column).unit).filter(NO_UNIT.asMatchPredicate().negate());
  }

  /** The number of rows of data, which is at least 1. */
  public int rows() {
    return layout.body().size();
  }

  /** The line of the file on which a row stands. Rows count from 0. */
  public int line(int row) {
    return layout.body().get(row).line();
  }

  /** One finite number for each row. */
  public double[] numbers(String column) {
    return numbers(column, text -> OptionalDouble.empty());
  }

  /** The same, where some words, or an empty cell, stand for numbers. */
  public double[] numbers(String column, Function<String, OptionalDouble> words) {
    int index = find(column).index;
    List<SheetNumber> cells = cellsOf(index).toList();
    Optional<Boolean> decimalComma =
        cells.stream().anyMatch(SheetNumber::isAmbiguous) ? decimalComma(cells) : Optional.empty();
    double[] values = new double[rows()];
    for (int row = 0; row < values.length; row++) {
      OptionalDouble meant = words.apply(text(row, column));
      if (meant.isPresent()) {
        values[row] = meant.getAsDouble();
        continue;
      }
      SheetNumber cell = cells.get(row);
      if (!cell.isNumber() || (cell.isAmbiguous() && decimalComma.isEmpty())) {
        throw error(row, column, problem(layout.body().get(row).cell(index), cell));
      }
      boolean comma = cell.isAmbiguous() ? decimalComma.orElseThrow() : cell.needsComma();
      values[row] = comma ? cell.withComma() : cell.withPoint();
    }
    return values;
  }

  /** A cell as it was typed. Rows count from 0. */
  public String text(int row, String column) {
    return layout.body().get(row).cell(find(column).index);
  }

  /** A fault in a cell. Rows count from 0. */
  public BadInputException error(int row, String column, String problemAndMend) {
    String name = has(column) ? find(column).name : column;
    return new BadInputException(
        file, "line " + line(row) + ", column '" + name + "'", problemAndMend);
  }

  /** A fault in the names or the units of the columns. */
  public BadInputException headerError(String problemAndMend) {
    return layout.header().error(file, problemAndMend);
  }

  private Column find(String name) {
    Column column = columns.get(key(name));
    if (column == null) {
      throw headerError(
          "there is no column '"
              + name
              + "', only '"
              + String.join("', '", columns())
              + "'. Add it, or rename one.");
    }
    return column;
  }

  /** Whether the decimal mark is a comma, if the column or else the rest of the table shows it. */
  private Optional<Boolean> decimalComma(List<SheetNumber> own) {
    boolean inColumn = own.stream().anyMatch(cell -> cell.needsPoint() || cell.needsComma());
    List<SheetNumber> evidence =
        inColumn ? own : columns.values().stream().flatMap(other -> cellsOf(other.index)).toList();
    boolean comma = evidence.stream().anyMatch(SheetNumber::needsComma);
    boolean point = evidence.stream().anyMatch(SheetNumber::needsPoint);
    if (!comma && !point) {
      // Commas between the cells imply decimal points, but not that "1,000" is a thousand.
      boolean plain =
          own.stream().allMatch(c -> Math.abs(c.withPoint()) <= Math.abs(c.withComma()));
      return layout.separator() == ',' && plain ? Optional.of(false) : Optional.empty();
    }
    // Semicolons go with decimal commas, so a 1.1 in another column may be a specimen's number.
    boolean doubtful = point && !inColumn && layout.separator() == ';';
    return (comma && point) || doubtful ? Optional.empty() : Optional.of(comma);
  }

  private Stream<SheetNumber> cellsOf(int index) {
    return layout.body().stream().map(row -> SheetNumber.of(row.cell(index)));
  }

  private static String problem(String text, SheetNumber cell) {
    if (text.isEmpty()) {
      return "the cell is empty. Fill it in, or remove the row.";
    }
    if (!cell.isNumber()) {
      return TypedNumber.notANumber(text);
    }
    String digits = text.replaceAll("[.,]", "");
    return "'"
        + text
        + "' may be a decimal or have a thousands separator. Write "
        + digits
        + " for the whole number, or "
        + text
        + "0 for the decimal.";
  }

  private static Column column(int index, String title, String unitBelow) {
    Matcher parts = WITH_UNIT.matcher(title.replace('（', '(').replace('）', ')'));
    if (!parts.matches()) {
      return new Column(index, title, unitBelow.replaceAll("^[(\\[] ?| ?[)\\]]$", ""));
    }
    String unit = parts.group(parts.group(2) != null ? 2 : parts.group(3) != null ? 3 : 4);
    return new Column(index, parts.group(1), unit.strip());
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[ _-]", "");
  }
}
