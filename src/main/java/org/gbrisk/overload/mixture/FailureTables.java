package org.gbrisk.overload.mixture;

import java.util.Arrays;
import org.gbrisk.numerics.CubicTable;
import org.gbrisk.numerics.ProbabilityTable;
import org.gbrisk.numerics.ProbabilityTable.Axis;
import org.gbrisk.numerics.ProbabilityTable.Quality;
import org.gbrisk.overload.Accuracy;
import org.gbrisk.overload.Strength;

/**
 * Tabulates a {@link Failure} of a whole mixture, so that its cost depends neither on the number of
 * responses nor on the strength law. The coordinates are our own. Thread-safe.
 *
 * <p>One table serves all constant strengths, because only ratios of stresses count. With t the
 * middle of the range of tr(M), and S = Σmises + k·|p|, it runs over the margin (t·p - σc)/S and
 * the pressure's share k·p/S. The weight k is 0 if all responses have the same trace.
 *
 * <p>A scattered strength has a table of its own, in polar coordinates about the hydrostatic load
 * that just reaches the least strength σ0: the radius r = Σmises + |t·p - σ0| and the direction
 * (t·p - σ0)/r. Laws such as Weibull's start there as a power, which makes ln P linear in ln r.
 */
final class FailureTables implements Failure {
  /** Nearer to pure pressure, each response makes a step in P, which no polynomial fits. */
  private static final Axis PRESSURE_SHARE = new Axis(-0.75, 0.75, 6);

  private static final Axis DIRECTION = new Axis(-1, 1, 8);
  private static final Axis LOG_RADIUS = new Axis(-24, 32, 56);
  private static final int MOST_BOXES = 256;

  private final Failure exact;
  private final Axis shapes;
  private final Quality quality;
  private final double trace;

  /** The t of the polar coordinates; 1 where a plugin's responses make t too small to divide by. */
  private final double polarTrace;

  /** The weight k, which turns p into a von Mises stress that would scatter σnn as widely. */
  private final double pressureWeight;

  private final double leastMargin;
  private final double greatestMargin;
  private final ProbabilityTable constant;
  private final CubicTable copy;

  FailureTables(Failure exact, ResponseRange range, Axis shapes, Quality quality) {
    this.exact = exact;
    this.shapes = shapes;
    this.quality = quality;
    boolean oneTrace = range.greatestTrace() - range.leastTrace() < ResponseMixture.SAME_TRACE;
    trace = (range.leastTrace() + range.greatestTrace()) / 2;
    polarTrace = trace > 0.5 ? trace : 1;
    pressureWeight = oneTrace ? 0 : (range.greatestTrace() - trace) / -range.lowest();
    leastMargin = -range.highest();
    greatestMargin = -range.lowest();
    int boxes =
        (int) Math.min(MOST_BOXES, (greatestMargin - leastMargin) / range.fluctuation() / 3);
    var margins = new Axis(leastMargin, greatestMargin, boxes);
    Axis shares = oneTrace ? Axis.NONE : PRESSURE_SHARE;
    constant = new ProbabilityTable(this::atMargin, margins, shares, shapes, quality);
    copy =
        new CubicTable(
            constant,
            margins.refined(8),
            oneTrace ? shares : shares.refined(16),
            shapes.refined(oneTrace ? 16 : 8),
            Accuracy.COPY);
  }

  @Override
  public double at(Strength strength, double mean, double mises, double shape) {
    double fitted = fitted(strength, mean, mises, shape);
    return fitted >= 0 ? fitted : exact.at(strength, mean, mises, shape);
  }

  /** The probability, or a negative number where no table covers the load. */
  double fitted(Strength strength, double mean, double mises, double shape) {
    if (!strength.isConstant()) {
      return strength.isWorthTables() ? scatteredAt(strength, mean, mises, shape) : -1;
    }
    double pressure = pressureWeight * mean;
    double scale = mises + Math.abs(pressure);
    double margin = (trace * mean - strength.lowest()) / scale;
    if (!(margin > leastMargin && margin < greatestMargin)) {
      return margin > 0 ? 1 : 0;
    }
    if (pressureWeight == 0) {
      return copy.fitted(margin, shape);
    }
    double share = pressure / scale;
    return Math.abs(share) < PRESSURE_SHARE.to() ? copy.fitted(margin, share, shape) : -1;
  }

  @Override
  public void along(Strength strength, double mean, double mises, double[] rising, double[] into) {
    if (mises == 0 || !(strength.isConstant() || strength.isWorthTables())) {
      exact.along(strength, mean, mises, rising, into);
    } else if (strength.isConstant()) {
      double pressure = pressureWeight * mean;
      double scale = mises + Math.abs(pressure);
      double margin = (trace * mean - strength.lowest()) / scale;
      if (margin > leastMargin && margin < greatestMargin) {
        constant.along(margin, pressure / scale, rising, into);
      } else {
        Arrays.fill(into, 0, rising.length, margin > 0 ? 1 : 0);
      }
    } else {
      double excess = polarTrace * mean - strength.lowest();
      double radius = mises + Math.abs(excess);
      tableOf(strength).along(excess / radius, logRadius(strength, radius), rising, into);
    }
  }

  private double scatteredAt(Strength strength, double mean, double mises, double shape) {
    double excess = polarTrace * mean - strength.lowest();
    double radius = mises + Math.abs(excess);
    return tableOf(strength).fitted(excess / radius, logRadius(strength, radius), shape);
  }

  private static double logRadius(Strength strength, double radius) {
    return Math.log(radius / strength.width());
  }

  private double atMargin(double margin, double pressureShare, double shape) {
    double mean = pressureShare == 0 ? 0 : pressureShare / pressureWeight;
    double mises = 1 - Math.abs(pressureShare);
    return exact.at(Strength.exactly(trace * mean - margin), mean, mises, shape);
  }

  /** The strength holds the table, so that the two are freed together. */
  private ProbabilityTable tableOf(Strength strength) {
    ProbabilityTable table = strength.tables().get(this);
    return table != null ? table : strength.tables().computeIfAbsent(this, key -> polar(strength));
  }

  private ProbabilityTable polar(Strength strength) {
    return new ProbabilityTable(new Polar(strength), DIRECTION, LOG_RADIUS, shapes, quality);
  }

  /** The function at a direction and a logarithm of the radius. */
  private final class Polar implements ProbabilityTable.Source {
    private final Strength strength;

    Polar(Strength strength) {
      this.strength = strength;
    }

    @Override
    public double at(double direction, double logRadius, double shape) {
      double radius = strength.width() * Math.exp(logRadius);
      return exact.at(strength, mean(direction, radius), mises(direction, radius), shape);
    }

    @Override
    public void along(double direction, double logRadius, double[] rising, double[] into) {
      double radius = strength.width() * Math.exp(logRadius);
      exact.along(strength, mean(direction, radius), mises(direction, radius), rising, into);
    }

    private double mean(double direction, double radius) {
      return (strength.lowest() + direction * radius) / polarTrace;
    }

    private double mises(double direction, double radius) {
      return radius * (1 - Math.abs(direction));
    }
  }
}
