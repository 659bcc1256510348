package org.gbrisk.run.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.gbrisk.history.FamilyHistory;
import org.gbrisk.history.StateBuffer;
import org.gbrisk.history.StepLoad;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Site;
import org.gbrisk.run.site.SiteOutcome;
import org.gbrisk.run.site.SiteRisk;
import org.gbrisk.run.site.Sites;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.strength.Clock;
import org.jspecify.annotations.Nullable;

/**
 * What one site after another has been through, on one thread. As a {@link SiteRisk} it scales
 * every stress that the site has met; the strength degrades as it did, so damage that depends on
 * the stress is not counted again.
 */
final class SiteHistory implements SiteRisk {
  /** When P_ever passed the threshold; NaN if it has not. */
  double initiation;

  /** The {@link SiteFlag}s that it has had at any time. */
  int flags;

  private final Sites sites;
  private final double[][] pages;
  private final SiteOutcome outcome;
  private final FamilyHistory[][] families;
  private final double[][] fractions;
  private final Clock[][][] clocks;
  private final StateBuffer recalled = new StateBuffer();
  private final List<FamilyHistory> own = new ArrayList<>();

  /** The stress with the highest tension so far, and then that tension; empty if it is not kept. */
  private final double[] peak;

  private final SiteOutcome.FamilyTerm mostEver;
  private final SiteOutcome.FamilyTerm mostNow;

  /** By region and family, for {@link #estimate}. */
  private final double[][] sharesOfSum;

  private IntConsumer onArrival = site -> {};
  private long ownRegions;
  private int current = -1;
  private double leastEver;
  private boolean resolved;
  private boolean defined;
  private double peakTime;
  private double damage;
  private double clockAge;
  private double forgotten;

  SiteHistory(
      Case study, Function<Family, BoundaryStress> stresses, Sites sites, PartMemory memory) {
    this.sites = sites;
    pages = memory.pages();
    peak = new double[memory.keepsPeakStress ? 7 : 0];
    var place = new Site();
    int keptStates = Objects.requireNonNull(study.timing()).keptStates();
    outcome = new SiteOutcome(study, sites, place);
    families = new FamilyHistory[study.regions().size()][];
    fractions = new double[families.length][];
    clocks = new Clock[families.length][][];
    for (int region = 0; region < families.length; region++) {
      List<Family> listed =
          sites.holds(region) ? study.regions().get(region).families() : List.of();
      fractions[region] = listed.stream().mapToDouble(Family::fraction).toArray();
      clocks[region] =
          listed.stream().map(one -> one.clocks().toArray(Clock[]::new)).toArray(Clock[][]::new);
      families[region] =
          listed.stream()
              .map(
                  one ->
                      new FamilyHistory(
                          stresses.apply(one),
                          one.strength(),
                          one.factors().stream().map(Family.Factor::table).toList(),
                          one.degradation(),
                          place,
                          keptStates))
              .toArray(FamilyHistory[]::new);
    }
    sharesOfSum = Stream.of(fractions).map(double[]::clone).toArray(double[][]::new);
    mostEver = (region, index, factor) -> families[region][index].mostEver();
    mostNow = (region, index, factor) -> families[region][index].mostNow();
  }

  /** Moves to a site, and takes up what {@link #write} left of it; null before its first step. */
  void read(int site, @Nullable StateBuffer past) {
    current = site;
    if (sites.isLeftOut(site)) {
      return;
    }
    if (sites.regionsAt(site) != ownRegions) {
      ownRegions = sites.regionsAt(site);
      own.clear();
      for (long bits = ownRegions; bits != 0; bits &= bits - 1) {
        Collections.addAll(own, families[Long.numberOfTrailingZeros(bits)]);
      }
    }
    initiation = past == null ? Double.NaN : past.take();
    flags = past == null ? 0 : (int) past.take();
    if (past == null) {
      Arrays.fill(peak, 0);
    } else {
      past.take(peak, peak.length);
    }
    for (int i = 0; i < own.size(); i++) {
      if (past != null) {
        own.get(i).read(past);
      } else {
        own.get(i).clear();
      }
    }
    defined = false;
    damage = Double.NaN;
    clockAge = Double.NaN;
    forgotten = 0;
    peakTime = Double.NaN;
  }

  void write(StateBuffer future) {
    future.put(initiation);
    future.put(flags);
    future.put(peak, peak.length);
    for (int i = 0; i < own.size(); i++) {
      own.get(i).write(future);
    }
  }

  /** Puts the present flags into what was written from a position on. */
  void rewriteFlags(StateBuffer future, int start) {
    int end = future.position();
    future.seek(start + 1);
    future.put(flags);
    future.seek(end);
  }

  /** Takes a stress of this largest principal value, which starts at an offset. */
  void offerPeak(double tension, double[] stresses, int at) {
    if (peak.length > 0 && tension > peak[6]) {
      System.arraycopy(stresses, at, peak, 0, 6);
      peak[6] = tension;
    }
  }

  /** Has this done to each site that {@link #moveTo} has read. */
  void onArrival(IntConsumer action) {
    onArrival = action;
  }

