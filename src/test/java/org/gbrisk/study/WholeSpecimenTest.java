package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gbrisk.TinyGrid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeSpecimenTest {
  private static final String CASE = SpecimenRig.CASE;
  private static final String AGEING = SpecimenRig.AGEING;
  private static final String[] ONLY_TAU = {
    "--hold", "scale,shape,exponential.floor,exponential.clock.activation_energy", "--json"
  };
  private static final String STRENGTH = "{law: weibull, scale: 400, shape: 8}";

  private CrackCase plate;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    plate = new CrackCase(folder);
  }

  private double tau(String table) {
    return plate
        .calibrate(AGEING, table, (Object[]) ONLY_TAU)
        .json()
        .at("/parameters/exponential.tau/estimate")
        .asDouble(Double.NaN);
  }

  private String fitted(JsonNode fit) {
    return CASE.replace(STRENGTH, fit.path("strength").toString());
  }

  /**
   * The independent count in cracks.md has 5.32e-4 cracks of two grains for each grain, at a scale
   * of 280 MPa. On 2.558 mm² that is ln 2 cracks, so half of the specimens fail.
   */
  @Test
  void findsTheStrengthOfTheIndependentCount() {
    JsonNode fit =
        plate
            .calibrate(
                CASE,
                "stress,area,specimens,failed\n300,2.558,100,50\n",
                "--hold",
                "shape",
                "--json")
            .json();

    assertThat(fit.at("/parameters/scale/estimate").asDouble())
        .isCloseTo(280, withinPercentage(0.3));
  }

  @Test
  void specimenWithItsOwnResultFailsAsARunOfItSays() {
    plate.on(
        CrackCase.plate(10, p -> new double[] {150 + 100 * p[0], 200 * p[1] - 80, 0, 20, 0, 0}));
    TinyGrid.writeText(plate.folder().resolve("ring.yaml"), CASE);
    JsonNode fit =
        plate
            .calibrate(
                CASE,
                "case,load factor,specimens,failed\nring.yaml,1.2,10,4\n",
                "--hold",
                "shape",
                "--json")
            .json();
    plate.on(
        CrackCase.plate(10, p -> new double[] {180 + 120 * p[0], 240 * p[1] - 96, 0, 24, 0, 0}));

    assertThat(plate.expected(fitted(fit))).isCloseTo(-Math.log(0.6), withinPercentage(10));
    assertThat(fit.at("/strength/tested/stress/1").asDouble()).isCloseTo(304, withinPercentage(2));
  }

  @Test
  void fittedAgeingGivesARunTheShareThatFailed() {
    double tau = tau("stress,area,T (°C),specimens,failed,time (h)\n200,100,340,10,3,20000\n");

    assertThat(
            plate
                .on(CrackCase.uniform(200, 0))
                .run(AGEING.replace("tau: 2000", "tau: " + tau))
                .path("P_crack")
                .asDouble())
        .isCloseTo(0.3, within(0.01));
  }

  /** The same share fails four times sooner, so exp(Q/R · (1/613.15 − 1/633.15)) is 4. */
  @Test
  void activationEnergyIsThatOfArrhenius() {
    JsonNode fit =
        plate
            .calibrate(
                AGEING,
                """
                stress,area,temperature,specimens,failed,time
                200,100,340,40,20,4000
                200,100,360,40,20,1000
                """,
                "--hold",
                "scale,shape,exponential.floor",
                "--json")
            .json();

    assertThat(fit.at("/parameters/exponential.clock.activation_energy/estimate").asDouble())
        .isCloseTo(8.314462e-3 * Math.log(4) / (1 / 613.15 - 1 / 633.15), withinPercentage(0.1));
  }

  @Test
  void stressExponentIsFittedOnlyIfItIsFreed() {
    String text =
        AGEING.replace("energy: 100", "energy: 100, stress_exponent: 2, reference_stress: 200");
    String table = "stress,area,specimens,failed,time\n200,100,40,20,4000\n170,100,40,20,16000\n";
    String[] held = {"--hold", "scale,shape,exponential.floor", "--json"};

    assertThat(
            plate
                .calibrate(text, table, (Object[]) held)
                .json()
                .at("/held/exponential.clock.stress_exponent")
                .asDouble())
        .isEqualTo(2);
    assertThat(
            plate
                .calibrate(
                    text,
                    table,
                    held[0],
                    held[1],
                    held[2],
                    "--free",
                    "exponential.clock.stress_exponent")
                .json()
                .path("tests")
                .valueStream())
        .allSatisfy(test -> assertThat(test.path("P").asDouble()).isCloseTo(0.5, within(1e-3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time_h,T (°C),area                           | 4800,360,100
          hours,temp_C,area_mm2                        | 4800,360,100
          Duration (h),Temperature [K],Area (cm²)      | 4800,633.15,1
          exposure time (days),T (°F),exposed area     | 200,680,100
          t (h),T,area (mm^2)                          | 4800,360,100
          """)
  void columnsAreUnderstoodAsPeopleNameThem(String names, String values) {
    assertThat(tau("stress,specimens,failed," + names + "\n200,10,3," + values + "\n"))
        .isCloseTo(
            tau("stress,specimens,failed,time,temperature,area\n200,10,3,4800,360,100\n"),
            withinPercentage(0.01));
  }

  /**
   * Two of ten failed by 1000 h and three more by 1400 h, so those are the best fit of two free
   * numbers.
   */
  @Test
  void failuresBetweenInspectionsAreMultinomial() {
    String table =
        """
        stress,area,specimens,failed,sound_at,time
        200,100,2,2,0,1000
        200,100,3,3,1000,1400
        200,100,5,0,,1400
        """;
    JsonNode fit =
        plate.calibrate(AGEING, table, "--hold", "shape,exponential.floor", "--json").json();
    String text =
        AGEING
            .replaceFirst("\\{law: weibull.*100}}}", fit.path("strength").toString())
            .replace("0, 20000", "0, 1000, 1400");
    JsonNode steps = plate.on(CrackCase.uniform(200, 0)).run(text).path("steps");

    assertThat(steps.at("/1/P_crack").asDouble()).isCloseTo(0.2, within(0.01));
    assertThat(steps.at("/2/P_crack").asDouble()).isCloseTo(0.5, within(0.01));
  }

  @Test
  void timeToFailureIsTheMomentItself() {
    String rows = "200,100,yes,%s1000\n200,100,yes,%s1200\n200,100,no,%s1500\n";

    assertThat(tau("stress,area,failed,time to failure (h)\n" + rows.formatted("", "", "")))
        .isCloseTo(
            tau("stress,area,failed,sound_at,time\n" + rows.formatted("999,", "1199,", ",")),
            withinPercentage(0.5));
  }

  @Test
  void countsAndWholeSpecimensFeedOneFit() {
    Path counts =
        TinyGrid.writeText(
            plate.folder().resolve("counts.csv"), "stress,inspected,cracked\n150,5000,5\n");
    Path plot = plate.folder().resolve("fit.svg");
    JsonNode fit =
        plate
            .calibrate(
                CASE,
                "stress,area,specimens,failed\n300,2.558,100,50\n",
                counts,
                "--plot",
                plot,
                "--json")
            .json();

    assertThat(fit.at("/tests/0/P").asDouble()).isCloseTo(0.5, within(1e-3));
    assertThat(fit.at("/tests/1/P").asDouble()).isCloseTo(1e-3, within(1e-5));
    assertThat(plot).content().contains("whole specimens");
    assertThat(plate.folder().resolve("fit.counts.svg")).exists();
  }

  @Test
  void saysWhatTheTestsCannotFixAndSavesNoSuchFit() {
    String table = "stress,area,specimens,failed\n300,10,20,10\n";

    assertThat(plate.calibrate(CASE, table).succeeded().err())
        .contains("shape", "All tests are at one stress");
    plate.calibrate(CASE, table, "--save", plate.folder().resolve("fit.json")).refused("--hold");
    assertThat(plate.folder().resolve("fit.json")).doesNotExist();
  }

  /**
   * Of 100 specimens 50 fail, so the plate, which is one of them, has P_crack = 0.5 ± 1.645 · 0.05.
   */
  @Test
  @Tag("thorough")
  void savedCalibrationCarriesTheBinomialErrorToARun() {
    JsonNode fit =
        plate
            .calibrate(
                CASE,
                "stress,area,specimens,failed\n220,100,100,50\n",
                "--hold",
                "shape",
                "--save",
                plate.folder().resolve("fit.json"),
                "--json")
            .json();
    String text = fitted(fit) + "uncertainty: {calibration: fit.json, samples: 256}\n";
    JsonNode summary = plate.on(CrackCase.uniform(220, 0)).run(text);

    assertThat(summary.at("/uncertainty/P_crack/p05").asDouble()).isCloseTo(0.418, within(0.02));
    assertThat(summary.at("/uncertainty/P_crack/p95").asDouble()).isCloseTo(0.582, within(0.02));
    assertThat(summary.path("warnings").toString()).doesNotContain("was tested");
    assertThat(plate.on(CrackCase.uniform(150, 0)).cli(fitted(fit)).err())
        .contains("The peak stress is 150 MPa", "tested from 220 MPa");
    plate
        .cli(text.replaceFirst("\"shape\":8(\\.0)?", "\"shape\":9"))
        .refused("was fitted with", "shape");
  }

  /** A file of format 1, whose scale and shape are tied so that two rows are all there is. */
  @Test
  void storedCalibrationOpensWithItsCorrelations() {
    String stored =
        """
        {"format": "gbrisk-calibration", "format_version": 1, "version": "0.5.0",
         "given": {"boundaries.general.strength.law": "weibull"},
         "keys": ["boundaries.general.strength.scale", "boundaries.general.strength.shape"],
         "samples": [[450, 4], [350, 20]]}
        """;
    Path file = TinyGrid.writeText(plate.folder().resolve("fit.json"), stored);
    String text = CASE + "uncertainty: {calibration: fit.json, samples: 32}\n";
    JsonNode peak = plate.on(CrackCase.uniform(220, 0)).run(text).at("/uncertainty/max_surface_P");

    assertThat(peak.path("p95").asDouble())
        .isCloseTo(
            plate
                .run(CASE.replace("400, shape: 8", "450, shape: 4"))
                .path("max_surface_P")
                .asDouble(),
            withinPercentage(1));
    assertThat(peak.path("p05").asDouble())
        .isCloseTo(
            plate
                .run(CASE.replace("400, shape: 8", "350, shape: 20"))
                .path("max_surface_P")
                .asDouble(),
            withinPercentage(1));
    TinyGrid.writeText(file, stored.replace("version\": 1", "version\": 2"));
    plate.cli(text).refused("fit.json", "newer gbrisk");
    TinyGrid.writeText(file, stored.substring(0, 200));
    plate.cli(text).refused("fit.json", "no whole calibration");
  }

  /** Boundaries alone would let these like specimens fail within a factor of two in time. */
  @Test
  void livesThatScatterTooWidelyAreNoticed() {
    String table =
        """
        stress,area,specimens,failed,time to failure
        200,100,3,3,%d
        200,100,3,3,1000
        200,100,3,3,%d
        """;

    assertThat(
            plate
                .calibrate(AGEING, table.formatted(900, 1100), (Object[]) ONLY_TAU)
                .json()
                .path("overdispersed")
                .asBoolean())
        .isFalse();
    assertThat(plate.calibrate(AGEING, table.formatted(300, 3000), (Object[]) ONLY_TAU).err())
        .contains("overdispersed");
  }

  @Test
  void logOfInspectionsIsNoticed() {
    assertThat(
            plate
                .calibrate(
                    AGEING,
                    "stress,area,specimens,failed,time\n200,100,6,1,1000\n200,100,6,3,1200\n",
                    (Object[]) ONLY_TAU)
                .err())
        .contains("one batch at several times");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stress,area,failed,soak_hrs      | 200,1,1,500     | looks like a time
          stress,failed                    | 200,1           | no column 'area'
          stress,area,specimens,failed     | 200,1,3,4       | from 0 to 3
          stress,area,specimens,failed     | 200,1,3,yes     | how many
          stress,area,failed,sound_at,time | 200,1,1,600,500 | last time at which no crack
          stress,area (acres),failed       | 200,1,1         | unknown unit
          stress,area,failed,T (°C)        | 200,1,1,-300    | absolute zero
          case,load_factor,stress,failed   | a.yaml,1,200,1  | takes its stress and area
          """)
  void faultyTableIsRefusedWithItsPlace(String names, String values, String words) {
    plate.calibrate(AGEING, names + "\n" + values + "\n").refused("tests.csv", "line", words);
  }

  @Test
  void caseMustSayWhatACrackIsAndHowHeatAges() {
    plate
        .calibrate(CASE.replace(", cracks: {length_um: 100}", ""), "stress,area,failed\n200,1,1\n")
        .refused("screening.cracks");
    plate
        .calibrate(CASE, "stress,area,failed,time,T\n200,1,1,100,300\n200,1,0,200,340\n")
        .refused("differ in temperature", "clock");
  }
}
