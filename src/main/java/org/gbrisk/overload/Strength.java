package org.gbrisk.overload;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gbrisk.InputFault;
import org.gbrisk.numerics.Gaussian;
import org.gbrisk.numerics.Interference;
import org.gbrisk.numerics.Interference.FixedTail;
import org.gbrisk.numerics.ProbabilityTable;
import org.gbrisk.numerics.ProbabilityTable.Axis;
import org.gbrisk.numerics.Tolerance;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.strength.StrengthQuantiles;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A strength law, checked and prepared for integration. Thread-safe.
 *
 * <p>For a scattered strength it tabulates the law's convolution with a normal fluctuation of
 * deviation d, over ln(d/w) and (stress - median)/√(d² + w²), where w is the {@link #width}.
 */
public final class Strength {
  private static final int CHECKED_POINTS = 200;
  private static final FixedTail STANDARD_NORMAL =
      new FixedTail(x -> Gaussian.below(-x), -Accuracy.NORMAL_SATURATION, Tolerance.NORMAL_REACH);

  private final StrengthLaw law;
  private final double lowest;
  private final double median;
  private final double highest;
  private final double width;
  private final Supplier<StrengthScores> byScore;
  private final Supplier<BlurredLattice> lattice =
      Suppliers.memoize(() -> new BlurredLattice(this));
  private final Axis scores;
  private final @Nullable ProbabilityTable blurred;
  private final boolean worthTables;
  private final Map<Object, ProbabilityTable> tables = new ConcurrentHashMap<>();

  private Strength(
      StrengthLaw law,
      double lowest,
      double median,
      double highest,
      double width,
      boolean worthTables) {
    this.worthTables = worthTables;
    this.law = law;
    byScore = Suppliers.memoize(() -> new StrengthScores(law));
    this.lowest = lowest;
    this.median = median;
    this.highest = highest;
    this.width = width;
    scores =
        new Axis(
            (lowest - median) / width - Tolerance.NORMAL_REACH,
            (highest - median) / width + Accuracy.NORMAL_SATURATION,
            8);
    this.blurred = lowest == highest ? null : tabulateBlurred();
  }

  /** Throws InputFault if the law is no distribution function. */
  public static Strength of(StrengthLaw law) {
    double lowest = StrengthQuantiles.at(law, Tolerance.NEGLIGIBLE);
    double highest = StrengthQuantiles.at(law, 1 - Accuracy.SHORT_OF_ONE);
    checkRising(law, lowest, highest);
    double spread = StrengthQuantiles.at(law, 0.84) - StrengthQuantiles.at(law, 0.16);
    double width = (spread > 0 ? spread : highest - lowest) / 2;
    return new Strength(law, lowest, StrengthQuantiles.at(law, 0.5), highest, width, true);
  }

  /** A constant strength, of either sign. P is then the probability that σnn exceeds it. */
  public static Strength exactly(double value) {
    return new Strength(stress -> stress > value ? 1 : 0, value, value, value, 0, true);
  }

  /** The same for so few loads that each P is better computed than tabulated. */
  public Strength forFewLoads() {
    return new Strength(law, lowest, median, highest, width, false);
  }

  public boolean isWorthTables() {
    return worthTables;
  }

  public StrengthLaw law() {
    return law;
  }

  public StrengthScores scores() {
    return byScore.get();
  }

  /** Only for a strength that scatters. */
  public BlurredLattice lattice() {
    return lattice.get();
  }

  public double median() {
    return median;
  }

  public boolean isConstant() {
    return blurred == null;
  }

  public double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }

  /** Half the range from the 16% to the 84% quantile, or half the whole range if that is 0. */
  public double width() {
    return width;
  }

  /** What the families that meet this strength have tabulated for it, each under its own key. */
  public Map<Object, ProbabilityTable> tables() {
    return tables;
  }

  /** Prob(σc &lt; stress + f), where f is normal with that deviation. */
  public double below(double stress, double deviation) {
    if (deviation == 0) {
      return law.probabilityBelow(stress);
    }
    return blurred == null
        ? normalBelow((stress - median) / deviation)
        : blurred.at(Math.log(deviation / width), 0, clamped((stress - median) / scale(deviation)));
  }

  /** Adds a weight times {@link #below} at the stresses offset + slope·x, for some rising x. */
  public void addBelow(
      double offset,
      double slope,
      double[] rising,
      double deviation,
      double weight,
      double[] sums) {
    if (deviation == 0) {
      for (int i = 0; i < rising.length; i++) {
        sums[i] += weight * law.probabilityBelow(offset + slope * rising[i]);
      }
    } else if (blurred == null) {
      double start = (offset - median) / deviation;
      double step = slope / deviation;
      for (int i = 0; i < rising.length; i++) {
        sums[i] += weight * normalBelow(start + step * rising[i]);
      }
    } else {
      double perScale = 1 / scale(deviation);
      double[] values = new double[rising.length];
      for (int i = 0; i < rising.length; i++) {
        values[i] = clamped((offset - median + slope * rising[i]) * perScale);
      }
      blurred.along(Math.log(deviation / width), 0, values, values);
      for (int i = 0; i < rising.length; i++) {
        sums[i] += weight * values[i];
      }
    }
  }

  private static double normalBelow(double score) {
    return score < -Tolerance.NORMAL_REACH ? 0 : Gaussian.below(score);
  }

  /** Beyond the table, the probability stays as it is at its edge. */
  private double clamped(double score) {
    return score < scores.from() ? scores.from() : Math.min(score, scores.to());
  }

  private double scale(double deviation) {
    return Math.sqrt(deviation * deviation + width * width);
  }

  private ProbabilityTable tabulateBlurred() {
    return new ProbabilityTable(
        (logDeviation, none, x) -> {
          double deviation = width * Math.exp(logDeviation);
          var sharp = new ConditionalFailure();
          sharp.aim(this, median + x * scale(deviation), deviation, 0);
          return new Interference(STANDARD_NORMAL, sharp, Accuracy.NODE).probability();
        },
        new Axis(-24, 32, 28),
        Axis.NONE,
        scores,
        Accuracy.RESPONSE_TABLE);
  }

  private static void checkRising(StrengthLaw law, double from, double to) {
    double previous = 0;
    for (int point = 0; point <= CHECKED_POINTS; point++) {
      double stress = from + (to - from) * point / CHECKED_POINTS;
      double probability = law.probabilityBelow(stress);
      if (!(probability >= previous - 1e-12 && probability <= 1)) {
        throw new InputFault(
            "the strength law must rise from 0 to 1 and never fall, but does not near "
                + Numbers.brief(stress)
                + " MPa. Tell the plugin's author.");
      }
      previous = probability;
    }
  }
}
