package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gbrisk.study.CrackCase.CASE;
import static org.gbrisk.study.CrackCase.plate;
import static org.gbrisk.study.CrackCase.uniform;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.surface.Bodies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the density of cracks to the component's answer, in a static run. */
class CrackCountTest {
  private static final String LIMITED = CASE.replace("150}", "150, limit: 0.1}");
  private static final String LIMIT_ALONE = LIMITED.replace("threshold: 0.05", "");
  private static final String ACCEPTING = "accept: [model-tail, cracks]\n";

  private CrackCase plate;

  @BeforeEach
  void inFolder(@TempDir Path folder) {
    plate = new CrackCase(folder).on(uniform(300, 0));
  }

  @Test
  void twiceTheAreaGivesTwiceTheCracks() {
    JsonNode once = plate.run(CASE);
    double expected = once.path("expected_cracks").asDouble();

    assertThat(once.path("P_crack").asDouble()).isCloseTo(1 - Math.exp(-expected), within(1e-12));
    assertThat(plate.expected(CASE.replace("150}", "150, symmetry: 2}")))
        .isCloseTo(2 * expected, within(1e-12));
    assertThat(plate.expected(CASE.replace("mm,", "cm,")))
        .isCloseTo(100 * expected, withinPercentage(1e-9));
    assertThat(
            plate.expected(
                CASE.replace(
                    "length_unit", "surface: {box: [[0, 0, 0], [5, 10, 0]]}, length_unit")))
        .isCloseTo(expected / 2, within(1e-12));
    double[] densities = TinyGrid.values(plate.folder().resolve("out.vtu"), "cracks_per_grain");
    assertThat(Arrays.stream(densities).filter(Double::isNaN)).hasSize(3);
  }

  @Test
  void sectionsCountTheirWholeArea() {
    double perArea = plate.expected(CASE) / 100;
    String outer = "surface: {box: [[10, 0, 0], [10, 10, 0]]}, length_unit";
    plate.on(plate(2, p -> new double[] {0, 0, 300, 0, 0, 0}));

    assertThat(plate.expected(CASE.replace("length_unit", "section: axisymmetric, " + outer)))
        .isCloseTo(perArea * 2 * Math.PI * 100, withinPercentage(1e-6));
    String plane = CASE.replace("length_unit", "section: plane, " + outer);
    assertThat(plate.expected(plane.replace("150}", "150, depth: 7}")))
        .isCloseTo(perArea * 70, withinPercentage(1e-6));
    plate.cli(plane).refused("screening.cracks.depth", "depth");
  }

  /** The reference is Simpson's rule on the densities at the nodes of a fine mesh. */
  @ParameterizedTest
  @CsvSource({"300, 200, false", "300, -300, false", "420, 0, true", "1200, 0, false"})
  void integralOfALinearFieldHoldsOnOneElement(double peak, double least, boolean constant) {
    String text =
        constant ? CASE.replace("weibull, scale: 280, shape: 8", "constant, value: 380") : CASE;
    UnaryOperator<double[]> bent = p -> new double[] {0, peak + (least - peak) * p[0], 0, 0, 0, 0};
    Mesh fine = plate(400, bent);
    double onFine = plate.on(fine).expected(text);
    double[] densities = TinyGrid.values(plate.folder().resolve("out.vtu"), "cracks_per_grain");
    double simpson = 0;
    for (int point = 0; point < densities.length; point++) {
      double[] place = fine.position(Association.POINT, point);
      long node = Math.round(40 * place[0]);
      simpson +=
          place[1] != 0
              ? 0
              : densities[point] * (node % 400 == 0 ? 1 : node % 2 == 0 ? 2 : 4) / 1200;
    }
    double reference = simpson * 100 * CrackCase.GRAINS_A_SQUARE_MM;

    assertThat(onFine).isCloseTo(reference, withinPercentage(1));
    // An element in which the stress changes its sign is taken to end at 0, which errs on the safe
    // side.
    for (int cells : new int[] {least < 0 ? 2 : 1, 3, 10}) {
      assertThat(plate.on(plate(cells, bent)).expected(text))
          .as(cells + " cells")
          .isCloseTo(reference, withinPercentage(6));
    }
  }

