package org.gbrisk.run.time;

import org.gbrisk.history.LoadPath;
import org.gbrisk.history.StepLoad;
import org.gbrisk.tensor.Invariants;

/** Moves one site's history after another through the spans of a step, on one thread. */
final class SiteAdvance {
  final SiteHistory history;
  final StepLoad load;

  // The peaks over the cycle, at the end of the last span. The first is NaN without a stress.
  double mises;
  double largest;
  double smallest;

  /** Over all the spans of the last move. */
  double highestMises;

  private final LoadPath path;
  private final double[] spanEnds;
  private final Invariants stress = new Invariants();
  private int site;
  private double movedFrom;
  private double movedTo;

  /** The last of the spans' ends is the step's own time. */
  SiteAdvance(SiteHistory history, LoadPath path, double[] spanEnds) {
    this.history = history;

    this.path = path;
    this.spanEnds = spanEnds;
    load = new StepLoad(path);
  }

  /** Moves the site on to a time in the step, and returns the least that P_ever is known to be. */
  double to(int site, double until) {
    return bound(site, until) ? resolve() : history.knownBefore();
  }

  /**
   * For a site that has been bounded. After a gap, the load is that of the last span with a stress.
   */
  double resolve() {
    if (Double.isNaN(mises)) {
      load.set(site, movedFrom, movedTo);
    }
    return history.resolve(load);
  }

  /** Moves it on without the overlap of its states; false if it had no stress to move by. */
  boolean bound(int nextSite, double until) {
    site = nextSite;
    double from = path.from();
    boolean moved = false;
    highestMises = 0;
    for (int span = 0; span == 0 || from < until; span++) {
      double to = Math.min(until, spanEnds[span]);
      load.set(site, from, to);
      if (findPeaks()) {
        history.advance(load, span);
        highestMises = Math.max(highestMises, mises);
        moved = true;
        movedFrom = from;
        movedTo = to;
      }
      from = to;
    }
    return moved;
  }

  /** False if the stress is not finite. */
  private boolean findPeaks() {
    mises = 0;
    largest = Double.NEGATIVE_INFINITY;
    smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < path.cycle().extremeCount(); i++) {
      int at = 6 * path.cycle().extreme(i);
      if (!stress.set(load.stresses(), at).isFinite()) {
        mises = Double.NaN;
        return false;
      }
      mises = Math.max(mises, stress.mises());
      largest = Math.max(largest, stress.largest());
      smallest = Math.min(smallest, stress.smallest());
      history.offerPeak(stress.largest(), load.stresses(), at);
    }
    return true;
  }
}
