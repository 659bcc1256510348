package org.gbrisk.run.time;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.gbrisk.history.LoadPath;
import org.gbrisk.history.StateBuffer;
import org.gbrisk.parallel.ParallelSites;
import org.gbrisk.run.site.PartMap;
import org.gbrisk.run.site.SiteFlag;
import org.gbrisk.run.site.Tally;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.strength.Degradation;

/** Moves pages of a part's memory on to a step, and maps their sites. It serves one thread. */
final class HistoryStep implements ParallelSites.Worker {
  /** Of a time of initiation, under a held load. */
  private static final double TIME_TOLERANCE = 1e-10;

  /** Under a load that moves, P_ever itself is known to fewer digits. */
  private static final double MOVING_TIME_TOLERANCE = 1e-6;

  /** Of the logarithm of a P_ever that rests on a quadrature. */
  private static final double OVERLAP_TOLERANCE = 2e-4;

  private static final int GAPS = SiteFlag.NOT_FINITE.bit() | SiteFlag.UNDEFINED.bit();

  final Tally tally;
  private final PartMap map;
  private final double[][] pages;
  private final boolean needsAll;
  private final LoadPath path;

  private final boolean first;
  private final boolean agesLocally;
  private final double threshold;

  /** Also below the last step's peak: a site near that needs its P often, so it remembers it. */
  private final double highestBound;

  private final SiteHistory history;
  private final SiteAdvance advance;

  private final StateBuffer past = new StateBuffer();
  private final StateBuffer future = new StateBuffer();

  /**
   * Prepares a thread.
   *
   * @param spanEnds of which the last is the step's own time
   * @param needsAll whether every site needs its P. If not, only those get it that could exceed the
   *     threshold or be a peak, and the others get a lower bound
   */
  HistoryStep(
      Case study,
      PartMap map,
      PartMemory memory,
      LoadPath path,
      double[] spanEnds,
      boolean needsAll) {
    this.needsAll = needsAll;
    this.map = map;
    pages = memory.pages();
    this.path = path;

    tally = new Tally(study);
    first = Double.isNaN(memory.time);
    agesLocally = Region.degradationOf(study.regions()).stream().anyMatch(Degradation::isLocal);
    threshold = study.threshold().orElse(Double.POSITIVE_INFINITY);
    highestBound = Double.isNaN(memory.peak) ? threshold : Math.min(threshold, memory.peak);
    history = new SiteHistory(study, Family::stress, map.sites(), memory);
    advance = new SiteAdvance(history, path, spanEnds);
  }

  @Override
  public void work(int firstPage, int count) {
    for (int page = firstPage; page < firstPage + count; page++) {
      past.play(pages[page]);
      int end = (int) Math.min(map.sites().count(), (page + 1L) * PartMemory.SITES_A_PAGE);
      for (int site = page * PartMemory.SITES_A_PAGE; site < end; site++) {
        if (!map.sites().isLeftOut(site)) {
          mapSite(site);
        }
      }
      pages[page] = future.cut(pages[page]);
    }
  }

  private void mapSite(int site) {
    int start = past.position();
    history.read(site, first ? null : past);
    boolean unbroken = (history.flags & GAPS) == 0;
    boolean moved = advance.bound(site, path.to());
    boolean bounded = moved && !needsAll && unbroken && !history.isResolved() && boundsSuffice();
    double known =
        !moved ? history.knownBefore() : bounded ? history.leastEver() : advance.resolve();
    if (known > threshold && Double.isNaN(history.initiation)) {
      history.initiation =
          first || !unbroken || !history.isDefined() ? path.to() : crossing(site, start);
    }
    history.flags |= map.yields(site, advance.highestMises) ? SiteFlag.YIELD.bit() : 0;

    int written = future.position();
    if (bounded) {
      // Which sites could be a peak depends on the thread, so what they remember must not.
      history.write(future);
      known = couldBePeak() ? advance.resolve() : known;
    }
    boolean finite = !Double.isNaN(advance.mises);
    boolean defined = finite && history.isDefined();
    // Neither damage nor a clock can be followed across a gap, so the strength is then unknown too.
    boolean hasP = finite && (unbroken || !agesLocally || !defined);
    if (hasP) {
      map.setStress(site, advance.mises, advance.largest, advance.smallest, tally);
      map.setOutcome(site, history.now(advance.load), tally);
    } else {
      map.setMissing(site, tally);
    }
    if (defined && hasP && !unbroken) {
      tally.addInterrupted();
    }
    double ever = defined && unbroken ? known : Double.NaN;
    if (ever > 0) {
      tally.addForgotten(history.forgotten() / ever);
    }
    history.flags = map.addFlags(site, history.flags);
    if (known + history.forgotten() > threshold) {
      map.addFlags(site, SiteFlag.FORGOTTEN.bit());
    }
    map.setRisk(site, ever, known, tally);
    map.setHistory(site, ever, history.initiation, hasP ? history.damage() : Double.NaN, tally);
    map.setClockAge(site, hasP ? history.clockAge() : Double.NaN);
    if (!Double.isNaN(history.peakTime())) {
      tally.addPeakBetween(site, known, history.peakTime());
    }
    if (bounded) {
      history.rewriteFlags(future, written);
    } else {
      history.write(future);
    }
  }

  private boolean boundsSuffice() {
    return !Double.isNaN(advance.mises)
        && history.isDefined()
        && history.forgotten() == 0
        && history.hasOneOrientation()
        && history.mostEver().known() <= highestBound;
  }

  private boolean couldBePeak() {
    return tally.couldRaiseEver(history.mostEver().known(), !Double.isNaN(history.peakTime()))
        || map.couldRaise(tally, history.mostNow());
  }

  /**
   * When P_ever passed the threshold since the step before, by Brent's method on its logarithm. The
   * site is left at this step.
   *
   * @param start where the site's past starts in its page
   */
  private double crossing(int site, int start) {
    double tolerance = advance.load.isHeld() ? TIME_TOLERANCE : MOVING_TIME_TOLERANCE;
    double nearEnough = history.overlaps() ? OVERLAP_TOLERANCE : 0;
    double atStart = replay(site, start, path.from());
    double found =
        atStart > threshold
            ? path.from()
            : new BrentSolver(
                    tolerance, tolerance * tolerance * (path.to() - path.from()), nearEnough)
                .solve(
                    Integer.MAX_VALUE,
                    trial -> excess(replay(site, start, trial)),
                    path.from(),
                    path.to());
    replay(site, start, path.to());
    return found;
  }

  private double replay(int site, int start, double until) {
    past.seek(start);
    history.read(site, past);
    return until == path.from() ? history.knownBefore() : advance.to(site, until);
  }

  /** Never 0, since P may rest at the threshold, which is not to exceed it. */
  private double excess(double probability) {
    double logRatio = Math.log(Math.max(Double.MIN_NORMAL, probability) / threshold);
    return probability > threshold
        ? Math.max(Double.MIN_NORMAL, logRatio)
        : Math.min(-TIME_TOLERANCE * TIME_TOLERANCE, logRatio);
  }
}
