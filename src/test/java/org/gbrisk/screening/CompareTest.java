package org.gbrisk.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gbrisk.screening.ScreenedFiles.PLAIN_CASE;
import static org.gbrisk.screening.ScreenedFiles.bent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.mesh.Association;
import org.gbrisk.surface.Bodies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  private static final String THREE_FAMILIES =
      PLAIN_CASE.replaceFirst(
          "boundaries: .*",
          """
          boundaries:
            - {name: weak, fraction: 0.6, planes: random, strength: {law: constant, value: 81}}
            - {name: middle, fraction: 0.2, planes: random, strength: {law: constant, value: 900}}
            - {name: twin, fraction: 0.2, planes: random, strength: {law: constant, value: 900}}\
          """);

  @TempDir Path folder;
  private Path safe;
  private Path unsafe;

  @BeforeEach
  void writeDesigns() {
    safe = ScreenedFiles.write(folder.resolve("=safe.vtu"), bent(50));
    unsafe = ScreenedFiles.write(folder.resolve("cube.vtu"), bent(200));
  }

  @Test
  void ranksByMarginEvenWherePIsZero() throws IOException {
    Path safer = ScreenedFiles.write(folder.resolve("safer.vtu"), bent(25));
    Path idle = ScreenedFiles.write(folder.resolve("idle.vtu"), bent(0));
    JsonNode designs =
        compare(PLAIN_CASE, safe, unsafe, idle, safer, "--json").json().path("designs");

    assertThat(designs.valueStream().map(design -> design.path("name").asText()))
        .containsExactly("safer.vtu", "=safe.vtu", "cube.vtu", "idle.vtu");
    assertThat(designs.at("/0/load_margin").asDouble()).isCloseTo(4, within(1e-3));
    List<String> rows = Files.readAllLines(folder.resolve("out.compare.csv"));
    assertThat(rows).hasSize(5);
    assertThat(rows.get(0)).startsWith("rank,name,exceeds_threshold,load_margin,");
    assertThat(rows.get(4)).startsWith("4,idle.vtu,0,Infinity,").contains("unsure,no-load");
    assertThat(rows.get(2)).startsWith("2,'=safe.vtu,0,");
    assertThat(folder.resolve("out.compare.html")).content().contains("safer.vtu");
    assertThat(folder.resolve("out.vtu")).doesNotExist();
  }

  @Test
  void oneBadFileLosesNothingElseButFailsTheCommand() {
    Path broken = TinyGrid.writeText(folder.resolve("broken.vtu"), "<VTKFile");
    Path name = folder.resolve("pages/ranking.html");
    Cli cli = compare(PLAIN_CASE, broken, safe, folder.resolve("gone.vtu"), "--output", name);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).containsPattern("1 +=safe.vtu +2 ").containsPattern("broken.vtu +failed");
    assertThat(cli.err())
        .containsPattern("error: .*broken.vtu")
        .containsPattern("error: .*gone.vtu");
    assertThat(folder.resolve("pages/ranking.csv")).content().contains("safe.vtu", "broken.vtu");
    assertThat(name).content().contains("gone.vtu");
  }

  @Test
  void exampleRanksTheFilletsByTheirRadius() {
    JsonNode designs =
        Cli.run(
                "compare",
                "config/screening.yaml",
                "meshes/fillet-1mm.vtu",
                "meshes/fillet-4mm.vtu",
                "meshes/fillet-2mm.vtu",
                "--output",
                folder.resolve("fillets"),
                "--json")
            .json()
            .path("designs");

    assertThat(designs.valueStream().map(design -> design.path("name").asText()))
        .containsExactly("fillet-4mm.vtu", "fillet-2mm.vtu", "fillet-1mm.vtu");
    // Shank, fillet, shoulder and head, by Pappus.
    double sharpest =
        2 * Math.PI * (10 * 29 + (11 * Math.PI / 2 - 1) + (225 - 121) / 2.0 + 15 * 35);
    assertThat(designs.at("/2/surface_area").asDouble()).isCloseTo(sharpest, within(0.5));
    assertThat(designs.at("/2/hot_spot_count").asInt()).isOne();
  }

  @Test
  void gateFailsIfAnyDesignDoes() {
    assertThat(compare(PLAIN_CASE, safe, unsafe).status()).isZero();
    assertThat(compare(PLAIN_CASE, safe, "--fail-above-threshold").status()).isZero();
    assertThat(compare(PLAIN_CASE, safe, unsafe, "--fail-above-threshold").status()).isEqualTo(3);
  }

  @Test
  void sweepOfAFractionKeepsTheOthersInRatio() {
    JsonNode designs =
        compare(THREE_FAMILIES, "--sweep", "boundaries.Twin.fraction=0,0.6", "--json")
            .json()
            .path("designs");

    assertThat(designs.at("/0/name").asText()).isEqualTo("boundaries.Twin.fraction = 0.6");
    assertThat(designs.at("/0/case/boundaries").findValuesAsText("fraction"))
        .containsExactly("0.3", "0.1", "0.6");
    assertThat(designs.at("/1/max_surface_P").asDouble())
        .isCloseTo(0.75 * (1 - Math.sqrt(81.0 / 200)), within(1e-5));
  }

  @Test
  void sweepOfTheSelectionFindsEachSurfaceAfresh() {
    ScreenedFiles.write(
        folder.resolve("cube.vtu"),
        Bodies.with(ScreenedFiles.bent(200), Association.POINT, "x", at -> at[0]));
    JsonNode designs =
        compare(
                PLAIN_CASE + "screening: {surface: {array: x, value: 1}}",
                "--sweep",
                "screening.surface.value=0,1",
                "--json")
            .json()
            .path("designs");
    assertThat(designs.at("/0/max_surface_P").asDouble()).isZero();
    assertThat(designs.at("/1/max_surface_P").asDouble())
        .isCloseTo(1 - Math.sqrt(81.0 / 200), within(1e-5));
  }

  @Test
  void sweepReachesDefaultsListsAndTimeStudies() {
    JsonNode strengths =
        compare(
                PLAIN_CASE + "time: {steps: [0, 1], unit: s}",
                safe,
                unsafe,
                "--sweep",
                "boundaries[1].strength.value=81, 162",
                "--json")
            .json();
    assertThat(
            strengths
                .path("designs")
                .valueStream()
                .map(d -> Math.round(10 * d.path("load_margin").asDouble())))
        // The design at its very threshold is unsure under the paper's model, and so comes last.
        .containsExactly(40L, 20L, 5L, 10L);
    assertThat(
            compare(PLAIN_CASE, "--sweep", "grains.axis.1=7", "--json")
                .json()
                .at("/designs/0/case/grains/axis"))
        .hasToString("[7,0,1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          boundaries.twin.fraction               | give a key and its values
          boundaries.twin.fraction=0,2,0,4       | decimals with a point
          boundaries.twin.fraction=40            | from 0 to 1
          boundaries.twins.fraction=0.1          | twin
          boundaries.twin.strength=400           | no single value
          boundaries.twin.strength.value=400,-1  | boundaries[3].strength.value
          material.c11=200                       | single value
          threshold=0.1,0.2                      | cannot be swept
          """)
  void badSweepIsRefusedBeforeAnyWork(String sweep, String words) {
    compare(THREE_FAMILIES, "--sweep", sweep).refused(words);
    assertThat(folder.resolve("out.compare.csv")).doesNotExist();
  }

  @Test
  void refusesWhatCannotBeCompared() {
    compare(PLAIN_CASE).refused("nothing to compare");
    compare(PLAIN_CASE, "--sweep", "boundaries.1.fraction=0.5").refused("single family");
    compare(PLAIN_CASE.replace("threshold: 0.1", ""), safe).refused("threshold: this is missing");
    Path table = TinyGrid.writeText(folder.resolve("tests.csv"), "kept");
    compare(PLAIN_CASE, safe, table, "--output", table).refused("never overwritten");
    assertThat(table).hasContent("kept");
  }

  private Cli compare(String text, Object... arguments) {
    Path file = TinyGrid.writeText(folder.resolve("case.yaml"), text);
    return Cli.run(Stream.concat(Stream.of("compare", file), Stream.of(arguments)).toArray());
  }
}
