package org.gbrisk.aggregate.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.distribution.EnumeratedDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Pair;
import org.gbrisk.boundary.BoundaryType;
import org.gbrisk.crack.network.TraceNetwork;
import org.gbrisk.crack.network.VoronoiCut;
import org.gbrisk.crystal.MaterialLibrary;
import org.gbrisk.parallel.Progress;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Tensors;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.texture.Texture;

/**
 * Measures how much the correlation between neighbouring boundaries changes the number of cracks,
 * for the table in docs/cracks.md. It counts them on the surfaces of simulated slabs of γ-Fe, and
 * again on the same traces once each has the response of another with a like normal.
 */
public final class NeighbourCorrelation {
  private static final double[] LENGTHS = {1, 2, 3, 5};
  private static final int DIPS = 25;
  private static final int DRAWS = 60;

  /** The traces of one surface, and the boundary of each; null where no voxel resolves it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Side(TraceNetwork network, SimulatedBoundary[] boundaries) {}

  private final List<Side> sides = new ArrayList<>();
  private final List<SimulatedBoundary> all = new ArrayList<>();
  private final List<EnumeratedDistribution<SimulatedBoundary>> byDip = new ArrayList<>();
  private final MersenneTwister random = new MersenneTwister(1);

  /** Needs about ten minutes of one core. */
  public static void main(String[] arguments) {
    report(setup -> Sampler.sample(setup, List.of(setup.grid()), Progress.SILENT).get(0));
  }

  static void report(Function<SimulationSetup, List<SimulatedBoundary>> simulation) {
    var measure = new NeighbourCorrelation();
    for (int seed = 1; seed <= 2; seed++) {
      var setup =
          new SimulationSetup(
              MaterialLibrary.named("gamma-Fe").material(),
              new BoundaryType.Random(),
              1,
              Texture.UNIFORM,
              Vector3.Z,
              1000,
              128,
              12,
              seed);
      measure.add(setup, simulation.apply(setup));
    }
    measure.sortByDip();
    for (double ratio : new double[] {0, 1}) {
      for (double shape : new double[] {Double.POSITIVE_INFINITY, 8}) {
        for (double probability : new double[] {0.01, 0.03, 0.1, 0.3}) {
          measure.compare(ratio, shape, probability);
        }
      }
    }
  }

  private void add(SimulationSetup setup, List<SimulatedBoundary> sample) {
    all.addAll(sample);
    Iterator<SimulatedBoundary> next = sample.iterator();
    double side = Math.cbrt(setup.grains());
    double height = (double) setup.grid().layers() / setup.voxels();
    for (int slab = 0; slab < setup.bodies(); slab++) {
      Polycrystal body = Polycrystal.of(setup, slab);
      Map<List<Integer>, SimulatedBoundary> faces = new HashMap<>();
      body.faces()
          .forEach(
              face ->
                  faces.put(key(face.first(), face.second(), (int) (face.id() % 2)), next.next()));
      for (int half = 0; half < 2; half++) {
        double level = half * (double) setup.grid().solidLayers() / setup.voxels();
        TraceNetwork network =
            VoronoiCut.of(
                Arrays.stream(body.seeds())
                    .map(
                        at ->
                            new Vector3(at[0], at[1], Math.IEEEremainder(at[2] - level, height))
                                .times(side))
                    .toList(),
                side);
        var boundaries = new SimulatedBoundary[network.traceCount()];
        for (int trace = 0; trace < boundaries.length; trace++) {
          boundaries[trace] =
              faces.get(key(network.seeds()[2 * trace], network.seeds()[2 * trace + 1], half));
        }
        sides.add(new Side(network, boundaries));
      }
    }
  }

  private void sortByDip() {
    for (int dip = 0; dip < DIPS; dip++) {
      int own = dip;
      byDip.add(
          new EnumeratedDistribution<>(
              random,
              all.stream()
                  .filter(one -> dipOf(one.normal()) == own)
                  .map(one -> new Pair<>(one, one.measure()))
                  .toList()));
    }
  }

  /**
   * Prints the cracks as simulated over those of independent traces, with the jackknife's error.
   */
  private void compare(double ratio, double shape, double probability) {
    double scale = strengthFor(ratio, shape, probability);
    double[][][] counts = new double[2][LENGTHS.length][sides.size()];
    for (int index = 0; index < sides.size(); index++) {
      Side side = sides.get(index);
      for (int draw = 0; draw < 2 * DRAWS; draw++) {
        double angle = Math.PI * (draw - draw % 2) / (2 * DRAWS);
        var overloaded = new BitSet();
        for (int trace = 0; trace < side.boundaries.length; trace++) {
          SimulatedBoundary own = side.boundaries[trace];
          Vector3 normal = side.network.normal(trace);
          SimulatedBoundary used =
              own != null && draw % 2 == 0 ? own : byDip.get(dipOf(normal)).sample();
          double stress = used.under(load(ratio, angle + azimuth(used.normal()) - azimuth(normal)));
          overloaded.set(trace, random.nextDouble() < chance(stress / scale, shape));
        }
        TraceNetwork.Clusters clusters = side.network.clustersOf(overloaded::get);
        for (int length = 0; length < LENGTHS.length; length++) {
          counts[draw % 2][length][index] += clusters.reaching(LENGTHS[length]);
        }
      }
    }
    var line =
        new StringBuilder(
            "ratio " + ratio + ", Weibull shape " + shape + ", P " + probability + ":");
    for (int length = 0; length < LENGTHS.length; length++) {
      double[] real = counts[0][length];
      double[] shuffled = counts[1][length];
      double found = StatUtils.sum(real);
      double independent = StatUtils.sum(shuffled);
      double[] without =
          IntStream.range(0, real.length)
              .mapToDouble(i -> (found - real[i]) / (independent - shuffled[i]))
              .toArray();
      line.append(
          String.format(
              Locale.ROOT,
              "  %.0f grains %.2f +- %.2f (%.0f)",
              LENGTHS[length],
              found / independent,
              Math.sqrt((real.length - 1) * StatUtils.populationVariance(without)),
              independent));
    }
    System.out.println(line);
  }

  private double strengthFor(double ratio, double shape, double probability) {
    double length = all.stream().mapToDouble(SimulatedBoundary::measure).sum();
    SymmetricTensor load = load(ratio, 0);
    UnivariateFunction excess =
        scale ->
            all.stream()
                        .mapToDouble(one -> one.measure() * chance(one.under(load) / scale, shape))
                        .sum()
                    / length
                - probability;
    return new BisectionSolver(1e-5).solve(100, excess, 0.05, 10);
  }

  private static double chance(double stressOverScale, double shape) {
    return -Math.expm1(-Math.pow(Math.max(0, stressOverScale), shape));
  }

  /** Unit tension at an angle to x, and a share of it across that. */
  private static SymmetricTensor load(double ratio, double angle) {
    return Tensors.dyad(Vector3.onSphere(0, angle))
        .times(1 - ratio)
        .plus(SymmetricTensor.diagonal(ratio, ratio, 0));
  }

  private static double azimuth(Vector3 normal) {
    return Math.atan2(normal.y(), normal.x());
  }

  /** The flattest boundaries, which are few, share one class. */
  private static int dipOf(Vector3 normal) {
    return Math.min(DIPS - 1, (int) (Math.abs(normal.z()) * (DIPS + 1)));
  }

  private static List<Integer> key(int one, int other, int half) {
    return List.of(Math.min(one, other), Math.max(one, other), half);
  }
}
