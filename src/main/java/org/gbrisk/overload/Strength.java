package org.gbrisk.overload;

import org.gbrisk.numerics.Gaussian;
import org.gbrisk.numerics.Interference;
import org.gbrisk.numerics.ProbabilityTable;
import org.gbrisk.numerics.Tolerance;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.strength.StrengthQuantiles;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A strength law, checked and made ready for the engine. Thread-safe. */
public final class Strength {
  private static final int CHECKED_POINTS = 200;

  private final StrengthLaw law;
  private final double lowest;
  private final double median;
  private final double highest;
  private final double width;
  private final @Nullable ProbabilityTable blurred;

  private Strength(StrengthLaw law, double lowest, double median, double highest, double width) {
    this.law = law;
    this.lowest = lowest;
    this.median = median;
    this.highest = highest;
    this.width = width;
    this.blurred = lowest == highest ? null : tabulateBlurred();
  }

  /** Throws IllegalArgumentException if the law is no distribution function. */
  public static Strength of(StrengthLaw law) {
    double lowest = StrengthQuantiles.at(law, Tolerance.NEGLIGIBLE);
    double highest = StrengthQuantiles.at(law, 1 - Accuracy.SHORT_OF_ONE);
    checkRising(law, lowest, highest);
    double spread = StrengthQuantiles.at(law, 0.84) - StrengthQuantiles.at(law, 0.16);
    double width = (spread > 0 ? spread : highest - lowest) / 2;
    return new Strength(law, lowest, StrengthQuantiles.at(law, 0.5), highest, width);
  }

  /** One value, of either sign: P is then the exceedance of σnn. */
  static Strength exactly(double value) {
    return new Strength(stress -> stress > value ? 1 : 0, value, value, value, 0);
  }

  public StrengthLaw law() {
    return law;
  }

  public double median() {
    return median;
  }

  public boolean isConstant() {
    return blurred == null;
  }

  double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }

  /** Prob(σc &lt; stress + f) for a scattered strength, where f is normal with that deviation. */
  double below(double stress, double deviation) {
    if (deviation == 0 || blurred == null) {
      return law.probabilityBelow(stress);
    }
    return blurred.at((stress - median) / scale(deviation), Math.log(deviation / width));
  }

  private double scale(double deviation) {
    return Math.sqrt(deviation * deviation + width * width);
  }

  private ProbabilityTable tabulateBlurred() {
    var sharp = new Resistance();
    var integral = new Interference(new StandardNormal(), sharp, Accuracy.TABLE_NODE);
    return new ProbabilityTable(
        (x, logDeviation) -> {
          double deviation = width * Math.exp(logDeviation);
          sharp.aim(this, median + x * scale(deviation), deviation, 0);
          return integral.probability();
        },
        (lowest - median) / width - Tolerance.NORMAL_REACH,
        (highest - median) / width + Accuracy.NORMAL_SATURATION,
        -20,
        12,
        Accuracy.TABLE);
  }

  private static void checkRising(StrengthLaw law, double from, double to) {
    double previous = 0;
    for (int point = 0; point <= CHECKED_POINTS; point++) {
      double stress = from + (to - from) * point / CHECKED_POINTS;
      double probability = law.probabilityBelow(stress);
      if (!(probability >= previous - 1e-12 && probability <= 1)) {
        throw new IllegalArgumentException(
            "the strength law must rise from 0 to 1 and never fall, but does not near "
                + Numbers.brief(stress)
                + " MPa. Tell the plugin's author.");
      }
      previous = probability;
    }
  }

  private static final class StandardNormal implements Interference.Tail {
    @Override
    public double at(double x) {
      return Gaussian.below(-x);
    }

    @Override
    public double lowest() {
      return -Accuracy.NORMAL_SATURATION;
    }

    @Override
    public double highest() {
      return Tolerance.NORMAL_REACH;
    }
  }
}
