package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gbrisk.study.CrackCase.CASE;
import static org.gbrisk.study.CrackCase.uniform;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.gbrisk.TinyGrid;
import org.gbrisk.crack.network.TraceNetwork;
import org.gbrisk.crack.network.VoronoiCut;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.surface.Bodies;
import org.gbrisk.tensor.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The density of cracks, against counts on a whole network whose boundaries are drawn one by one.
 */
class CrackDensityTest {
  private static final String WEIBULL = "law: weibull, scale: 280, shape: 8";
  private static final int DRAWS = 8;

  @TempDir Path folder;

  /** An independent count on 1.3 million grains, with its standard error. */
  @ParameterizedTest
  @CsvSource({
    "400, 50, 4.92e-3, 0",
    "400, 100, 7.6e-6, 0.13",
    "280, 50, 5.34e-2, 0",
    "280, 100, 5.32e-4, 0",
    "280, 150, 8.5e-6, 0.12"
  })
  void tensionGivesTheReferenceCounts(String scale, String length, double counted, double noise) {
    double found =
        new CrackCase(folder)
            .on(uniform(300, 0))
            .density(CASE.replace("280", scale).replace("150", length));

    assertThat(found).isCloseTo(counted, withinPercentage(100 * Math.max(0.05, 2 * noise)));
    assertThat(TinyGrid.values(folder.resolve("out.vtu"), "cracks_per_grain")[0])
        .isCloseTo(found, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "240, 240, 0, 3",
    "330, 330, 0, 6",
    "300, 150, 0, 3",
    "480, -480, 0, 3",
    "420, 0, 0, 4",
    "330, 330, 0.4, 3",
    "600, 0, 0.5, 2"
  })
  void loadsAndTwinsGiveTheCountedDensity(double xx, double yy, double twins, int grains) {
    String families =
        "[{name: a, fraction: %s, planes: random, strength: {%s}}, {name: b, fraction: %s, planes: random, strength: {law: constant, value: 560}}]"
            .formatted(1 - twins, WEIBULL, twins);
    double mises = Math.sqrt(xx * xx - xx * yy + yy * yy);

    double found =
        new CrackCase(folder)
            .on(uniform(xx, yy))
            .density(
                CASE.replaceFirst("\\[\\{planes.*", families).replace("150", "" + 50 * grains));

    assertCounted(
        found,
        grains,
        (normal, random) ->
            projected(normal, xx, yy) + 0.12 * mises * random.nextGaussian()
                > (random.nextDouble() < twins ? 560 : weibull(random)));
  }

  /** The second load overloads boundaries across those of the first, which links them. */
  @ParameterizedTest
  @CsvSource({"280, 280", "360, 240"})
  void tensionAlongXAndThenYGivesTheCountedDensity(double first, double second) {
    ScreenedFiles.write(folder.resolve("in.pvd"), uniform(first, 0), uniform(0, second));
    String text =
        CASE.replace(".vtu", ".pvd").replace("value: 0.12", "value: 0") + "time: {unit: s}\n";

    assertCounted(
        new CrackCase(folder).density(text),
        3,
        (normal, random) ->
            Math.max(projected(normal, first, 0), projected(normal, 0, second)) > weibull(random));
  }

  @Test
  void pressureOnTheSurfaceAndItsDirectionCount() {
    Mesh tilted =
        ScreenedFiles.loaded(
            Bodies.of(
                Bodies.Fill.QUADS, 2, 2, 1, p -> new double[] {10 * p[0], 6 * p[1], 8 * p[1]}),
            Association.POINT,
            p ->
                new double[] {
                  340, -200 * 0.64 + 150 * 0.36, -200 * 0.36 + 150 * 0.64, 0, 350 * 0.48, 0
                });

    assertCounted(
        new CrackCase(folder).on(tilted).density(CASE.replace("value: 0.12", "value: 0")),
        3,
        (normal, random) ->
            projected(normal, 340, 150) - 200 * normal.z() * normal.z() > weibull(random));
  }

  /** The columns lie in the surface, so its network is the equiaxed one, stretched along y. */
  @ParameterizedTest
  @CsvSource({"280, 0, 3", "0, 500, 1e6"})
  void elongatedGrainsErrOnTheSafeSide(double xx, double yy, double most) {
    TraceNetwork equiaxed = VoronoiCut.shared();
    double[] spans = equiaxed.spans().clone();
    Arrays.setAll(spans, i -> spans[i] * (i % 2 == 0 ? 0.5 : 2));
    var stretched =
        new TraceNetwork(
            equiaxed.grains(), equiaxed.seeds(), equiaxed.ends(), spans, equiaxed.normals());
    double counted =
        count(
            stretched,
            3,
            (n, random) ->
                projected(new Vector3(n.x(), n.y() / 4, n.z()).unit(), xx, yy) > weibull(random));

    double found =
        new CrackCase(folder)
            .on(uniform(xx, yy))
            .density(
                CASE.replace("value: 0.12", "value: 0")
                    + "grains: {elongation: 4, axis: [0, 1, 0]}\n");

    assertThat(found).isBetween(0.8 * counted, most * Math.max(counted, 1e-6));
  }

  /**
   * In γ-Fe the scatter of a surface is about 0.15, so both models must give like densities at one
   * P.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void simulatedSurfaceLinksAsALikeScatterDoes(double ratio) {
    var plate = new CrackCase(folder).on(uniform(280, 280 * ratio));
    JsonNode simulated =
        plate.run(CASE.replace("isotropic", "aggregate").replace("fluctuation: {value: 0.12}", ""));
    String like =
        CASE.replace("0.12", "0.15").replace("0.05", simulated.path("max_surface_P").asText());
    double load = 280 * plate.run(like).path("load_margin").asDouble();

    assertThat(simulated.path("expected_cracks").asDouble())
        .isCloseTo(plate.on(uniform(load, load * ratio)).expected(like), withinPercentage(35));
  }

  private static void assertCounted(double found, int grains, BiPredicate<Vector3, Random> fails) {
    double counted = count(VoronoiCut.shared(), grains, fails);
    double clusters = counted * DRAWS * VoronoiCut.shared().grains();

    assertThat(clusters).isGreaterThan(40);
    assertThat(found)
        .isCloseTo(counted, withinPercentage(100 * (0.08 + 2.5 / Math.sqrt(clusters))));
  }

  private static double count(
      TraceNetwork network, int grains, BiPredicate<Vector3, Random> fails) {
    var random = new Random(1);
    long clusters = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      var overloaded = new BitSet();
      IntStream.range(0, network.traceCount())
          .filter(trace -> fails.test(network.normal(trace), random))
          .forEach(overloaded::set);
      clusters += network.clustersOf(overloaded::get).reaching(grains);
    }
    return (double) clusters / DRAWS / network.grains();
  }

  private static double projected(Vector3 normal, double xx, double yy) {
    return xx * normal.x() * normal.x() + yy * normal.y() * normal.y();
  }

  private static double weibull(Random random) {
    return 280 * Math.sqrt(Math.sqrt(Math.sqrt(-Math.log(1 - random.nextDouble()))));
  }
}