  @Test
  void roundedPeakThatTheMeshMissesIsDoubted() {
    UnaryOperator<double[]> rounded =
        p -> new double[] {0, 300 * (1 - 0.2 * Math.pow(2 * p[0] - 1, 2)), 0, 0, 0, 0};
    double truth = plate.on(plate(100, rounded)).run(CASE).path("P_crack").asDouble();

    JsonNode coarse =
        plate.on(plate(2, rounded)).run(LIMIT_ALONE.replace("0.1}", 0.95 * truth + "}"));

    assertThat(coarse.path("P_crack").asDouble()).isLessThan(0.95 * truth);
    assertThat(coarse.path("doubts").toString()).contains("rounded peak");
    assertThat(coarse.path("verdict").asText()).isEqualTo("unsure");
  }

  @ParameterizedTest
  @CsvSource({"50, 0", "200, 0", "500, 1", "1000, 0.5"})
  void cracksNeverFallWithTheLoad(String length, double ratio) {
    Mesh ramp =
        plate(
            300,
            p ->
                new double[] {
                  30 * Math.pow(100, p[0]), ratio * 30 * Math.pow(100, p[0]), 0, 0, 0, 0
                });
    plate.on(ramp).run(CASE.replace("150", length));
    double[] densities = TinyGrid.values(plate.folder().resolve("out.vtu"), "cracks_per_grain");

    List<Double> byLoad =
        IntStream.range(0, densities.length)
            .filter(point -> ramp.position(Association.POINT, point)[1] == 0)
            .mapToObj(point -> densities[point])
            .toList();
    assertThat(IntStream.range(0, 300).filter(i -> byLoad.get(i + 1) < byLoad.get(i))).isEmpty();
    assertThat(byLoad.get(300)).isGreaterThan(0.05);
  }

  @Test
  void intensityGivesTheHalfPennyLengthOfTheTensionInTheSurface() {
    plate.on(plate(2, p -> new double[] {200, 200, -50, 100, 0, 0}));
    double length = 2e6 / Math.PI * Math.pow(3.2 / (0.65 * 300), 2);

    JsonNode json = plate.run(CASE.replace("length_um: 150", "k_iscc: 3.2"));

    assertThat(json.at("/crack_origin/length_um").asDouble())
        .isCloseTo(length, withinPercentage(1e-4));
    assertThat(json.path("expected_cracks").asDouble())
        .isCloseTo(plate.expected(CASE.replace("150", "" + length)), withinPercentage(1e-6));
  }

  @Test
  void crackBeyondTheTableIsCountedAsItsLongestAndSaysSo() {
    plate.on(uniform(330, 330));

    JsonNode json = plate.run(CASE.replace("150", "5000"));

    assertThat(json.path("expected_cracks").asDouble())
        .isPositive()
        .isEqualTo(plate.expected(CASE.replace("150", "1000")));
    assertThat(json.at("/crack_origin/length_um").asDouble()).isCloseTo(1000, within(1e-3));
    assertThat(json.path("warnings").toString()).contains("20 grains long");
  }

  @Test
  void hotSpotsShareTheCracksByTheirAreas() {
    plate.on(plate(20, p -> new double[] {0, p[0] < 0.31 || p[0] > 0.89 ? 300 : 0, 0, 0, 0, 0}));

    JsonNode json = plate.run(CASE);

    assertThat(json.at("/hot_spots/0/crack_share").asDouble()).isCloseTo(0.75, within(0.01));
    assertThat(json.at("/hot_spots/1/crack_share").asDouble()).isCloseTo(0.25, within(0.01));
    assertThat(json.at("/crack_origin/share").asDouble()).isCloseTo(0.75, within(0.01));
    assertThat(json.at("/crack_origin/position/0").asDouble()).isLessThan(3.1);
  }

