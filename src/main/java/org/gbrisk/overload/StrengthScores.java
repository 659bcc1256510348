package org.gbrisk.overload;

import java.util.Arrays;
import org.gbrisk.numerics.Exponential;
import org.gbrisk.numerics.Gaussian;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.strength.StrengthQuantiles;

/**
 * A strength as a function of a standard normal score u: σc = F⁻¹(Φ(u)), where F is its law. This
 * is the isoprobabilistic transformation of the first-order reliability method (FORM), as described
 * in the OpenTURNS theory guide under "FORM". Thread-safe.
 */
public final class StrengthScores {
  private static final int LOWEST = -10;
  private static final int HIGHEST = 6;
  private static final int PER_UNIT = 32;

  /** The design point only guides importance sampling, so a coarse search is enough. */
  private static final double SEARCH_STEP = 0.125;

  private static final int CELLS = 2048;

  /** Of the logarithm, in the middle of a cell. */
  private static final double TOLERANCE = 1e-4;

  private final StrengthLaw law;
  private final double perStress;

  /**
   * For even cells of stress from 0, ln F at the start and its rise; NaN where it is not straight.
   */
  private final double[] logShares = new double[2 * CELLS];

  private final double[] strengths = new double[(HIGHEST - LOWEST) * PER_UNIT + 1];

  StrengthScores(StrengthLaw law) {
    Arrays.setAll(
        strengths, i -> StrengthQuantiles.at(law, Gaussian.below(LOWEST + (double) i / PER_UNIT)));
    this.law = law;
    perStress = CELLS / at(HIGHEST);
    for (int cell = 0; cell < CELLS; cell++) {
      double start = Math.log(law.probabilityBelow(cell / perStress));
      double rise = Math.log(law.probabilityBelow((cell + 1) / perStress)) - start;
      double middle = Math.log(law.probabilityBelow((cell + 0.5) / perStress));
      logShares[2 * cell] =
          perStress > 0 && start > -700 && Math.abs(start + rise / 2 - middle) < TOLERANCE
              ? start
              : Double.NaN;
      logShares[2 * cell + 1] = rise;
    }
  }

  /** F to four digits, which is quicker than most laws are. */
  public double shareBelow(double stress) {
    double place = stress * perStress;
    if (place >= 0 && place < CELLS) {
      int cell = (int) place;
      double start = logShares[2 * cell];
      if (!Double.isNaN(start)) {
        return Exponential.of(start + (place - cell) * logShares[2 * cell + 1]);
      }
    }
    return law.probabilityBelow(stress);
  }

  public double at(double score) {
    double place = (Math.max(LOWEST, Math.min(HIGHEST, score)) - LOWEST) * PER_UNIT;
    int row = Math.min((int) place, strengths.length - 2);
    return strengths[row] + (place - row) * (strengths[row + 1] - strengths[row]);
  }

  /** Half the range from u = -1 to 1, which for a normal law is its standard deviation. */
  public double width() {
    return (at(1) - at(-1)) / 2;
  }

  /** The u of the design point: the least u² + v² with σc(u) ≤ stress + v·deviation. */
  public double likeliestScore(double stress, double deviation) {
    double best = 0;
    double least = squaredDistance(0, stress, deviation);
    for (int score = -1; score >= LOWEST && score * score < least; score--) {
      double here = squaredDistance(score, stress, deviation);
      best = here < least ? score : best;
      least = Math.min(least, here);
    }
    for (double step = 0.5; step >= SEARCH_STEP; step /= 2) {
      double weaker = squaredDistance(best - step, stress, deviation);
      double stronger = squaredDistance(best + step, stress, deviation);
      best += weaker < Math.min(least, stronger) ? -step : stronger < least ? step : 0;
      least = Math.min(least, Math.min(weaker, stronger));
    }
    return best;
  }

  /** The least v ≥ 0 for which stress + v·deviation reaches the strength at this score. */
  public double fluctuationNeeded(double score, double stress, double deviation) {
    double gap = at(score) - stress;
    return gap <= 0 ? 0 : gap / deviation;
  }

  private double squaredDistance(double score, double stress, double deviation) {
    double needed = fluctuationNeeded(score, stress, deviation);
    return score * score + needed * needed;
  }
}
