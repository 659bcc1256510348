package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gbrisk.study.CrackCase.CASE;
import static org.gbrisk.study.CrackCase.plate;
import static org.gbrisk.study.CrackCase.uniform;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.gbrisk.Cli;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.surface.Bodies;
import org.gbrisk.text.Numbers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cracks through time. */
class LifeTest {
  private static final String CLOCK =
      "clock: {temperature: T, unit: C, reference: 325, activation_energy: 185}";
  private static final String AGEING =
      CASE.replace(
                  "280, shape: 8",
                  "560, shape: 8, degradation: {law: exponential, floor: 0.3, tau: 20, "
                      + CLOCK
                      + "}")
              .replace("out.vtu", "out.pvd")
          + "time: {unit: years, steps: [0, 60]}\n";

  private CrackCase plate;

  @BeforeEach
  void inFolder(@TempDir Path folder) {
    plate = new CrackCase(folder).on(heated(325));
  }

  @Test
  void lifeIsWhenAStaticRunAtThatStrengthHasItsProbability() {
    JsonNode lives = plate.run(AGEING).path("lives");

    assertThat(lives.findValuesAsText("P_crack")).containsExactly("0.01", "0.1", "0.5");
    for (JsonNode life : lives) {
      double scale = 560 * (0.3 + 0.7 * Math.exp(-life.path("time").asDouble() / 20));
      assertThat(plate.run(CASE.replace("280", "" + scale)).path("P_crack").asDouble())
          .isCloseTo(life.path("P_crack").asDouble(), withinPercentage(0.5));
    }
  }

  @Test
  void lifeFollowsArrheniusWhateverTheSteps() {
    double atReference = Study.read(plate.write(AGEING)).run().lives().get(0.1);
    plate.on(heated(340));

    for (String steps : List.of("[60]", "[0, 1, 7.5, 8, 2000]", "{to: 30, count: 31}")) {
      assertThat(plate.run(AGEING.replace("[0, 60]", steps)).at("/lives/1/time").asDouble())
          .isCloseTo(
              atReference * Math.exp(185 / 8.314462618e-3 * (1 / 613.15 - 1 / 598.15)),
              withinPercentage(0.02));
    }
  }

  @Test
  void cracksStayWhenTheLoadGoes() throws IOException {
    String text =
        CASE.replace("length_um: 150", "k_iscc: 3").replace("out.vtu}", "out.pvd, steps: last}")
            + "loads: [{name: a, history: [[0, 0], [1, 1], [2, 0], [3, 0.5]]}]\n";
    double atPeak =
        plate.run(CASE.replace("length_um: 150", "k_iscc: 3")).path("P_crack").asDouble();

    JsonNode json = plate.run(text);

    assertThat(json.path("P_crack").asDouble())
        .isGreaterThan(0.01)
        .isCloseTo(atPeak, withinPercentage(1e-3));
    assertThat(
            json.path("crack_history").findValues("P_crack").stream()
                .map(JsonNode::asDouble)
                .toList())
        .hasSizeGreaterThan(8)
        .isSorted();
    assertThat(json.at("/lives/0/time").asDouble()).isBetween(0.8, 1.0);
    List<String> rows = Files.readAllLines(plate.folder().resolve("out.history.csv"));
    assertThat(rows).hasSize(5).first().asString().endsWith(",expected_cracks,P_crack");
    assertThat(Double.parseDouble(rows.get(3).replaceAll(".*,", "")))
        .isCloseTo(atPeak, withinPercentage(1e-3));
  }

  @Test
  void cracksStayWhereTheStressIsLostLater() {
    Mesh lost = plate(2, p -> new double[] {Double.NaN, 0, 0, 0, 0, p[0]});
    ScreenedFiles.write(plate.folder().resolve("in.pvd"), uniform(320, 0), uniform(10, 0), lost);

    JsonNode json =
        plate.run(
            CASE.replace(".vtu", ".pvd")
                .replace("150}", "150, limit: 0.1}")
                .replace("threshold: 0.05", "time: {unit: s}"));

    assertThat(json.path("P_crack")).isEqualTo(json.at("/steps/0/P_crack"));
    assertThat(json.path("verdict").asText()).isEqualTo("above");
    assertThat(json.at("/lives/0/by_first_step").asBoolean()).isTrue();
    assertThat(json.path("warnings").toString()).contains("shorter than stated");
  }