  @Test
  void loadTimesTheMarginPutsPCrackAtTheLimitAndPAtItsThreshold() {
    DoubleFunction<Mesh> bent =
        load -> plate(6, p -> new double[] {100 * load, 400 * load * p[0], 0, 0, 0, 0});
    JsonNode json = plate.on(bent.apply(1)).run(LIMIT_ALONE);
    double margin = json.path("load_margin").asDouble();
    double leastInMap =
        Doubles.min(TinyGrid.values(plate.folder().resolve("out.vtu"), "load_margin"));

    JsonNode atLimit = plate.on(bent.apply(margin)).run(CASE);

    assertThat(margin).isLessThan(1).isCloseTo(leastInMap, withinPercentage(0.1));
    assertThat(json.path("hot_spots")).hasSize(1);
    assertThat(atLimit.path("P_crack").asDouble()).isCloseTo(0.1, withinPercentage(1));
    assertThat(atLimit.path("max_surface_P").asDouble())
        .isCloseTo(json.path("equivalent_threshold").asDouble(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.1, 3, crack_margin",
    "0.05, 0.9, 3, /surface_peak/load_margin",
    "0.5, 0.9, 0, crack_margin"
  })
  void stricterOfThresholdAndLimitDecides(
      String threshold, String limit, int status, String governing) {
    String text = LIMITED.replace("0.05", threshold).replace("0.1}", limit + "}") + ACCEPTING;

    JsonNode json = plate.cli(text, "--fail-above-threshold", "--json").json(status);

    assertThat(json.path("load_margin"))
        .isEqualTo(json.at(governing.startsWith("/") ? governing : "/" + governing));
    assertThat(json.path("load_margin").asDouble() < 1).isEqualTo(status == 3);
  }

  @Test
  void likelyCrackIsNeverShownInGreen() throws IOException {
    Cli run = plate.cli(CASE.replace("0.05", "0.5") + ACCEPTING).succeeded();

    assertThat(run.out()).contains("Verdict: below", "% chance of a 0.15 mm crack");
    assertThat(run.err()).contains("screening.cracks.limit");
    assertThat(Files.readString(plate.folder().resolve("out.html")))
        .contains("verdict unsure", "What this rests on");
  }

  @Test
  void whatCouldLiftPCrackOverItsLimitIsADoubt() {
    plate.on(uniform(275, 0));
    double probability = plate.run(CASE).path("P_crack").asDouble();
    DoubleFunction<JsonNode> atLimit =
        times -> plate.run(LIMIT_ALONE.replace("0.1}", times * probability + "}"));

    assertThat(topics(atLimit.apply(1.5))).containsExactlyInAnyOrder("cracks", "model-tail");
    assertThat(atLimit.apply(0.99).path("doubts")).isEmpty();
    assertThat(plate.on(uniform(150, 0)).run(LIMIT_ALONE).path("verdict").asText())
        .isEqualTo("below");
    assertThat(topics(plate.run(LIMIT_ALONE.replace("mm,", "um,")))).containsExactly("unit");
  }

  @Test
  void assumedOrderThatHidesACrackIsADoubt() {
    Mesh mesh = uniform(0, 0);
    double[] values = new double[6 * (int) mesh.pointCount()];
    // As VTK orders them the highest tension is 160 MPa; as XDMF does, 381 MPa.
    Arrays.setAll(values, i -> i % 6 == 3 ? 330 : i % 6 == 0 || i % 6 == 1 ? -170 : 0);
    plate.on(mesh.withArrays(Association.POINT, List.of(DataArray.of("S", 6, values))));

    JsonNode json =
        plate.run(
            LIMITED
                .replace("0.05", "0.9")
                .replace("isotropic", "aggregate")
                .replace("fluctuation: {value: 0.12}", ""));

    assertThat(json.path("P_crack").asDouble()).isLessThan(0.1);
    assertThat(json.path("doubts").toString()).contains("Under another usual order");
  }

  @Test
  void placeWithoutStressLeavesTheRestCountedAndADoubt() {
    double whole = plate.expected(CASE);
    plate.on(plate(10, p -> new double[] {p[0] > 0.55 ? Double.NaN : 300, 0, 0, 0, 0, 0}));

    JsonNode json = plate.run(LIMIT_ALONE.replace("0.1}", "0.99}"));

    assertThat(json.path("expected_cracks").asDouble()).isBetween(0.5 * whole, 0.6 * whole);
    assertThat(topics(json)).contains("stress-not-finite");
  }

  @Test
  void compressionHasNoCracksAndNoLoadReachesTheLimit() {
    JsonNode json =
        plate.on(plate(2, p -> new double[] {-300, -300, -300, 0, 0, 0})).run(LIMIT_ALONE);

    assertThat(json.path("P_crack").asDouble(-1)).isZero();
    assertThat(json.path("crack_origin").isNull()).isTrue();
    assertThat(json.path("verdict").asText()).isEqualTo("below");
    assertThat(plate.cli(LIMIT_ALONE).out()).contains("No crack is expected", "no load reaches");
  }

  @Test
  void worstStepGovernsStepsThatAreMappedOnTheirOwn() {
    double worst = plate.expected(CASE);
    ScreenedFiles.write(
        plate.folder().resolve("in.pvd"), uniform(200, 0), uniform(300, 0), uniform(0, 0));

    JsonNode json = plate.run(LIMIT_ALONE.replace(".vtu", ".pvd"));

    assertThat(json.path("expected_cracks").asDouble()).isEqualTo(worst);
    assertThat(json.path("screened_step").asInt()).isEqualTo(2);
    assertThat(json.path("verdict").asText()).isEqualTo("above");
  }

  @Test
  void blocksAndThreadsChangeNothing() {
    UnaryOperator<double[]> bent = p -> new double[] {0, 0, 400 * p[0], 0, 0, 0};
    String sides =
        LIMIT_ALONE.replace(
            "length_unit: mm", "surface: {box: [[0, 0, 0], [1, 0, 1]]}, length_unit: cm");
    double whole = plate.on(ScreenedFiles.cube(Association.POINT, bent)).expected(sides);
    var index = new StringBuilder("<VTKFile type='vtkMultiBlockDataSet'><vtkMultiBlockDataSet>");
    for (int i = 0; i < 2; i++) {
      Mesh half = Bodies.slice(Bodies.Fill.HEXAHEDRA, 2, 4, i / 2.0, (i + 1) / 2.0);
      ScreenedFiles.write(
          plate.folder().resolve(i + ".vtu"), ScreenedFiles.loaded(half, Association.POINT, bent));
      index.append("<DataSet index='%d' name='b%d' file='%d.vtu'/>".formatted(i, i, i));
    }
    TinyGrid.writeText(
        plate.folder().resolve("in.vtm"), index + "</vtkMultiBlockDataSet></VTKFile>");
    String blocks = sides.replace(".vtu", ".vtm");

    Cli alone = plate.cli(blocks, "--json", "--threads", 1);

    assertThat(alone.json().path("expected_cracks").asDouble())
        .isPositive()
        .isCloseTo(whole, withinPercentage(1e-6));
    assertThat(plate.cli(blocks, "--json", "--threads", 5).out()).isEqualTo(alone.out());
  }

  @Test
  void worstOfACellsTensorsGivesItsCracks() {
    double atPoints = plate.expected(CASE);
    Mesh bare = Bodies.of(Bodies.Fill.QUADS, 2, 2, 1, p -> new double[] {10 * p[0], 10 * p[1], 0});
    double[] values = new double[4 * 12];
    Arrays.setAll(values, i -> i % 12 == 6 ? 300 : i % 12 == 0 ? -300 : 0);
    plate.on(bare.withArrays(Association.CELL, List.of(DataArray.of("S", 12, values))));

    assertThat(
            plate.expected(
                CASE.replace("MPa}", "MPa, stress: S, order: [xx, yy, zz, xy, yz, xz]}")))
        .isCloseTo(atPoints, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          length_um: 150 | symmetry: 2 | either a length
          length_um: 150 | length_um: 150, k_iscc: 9 | either a length
          length_um: 150 | length_um: 0.2 | in micrometres
          length_um: 150 | k_iscc: 285 | divide it by 31.6
          length_um: 150 | length_um: 150, limit: 10 | For 1% write 0.01
          length_um: 150 | length_um: 150, symmetry: 0.25 | 4 for a quarter
          length_um: 150 | length_um: 150, depth: 3 | section: plane
          length_um: 150 | length_um: 150, lives_at: [0.1] | time study
          grain_size_um: 50, | '' | grain_size_um
          threshold: 0.05 | '' | limit: 0.01
          threshold: 0.05 | grains: {at_surface: false} | grains at the surface
          """)
  void mistakeIsRefusedWithItsMend(String given, String typed, String mend) {
    plate.cli(CASE.replace(given, typed)).refused("case.yaml", mend);
  }

  private static List<String> topics(JsonNode json) {
    return json.path("doubts").findValuesAsText("topic").stream().distinct().toList();
  }
}
