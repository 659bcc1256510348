package org.gbrisk.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.gbrisk.calibration.Laws.Slot;
import org.gbrisk.calibration.Search.Point;
import org.gbrisk.parallel.Progress;

/**
 * Draws the fitted parameters together, in proportion to their likelihood, so that their
 * correlations and curved ridges are kept. The prior is flat on the scales of the search: the
 * logarithm of a size, and about the value itself for a share. Beyond the confidence interval it
 * falls off as one that is flat in a size's reciprocal, or towards 0 in the size, since the
 * likelihood may level out there. On a side that the tests leave open it does so from the other
 * bound. Where the intervals are widened, the tests weigh less to match.
 *
 * <p>The sampler is differential-evolution Markov chain Monte Carlo (ter Braak, Stat. Comput. 16,
 * 239, 2006), with a fixed seed.
 */
public final class JointSample {
  private static final int CHAINS = 32;
  private static final int WARM_UP = 150;
  private static final int DRAWS_A_CHAIN = 16;
  private static final int THINNING = 20;
  private static final int GENERATIONS = WARM_UP + DRAWS_A_CHAIN * THINNING;

  private static final double CHI_SQUARED_95 = 3.841;

  private final Search search;
  private final double dispersion;
  private final List<Estimate> estimates;
  private final Random random = new Random(1);
  private final Point[] chains = new Point[CHAINS];

  private JointSample(Fit fit, List<Slot> free) {
    search = new Search(fit.model(), fit.specimens(), fit.laws(), free);
    dispersion = fit.goodness().allowance(0.95) / CHI_SQUARED_95;
    estimates = fit.estimates();
    Point best = search.best();
    // The chains start along the ridge that the linearised covariance (JᵀJ)⁻¹ shows.
    RealMatrix jacobian = search.jacobian(best, Search.NONE, 1e-4);
    RealMatrix curvature = jacobian.transpose().multiply(jacobian);
    for (int chain = 0; chain < CHAINS; chain++) {
      RealVector force =
          jacobian.preMultiply(noise(jacobian.getRowDimension(), 0.3)).add(noise(free.size(), 0.1));
      Point start = search.at(best.position().add(Search.solve(curvature, force, 1)));
      chains[chain] = Double.isFinite(start.deviance()) ? start : best;
    }
  }

  /**
   * Rows of the values of a fit's estimates, from the one that cracks the tests most to the least.
   */
  public static List<List<Double>> of(Fit fit, Progress progress) {
    List<Slot> free = fit.estimates().stream().map(Estimate::slot).toList();
    var sampler = new JointSample(fit, free);
    List<Point> draws = new ArrayList<>();
    for (int generation = 1; generation <= GENERATIONS; generation++) {
      sampler.advance();
      progress.reached((double) generation / GENERATIONS);
      if (generation > WARM_UP && (generation - WARM_UP) % THINNING == 0) {
        Collections.addAll(draws, sampler.chains);
      }
    }
    return draws.stream()
        .sorted(
            Comparator.comparingDouble(point -> Arrays.stream(point.residuals().toArray()).sum()))
        .map(point -> sampler.search.lawsAt(point.position()))
        .map(laws -> free.stream().map(laws::value).toList())
        .toList();
  }

  private void advance() {
    int size = search.coordinates.size();
    for (int chain = 0; chain < CHAINS; chain++) {
      int one = (chain + 1 + random.nextInt(CHAINS - 1)) % CHAINS;
      int other = (chain + 1 + random.nextInt(CHAINS - 1)) % CHAINS;
      // Short steps follow a ridge that curves.
      double scale =
          2.38 / Math.sqrt(2.0 * size) * (random.nextBoolean() ? 1 : random.nextDouble());
      RealVector wanted =
          chains[chain]
              .position()
              .add(chains[one].position().subtract(chains[other].position()).mapMultiply(scale))
              .add(noise(size, 1e-5));
      Point trial = search.at(wanted);
      double gain =
          (chains[chain].deviance() - trial.deviance()) / (2 * dispersion)
              + logPrior(trial)
              - logPrior(chains[chain]);
      if (Math.log(random.nextDouble()) < gain && trial.position().equals(wanted)) {
        chains[chain] = trial;
      }
    }
  }

  private double logPrior(Point point) {
    double sum = 0;
    for (int i = 0; i < estimates.size(); i++) {
      Bound low = estimates.get(i).low();
      Bound high = estimates.get(i).high();
      Coordinate scale = search.coordinates.get(i);
      double position = point.position().getEntry(i);
      sum -= Math.max(0, scale.positionOf((low.isOpen() ? high : low).value()) - position);
      sum -= Math.max(0, position - scale.positionOf((high.isOpen() ? low : high).value()));
    }
    return sum;
  }

  private RealVector noise(int size, double deviation) {
    return new ArrayRealVector(
        DoubleStream.generate(() -> deviation * random.nextGaussian()).limit(size).toArray());
  }
}
