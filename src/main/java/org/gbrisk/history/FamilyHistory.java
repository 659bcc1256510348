package org.gbrisk.history;

import java.util.ArrayList;
import java.util.List;
import org.gbrisk.numerics.LinearTable;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.strength.DamageLaw;
import org.gbrisk.strength.Degradation;
import org.gbrisk.strength.DegradationLaw;

/**
 * What one family has been through at one site. It is read from a {@link StateBuffer}, moved on by
 * a step, and written back, so that one instance serves all the sites of a thread.
 */
public final class FamilyHistory {
  /** A strength of zero is taken as this share, at which any tension overloads. */
  private static final double LEAST_FACTOR = 1e-9;

  private final List<DegradationLaw> timeLaws;
  private final MeshFactors mesh;
  private final LocalAge[] ages;
  private final List<ClockRate> clocks = new ArrayList<>();
  private final Envelope cycle;
  private final Envelope past;
  private final InteriorSearch interior;
  private final OverlapTrend trend;
  private final int keptStates;

  /** The last that was asked for, by its index among the spans of a step. */
  private final List<TimeSpan> spans = new ArrayList<>();

  /** Up to which the site is known; NaN before its first step. */
  private double time;

  private double factor;
  private double now;
  private double ever;

  /** The most that {@link #now} can be; the same unless it was only bounded. */
  private double mostNow;

  /** Whether the extreme states are just those of the last step's cycle. */
  private boolean cycleIsPast;

  private double forgottenInCycles;
  private double peakTime;

  /**
   * Prepares a family.
   *
   * @param tables of the strength factors that come from the mesh
   * @param site is read at each use, so the caller moves it from place to place
   * @param keptStates the most extreme states that a site keeps
   */
  public FamilyHistory(
      BoundaryStress stress,
      Strength strength,
      List<LinearTable> tables,
      List<Degradation> degradation,
      Site site,
      int keptStates) {
    timeLaws = degradation.stream().filter(one -> !one.isLocal()).map(Degradation::law).toList();
    mesh = new MeshFactors(tables);
    List<LocalAge> local = new ArrayList<>();
    for (Degradation one : degradation) {
      ClockRate rate = one.clock() == null ? null : new ClockRate(one.clock());
      if (rate != null) {
        clocks.add(rate);
      }
      if (one.law() instanceof DamageLaw damage) {
        local.add(new MinerSum(damage, rate));
      } else if (rate != null) {
        local.add(new ClockedAge(one.law(), rate));
      }
    }
    ages = local.toArray(LocalAge[]::new);
    var union = new Union(stress, strength, site);
    cycle = new Envelope(union, keptStates);
    past = new Envelope(union, keptStates);
    interior = new InteriorSearch(past, mesh, ages);
    trend = new OverlapTrend(cycle, site);
    this.keptStates = keptStates;
  }

  /** A site before its first step. */
  public void clear() {
    time = Double.NaN;
    factor = Double.NaN;
    now = 0;
    ever = 0;
    mostNow = 0;
    cycleIsPast = false;
    forgottenInCycles = 0;
    mesh.clear();
    past.clear();
    trend.clear();
    clocks.forEach(ClockRate::clear);
    for (LocalAge age : ages) {
      age.clear();
    }
  }

  public void read(StateBuffer buffer) {
    time = buffer.take();
    factor = buffer.take();
    now = buffer.take();
    ever = buffer.take();
    mostNow = buffer.take();
    cycleIsPast = buffer.take() > 0;
    forgottenInCycles = buffer.take();
    mesh.read(buffer);
    past.read(buffer);
    trend.read(buffer);
    for (int i = 0; i < clocks.size(); i++) {
      clocks.get(i).read(buffer);
    }
    for (LocalAge age : ages) {
      age.read(buffer);
    }
  }

  public void write(StateBuffer buffer) {
    buffer.put(time);
    buffer.put(factor);
    buffer.put(now);
    buffer.put(ever);
    buffer.put(mostNow);
    buffer.put(cycleIsPast ? 1 : 0);
    buffer.put(forgottenInCycles);
    mesh.write(buffer);
    past.write(buffer);
    trend.write(buffer);
    for (int i = 0; i < clocks.size(); i++) {
      clocks.get(i).write(buffer);
    }
    for (LocalAge age : ages) {
      age.write(buffer);
    }
  }

  /** Takes the value, at this step, of the array behind one of the strength factors. */
  public void setMeshValue(int index, double value) {
    mesh.set(index, value);
  }

  /** Takes the temperature, at this step, of one of the laws that have a clock. */
  public void setTemperature(int clock, double temperature) {
    clocks.get(clock).setTemperature(temperature);
  }

