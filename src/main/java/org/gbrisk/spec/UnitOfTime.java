package org.gbrisk.spec;

import java.util.Optional;
import java.util.stream.Stream;

/** The units of time that people name, with their spellings. */
public enum UnitOfTime {
  SECONDS(1, "s|secs?|seconds?"),
  MINUTES(60, "mins?|minutes?"),
  HOURS(3600, "h|hrs?|hours?"),
  DAYS(86_400, "d|days?"),
  WEEKS(604_800, "wks?|weeks?"),
  YEARS(31_557_600, "a|y|yrs?|years?");

  private static final String CYCLES = "(?i)cycles?|n";

  private final double seconds;
  private final String spellings;

  UnitOfTime(double seconds, String spellings) {
    this.seconds = seconds;
    this.spellings = spellings;
  }

  public static Optional<UnitOfTime> named(String typed) {
    return Stream.of(values()).filter(unit -> typed.matches("(?i)" + unit.spellings)).findFirst();
  }

  /** Whether two names mean one unit, which may be cycles or any word of the user's own. */
  public static boolean areSame(String first, String second) {
    return first.equalsIgnoreCase(second)
        || (first.matches(CYCLES) && second.matches(CYCLES))
        || (named(first).isPresent() && named(first).equals(named(second)));
  }

  /** How many of another unit make one of this. */
  public double in(UnitOfTime other) {
    return seconds / other.seconds;
  }
}
