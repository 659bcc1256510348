package org.gbrisk.study;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gbrisk.crack.network.TraceNetwork;
import org.gbrisk.crack.network.VoronoiCut;

/**
 * Tests whole specimens one boundary at a time, on networks that share no code with the product. A
 * specimen is pulled along x, and fails once overloaded traces reach a length of two grains.
 */
final class SpecimenRig {
  static final double SCALE = 300;
  static final double FLOOR = 0.5;
  static final double TAU = 5000;
  static final double ENERGY = 150;

  /** Far from the truth in all but its shape. The clock's reference is 340 °C. */
  static final String CASE =
      CrackCase.CASE
          .replace("length_um: 150", "length_um: 100")
          .replace("planes:", "name: general, planes:")
          .replace("scale: 280", "scale: 400");

  static final String AGEING =
      CASE.replace(
                  "shape: 8}",
                  "shape: 8, degradation: {law: exponential, floor: 0.3, tau: 2000, clock:"
                      + " {temperature: 340, unit: C, reference: 340, activation_energy: 100}}}")
              .replace("out.vtu", "out.pvd")
          + "time: {unit: h, steps: [0, 20000]}\n";

  /** Of 1 mm² each. */
  private static final Supplier<List<TraceNetwork>> SMALL =
      Suppliers.memoize(
          () ->
              IntStream.range(0, 100)
                  .mapToObj(
                      seed -> VoronoiCut.ofRandomGrains((int) CrackCase.GRAINS_A_SQUARE_MM, seed))
                  .toList());

  private final SplittableRandom random = new SplittableRandom(1);

  TraceNetwork small() {
    return SMALL.get().get(random.nextInt(SMALL.get().size()));
  }

  /**
   * A new specimen. It tells whether it has a crack once its strengths are so many times their
   * first.
   */
  DoublePredicate specimen(TraceNetwork network, double stress) {
    double[] overloadedAt = new double[network.traceCount()];
    Arrays.setAll(
        overloadedAt,
        trace ->
            stress
                * (Math.pow(network.normal(trace).x(), 2) + 0.12 * random.nextGaussian())
                / (SCALE * Math.pow(-Math.log(random.nextDouble()), 1 / 8.0)));
    return factor -> network.clustersOf(trace -> overloadedAt[trace] > factor).reaching(2) > 0;
  }

  /** Six specimens at each of three stresses and two temperatures, inspected until 16,000 h. */
  String ageingCampaign() {
    var table = new StringBuilder("stress,area,T (°C),failed,sound_at,time (h)\n");
    for (double stress : new double[] {170, 220, 280}) {
      for (double celsius : new double[] {330, 360}) {
        double rate = Math.exp(-ENERGY * 1000 / 8.314462 * (1 / (celsius + 273.15) - 1 / 613.15));
        for (int copy = 0; copy < 6; copy++) {
          DoublePredicate cracked = specimen(small(), stress);
          IntPredicate failedBy =
              hours -> cracked.test(FLOOR + (1 - FLOOR) * Math.exp(-rate * hours / TAU));
          int time =
              IntStream.iterate(125, hours -> 2 * hours)
                  .filter(failedBy.or(hours -> hours == 16_000))
                  .findFirst()
                  .orElseThrow();
          table.append(
              String.join(
                  ",",
                  stress + ",1," + celsius,
                  failedBy.test(time) ? "yes," + (time == 125 ? 0 : time / 2) : "no,",
                  time + "\n"));
        }
      }
    }
    return table.toString();
  }

  /** So many specimens at each of ten stresses, with no ageing. */
  String staticCampaign(int specimens) {
    return DoubleStream.iterate(250, stress -> stress + 10)
        .limit(10)
        .mapToObj(
            stress ->
                stress
                    + ",1,"
                    + specimens
                    + ","
                    + IntStream.range(0, specimens)
                        .filter(copy -> specimen(small(), stress).test(1))
                        .count())
        .collect(Collectors.joining("\n", "stress,area,specimens,failed\n", "\n"));
  }
}