  /**
   * Moves on to the end of the load's span, through every moment in it. If the site was not known
   * at the span's start, only the end counts. {@link #now} and {@link #ever} may then be lower
   * bounds, until it is {@linkplain #resolve resolved}.
   *
   * @param index of the span within its step
   */
  public void advance(StepLoad load, int index) {
    boolean continuous = time == load.from;
    TimeSpan span = spanOf(load, index);
    double before = factor;
    double agedBefore = ageFactor();
    boolean falls = span.falls;
    for (LocalAge age : ages) {
      // At a study's first step, the site has aged under that step's load since time 0.
      age.advance(load, continuous, load.from == load.to ? 0 : load.from);
      falls &= age.falls();
    }
    double aged = ageFactor();
    factor = floored(span.last * mesh.at(load.share(load.to)) * aged);
    time = load.to;
    peakTime = Double.NaN;
    boolean held = continuous && load.held;
    boolean unchanged = held && factor == before;
    if (held && cycleIsPast && factor < before) {
      past.setToMultiple(past, before / factor);
      boundNow(past);
    } else if (!unchanged) {
      fillCycle(load);
      boundNow(cycle);
      forgottenInCycles = Math.max(forgottenInCycles, cycle.forgotten());
      // What was dropped for lack of room must be weighed again at each strength.
      cycleIsPast = past.addAll(cycle) && load.cycle.extremeCount() <= keptStates;
      trend.clear();
    }
    boolean degrades = !timeLaws.isEmpty() || ages.length > 0;
    // Under a held load, a strength that only falls is at its worst at the end.
    if (continuous && (mesh.change() || (degrades && !(load.held && falls)))) {
      peakTime = interior.search(load, span, agedBefore, aged);
      cycleIsPast &= Double.isNaN(peakTime);
    }
    // A sum that later steps build on is not put off, or each of them might have to start it anew.
    if (unchanged) {
      resolve(load);
    } else if (!cycleIsPast) {
      past.probability();
    }
    ever = Math.max(ever, Math.max(now, past.least()));
  }

  /** Without an overlap, the probability itself costs no more than its bounds. */
  private void boundNow(Envelope states) {
    now = states.overlaps() ? states.least() : states.probability();
    mostNow = states.most();
  }

  /** Whether {@link #now} and {@link #ever} are more than bounds. */
  public boolean isResolved() {
    return now == mostNow && past.isCounted();
  }

  /**
   * Finds how far the states overlap, which is most of the work. Takes the load of the last span.
   */
  public void resolve(StepLoad load) {
    if (now < mostNow) {
      if (cycleIsPast) {
        now = past.overlaps() ? trend.probability(past, factor) : past.probability();
      } else {
        now = inCycle(load);
      }
      mostNow = now;
    }
    ever = Math.max(ever, Math.max(now, past.probability()));
  }

  /** An upper bound on {@link #now}. */
  public double mostNow() {
    return mostNow;
  }

  /** An upper bound on {@link #ever}. */
  public double mostEver() {
    return Math.max(ever, Math.max(mostNow, past.most()));
  }

  /** Whether P_ever rests on a quadrature, and so has about three digits. */
  public boolean overlaps() {
    return past.overlaps();
  }

  /** The probability of overload at some moment of the last step's cycle. */
  public double now() {
    return now;
  }

  /** The same worked out afresh, for a site whose grain axis has been turned. */
  public double inCycle(StepLoad load) {
    fillCycle(load);
    return cycle.probability();
  }

  private void fillCycle(StepLoad load) {
    cycle.clear();
    for (int i = 0; i < load.cycle.extremeCount(); i++) {
      cycle.add(load.end, 6 * load.cycle.extreme(i), 1 / factor);
    }
  }

  /** The probability of overload at any time so far. */
  public double ever() {
    return ever;
  }

  /**
   * What {@link #ever} would be with every stress so far times a factor, but the same strengths.
   */
  public double everAt(double scale) {
    cycle.setToMultiple(past, scale);
    return cycle.probability();
  }

  /** {@link #everAt} over {@link #sumAt}, which changes far less with the scale than either. */
  public double shareOfSum(double scale) {
    cycle.setToMultiple(past, scale);
    return cycle.shareOfSum();
  }

  /** That share as the site was resolved. */
  public double shareOfSum() {
    double sum = sumAt(1);
    return sum > 0 ? Math.min(1, ever / sum) : 1;
  }

  /** The sum of the states' own P, with every stress times a factor. */
  public double sumAt(double scale) {
    cycle.setToMultiple(past, scale);
    return cycle.most();
  }

  /** When the last span had a new extreme between its ends; NaN if it had none. */
  public double peakTime() {
    return peakTime;
  }

  /** Writes the stress, over the factor on the strength at its time, that overloaded the most. */
  public void worstState(double[] into) {
    past.copyWorst(into);
  }

  /** Writes all the extreme states in the same way, and returns how many there are. */
  public int states(double[] into) {
    return past.copyStates(into);
  }

  /** The factor on the strength at the last step; NaN if there was none. */
  public double factor() {
    return factor;
  }

  /** About the most that {@link #ever} lacks for the states that were not kept. */
  public double forgotten() {
    return past.forgotten() + forgottenInCycles;
  }

  /** The highest of its Miner's sums; NaN if it has no such law. */
  public double damage() {
    return highestAge(MinerSum.class);
  }

  /** The highest of its ages on a clock, but for damage; NaN if it has no such law. */
  public double clockAge() {
    return highestAge(ClockedAge.class);
  }

  private double highestAge(Class<? extends LocalAge> kind) {
    double highest = Double.NaN;
    for (LocalAge age : ages) {
      highest = !kind.isInstance(age) || age.age() <= highest ? highest : age.age();
    }
    return highest;
  }

  static double floored(double factor) {
    return Math.max(LEAST_FACTOR, factor);
  }

  private double ageFactor() {
    double product = 1;
    for (LocalAge age : ages) {
      product *= TimeSpan.checked(age.law(), age.age());
    }
    return product;
  }

  private TimeSpan spanOf(StepLoad load, int index) {
    while (spans.size() <= index) {
      spans.add(new TimeSpan(timeLaws, load.from, load.to));
    }
    if (spans.get(index).from != load.from || spans.get(index).to != load.to) {
      spans.set(index, new TimeSpan(timeLaws, load.from, load.to));
    }
    return spans.get(index);
  }
}
