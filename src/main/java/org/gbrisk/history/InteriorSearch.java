package org.gbrisk.history;

/**
 * Finds the extreme states between the two ends of a span, by branch and bound. The method is our
 * own.
 *
 * <p>The state is x(t) = Σ(t) / f(t), with Σ linear in time. Were the factor f linear too, x would
 * run along the straight line between its ends, and add nothing to their convex hull. If f falls
 * short of its chord by at most a share ε, x stays within the hull of the two ends over 1 − ε. So a
 * span is done once those are covered by the known states, or once ε is negligible. Any other is
 * halved, and the state at its middle is added. A workspace for one thread.
 */
final class InteriorSearch {
  /**
   * The ε at which a curved path is left as a polygon. Each of its corners costs a quadrature, and
   * P_ever then moves by less than half its stated error.
   */
  private static final double CURVED = 2e-4;

  /** Where a site's own age changes its strength by more, that curve is not taken as smooth. */
  static final double SMOOTH_CHANGE = 0.02;

  /** Only a jump of the factor is halved so often. */
  private static final int MOST_HALVINGS = 40;

  private final Envelope past;
  private final MeshFactors mesh;
  private final LocalAge[] ages;
  private double[] stresses = {};
  private double tolerance;
  private double worstSize;
  private double worstTime;

  InteriorSearch(Envelope past, MeshFactors mesh, LocalAge[] ages) {
    this.past = past;
    this.mesh = mesh;
    this.ages = ages;
  }

  /**
   * Adds the states within a span, whose ends the envelope holds already.
   *
   * @param first the factor from the site's own ages at its start
   * @return the time of the largest state that was added; NaN if none was
   */
  double search(StepLoad load, TimeSpan span, double first, double last) {
    if (stresses.length != load.end.length) {
      stresses = new double[load.end.length];
    }
    tolerance = load.isProportional() ? Envelope.SAME : CURVED;
    worstSize = 0;
    worstTime = Double.NaN;
    search(load, span, first, last, 0);
    return worstTime;
  }

  private void search(StepLoad load, TimeSpan span, double first, double last, int halvings) {
    double fromShare = load.share(span.from);
    double toShare = load.share(span.to);
    double start = FamilyHistory.floored(span.first * mesh.at(fromShare) * first);
    double end = FamilyHistory.floored(span.last * mesh.at(toShare) * last);
    double middle = 1;
    double rises = 0;
    for (LocalAge age : ages) {
      middle *= TimeSpan.checked(age.law(), age.ageAt(load, span.middle()));
      rises += age.sagOfRise(load, span.from, span.to);
    }
    // Each kind of factor has its own sag. What is left is smooth, and sags most near the middle.
    double rest =
        FamilyHistory.floored(
            (span.first + span.last) / 2 * mesh.chordBetween(fromShare, toShare) * middle);
    double sag =
        span.sag
            + rises
            + mesh.sagBetween(fromShare, toShare)
            + 2 * Math.max(0, 1 - 2 * rest / (start + end))
            + (last < (1 - SMOOTH_CHANGE) * first ? 1 - last / first : 0);
    if (sag <= tolerance
        || halvings == MOST_HALVINGS
        || (sag < 1
            && covers(load, span.from, start * (1 - sag))
            && covers(load, span.to, end * (1 - sag)))) {
      return;
    }
    TimeSpan earlier = span.earlierHalf();
    add(load, span.middle(), earlier.last * mesh.at(load.share(span.middle())) * middle);
    search(load, earlier, first, middle, halvings + 1);
    search(load, span.laterHalf(), middle, last, halvings + 1);
  }

  private boolean covers(StepLoad load, double time, double factor) {
    load.stressAt(time, stresses);
    for (int i = 0; i < load.cycle.extremeCount(); i++) {
      if (!past.covers(stresses, 6 * load.cycle.extreme(i), 1 / FamilyHistory.floored(factor))) {
        return false;
      }
    }
    return true;
  }

  private void add(StepLoad load, double time, double factor) {
    load.stressAt(time, stresses);
    double inverse = 1 / FamilyHistory.floored(factor);
    for (int i = 0; i < load.cycle.extremeCount(); i++) {
      int at = 6 * load.cycle.extreme(i);
      if (past.add(stresses, at, inverse)) {
        double size = 0;
        for (int k = at; k < at + 6; k++) {
          size += stresses[k] * stresses[k] * inverse * inverse;
        }
        worstTime = size > worstSize ? time : worstTime;
        worstSize = Math.max(size, worstSize);
      }
    }
  }
}
