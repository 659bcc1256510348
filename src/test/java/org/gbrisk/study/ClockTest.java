package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.history.Cycle;
import org.gbrisk.history.FamilyHistory;
import org.gbrisk.history.LoadPath;
import org.gbrisk.history.StepLoad;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.overload.Site;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.spec.Family;
import org.gbrisk.strength.Clock;
import org.gbrisk.strength.Degradation;
import org.gbrisk.strength.DegradationLaw;
import org.gbrisk.strength.TemperatureUnit;
import org.gbrisk.surface.Bodies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest {
  private static final String CLOCK =
      "clock: {temperature: T, unit: C, reference: 325, activation_energy: 185}";
  private static final String FADING =
      "law: constant, value: 300, degradation: {law: exponential, floor: 0.2, tau: 20, "
          + CLOCK
          + "}";

  /** Under 200 MPa of tension, P = 1 − √(σc / 200) passes 0.1 at a strength of 162 MPa. */
  private static final String REST =
      TimeCase.NO_FLUCTUATION + "threshold: 0.1\ntime: {unit: years, steps: [0, 1000]}\n";

  private static final double AGE_AT_INITIATION = -20 * Math.log((162.0 / 300 - 0.2) / 0.8);

  private TimeCase study;

  @BeforeEach
  void inFolder(@TempDir Path folder) {
    study = new TimeCase(folder);
    write("in.vtu", 200, "325 340 290");
  }

  @Test
  void initiationFollowsArrhenius() {
    study.run(FADING, REST).succeeded();

    double[] times = study.last("t_initiation");
    assertThat(times[0]).isCloseTo(AGE_AT_INITIATION, withinPercentage(0.01));
    assertThat(times[1]).isCloseTo(AGE_AT_INITIATION / rate(340), withinPercentage(0.01));
    assertThat(times[2] / times[1]).isCloseTo(25, within(0.2));
    assertThat(study.last("clock_age")[2]).isCloseTo(1000 * rate(290), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"613.15, K, 598.15", "644, °F, 617", "340, degC, 325"})
  void everyUnitAndANumberGiveTheSame(String temperature, String unit, String reference) {
    String clock =
        "temperature: %s, unit: %s, reference: %s".formatted(temperature, unit, reference);

    study.run(FADING.replace("temperature: T, unit: C, reference: 325", clock), REST).succeeded();

    assertThat(study.last("t_initiation")[2])
        .isCloseTo(AGE_AT_INITIATION / rate(340), withinPercentage(0.01));
  }

  @Test
  void ageIsSummedThroughChangingTemperatureAndStress() {
    write("s0.vtu", -100, "280");
    write("s1.vtu", 200, "345");
    write("s2.vtu", 100, "300");
    study.series(0, 10, 30);
    double age =
        new SimpsonIntegrator(1e-9, 1e-12, 8, 30)
            .integrate(
                Integer.MAX_VALUE,
                t ->
                    t < 10
                        ? rate(280 + 6.5 * t) * Math.pow(Math.max(0, 30 * t - 100) / 150, 4)
                        : rate(345 - 2.25 * (t - 10)) * Math.pow((250 - 5 * t) / 150, 4),
                0,
                30);

    JsonNode json =
        study
            .run(
                FADING.replace("185", "185, stress_exponent: 4, reference_stress: 150"),
                "input: {file: in.pvd, unit: MPa}\ntime: {unit: years}\n")
            .json();

    assertThat(study.last("clock_age")[0]).isCloseTo(age, withinPercentage(0.01));
    assertThat(json.path("details").toString()).contains("from 280 °C to 345 °C");
  }

  /** The strength is back at its full value long before the step ends. */
  @Test
  void dipOfALawIsFoundAtEachPlacesOwnTime() {
    String dipping =
        "law: constant, value: 300, degradation: {law: table, table: [[0, 1], [50, 1], [50.1, 0.4],"
            + " [50.2, 1]], "
            + CLOCK
            + "}";

    study.run(dipping, REST).succeeded();

    for (int point = 0; point < 3; point++) {
      assertThat(study.last("P_ever")[point]).isCloseTo(1 - Math.sqrt(0.6), withinPercentage(0.1));
    }
    assertThat(study.last("t_initiation")[1])
        .isCloseTo((50 + 0.046 / 0.6) / rate(340), withinPercentage(0.01));
  }

  @Test
  void pluginThatNamesNoLowPointStillHasItsDipFound() {
    DegradationLaw law = age -> 1 - 0.6 * Math.exp(-Math.pow((age - 50) / 2, 2));
    Family family =
        Study.read(study.write("law: constant, value: 300", TimeCase.NO_FLUCTUATION))
            .definition()
            .regions()
            .get(0)
            .families()
            .get(0);
    var clock = new Clock(null, 340, TemperatureUnit.C, 325, 185, 0, 1);
    var history =
        new FamilyHistory(
            family.stress(),
            family.strength(),
            List.of(),
            List.of(new Degradation(law, clock)),
            new Site(),
            8);
    List<double[]> stress = List.of(new double[] {200, 0, 0, 0, 0, 0});
    history.clear();

    for (double time : new double[] {0, 1000}) {
      var load =
          new StepLoad(
              new LoadPath(
                  new Cycle(new double[][] {{1}}), 0, time, List.of(t -> 1), stress, stress, 1));
      load.set(0, 0, time);
      history.setTemperature(0, 340);
      history.advance(load, 0);
      history.resolve(load);
    }

    assertThat(history.ever()).isCloseTo(1 - Math.sqrt(0.6), withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time: {unit: cycles, steps: [0, 10], cycle: [1, 0]}",
        "loads: [{name: a, history: [[0, 0], [1, 1], [2, 0], [3, 1], [4, 0]]}]"
      })
  void fatigueDamageRunsOnAClockToo(String load) {
    String miner =
        "law: constant, value: 300, degradation: {law: miner, range: 200, cycles: 100, slope: 3,"
            + " floor: 0.5, "
            + CLOCK
            + "}";

    study.run(miner, load).succeeded();

    double cycles = load.startsWith("time") ? 10 : 2;
    assertThat(study.last("miner_damage")[0]).isCloseTo(cycles / 100, withinPercentage(0.01));
    assertThat(study.last("miner_damage")[2])
        .isCloseTo(cycles / 100 * rate(290), withinPercentage(0.01));
  }

  @Test
  void hottestCellAgesItsPoints() {
    Mesh mesh = ScreenedFiles.cube(Association.POINT, p -> new double[] {200, 0, 0, 0, 0, 0});
    ScreenedFiles.write(
        study.folder().resolve("in.vtu"),
        Bodies.with(mesh, Association.CELL, "T", p -> p[0] < 0.25 ? 340 : 290));

    study.run(FADING, REST).succeeded();

    assertThat(Arrays.stream(study.last("clock_age")).filter(age -> age > 0.999 * 1000 * rate(340)))
        .hasSize(50);
  }

  @ParameterizedTest
  @CsvSource({
    "325 nan 290, C, 325, 185, missing-value",
    "325 0 290, C, 325, 185, missing-value",
    "325 340 290, K, 598, 185, unit",
    "325 340 290, C, 325, 1.9, unit"
  })
  void temperatureThatCouldHideAgeingIsADoubt(
      String values, String unit, String reference, String energy, String topic) {
    write("in.vtu", 40, values);
    String law =
        FADING
            .replace("C, reference: 325", unit + ", reference: " + reference)
            .replace("185", energy);

    JsonNode json = study.run(law, REST).json();

    assertThat(json.path("verdict").asText()).isEqualTo("unsure");
    assertThat(json.path("doubts").findValuesAsText("topic")).containsExactly(topic);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit: C, | '' | Choose from: C, K, F
          unit: C | unit: R | no unit of temperature
          temperature: T | temperature: TEMP | a clock's temperature names an
          temperature: T | temperature: -300 | absolute zero
          temperature: T | temperature: 325C | number
          185 | 185000 | not in J/mol
          185 | 185, stress_exponent: 4 | reference_stress
          185 | 185, reference_stress: 200 | stress_exponent
          """)
  void mistakeIsRefusedWithItsMend(String given, String typed, String mend) {
    study.run(FADING.replace(given, typed), REST).refused(mend);
  }

  @Test
  void pointNeedsNoTemperature() {
    Path file = study.write(FADING, REST);

    assertThat(Cli.run("point", file, "--stress", "400,0,0,0,0,0").succeeded().err())
        .contains("at the full strength");
  }

  private void write(String file, double stress, String temperatures) {
    int points = temperatures.split(" ").length;
    new TinyGrid(points)
        .onPoints("S", (stress + " 0 0 0 0 0 ").repeat(points).strip(), TimeCase.NAMES)
        .onPoints("T", temperatures)
        .write(study.folder().resolve(file));
  }

  private static double rate(double celsius) {
    return Math.exp(-185_000 / 8.314462618 * (1 / (celsius + 273.15) - 1 / 598.15));
  }
}
