package org.gbrisk.history;

import java.util.Arrays;
import org.gbrisk.numerics.HullDistance;

/**
 * The extreme states of one family at one site, and the probability that any of them overloads a
 * boundary. A state is a stress divided by the factor on the strength at that moment. An instance
 * serves one thread.
 *
 * <p>σnn is linear in the state, so over a convex set it peaks at a vertex. Only the vertices of
 * the convex hull of the states and zero are therefore kept: two at most under a proportional load.
 * {@link Union} adds up their probabilities. The method is our own.
 */
final class Envelope {
  /** Each state takes six components and then its own P, which is NaN until it is needed. */
  static final int STRIDE = 7;

  static final int ALONE = 6;

  /**
   * A state this near the hull, relative to its norm, counts as inside. Solvers write as few as
   * five digits, and their rounding must not make a proportional load look otherwise.
   */
  static final double SAME = 3e-5;

  /** Up to this many states, the union is worked out afresh at each change. */
  private static final int FEW = 6;

  private final Union union;
  private final int capacity;
  private final HullDistance hull = new HullDistance(6, STRIDE);
  private final double[] states;
  private final double[] costs;
  private int count;

  /** How many states, from the first, the probability already includes. */
  private int counted;

  /** How many states were left when the inner ones were last removed. */
  private int pruned;

  private double probability;
  private double forgotten;

  Envelope(Union union, int capacity) {
    this.union = union;
    this.capacity = capacity;
    states = new double[STRIDE * (capacity + 1)];
    costs = new double[capacity + 1];
  }

  void clear() {
    count = 0;
    counted = 0;
    pruned = 0;
    probability = 0;
    forgotten = 0;
  }

  void read(StateBuffer buffer) {
    count = (int) buffer.take();
    counted = (int) buffer.take();
    pruned = (int) buffer.take();
    probability = buffer.take();
    forgotten = buffer.take();
    buffer.take(states, STRIDE * count);
  }

  /** Saves the envelope. Call {@link #least} or {@link #probability} first. */
  void write(StateBuffer buffer) {
    buffer.put(count);
    buffer.put(counted);
    buffer.put(pruned);
    buffer.put(probability);
    buffer.put(forgotten);
    buffer.put(states, STRIDE * count);
  }

  /** Adds the six components that start at an offset, times a factor; false if they are covered. */
  boolean add(double[] stress, int at, double factor) {
    stage(stress, at, factor);
    return admit(Double.NaN);
  }

  /**
   * Adds the states of another, whose own P are known. Returns whether those are all that is left.
   */
  boolean addAll(Envelope other) {
    int held = 0;
    while (held < count && other.holds(states, held, -1)) {
      held++;
    }
    if (held == count) {
      count = other.count;
      counted = other.counted;
      pruned = count;
      probability = other.probability;
      System.arraycopy(other.states, 0, states, 0, STRIDE * count);
      return true;
    }
    for (int state = 0; state < other.count; state++) {
      System.arraycopy(other.states, STRIDE * state, states, STRIDE * count, STRIDE);
      admit(other.states[STRIDE * state + ALONE]);
    }
    return false;
  }

  /** Takes the states of another, or its own, times a factor above 0. */
  void setToMultiple(Envelope other, double factor) {
    count = other.count;
    pruned = other.pruned;
    counted = 0;
    for (int at = 0; at < STRIDE * count; at += STRIDE) {
      for (int k = at; k < at + 6; k++) {
        states[k] = other.states[k] * factor;
      }
      states[at + ALONE] = Double.NaN;
    }
  }

  /** Copies the state with the highest P; of equals, the largest. Their own P must be known. */
  void copyWorst(double[] into) {
    Arrays.fill(into, 0, 6, 0);
    double highest = highestAlone();
    double largest = 0;
    for (int at = 0; at < STRIDE * count; at += STRIDE) {
      double size = 0;
      for (int k = 0; k < 6; k++) {
        size += states[at + k] * states[at + k];
      }
      if (states[at + ALONE] == highest && size > largest) {
        largest = size;
        System.arraycopy(states, at, into, 0, 6);
      }
    }
  }

  /** Copies the six components of each state, and returns how many there are. */
  int copyStates(double[] into) {
    for (int state = 0; state < count; state++) {
      System.arraycopy(states, STRIDE * state, into, 6 * state, 6);
    }
    return count;
  }

  double probability() {
    if (isCounted()) {
      return probability;
    }
    settle();
    if (counted == 0) {
      sort();
      probability = 0;
    }
    for (; counted < count; counted++) {
      probability += union.added(states, counted, counted, probability, count);
    }
    probability = Math.min(1, probability);
    return probability;
  }

