package org.gbrisk.history;

import org.gbrisk.strength.DamageLaw;
import org.gbrisk.strength.DegradationLaw;
import org.jspecify.annotations.Nullable;

/**
 * A site's damage under one law, by Miner's rule D = Σ 1/N. It has two parts. The cycle repeats
 * once each period, which gives ∫ d(t) dt / period, where d is the damage of one pass at that time.
 * And the changes of the load from step to step are cycles of their own, which {@link Rainflow}
 * counts. On a clock, all damage is multiplied by the clock's rate; that of the changes by the
 * higher of the rates at the ends of their span. A workspace for one thread.
 */
final class MinerSum implements LocalAge {
  /** Less damage than this has no effect on any strength. */
  private static final double NEGLIGIBLE = 1e-7;

  private final DamageLaw law;
  private final @Nullable ClockRate clock;
  private final Rainflow steps;
  private final Rainflow scratch;
  private final RateIntegral ofRepeats = new RateIntegral(NEGLIGIBLE);

  /** The damage of one pass through the cycle; NaN before the first step. */
  private double perCycle;

  /** {@link #steps} sees one pass of each cycle, which the repeats hold already. */
  private double countedTwice;

  private double ofChanges;

  /** What the clock adds to the damage of the changes. */
  private double byClock;

  // What is needed to tell the damage within the last span.
  private final Rainflow stepsAtStart;
  private double countedTwiceAtStart;
  private double ofChangesAtStart;
  private double paceOfChanges;
  private double[] stresses = {};

  MinerSum(DamageLaw law, @Nullable ClockRate clock) {
    this.law = law;
    this.clock = clock;
    steps = new Rainflow(law);
    stepsAtStart = new Rainflow(law);
    scratch = new Rainflow(law);
  }

  @Override
  public DegradationLaw law() {
    return law;
  }

  @Override
  public void clear() {
    steps.clear();
    perCycle = Double.NaN;
    ofRepeats.value = 0;
    countedTwice = 0;
    ofChanges = 0;
    byClock = 0;
  }

  @Override
  public void read(StateBuffer buffer) {
    steps.read(buffer);
    perCycle = buffer.take();
    ofRepeats.value = buffer.take();
    countedTwice = buffer.take();
    ofChanges = buffer.take();
    byClock = clock == null ? 0 : buffer.take();
  }

  @Override
  public void write(StateBuffer buffer) {
    steps.write(buffer);
    buffer.put(perCycle);
    buffer.put(ofRepeats.value);
    buffer.put(countedTwice);
    buffer.put(ofChanges);
    if (clock != null) {
      buffer.put(byClock);
    }
  }

  @Override
  public void advance(StepLoad load, boolean continuous, double since) {
    if (stresses.length != load.end.length) {
      stresses = new double[load.end.length];
    }
    double firstPace = paceAt(load, load.from);
    double lastPace = paceAt(load, load.to);
    double startRate = firstPace * perCycle / load.period;
    paceOfChanges = Math.max(firstPace, lastPace);
    ofChangesAtStart = ofChanges;
    if (!continuous || !load.held) {
      stepsAtStart.copy(steps);
      countedTwiceAtStart = countedTwice;
      perCycle = damageOfPass(load, load.end);
      countedTwice += perCycle;
      double excess = count(steps, load.end) - countedTwice;
      ofChanges = excess > ofChanges ? excess : ofChanges;
      byClock += (paceOfChanges - 1) * (ofChanges - ofChangesAtStart);
    }
    double endRate = lastPace * perCycle / load.period;
    boolean steady = load.held && (clock == null || clock.isSteady(load));
    if (continuous && !steady && load.cycle.moments() > 1) {
      ofRepeats.add(load, time -> rateAt(load, time), startRate, endRate);
    } else {
      ofRepeats.addSteady(load, endRate, Math.max(0, load.to - (continuous ? load.from : since)));
    }
  }

  @Override
  public double age() {
    return ofRepeats.value + Math.max(0, ofChanges + byClock);
  }

  @Override
  public double ageAt(StepLoad load, double time) {
    double changes = ofChanges;
    if (paceOfChanges * (ofChanges - ofChangesAtStart) >= NEGLIGIBLE) {
      load.stressAt(time, stresses);
      double twice = countedTwiceAtStart + damageOfPass(load, stresses);
      scratch.copy(stepsAtStart);
      changes = Math.max(ofChangesAtStart, Math.min(ofChanges, count(scratch, stresses) - twice));
    }
    return ofRepeats.at(time)
        + Math.max(0, changes + byClock - (paceOfChanges - 1) * (ofChanges - changes));
  }

  private double paceAt(StepLoad load, double time) {
    return clock == null ? 1 : clock.at(load, time);
  }

  private double rateAt(StepLoad load, double time) {
    load.stressAt(time, stresses);
    return paceAt(load, time) * damageOfPass(load, stresses) / load.period;
  }

  private double damageOfPass(StepLoad load, double[] cycle) {
    int moments = load.cycle.moments();
    return moments > 1 ? scratch.damageOfRepeat(cycle, moments) : 0;
  }

  private static double count(Rainflow counter, double[] cycle) {
    for (int at = 0; at < cycle.length; at += 6) {
      counter.add(cycle, at);
    }
    return counter.damage();
  }
}
