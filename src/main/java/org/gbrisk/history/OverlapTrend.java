package org.gbrisk.history;

import java.util.Arrays;
import java.util.Objects;
import org.gbrisk.overload.Site;

/**
 * The probability of a union over the sum of its states' own P, while a held load meets a strength
 * that falls. All states then grow together, and that share changes slowly with the logarithm of
 * the strength. It is found at two strengths, the second of which lies ahead, and interpolated
 * between them. The method is our own.
 */
final class OverlapTrend {
  /** In the logarithm of the strength. */
  private static final double LONGEST = 0.2;

  private static final double SHORTEST = 0.002;

  /**
   * The most that P may depend on where the share lies between its two ends, absolute and relative.
   */
  private static final double ABSOLUTE = 1.5e-3;

  private static final double RELATIVE = 0.06;

  /**
   * The most for the sum times the square of the span, to which the error of a bend is in
   * proportion.
   */
  private static final double BEND = 2e-3;

  private final Envelope scratch;
  private final Site site;

  /** A digest of the directions at the site, for which the shares hold. */
  private double directions;

  // The logarithms of two factors on the strength, falling, and the share at each. NaN if not
  // known.
  private double from;
  private double to;
  private double first;
  private double last;

  OverlapTrend(Envelope scratch, Site site) {
    this.scratch = scratch;
    this.site = site;
  }

  void clear() {
    from = Double.NaN;
    to = Double.NaN;
    first = 0;
    last = 0;
    directions = 0;
  }

  void read(StateBuffer buffer) {
    from = buffer.take();
    to = buffer.take();
    first = buffer.take();
    last = buffer.take();
    directions = buffer.take();
  }

  void write(StateBuffer buffer) {
    buffer.put(from);
    buffer.put(to);
    buffer.put(first);
    buffer.put(last);
    buffer.put(directions);
  }

  /** The probability of some states, of which none is counted yet: the load's, over this factor. */
  double probability(Envelope states, double factor) {
    int digest =
        Objects.hash(
            Arrays.hashCode(site.grainAxis()),
            Arrays.hashCode(site.across()),
            Arrays.hashCode(site.normal()));
    if (digest != directions) {
      clear();
    }
    directions = digest;
    double here = Math.log(factor);
    if (here < to) {
      from = to;
      first = last;
      to = Double.NaN;
    }
    if (!(here > from - LONGEST)) {
      from = here;
      to = Double.NaN;
      first = states.shareOfSum();
      return states.probability();
    }
    if (Double.isNaN(to)) {
      to = from - LONGEST;
      last = shareAt(states, here, to);
    }
    double sum = states.most();
    while (from - to > SHORTEST && !isStraightEnough(sum)) {
      double middle = (from + to) / 2;
      if (here < middle) {
        from = middle;
        first = shareAt(states, here, middle);
      } else {
        to = middle;
        last = shareAt(states, here, middle);
      }
    }
    return states.assume(first + (last - first) * (from - here) / (from - to));
  }

  /**
   * A straight line errs by far less than the change along it, unless the share turns on the way.
   */
  private boolean isStraightEnough(double sum) {
    return sum * Math.abs(last - first) <= Math.min(ABSOLUTE, RELATIVE * sum * first)
        && sum * (from - to) * (from - to) <= BEND;
  }

  private double shareAt(Envelope states, double here, double there) {
    scratch.setToMultiple(states, Math.exp(here - there));
    return scratch.shareOfSum();
  }
}
