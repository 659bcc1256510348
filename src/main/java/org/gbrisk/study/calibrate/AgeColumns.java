package org.gbrisk.study.calibrate;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.spec.UnitOfTime;
import org.gbrisk.strength.Clock;
import org.gbrisk.strength.TemperatureUnit;
import org.gbrisk.study.table.NamedColumns;
import org.gbrisk.text.Spreadsheet;
import org.jspecify.annotations.Nullable;

/** Reads how long each test lasted, and at what temperature. */
final class AgeColumns {
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?:test|exposure|total|inspection)?(?:time|duration)|exposure|age|timeto|failedby|t)(?:in)?(.*)");

  /** Such a column holds the moment of the failure itself, and not that of an inspection. */
  private static final Pattern FAILURE_TIME =
      Pattern.compile(
          "(?:timeto(?:failure|crack(?:ing)?)|(?:failure|initiation)time|ttf|life(?:time)?)(?:in)?(.*)");

  private static final Pattern SOUND_AT =
      Pattern.compile(
          "(?:(?:last)?(?:sound|intact)(?:at|until|time)|lastsound|(?:last|previous)inspection|timefrom)(?:in)?(.*)");

  private static final Pattern TEMPERATURE =
      Pattern.compile("(?:test)?(?:temperature|temp|t)(?:in)?(.*)");
  private static final Pattern LIKE_TIME =
      Pattern.compile(".*(time|durat|hour|hrs|day|week|month|year|elapsed|life).*");

  /** A failure at a known time is taken to lie within this share of that time before it. */
  private static final double MOMENT = 0.005;

  private final NamedColumns table;
  private final Spreadsheet sheet;
  private final Optional<String> temperature;
  private final Optional<String> cycles;
  private final Optional<String> soundAt;
  private final Optional<String> time;

  /** The table's other columns must have been taken, so that none is mistaken for these. */
  AgeColumns(NamedColumns table) {
    this.table = table;
    sheet = table.sheet;
    temperature = table.unusedColumn(this::isTemperature);
    cycles = table.column(Stream.of("cycles"));
    soundAt = table.unusedColumn(column -> isTime(SOUND_AT, column));
    time =
        table.unusedColumn(
            column ->
                isTime(TIME, column)
                    || isTime(FAILURE_TIME, column)
                    || isBareUnit(NamedColumns.plain(column)));
    if (cycles.isPresent() && time.isPresent()) {
      throw sheet.headerError(
          "strength degrades with 'cycles' or with 'time', not both. Remove or rename one column.");
    }
  }

  boolean countsCycles() {
    return cycles.isPresent();
  }

  /** The unit of the ages, if the table gives ages and says in what. */
  Optional<String> unit() {
    return countsCycles() ? Optional.of("cycles") : time.flatMap(this::unitOf);
  }

  /** In the table's unit; 0 if it has none. */
  double[] ages() {
    return cycles
        .map(table::unitless)
        .or(() -> time)
        .map(
            column ->
                table.numbers(column, age -> age >= 0, "is negative. Give the length of the test."))
        .orElse(table.filled(0));
  }

  /** For each test, the last age at which its specimens were all sound; NaN if none is given. */
  double[] soundAges(double[] ages) {
    double[] sound = table.filled(Double.NaN);
    if (soundAt.isPresent()) {
      String column = soundAt.get();
      if (time.isEmpty() && cycles.isEmpty()) {
        throw sheet.headerError(
            "'" + column + "' needs the length of the tests beside it. Add a column 'time'.");
      }
      Optional<String> own = unitOf(column);
      if (own.isPresent() && !UnitOfTime.areSame(own.get(), unit().orElse(""))) {
        throw sheet.headerError(
            "'"
                + column
                + "' is in "
                + own.get()
                + ", and the length of the tests is not. Use one unit.");
      }
      sound =
          sheet.numbers(
              column,
              text ->
                  text.matches("[-–—]?") ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty());
    } else if (time.filter(column -> isTime(FAILURE_TIME, column)).isPresent()) {
      sound = ages.clone();
    }
    for (int row = 0; row < sound.length; row++) {
      if (sound[row] < 0 || sound[row] > ages[row]) {
        throw sheet.error(
            row,
            soundAt.orElseThrow(),
            "this must lie from 0 to the length of the test. Give the last time at which no crack"
                + " was found.");
      }
      sound[row] = sound[row] > 0 ? Math.min(sound[row], (1 - MOMENT) * ages[row]) : Double.NaN;
    }
    return sound;
  }

  /** In kelvin; NaN if the table has none. The clock gives the unit, unless the table does. */
  double[] temperatures(@Nullable Clock clock) {
    if (temperature.isEmpty()) {
      return table.filled(clock == null ? Double.NaN : clock.unit().kelvin(clock.temperature()));
    }
    String column = temperature.get();
    TemperatureUnit unit =
        sheet
            .unit(column)
            .or(() -> suffix(TEMPERATURE, column))
            .map(
                typed ->
                    TemperatureUnit.named(typed)
                        .orElseThrow(
                            () ->
                                sheet.headerError(
                                    "'"
                                        + column
                                        + "' has the unit '"
                                        + typed
                                        + "'. Choose from: C, K, F.")))
            .orElse(clock == null ? TemperatureUnit.C : clock.unit());
    return Arrays.stream(
            table.numbers(
                column,
                value -> unit.kelvin(value) > 0,
                "is not above absolute zero. Check the column's unit."))
        .map(unit::kelvin)
        .toArray();
  }

  /** A column that looks like a time is refused if the table has no other, and else warned of. */
  void checkUnused(Diagnostics diagnostics) {
    for (String column : table.unused()) {
      if (LIKE_TIME.matcher(NamedColumns.plain(column)).matches()
          || sheet.unit(column).flatMap(UnitOfTime::named).isPresent()) {
        String problem = "'" + column + "' looks like a time, but is not understood.";
        if (time.isEmpty() && cycles.isEmpty()) {
          throw sheet.headerError(
              problem
                  + " If it is the length of the test, name it 'time', as in 'time (h)'; else"
                  + " remove it.");
        }
        diagnostics.warn(
            Topic.CALIBRATION,
            "The column "
                + problem
                + " If it is the last time without a crack, name it 'sound_at'.");
      }
    }
  }

  /** A lone t is a time, and a lone T a temperature, unless its unit says otherwise. */
  private boolean isTemperature(String column) {
    if (!TEMPERATURE.matcher(NamedColumns.plain(column)).matches()) {
      return false;
    }
    Optional<String> suffix = suffix(TEMPERATURE, column);
    if (suffix.isPresent() || !column.equalsIgnoreCase("t")) {
      return suffix.stream().allMatch(typed -> TemperatureUnit.named(typed).isPresent());
    }
    return sheet
        .unit(column)
        .map(typed -> TemperatureUnit.named(typed).isPresent())
        .orElse(column.equals("T"));
  }

  /** A lone t with another unit, such as a thickness in mm, is no time. */
  private boolean isTime(Pattern name, String column) {
    Stream<String> units =
        Stream.concat(
            suffix(name, column).stream(),
            column.equalsIgnoreCase("t") ? sheet.unit(column).stream() : Stream.empty());
    return name.matcher(NamedColumns.plain(column)).matches()
        && units.allMatch(unit -> UnitOfTime.named(unit).isPresent());
  }

  /** As in "hours". A single letter may be anything. */
  private static boolean isBareUnit(String name) {
    return name.length() > 2 && !name.equals("min") && UnitOfTime.named(name).isPresent();
  }

  private Optional<String> unitOf(String column) {
    return Stream.of(
            sheet.unit(column),
            suffix(SOUND_AT, column),
            suffix(FAILURE_TIME, column),
            suffix(TIME, column))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> Optional.of(NamedColumns.plain(column)).filter(AgeColumns::isBareUnit))
        .filter(unit -> sheet.unit(column).isPresent() || UnitOfTime.named(unit).isPresent());
  }

  /** What follows a name that matches, as the h of time_h. */
  private static Optional<String> suffix(Pattern name, String column) {
    Matcher parts = name.matcher(NamedColumns.plain(column));
    return parts.matches() && !parts.group(1).isEmpty()
        ? Optional.of(parts.group(1))
        : Optional.empty();
  }
}
