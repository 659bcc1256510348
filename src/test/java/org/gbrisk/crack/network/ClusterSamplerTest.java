package org.gbrisk.crack.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.tensor.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterSamplerTest {
  @Test
  void cutHasTheGrainsAndTracesOfTheClosedForms() {
    TraceNetwork network = VoronoiCut.shared();
    double length = IntStream.range(0, network.traceCount()).mapToDouble(network::length).sum();

    assertThat((double) network.grains()).isCloseTo(60_000, withinPercentage(1));
    assertThat(network.traceCount()).isEqualTo(3 * network.grains());
    // Miles: 2.286 of trace in a unit of area at unit density, where a grain is 0.9345 across.
    assertThat(length / network.grains()).isCloseTo(2.286 / 1.458 / 0.9345, withinPercentage(0.5));
  }

  /** Becker and Ziff (arXiv:0906.4360) find 0.6669 for the planar Voronoi network. */
  @Test
  void networkPercolatesNearTwoThirds() {
    TraceNetwork network = VoronoiCut.shared();
    double sum = 0;
    for (int seed = 0; seed < 4; seed++) {
      double[] draws = new SplittableRandom(seed).doubles(network.traceCount()).toArray();
      double low = 0.6;
      for (double width = 0.064; width > 0.0005; width /= 2) {
        double trial = low + width;
        low = network.clustersOf(trace -> draws[trace] < trial).wraps() ? low : trial;
      }
      sum += low / 4;
    }

    assertThat(sum).isCloseTo(0.667, within(0.01));
  }

  /** Up to the edge of percolation, where most clusters have loops. */
  @ParameterizedTest
  @CsvSource({"0.15, 0, 3", "0.62, 0, 12", "0.9, 3, 4"})
  void grownClustersAreAsManyAsCountedOnes(double most, double power, int longest) {
    ToDoubleFunction<Vector3> chance = normal -> most * Math.pow(Math.abs(normal.x()), power);
    TraceNetwork network = VoronoiCut.shared();
    var random = new SplittableRandom(1);
    List<TraceNetwork.Clusters> counts =
        Stream.generate(() -> network.overloadedBy(chance, random)).limit(6).toList();

    ClusterSampler.Densities found = ClusterSampler.sample(chance, 4000, 1);

    for (int length = 1; length <= longest; length++) {
      int step = (int) (length / ClusterSampler.STEP);
      double grains = length;
      double counted = counts.stream().mapToLong(one -> one.reaching(grains)).sum();
      double error = Math.hypot(found.errors()[step], Math.sqrt(2 / counted));
      assertThat(error).isLessThan(0.2);
      assertThat(Math.log(found.values()[step] * 6 * network.grains() / counted))
          .as("length " + length)
          .isCloseTo(0, within(3.5 * error));
    }
  }

  /** Where hardly any trace is overloaded, a short crack is a single trace. */
  @Test
  void rareCracksAreTheLongTraces() {
    TraceNetwork network = VoronoiCut.shared();
    long longOnes =
        IntStream.range(0, network.traceCount()).filter(t -> network.length(t) >= 1.5).count();

    ClusterSampler.Densities found = ClusterSampler.sample(normal -> 1e-10, 8000, 1);

    assertThat(found.values()[0]).isCloseTo(3e-10, withinPercentage(3));
    assertThat(found.values()[6])
        .isCloseTo(1e-10 * longOnes / network.grains(), withinPercentage(10));
  }
}
