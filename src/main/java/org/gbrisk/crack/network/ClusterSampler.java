package org.gbrisk.crack.network;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.gbrisk.tensor.Vector3;

/**
 * Finds how many clusters of overloaded traces reach each extent, down to densities that no count
 * could see. Each trace is overloaded on its own, with a chance that depends on its normal.
 *
 * <p>A cluster is grown from a junction by deciding the traces at its rim one by one (Leath, Phys.
 * Rev. B 14, 5046, 1976). Both outcomes of each decision are followed, weighted by their chances.
 * An overloaded trace is continued into as many different networks as its weight holds a quota, so
 * a heavy branch splits and a light one mostly ends. That leaves the mean as it is, whatever the
 * quotas. Pilot runs set them so that every extent is reached about equally often, as the weight
 * windows of neutron transport do. A cluster of n junctions is found from each, so it counts 1/n.
 */
public final class ClusterSampler {
  /** Extents are resolved in steps of so many grains, up to the longest. */
  public static final double STEP = 0.25;

  public static final int STEPS = 80;

  /** No effort is spent on densities below this, per grain. */
  private static final double RAREST = 1e-19;

  /** A cluster of so many junctions stops growing. It then counts too much. */
  private static final int LARGEST = 1200;

  /** The scatter of so many independent batches gives the error. */
  private static final int BATCHES = 16;

  private static final int PILOTS = 50;
  private static final int PILOT_EFFORT = 40;

  /** A pilot run lowers a quota by at most this factor, since it may have seen too little. */
  private static final double STEEPEST_FALL = 5;

  /**
   * Where few traces are overloaded, a crack is one to three unusually long ones. So the empty
   * volumes of the first junctions are drawn so many times too large, and weighted back.
   */
  private static final double STRETCH = 2;

  private static final int STRETCHED_JUNCTIONS = 3;

  /** No exit is likely to add more than so many steps to the extent. */
  private static final int LOOK_AHEAD = 4;

  /**
   * The clusters per grain whose extent is at least each multiple of {@link #STEP}, from 0.
   *
   * @param errors the standard error of each, as a share of it; NaN where none was found
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  public record Densities(double[] values, double[] errors) {}

  private final ToDoubleFunction<Vector3> chance;
  private final RandomGenerator random;
  private final GammaDistribution volumes;
  private final GrowingCluster cluster;

  // By extent: the weight of a branch for each of its junctions, that of the traces which were
  // likely to reach it, and that of the clusters which end there.
  private final double[] quotas = new double[STEPS + 1];
  private final double[] attempts = new double[STEPS + 1];
  private final double[] finished = new double[STEPS + 1];

  /** The most copies of one branch, and the traces that a run may grow before its quotas double. */
  private int mostCopies;

  private long allowance;

  private ClusterSampler(ToDoubleFunction<Vector3> chance, long seed) {
    this.chance = chance;
    random = new MersenneTwister(seed);
    volumes = new GammaDistribution(random, 7.0 / 3, STRETCH);
    cluster = new GrowingCluster(LARGEST, random);
  }

  /**
   * Samples the network.
   *
   * @param chance that a trace is overloaded, by its boundary's normal; z is that of the surface
   * @param effort about how many traces are grown for each step of the extent
   */
  public static Densities sample(ToDoubleFunction<Vector3> chance, int effort, long seed) {
    var sampler = new ClusterSampler(chance, seed);
    double[] flux = sampler.pilot();
    var statistics = Stream.generate(SummaryStatistics::new).limit(STEPS + 1).toList();
    for (int batch = 0; batch < BATCHES; batch++) {
      sampler.run(flux, effort / BATCHES);
      double sum = 0;
      for (int step = STEPS; step >= 0; step--) {
        sum += sampler.finished[step];
        statistics.get(step).addValue(sum);
      }
    }
    return new Densities(
        statistics.stream().mapToDouble(SummaryStatistics::getMean).toArray(),
        statistics.stream()
            .mapToDouble(one -> one.getStandardDeviation() / one.getMean() / Math.sqrt(BATCHES))
            .toArray());
  }

  /** About the weight of the traces that aim at each extent. Each run sees a trace further. */
  private double[] pilot() {
    double[] flux = new double[STEPS + 1];
    double[] means = new double[STEPS + 1];
    Arrays.fill(flux, 1);
    for (int run = 0; run < PILOTS; run++) {
      run(flux, PILOT_EFFORT);

      for (int step = 0; step <= STEPS; step++) {
        // Later runs have the better quotas, so the earlier ones fade.
        means[step] += (attempts[step] - means[step]) * (means[step] > 0 ? 0.15 : 1);
      }
      double highest = RAREST;
      for (int step = STEPS; step >= 0; step--) {
        // The last step stands for all beyond it, so its own flux is no guide.
        highest = Math.max(highest, means[Math.min(step, STEPS - 1)]);
        flux[step] = Math.max(highest, flux[step] / STEEPEST_FALL);
      }
    }
    return flux;
  }

  private void run(double[] flux, int effort) {
    Arrays.setAll(quotas, step -> flux[step] / effort);
    Arrays.fill(attempts, 0);
    Arrays.fill(finished, 0);
    mostCopies = 4 * effort;
    allowance = 8L * STEPS * effort;
    int roots = 8 * effort;
    for (int root = 0; root < roots; root++) {
      double volume = volumes.sample();
      cluster.start(volume);
      double back = Math.pow(STRETCH, 7.0 / 3) * Math.exp(volume / STRETCH - volume);
      grow(back * GrowingCluster.JUNCTIONS_A_GRAIN / roots, 0, 1, 0);
    }
  }

  /** Decides the exits of a cluster of so many junctions, from the next one on. */
  private void grow(double given, int extent, int count, int next) {
    double weight = given;
    // The exits share one draw, which keeps the number of branches close to its mean.
    double due = random.nextDouble();
    for (int exit = next; exit < 3 * count && count < LARGEST; exit++) {
      if (cluster.closesLoop(exit, count)) {
        continue;
      }
      double broken = weight * chance.applyAsDouble(cluster.normal(exit));
      int aim = Math.max(extent, stepOf(cluster.likelyReach(exit, count)));
      attempts[aim] += broken / count;
      double quota = Math.max(quotas[aim] * count, broken / mostCopies);
      for (due += broken / quota; due >= 1; due--) {
        follow(exit, quota, extent, count);
      }
      weight -= broken;
      double least = quotas[Math.min(STEPS, extent + LOOK_AHEAD)] * count / 8;
      if (weight < least && count > 1) {
        if (weight <= random.nextDouble() * least) {
          return;
        }
        weight = least;
      }
    }
    finished[extent] += count > 1 ? weight / count : 0;
  }

  private void follow(int exit, double weight, int extent, int count) {
    if (--allowance < 0) {
      // A branch has come much further than the pilots foresaw, and would else split without end.
      Arrays.setAll(quotas, step -> 2 * quotas[step]);
      allowance = mostCopies;
    }
    double stretch = count <= STRETCHED_JUNCTIONS ? STRETCH : 1;
    double empty = -stretch * Math.log(1 - random.nextDouble());
    int reach = stepOf(cluster.extend(exit, count, empty));
    grow(
        weight * stretch * Math.exp(empty / stretch - empty),
        Math.max(extent, reach),
        count + 1,
        exit + 1);
  }

  private static int stepOf(double grains) {
    return Math.min(STEPS, (int) (grains / STEP));
  }
}