  /** A lower bound on the probability, which needs no quadrature. */
  double least() {
    if (isCounted()) {
      return probability;
    }
    settle();
    return Math.max(counted == 0 ? 0 : probability, highestAlone());
  }

  /** An upper bound, as if the states that are not yet counted overloaded other boundaries each. */
  double most() {
    settle();
    double sum = counted == 0 ? 0 : probability;
    for (int state = counted; state < count; state++) {
      sum += states[STRIDE * state + ALONE];
    }
    return sum;
  }

  boolean isCounted() {
    return counted == count;
  }

  /** Whether the probability takes a quadrature, as it does unless the load is proportional. */
  boolean overlaps() {
    return count > 2 || (count == 2 && !union.areDisjoint(states));
  }

  /** The probability over the sum of the states' own, before any is counted. */
  double shareOfSum() {
    double sum = most();
    return sum > 0 ? probability() / sum : 1;
  }

  /** Takes a probability that is known in another way. */
  double assume(double shareOfSum) {
    probability = Math.min(1, Math.max(least(), shareOfSum * most()));
    counted = count;
    return probability;
  }

  /** Leaves the states that count, each with its own P. */
  private void settle() {
    if (count > pruned && (count <= FEW || count >= 2 * pruned)) {
      removeInner();
    }
    findOwnProbabilities();
  }

  /** The sum of what the states dropped for lack of room would have added to the probability. */
  double forgotten() {
    return forgotten;
  }

  /** Whether six components, times a factor, overload nothing that the states do not. */
  boolean covers(double[] stress, int at, double factor) {
    stage(stress, at, factor);
    return holds(states, count, -1);
  }

  /** Writes a state behind the last, where there is always room for one. */
  private void stage(double[] stress, int at, double factor) {
    for (int k = 0; k < 6; k++) {
      states[STRIDE * count + k] = stress[at + k] * factor;
    }
  }

  private boolean admit(double alone) {
    if (count > 0 && holds(states, count, -1)) {
      return false;
    }
    states[STRIDE * count + ALONE] = alone;
    if (++count > capacity) {
      removeInner();
      thinTo(capacity * 3 / 4);
    }
    return true;
  }

  private boolean holds(double[] array, int state, int skipped) {
    return hull.holds(array, STRIDE * state, states, count, skipped, SAME);
  }

  private void removeInner() {
    for (int state = count - 1; state >= 0 && count > 1; state--) {
      if (holds(states, state, state)) {
        swap(state, --count);
      }
    }
    pruned = count;
    counted = 0;
  }

  /**
   * Drops the states of least cost, which is their own P times their relative distance from the
   * hull of the rest.
   */
  private void thinTo(int kept) {
    findOwnProbabilities();
    Arrays.fill(costs, 0);
    while (count > kept) {
      int cheapest = 0;
      for (int state = 1; state < count; state++) {
        cheapest = costs[state] < costs[cheapest] ? state : cheapest;
      }
      // Stored costs are lower bounds, since the hull only shrinks. So only the least is updated.
      double cost =
          states[STRIDE * cheapest + ALONE]
              * hull.relative(states, STRIDE * cheapest, states, count, cheapest, 0, 1);
      if (cost > costs[cheapest]) {
        costs[cheapest] = cost;
      } else {
        swap(cheapest, --count);
        forgotten += union.added(states, count, count, highestAlone(), 1);
      }
    }
    pruned = count;
  }

  private double highestAlone() {
    double highest = 0;
    for (int state = 0; state < count; state++) {
      highest = Math.max(highest, states[STRIDE * state + ALONE]);
    }
    return highest;
  }

  private void findOwnProbabilities() {
    for (int at = 0; at < STRIDE * count; at += STRIDE) {
      if (Double.isNaN(states[at + ALONE])) {
        states[at + ALONE] = union.alone(states, at);
      }
    }
  }

  /** Sorts by falling P, so that only the smaller terms of the union carry a quadrature error. */
  private void sort() {
    for (int state = 1; state < count; state++) {
      for (int i = state; i > 0 && states[STRIDE * i + ALONE] > states[STRIDE * i - 1]; i--) {
        swap(i, i - 1);
      }
    }
  }

  private void swap(int first, int second) {
    for (int k = 0; k < STRIDE; k++) {
      double value = states[STRIDE * first + k];
      states[STRIDE * first + k] = states[STRIDE * second + k];
      states[STRIDE * second + k] = value;
    }
    double cost = costs[first];
    costs[first] = costs[second];
    costs[second] = cost;
  }
}