  /**
   * Moves on over one span of a step, to lower bounds on its P. A family that lacks a value from
   * the mesh stays behind.
   */
  void advance(StepLoad load, int span) {
    forgotten = 0;
    resolved = true;
    SiteOutcome.FamilyTerm ever =
        (region, index, factor) -> {
          FamilyHistory family = families[region][index];
          if (outcome.orientation() == 0 && !Double.isNaN(factor)) {
            for (int i = 0; i < sites.factorCount(region, index); i++) {
              family.setMeshValue(i, sites.factorValue(current, region, index, i));
            }
            for (int i = 0; i < clocks[region][index].length; i++) {
              family.setTemperature(
                  i, sites.temperature(current, region, index, i, clocks[region][index][i]));
            }
            family.advance(load, span);
            damage = higher(damage, family.damage());
            clockAge = higher(clockAge, family.clockAge());
            forgotten += fractions[region][index] * family.forgotten();
            peakTime = Double.isNaN(family.peakTime()) ? peakTime : family.peakTime();
          }
          resolved &= outcome.orientation() == 0 && family.isResolved();
          return family.ever();
        };
    leastEver = outcome.sum(current, ever).known();
    defined = !Double.isNaN(outcome.probability());
  }

  /**
   * Makes P known, once the site has advanced under this load. Returns the least that P_ever is.
   */
  double resolve(StepLoad load) {
    if (resolved) {
      return leastEver;
    }
    SiteOutcome.FamilyTerm ever =
        (region, index, factor) -> {
          if (outcome.orientation() == 0 && !Double.isNaN(factor)) {
            families[region][index].resolve(load);
          }
          return everOf(families[region][index]);
        };
    return outcome.sum(current, ever).known();
  }

  /** In place of that, the lower bound. */
  double leastEver() {
    return leastEver;
  }

  /** Whether advancing has left nothing to resolve, as under a proportional load. */
  boolean isResolved() {
    return resolved;
  }

  /** Upper bounds, which hold under every orientation only if the site has just one. */
  SiteOutcome mostEver() {
    return outcome.sum(current, mostEver);
  }

  SiteOutcome mostNow() {
    return outcome.sum(current, mostNow);
  }

  boolean hasOneOrientation() {
    for (long bits = ownRegions; bits != 0; bits &= bits - 1) {
      if (sites.orientationCount(current, Long.numberOfTrailingZeros(bits)) > 1) {
        return false;
      }
    }
    return true;
  }

  boolean overlaps() {
    return own.stream().anyMatch(FamilyHistory::overlaps);
  }

  /** The least that P_ever is, for a site that has only been read. */
  double knownBefore() {
    return asMapped().known();
  }

  /** Whether the site has advanced with all that it needs from the mesh. */
  boolean isDefined() {
    return defined;
  }

  /** P within the cycle of the step that the site has advanced to. */
  SiteOutcome now(StepLoad load) {
    return outcome.sum(
        current,
        (region, index, factor) -> {
          FamilyHistory family = families[region][index];
          return Double.isNaN(factor)
              ? 0
              : outcome.orientation() == 0 ? family.now() : family.inCycle(load);
        });
  }

  /** When the step had a new extreme between its ends; NaN if it had none. */
  double peakTime() {
    return peakTime;
  }

  /** A family's states do not depend on the orientation, but it keeps its P for the first only. */
  private double everOf(FamilyHistory family) {
    return outcome.orientation() == 0 ? family.ever() : family.everAt(1);
  }

  /** The highest Miner's sum; NaN if no family has such a law. */
  double damage() {
    return damage;
  }

  /** The highest age on a clock; NaN if no family has one. */
  double clockAge() {
    return clockAge;
  }

  private static double higher(double known, double other) {
    return other > known || Double.isNaN(known) ? other : known;
  }

  /** About the most that P_ever lacks for the states that were not kept. */
  double forgotten() {
    return forgotten;
  }

  @Override
  public void moveTo(int site) {
    if (site == current) {
      return;
    }
    int pageStart = site - site % PartMemory.SITES_A_PAGE;
    if (site < current || current < pageStart) {
      recalled.play(pages[site / PartMemory.SITES_A_PAGE]);
      current = pageStart - 1;
    }
    while (current < site) {
      read(current + 1, recalled);
    }
    onArrival.accept(site);
  }

  @Override
  public SiteOutcome asMapped() {
    return outcome.sum(current, (region, family, factor) -> everOf(families[region][family]));
  }

  @Override
  public int states(int region, int family, double[] into) {
    return families[region][family].states(into);
  }

  @Override
  public void peakStress(double[] into) {
    System.arraycopy(peak, 0, into, 0, 6);
  }

  @Override
  public SiteOutcome at(double load) {
    return outcome.sum(current, (region, family, factor) -> families[region][family].everAt(load));
  }

  @Override
  public boolean hasEstimate() {
    return overlaps() && hasOneOrientation();
  }

  @Override
  public void anchorEstimate(double load) {
    outcome.sum(
        current,
        (region, index, factor) -> {
          FamilyHistory family = families[region][index];
          sharesOfSum[region][index] = load == 1 ? family.shareOfSum() : family.shareOfSum(load);
          return 0;
        });
  }

  @Override
  public SiteOutcome estimate(double load) {
    return outcome.sum(
        current,
        (region, index, factor) ->
            Math.min(1, sharesOfSum[region][index] * families[region][index].sumAt(load)));
  }

  /** A past state is multiplied by the present factor on the strength. */
  @Override
  public void worstStress(int region, int family, double[] into) {
    families[region][family].worstState(into);
    for (int k = 0; k < 6; k++) {
      into[k] *= factor(region, family);
    }
  }

  @Override
  public double factor(int region, int family) {
    return families[region][family].factor();
  }
}
