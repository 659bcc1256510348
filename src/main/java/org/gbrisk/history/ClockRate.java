package org.gbrisk.history;

import org.gbrisk.strength.Clock;
import org.gbrisk.tensor.Invariants;

/**
 * How fast a law's clock runs at one site. Between two steps the temperature is linear in time. Of
 * the moments of a cycle, that with the highest tension counts. A workspace for one thread.
 */
final class ClockRate {
  /** Keeps an absurd rate finite, so that any law can take the age. */
  private static final double FASTEST = 1e100;

  private final Clock clock;
  private final Invariants stress = new Invariants();
  private double[] stresses = {};

  // The temperatures at the step before and at this one.
  private double before;
  private double now;

  ClockRate(Clock clock) {
    this.clock = clock;
  }

  void clear() {
    before = Double.NaN;
    now = Double.NaN;
  }

  void read(StateBuffer buffer) {
    before = buffer.take();
    now = before;
  }

  void write(StateBuffer buffer) {
    buffer.put(now);
  }

  /** Takes that of this step. */
  void setTemperature(double temperature) {
    now = temperature;
    before = Double.isNaN(before) ? temperature : before;
  }

  boolean isSteady(StepLoad load) {
    return before == now && (load.held || clock.stressExponent() == 0);
  }

  double at(StepLoad load, double time) {
    double rate = clock.rateAt(before + load.share(time) * (now - before));
    return Math.min(
        FASTEST,
        clock.stressExponent() == 0 ? rate : rate * clock.factorUnder(tension(load, time)));
  }

  private double tension(StepLoad load, double time) {
    if (stresses.length != load.end.length) {
      stresses = new double[load.end.length];
    }
    load.stressAt(time, stresses);
    double largest = 0;
    for (int i = 0; i < load.cycle.extremeCount(); i++) {
      largest = Math.max(largest, stress.set(stresses, 6 * load.cycle.extreme(i)).largest());
    }
    return largest;
  }
}
