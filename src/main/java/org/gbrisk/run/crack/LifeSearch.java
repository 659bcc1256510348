package org.gbrisk.run.crack;

import com.google.common.primitives.Doubles;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.gbrisk.overload.Accuracy;
import org.gbrisk.result.Life;
import org.gbrisk.run.time.PartMemory;
import org.gbrisk.spec.Cracks;

/**
 * Follows the expected cracks through a time study, and solves for its lives between the steps. It
 * is all that the count of cracks carries from one step to the next.
 */
public final class LifeSearch implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The history is filled in from this P_crack on, until its logarithm rises by at most so much.
   */
  private static final double LEAST_DRAWN = 1e-4;

  private static final double LARGEST_RISE = 0.6;
  private static final int MOST_HALVINGS = 8;

  /** Of a life, and of the logarithm of the expected cracks at it. */
  private static final double TIME_TOLERANCE = 1e-6;

  private static final double COUNT_TOLERANCE = 1e-5;

  /** What the outer sites of the parts remember. */
  final TreeMap<Integer, PartMemory> memories = new TreeMap<>();

  /** The expected cracks by time. They never fall. */
  final TreeMap<Double, Double> history = new TreeMap<>();

  private final TreeMap<Double, Life> reached = new TreeMap<>();

  /** Takes the next step, and returns the expected cracks so far. A crack does not heal. */
  double advance(Cracks cracks, CrackField field, CrackCount count, double time) {
    Map.Entry<Double, Double> before = history.lastEntry();
    history.put(
        time, before == null ? count.expected() : Math.max(before.getValue(), count.expected()));
    if (before == null) {
      dueBy(cracks, time)
          .forEach(due -> reached.put(due, new Life(due, time, time > 0, count.origin())));
    } else {
      fillIn(cracks, field, before.getKey(), time, count, 0);
    }
    return expectedAt(time);
  }

  List<Life> lives(Cracks cracks) {
    return cracks.lifeProbabilities().stream()
        .map(
            probability ->
                reached.getOrDefault(probability, new Life(probability, Double.NaN, false, null)))
        .toList();
  }

  /** Halves a span while the plot needs it, which also brackets the lives closely. */
  private void fillIn(
      Cracks cracks, CrackField field, double from, double to, CrackCount atEnd, int halvings) {
    double floor = Math.min(LEAST_DRAWN, cracks.lifeProbabilities().get(0));
    double first = Math.max(floor, expectedAt(from));
    double rise = Math.log(Cracks.probabilityOf(expectedAt(to)) / Cracks.probabilityOf(first));
    if (rise > LARGEST_RISE && halvings < MOST_HALVINGS) {
      double middle = from + (to - from) / 2;
      CrackCount count = field.count(CrackTrial.atTime(middle), atEnd.mattering(first));
      history.put(
          middle, Doubles.constrainToRange(count.expected(), expectedAt(from), expectedAt(to)));
      fillIn(cracks, field, from, middle, count, halvings + 1);
      fillIn(cracks, field, middle, to, atEnd, halvings + 1);
      return;
    }
    double start = from;
    for (double probability : dueBy(cracks, to)) {
      Life life = solve(probability, field, start, to, atEnd);
      reached.put(probability, life);
      start = life.time() < to ? life.time() : start;
    }
  }

  /** By Brent's method on the logarithm of the expected cracks. */
  private Life solve(
      double probability, CrackField field, double from, double to, CrackCount atEnd) {
    double target = Cracks.expectedFor(probability);
    int[] triangles = atEnd.mattering(target);
    // The last count that reached the target is the nearest to the life.
    CrackCount[] nearest = {atEnd};
    UnivariateFunction excess =
        time -> {
          double expected = history.getOrDefault(time, Double.NaN);
          if (Double.isNaN(expected)) {
            CrackCount count = field.count(CrackTrial.atTime(time), triangles);
            expected = count.expected();
            if (expected > 0.99 * target) {
              nearest[0] = count;
            }
          }
          return Math.log(Math.max(Accuracy.SMALLEST * target, expected) / target);
        };
    double time =
        new BrentSolver(
                TIME_TOLERANCE, TIME_TOLERANCE * TIME_TOLERANCE * (to - from), COUNT_TOLERANCE)
            .solve(Integer.MAX_VALUE, excess, from, to);
    history.putIfAbsent(time, target);
    return new Life(probability, time, false, nearest[0].origin());
  }

  /** The probabilities that have been reached by a time, and have no life yet. */
  private List<Double> dueBy(Cracks cracks, double time) {
    return cracks.lifeProbabilities().stream()
        .filter(one -> !reached.containsKey(one) && expectedAt(time) >= Cracks.expectedFor(one))
        .toList();
  }

  private double expectedAt(double time) {
    return Objects.requireNonNull(history.get(time));
  }
}