  @Test
  void pageAndConsoleLeadWithTheLifeAtTheLimit() throws IOException {
    String text =
        AGEING.replace("150}", "150, limit: 0.05, lives_at: 0.5}").replace("threshold: 0.05", "");
    Summary summary = Study.read(plate.write(text)).run();
    String answer =
        "5% chance of a 0.15 mm crack after "
            + Numbers.rounded(summary.lives().get(0.05), 3)
            + " years";

    assertThat(summary.lives()).containsOnlyKeys(0.05, 0.5);
    assertThat(summary.crackProbability()).isEqualTo(1);
    assertThat(plate.cli(text, "--fail-above-threshold").out())
        .contains(answer, "P_crack exceeds its limit of 0.05.");
    assertThat(Files.readString(plate.folder().resolve("out.html")))
        .contains("<h2>" + answer, "P crack over time");
  }

  @Test
  void crackThatIsThereAtOnceIsGivenItsWholeChance() {
    double atStart = plate.run(CASE).path("P_crack").asDouble();

    Cli run = plate.cli(AGEING.replace("560", "280"));

    assertThat(atStart).isGreaterThan(0.15);
    assertThat(run.out())
        .contains(Math.round(100 * atStart) + "% chance of a 0.15 mm crack from the start");
  }

  /** The hotter design has the larger margin at the end, but cracks first. */
  @Test
  void compareRanksByLife() {
    Path cold = ScreenedFiles.write(plate.folder().resolve("cold.vtu"), heated(300));
    Path lasting = ScreenedFiles.write(plate.folder().resolve("lasting.vtu"), heated(240));
    Path hot =
        ScreenedFiles.write(
            plate.folder().resolve("hot.vtu"),
            Bodies.with(uniform(220, 0), Association.POINT, "T", p -> 350));

    JsonNode designs =
        Cli.run(
                "compare",
                plate.write(AGEING.replace("60]", "400]").replace("0.05", "0.01")),
                hot,
                cold,
                lasting,
                "--json")
            .json()
            .path("designs");

    assertThat(designs.valueStream().map(one -> one.path("name").asText()))
        .containsExactly("lasting.vtu", "cold.vtu", "hot.vtu");
    assertThat(designs.at("/2/load_margin").asDouble())
        .isGreaterThan(designs.at("/1/load_margin").asDouble());
    assertThat(plate.folder().resolve("out.compare.csv"))
        .content()
        .contains(",P_crack,life_P_crack,life");
    assertThat(plate.folder().resolve("out.compare.html"))
        .content()
        .contains("a life of over 400 years", "Ranked by life");
  }

  @Test
  void resumedStudyFindsTheSameLives() throws IOException {
    Path file =
        plate.write(
            AGEING
                .replace("[0, 60]", "{to: 40, count: 9}")
                .replace("150}", "150, limit: 0.1}")
                .replace("threshold: 0.05", ""));
    String whole = Study.read(file).run().toJson();
    assertThatThrownBy(
            () ->
                Study.read(file)
                    .withProgress(
                        share -> {
                          if (share > 0.8) {
                            throw new CancellationException();
                          }
                        })
                    .run())
        .isInstanceOf(CancellationException.class);

    assertThat(Cli.run("run", file, "--resume").succeeded().err())
        .containsPattern("Resuming after [1-8]");
    assertThat(plate.folder().resolve("out.summary.json")).hasContent(whole);
  }

  private static Mesh heated(double temperature) {
    return Bodies.with(
        plate(4, p -> new double[] {300 - 20 * p[0], 0, 0, 0, 0, 0}),
        Association.POINT,
        "T",
        p -> temperature);
  }
}
