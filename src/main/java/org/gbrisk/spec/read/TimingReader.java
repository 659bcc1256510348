package org.gbrisk.spec.read;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.gbrisk.BadInputException;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.numerics.Require;
import org.gbrisk.spec.Load;
import org.gbrisk.spec.Timing;
import org.gbrisk.spec.UnitOfTime;
import org.gbrisk.strength.DamageLaw;
import org.gbrisk.strength.Degradation;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads {@code time}, {@code loads} and {@code output.steps}. */
final class TimingReader {
  private static final int MOST_STEPS = 1_000_000;

  private TimingReader() {}

  /** Null unless the case has times, loads or a degradation. */
  static @Nullable Timing read(
      CaseNode top, InputReader inputs, List<Degradation> laws, Diagnostics diagnostics) {
    CaseNode time = top.get("time").allow(LoadKeys.TIME);
    CaseNode written = top.get("output").get("steps");
    if (!time.isPresent() && !top.get("loads").isPresent() && laws.isEmpty()) {
      if (written.isPresent()) {
        throw written.error("this serves only in a time study. Add 'time', or remove it.");
      }
      return null;
    }
    String unit = time.get("unit").isPresent() ? time.get("unit").text() : "";
    List<Load> loads = loads(top, new LoadReader(inputs, unit, diagnostics));
    OptionalDouble period = period(time.get("period"), UnitOfTime.areSame(unit, "cycles"));
    if (period.isEmpty()
        && laws.stream().anyMatch(one -> one.law() instanceof DamageLaw)
        && loads.stream().anyMatch(load -> load.cycle().size() > 1)) {
      throw time.get("period")
          .error(
              "this is missing, and damage depends on how often the cycle repeats. Give the time"
                  + " that one cycle takes, or set 'unit: cycles'.");
    }
    return new Timing(
        steps(time.get("steps")),
        unit,
        period,
        time.get("kept_states").or("64").count(8, 1024, "a whole number from 8 to 1024"),
        loads,
        written(written.or("all")));
  }

  /** The fault takes the index of the first time that does not increase, and the message. */
  static void checkIncrease(double[] times, BiFunction<Integer, String, BadInputException> fault) {
    for (int i = 1; i < times.length; i++) {
      if (times[i] <= times[i - 1]) {
        throw fault.apply(
            i,
            "times must increase, but "
                + Numbers.rounded(times[i], 9)
                + " follows "
                + Numbers.rounded(times[i - 1], 9)
                + ". Sort them, and give a sudden change a slightly later time.");
      }
    }
  }

  private static List<Load> loads(CaseNode top, LoadReader reader) {
    CaseNode cycle = top.get("time").get("cycle");
    if (!top.get("loads").isPresent()) {
      return top.get("input").isPresent()
          ? List.of(reader.only(top.get("input"), cycle))
          : List.of();
    }
    if (cycle.isPresent()) {
      throw cycle.error("the case lists loads. Move this to each load that cycles.");
    }
    return reader.all(top.get("loads"), top.get("input"));
  }

  private static OptionalDouble period(CaseNode node, boolean inCycles) {
    if (!node.isPresent()) {
      return inCycles ? OptionalDouble.of(1) : OptionalDouble.empty();
    }
    return OptionalDouble.of(node.check(() -> Require.positive("period", node.number())));
  }

  private static List<Double> steps(CaseNode node) {
    if (!node.isPresent()) {
      return List.of();
    }
    return node.isBlock() ? spaced(node.allow(LoadKeys.SPACED)) : listed(node);
  }

  private static List<Double> listed(CaseNode node) {
    List<CaseNode> items = node.isList() ? node.items() : List.of();
    if (items.isEmpty()) {
      throw node.error("list one or more times in brackets, as in [0, 1.0e4, 1.0e5].");
    }
    double[] times = items.stream().mapToDouble(CaseNode::number).toArray();
    checkIncrease(times, (index, problem) -> items.get(index).error(problem));
    return Doubles.asList(times);
  }

  private static List<Double> spaced(CaseNode node) {
    boolean log =
        node.get("spacing").or("linear").choice("spacing", List.of("linear", "log")).equals("log");
    double from = node.get("from").or("0").number();
    double to = node.get("to").number();
    int count = node.get("count").count(2, MOST_STEPS, "a whole number from 2 to " + MOST_STEPS);
    if (log && from <= 0) {
      throw node.get("from").error("log spacing cannot start at 0 or less. Give a later time.");
    }
    double[] times = new double[count];
    for (int i = 0; i < count; i++) {
      double share = (double) i / (count - 1);
      double time = log ? from * Math.pow(to / from, share) : from + (to - from) * share;
      // So that 1000 is not written as 999.9999999999998.
      times[i] = Double.isNaN(time) ? to : Double.parseDouble(Numbers.rounded(time, 12));
    }
    checkIncrease(
        times, (index, problem) -> node.get("to").error("this must be well after 'from'."));
    return Doubles.asList(times);
  }

  private static Timing.Written written(CaseNode node) {
    if (node.isList()) {
      return new Timing.Written(listed(node), 1);
    }
    if (node.isBlock()) {
      return new Timing.Written(
          List.of(),
          node.allow(CaseKeys.EVERY).get("every").count(1, MOST_STEPS, "a whole number above 0"));
    }
    boolean all = node.choice("choice", List.of("all", "last")).equals("all");
    return new Timing.Written(List.of(), all ? 1 : Integer.MAX_VALUE);
  }
}
