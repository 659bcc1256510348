package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gbrisk.Cli;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.numerics.Gaussian;
import org.gbrisk.screening.ScreenedFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncertaintyTest {
  /** The 95% point of the standard normal distribution. */
  private static final double Z95 = 1.6448536;

  private static final String PLAIN =
      CrackCase.CASE
          .replace(", cracks: {length_um: 150}", "")
          .replace("planes:", "name: general, planes:");
  private static final String LOADED =
      PLAIN.replace("out.vtu", "out.pvd") + "loads: [{name: pull, factor: 1}]\n";
  private static final String TWO_LOADS =
      LOADED.replace("1}]", "1, stress: S}, {name: far, stress: S2, factor: 1}]");
  private static final String SCALE =
      "{key: boundaries.general.strength.scale, law: lognormal, median: 280, sigma: 0.15}";
  private static final String LOAD =
      "{key: loads.pull.factor, law: lognormal, median: 1, sigma: 0.05}";

  /** The strength halves in 100 years at 325 °C. */
  private static final String AGEING =
      CrackCase.CASE
              .replace("planes:", "name: general, planes:")
              .replace(
                  "shape: 8}",
                  "shape: 8, degradation: {law: exponential, floor: 0.3, tau: 80, clock:"
                      + " {temperature: 345, unit: C, reference: 325, activation_energy: 185}}}")
              .replace("out.vtu", "out.pvd")
          + "time: {unit: years, steps: [0, 20, 60]}\n";

  private CrackCase plate;

  @BeforeEach
  void writeAPlateWithAPeak(@TempDir Path folder) {
    plate =
        new CrackCase(folder)
            .on(CrackCase.plate(8, p -> new double[] {100 + 140 * p[0], 0, 0, 0, 0, 0}));
  }

  private static String varying(String text, String... entries) {
    return varying(text, 64, entries);
  }

  private static String varying(String text, int samples, String... entries) {
    return text
        + "uncertainty: {samples: "
        + samples
        + ", vary: ["
        + String.join(", ", entries)
        + "]}\n";
  }

  private static void assertQuantiles(
      JsonNode figure, double low, double median, double high, double percent) {
    assertThat(figure.path("p05").asDouble()).isCloseTo(low, withinPercentage(percent));
    assertThat(figure.path("p50").asDouble()).isCloseTo(median, withinPercentage(percent));
    assertThat(figure.path("p95").asDouble()).isCloseTo(high, withinPercentage(percent));
  }

  /** P depends on load over scale alone, so the margin is as lognormal as the scale. */
  @Test
  void marginIsLognormalUnderALognormalScale() {
    JsonNode summary = plate.run(varying(PLAIN, 256, SCALE));
    double margin = summary.path("load_margin").asDouble();
    JsonNode uncertainty = summary.path("uncertainty");

    assertQuantiles(
        uncertainty.path("load_margin"),
        margin * Math.exp(-0.15 * Z95),
        margin,
        margin * Math.exp(0.15 * Z95),
        0.3);
    assertThat(uncertainty.path("chance_of_exceedance").asDouble())
        .isCloseTo(Gaussian.below(-Math.log(margin) / 0.15), within(0.004));
    assertThat(uncertainty.at("/load_margin/p05_error").asDouble()).isStrictlyBetween(0.0, 0.01);
  }

  @Test
  @Tag("thorough")
  void peakAndCracksAreThoseOfWholeRunsAtTheQuantilesOfOneInput() {
    String cracks = CrackCase.CASE.replace("planes:", "name: general, planes:");
    JsonNode uncertainty = plate.run(varying(cracks, 256, SCALE)).path("uncertainty");
    List<JsonNode> runs =
        DoubleStream.of(Z95, 0, -Z95)
            .mapToObj(z -> plate.run(cracks.replace("280", "" + 280 * Math.exp(0.15 * z))))
            .toList();

    for (String figure : List.of("max_surface_P", "expected_cracks", "P_crack")) {
      double[] own =
          runs.stream().mapToDouble(run -> run.path(figure).asDouble(Double.NaN)).toArray();
      assertQuantiles(
          uncertainty.path(figure), own[0], own[1], own[2], figure.startsWith("max") ? 2 : 20);
    }
  }

  /** The logarithm of the margin is a sum, whose terms have the variances 0.15² and 0.05². */
  @Test
  @Tag("thorough")
  void indicesAreTheSharesOfTheVariance() {
    JsonNode margin = plate.run(varying(LOADED, 256, LOAD, SCALE)).at("/uncertainty/load_margin");

    assertThat(margin.at("/sobol/0/input").asText()).isEqualTo("boundaries.general.strength.scale");
    for (String index : List.of("first_order", "total")) {
      assertThat(margin.at("/sobol/0/" + index).asDouble()).isCloseTo(0.9, within(0.03));
      assertThat(margin.at("/sobol/1/" + index).asDouble()).isCloseTo(0.1, within(0.03));
    }
    assertThat(Math.log(margin.path("p95").asDouble() / margin.path("p05").asDouble()))
        .isCloseTo(2 * Z95 * Math.hypot(0.15, 0.05), withinPercentage(3));
  }

  @Test
  void lifeFollowsArrheniusUnderAnUncertainActivationEnergy() throws IOException {
    JsonNode summary =
        plate.run(
            varying(
                AGEING,
                "{key: boundaries.general.strength.degradation.clock.activation_energy, law:"
                    + " uniform, min: 135, max: 235}"));
    double life = summary.at("/lives/1/time").asDouble();
    double perEnergy = 1000 / 8.314462 * (1 / 598.15 - 1 / 618.15);

    assertQuantiles(
        summary.at("/uncertainty/life"),
        life * Math.exp(-45 * perEnergy),
        life,
        life * Math.exp(45 * perEnergy),
        1);
    assertThat(summary.at("/uncertainty/crack_history").valueStream())
        .hasSizeGreaterThan(10)
        .allMatch(point -> point.path("p05").asDouble() <= point.path("p95").asDouble());
    assertThat(Files.readString(plate.folder().resolve("out.html")))
        .contains("5% to 95% band", "How sure", "in nine samples of ten");
  }

  /** The nominal run has its peak at one end, and a quarter of the samples at the other. */
  @Test
  void placeThatGovernsOnlySomeSamplesIsKept() {
    plate.on(underTwoLoads(600, x -> 200 * x));
    JsonNode summary =
        plate.run(
            varying(TWO_LOADS, 256, "{key: loads.far.factor, law: uniform, min: 0.3, max: 1.7}"));

    assertThat(summary.at("/uncertainty/places").asInt()).isLessThan(30);
    assertThat(summary.at("/uncertainty/load_margin/p05").asDouble())
        .isCloseTo(
            summary.path("load_margin").asDouble() * 200 / (150 * 1.63), withinPercentage(0.5));
  }

  @Test
  void likelyExceedanceMakesAGreenVerdictUnsure() {
    assertThat(plate.run(PLAIN).path("verdict").asText()).isEqualTo("below");
    JsonNode summary = plate.cli(varying(PLAIN, SCALE), "--json", "--fail-above-threshold").json(4);

    assertThat(summary.at("/doubts/0/topic").asText()).isEqualTo("uncertainty");
    assertThat(plate.run(varying(PLAIN, SCALE.replace("0.15", "0.01"))).path("verdict").asText())
        .isEqualTo("below");
  }

  @Test
  void samplesDependOnTheSeedAndNotOnTheThreads() {
    String text = varying(LOADED, 32, SCALE, LOAD);
    JsonNode alone = plate.cli(text, "--json", "--threads", 1).json().path("uncertainty");

    assertThat(plate.cli(text, "--json", "--threads", 3).json().path("uncertainty"))
        .isEqualTo(alone);
    assertThat(plate.run(text.replace("vary:", "seed: 2, vary:")).path("uncertainty"))
        .isNotEqualTo(alone);
  }

  /** Under a factor f the two designs peak at 200 f and at 150 + 40 f. */
  @Test
  void designWithUncertainInputsKeepsItsRank() {
    JsonNode designs =
        Cli.run(
                "compare",
                plate.write(varying(LOADED, 32, SCALE)),
                "--sweep",
                "loads.pull.factor=2,1",
                "--json")
            .json()
            .path("designs");

    assertThat(designs.valueStream().map(design -> design.path("verdict").asText()))
        .containsExactly("unsure", "above");
  }

  @Test
  void comparisonSaysHowSureItsOrderIs() {
    Path other =
        ScreenedFiles.write(
            plate.folder().resolve("other.vtu"), underTwoLoads(2, x -> 40 * (1 - x)));
    plate.on(underTwoLoads(2, x -> 200 * x));
    JsonNode designs =
        Cli.run(
                "compare",
                plate.write(varying(TWO_LOADS, 256, LOAD)),
                plate.folder().resolve("in.vtu"),
                other,
                "--json")
            .json()
            .path("designs");

    assertThat(designs.at("/0/chance_of_beating_next").asDouble())
        .isCloseTo(Gaussian.below(Math.log(160 / 150.0) / 0.05), within(0.01));
    assertThat(designs.at("/1/chance_of_beating_next").isNull()).isTrue();
  }

  /** The second falls from 150 MPa at x = 0 to nothing at the other end. */
  private static Mesh underTwoLoads(int cells, DoubleUnaryOperator first) {
    DataArray second =
        CrackCase.plate(cells, p -> new double[] {150 * (1 - p[0]), 0, 0, 0, 0, 0})
            .array(Association.POINT, "S")
            .orElseThrow()
            .withName("S2");
    return CrackCase.plate(cells, p -> new double[] {first.applyAsDouble(p[0]), 0, 0, 0, 0, 0})
        .withArrays(Association.POINT, List.of(second));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {key: boundaries.general.strength.scael, law: uniform, min: 1, max: 2}  | scale
          {key: boundaries.general.strength.scale, law: normal, mean: 280, sd: 90} | reaches values that the case refuses
          {key: threshold, law: uniform, min: 0.01, max: 0.1}                      | cannot be uncertain
          {key: material, law: uniform, min: 1, max: 2}                            | cannot be uncertain
          {key: boundaries.general.strength.scale, law: gauss, mean: 280, sd: 9}   | normal
          {key: boundaries.general.strength.scale, law: lognormal, median: 280}    | sigma
          {key: boundaries.general.strength.scale, law: uniform, min: 3, max: 2}   | greater than min
          {key: boundaries.general.fraction, law: uniform, min: 0, max: 1}         | a single family
          """)
  void faultyEntryIsRefusedBeforeAnyWork(String entry, String words) throws IOException {
    Files.delete(plate.folder().resolve("in.vtu"));

    plate.cli(varying(PLAIN, entry)).refused("line 9", "uncertainty", words);
  }

  @Test
  void combinationsThatCannotWorkAreRefused() {
    plate.cli(varying(PLAIN, SCALE, SCALE)).refused("Vary each number once");
    plate.cli(varying(PLAIN.replaceAll("screening.*\n", ""), SCALE)).refused("screening");
    Cli.run(
            "compare",
            plate.write(varying(PLAIN, SCALE)),
            "--sweep",
            "boundaries.general.strength.scale=280,300")
        .refused("uncertain");
  }
}
