package org.gbrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.io.Result;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Role;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  private static final String CASE =
      """
      input: {file: in put.vtu, unit: MPa, order: [xx, yy, zz, xy, yz, xz]}
      material: gamma-Fe
      model: {type: upgraded-chain}
      boundaries: [{name: 'a<&"b', planes: random, strength: {law: constant, value: 150}}]
      threshold: 0.1
      output: {file: new/out.vtu}
      """;
  private static final double TENSION = 0.295878999;
  private static final double SHEAR = 0.09661;

  @TempDir Path folder;
  private Path input;
  private Path output;
  private Path study;

  @BeforeEach
  void writeFiles() {
    input =
        new TinyGrid(3)
            .onPoints("S", "0 0 0 200 0 0  300 0 0 0 0 0  1 inf 0 0 0 0")
            .onCells("T", "20 21")
            .write(folder.resolve("in put.vtu"));
    study = TinyGrid.writeText(folder.resolve("case.yaml"), CASE);
    output = folder.resolve("new/out.vtu");
  }

  @ParameterizedTest
  @ValueSource(strings = {"map.vtu", "map.vtk", "map.pvd"})
  void writesTheMapWithTheInputsArrays(String name) {
    Path map = folder.resolve(name);
    Cli outcome = Cli.run("run", study, "--output", map).succeeded();

    assertThat(TinyGrid.values(map, "P_overload"))
        .containsExactly(new double[] {SHEAR, TENSION, Double.NaN}, within(1e-5));
    assertThat(TinyGrid.values(map, "P_a<&\"b"))
        .containsExactly(TinyGrid.values(map, "P_overload"), within(0.0));
    assertThat(TinyGrid.values(map, "mises_MPa"))
        .containsExactly(new double[] {200 * Math.sqrt(3), 300, Double.NaN}, within(1e-9));
    assertThat(TinyGrid.values(map, "principal_max_MPa"))
        .containsExactly(new double[] {200, 300, Double.NaN}, within(1e-9));
    assertThat(TinyGrid.values(map, "above_threshold")).containsExactly(0, 1, 0);
    assertThat(TinyGrid.values(map, "T")).containsExactly(20, 21);
    try (Result result = TinyGrid.open(map)) {
      assertThat(result.steps().get(0).parts().get(0).load().roles(Association.POINT))
          .containsEntry(Role.SCALARS, "P_overload");
    }
    assertThat(outcome.out())
        .contains(
            "'S' on points, in MPa",
            "xx yy zz xy yz xz (given in the case)",
            "0.2959 at (1, 0, 0), point 1",
            "1 of 2 points (50%)");
    assertThat(outcome.err()).contains("far tail that is too low", "not finite at 1 of 3");
    assertThat(folder.resolve("map.summary.json")).exists();
  }

  @Test
  void summaryRepeatsTheRun() throws Exception {
    Cli first = Cli.run("run", study, "--json");
    JsonNode summary = first.json();
    assertThat(folder.resolve("new/out.summary.json")).hasContent(first.out());
    assertThat(summary.get("missing").asInt()).isOne();
    assertThat(summary.get("version").asText()).matches("\\d+\\.\\d+\\.\\d+");
    assertThat(summary.at("/case/model/ln").asInt()).isEqualTo(2);
    assertThat(summary.at("/inputs/0/sha256").asText())
        .isEqualTo(
            HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(input))));
    byte[] map = Files.readAllBytes(output);

    Path resolved =
        Files.writeString(folder.resolve("new/again.yaml"), summary.get("case").toPrettyString());

    assertThat(Cli.run("run", resolved, "--json", "--threads", 1).json()).isEqualTo(summary);
    assertThat(output).hasBinaryContent(map);
  }

  @ParameterizedTest
  @CsvSource({
    "Pa, 3e-4, below",
    "kPa, 0.3, below",
    "GPa, 3e5, above",
    "psi, 2.0684272, ",
    "ksi, 2068.4272, ",
    "mpa, 300, "
  })
  void unitIsAppliedAndDoubtedWhenFarFromTheStrength(String unit, double peak, String doubt) {
    TinyGrid.writeText(study, CASE.replace("MPa", unit));
    Cli outcome = Cli.run("run", study, "--json");
    assertThat(outcome.json().get("max_principal_MPa").asDouble())
        .isCloseTo(peak, withinPercentage(1e-5));
    if (doubt == null) {
      assertThat(outcome.err()).doesNotContain("orders of magnitude");
    } else {
      assertThat(outcome.err()).contains("orders of magnitude " + doubt, "input.unit");
    }
  }

  @Test
  void badInputLeavesTheEarlierOutputWhole() throws IOException {
    Cli.run("run", study).succeeded();
    byte[] earlier = Files.readAllBytes(output);
    byte[] whole = Files.readAllBytes(input);
    Files.write(input, Arrays.copyOf(whole, whole.length / 2));

    Cli.run("run", study).refused("in put.vtu");

    assertThat(output).hasBinaryContent(earlier);
    assertThat(output.getParent().toFile().list())
        .containsExactlyInAnyOrder("out.vtu", "out.summary.json", "out.paraview.py");
  }

  @Test
  void inputsAreNeverOverwritten() throws IOException {
    byte[] before = Files.readAllBytes(input);
    Cli.run("run", study, "--output", input).refused("in put.vtu");
    assertThat(input).hasBinaryContent(before);
    Path named = Files.copy(study, folder.resolve("x.summary.json"));
    Cli.run("run", named, "--output", folder.resolve("x.vtu")).refused("x.summary.json");
  }

  @Test
  void runOnOwnOutputReplacesAllOwnArrays() {
    Cli.run("run", study).succeeded();
    TinyGrid.writeText(study, CASE.replace("'a<&\"b'", "other").replace("threshold: 0.1", ""));
    Path again = folder.resolve("again.vtu");

    assertThat(Cli.run("run", study, "--input", output, "--output", again).succeeded().err())
        .doesNotContain("replaced", "differs");

    try (Result result = TinyGrid.open(again)) {
      assertThat(result.steps().get(0).parts().get(0).load().arrays(Association.POINT))
          .extracting(DataArray::name)
          .containsExactly("S", "P_overload", "P_other", "mises_MPa", "principal_max_MPa");
    }
  }

  @Test
  void stepsKeepTheirTimesAndTheLastWithStressIsSummed() {
    new TinyGrid(2).onCells("S", "0 0 0 200 0 0").write(folder.resolve("second.vtu"));
    new TinyGrid(2).onCells("mode", "1").write(folder.resolve("third.vtu"));
    Path series =
        TinyGrid.writeText(
            folder.resolve("all.pvd"),
            """
            <VTKFile type="Collection"><Collection>
            <DataSet timestep="0.5" file="in put.vtu"/><DataSet timestep="2" file="second.vtu"/><DataSet timestep="7" file="third.vtu"/>
            </Collection></VTKFile>
            """);
    Cli.run("run", study, "--input", series).refused("3 steps", ".pvd");
    Path map = folder.resolve("map.pvd");

    Cli outcome = Cli.run("run", study, "--input", series, "--output", map, "--json");

    assertThat(outcome.json().get("max_P").asDouble()).isCloseTo(SHEAR, within(1e-5));
    assertThat(outcome.json().at("/steps/0/max_P").asDouble()).isCloseTo(TENSION, within(1e-5));
    assertThat(outcome.err()).contains("no stress passed through unchanged: step 3");
    try (Result result = TinyGrid.open(map)) {
      assertThat(result.steps())
          .extracting(step -> step.time().orElseThrow())
          .containsExactly(0.5, 2.0, 7.0);
    }
    Cli gated = Cli.run("run", study, "--input", series, "--output", map, "--fail-above-threshold");
    assertThat(gated.status()).isEqualTo(3);
    assertThat(gated.out())
        .contains("governing one, step 1 (time 0.5)")
        .containsPattern("Peak P +0.2959");
  }

  @Test
  void gateNeedsAThresholdAndPassesBelowIt() {
    TinyGrid.writeText(study, CASE.replace("0.1", "0.5"));
    assertThat(Cli.run("run", study, "--fail-above-threshold").status()).isEqualTo(4);
    TinyGrid.writeText(study, CASE.replace("0.1", "0.5") + "accept: stress-not-finite");
    Cli.run("run", study, "--fail-above-threshold").succeeded();
    TinyGrid.writeText(study, CASE.replace("threshold: 0.1", ""));
    Cli.run("run", study, "--fail-above-threshold").refused("threshold");
  }

  @Test
  void zerosInPlaceOfResultsAreNoticed() {
    new TinyGrid(2).onPoints("S", "300 0 0 0 0 0  0 0 0 0 0 0").write(input);
    assertThat(Cli.run("run", study).succeeded().err()).contains("exactly zero at 1 of 2");
  }

  @Test
  void plateWithAHoleReachesKirschsPeak() {
    JsonNode summary =
        Cli.run("run", "config/plate-with-hole.yaml", "--output", output, "--json").json();
    // Three times the remote 100 MPa, with Heywood's correction for the plate's width.
    assertThat(summary.get("max_principal_MPa").asDouble()).isCloseTo(314.0, withinPercentage(1));
    assertThat(summary.at("/peak/position/0").asDouble()).isCloseTo(0, within(1e-3));
  }

  @Test
  void nozzleCracksAtItsCornerAndMoreTwinsBuyTime() {
    JsonNode designs =
        Cli.run(
                "compare",
                "config/nozzle-life.yaml",
                "--sweep",
                "boundaries.twin.fraction=0.3,0.4",
                "--output",
                output,
                "--json")
            .json()
            .get("designs");

    assertThat(designs.at("/0/name").asText()).contains("0.4");
    assertThat(designs.at("/0/lives/1/time").asDouble())
        .isGreaterThan(designs.at("/1/lives/1/time").asDouble());
    assertThat(designs.at("/1/lives/1/origin/position/1").asDouble()).isBetween(60.0, 66.0);
    assertThat(designs.at("/1/lives/1/origin/position/2").asDouble()).isBetween(24.0, 30.0);
    assertThat(designs.at("/1/warnings")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"c-ring", "weld"})
  void exampleHasAHotSpotAndAMapEverywhere(String name) {
    JsonNode summary =
        Cli.run("run", "config/" + name + ".yaml", "--output", output, "--json").json();
    assertThat(summary.get("computed")).isEqualTo(summary.get("count"));
    assertThat(summary.get("share_above_threshold").asDouble()).isStrictlyBetween(0.0, 0.2);
    assertThat(summary.get("warnings")).isEmpty();
    assertThat(summary.get("verdict").asText()).isEqualTo("above");
  }
}
