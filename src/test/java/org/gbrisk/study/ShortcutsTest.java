package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.field.ComponentLayout;
import org.gbrisk.field.Slot;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.surface.Bodies;
import org.gbrisk.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a bound or an estimate saves work, the result is that of the long way. */
class ShortcutsTest {
  private static final String QUIET =
      """
      material: gamma-Fe
      model: {type: chain}
      boundaries: [{planes: random, strength: {law: weibull, scale: 400, shape: 8}}]
      """;
  private static final int POINTS = 300;
  private static final String FADING =
      "law: weibull, scale: 420, shape: 10, degradation: [{law: miner, range: 200, cycles: 900,"
          + " slope: 3, floor: 0.6}]";

  @TempDir Path folder;

  /** With a history, the load also has its worst moments between the steps. */
  @ParameterizedTest
  @ValueSource(strings = {"factor: 1", "history: [[0, 0.5], [450, 1.3], [1000, 0.6]]"})
  void unwrittenStepsHaveTheFiguresOfWrittenOnesOnAnyThreads(String course) {
    var study = new TimeCase(folder);
    var random = new Random(3);
    new TinyGrid(POINTS)
        .onPoints("S_a", stresses(random), TimeCase.NAMES)
        .onPoints("S_b", stresses(random), TimeCase.NAMES)
        .write(folder.resolve("in.vtu"));
    String rest =
        """
        threshold: 0.001
        time: {unit: cycles, steps: {to: 1000, count: 6}}
        loads:
          - {name: a, stress: S_a, cycle: [0, 1, 1, 0.2], %s}
          - {name: b, stress: S_b, cycle: [0, -0.3, 1, 0.7]}
        output: {file: out/map.pvd, steps: all}
        """
            .formatted(course);
    study.run(FADING, rest).succeeded();
    List<String> everyStep = study.csv();
    double[] ever = study.last("P_ever");
    double[] started = study.last("t_initiation");
    assertThat(Arrays.stream(started).filter(time -> time > 0).count()).isGreaterThan(20);

    study.run(FADING, rest.replace("all", "last"), "--threads", "1").succeeded();
    List<String> bounded = study.csv();
    double[] boundedEver = study.last("P_ever");
    for (int point = 0; point < POINTS; point++) {
      assertThat(boundedEver[point]).isCloseTo(ever[point], withinPercentage(2));
    }
    assertThat(study.last("t_initiation")).containsExactly(started, within(5.0));
    for (int row = 1; row < everyStep.size(); row++) {
      String[] expected = everyStep.get(row).split(",", -1);
      String[] found = bounded.get(row).split(",", -1);
      for (int column = 0; column < expected.length; column++) {
        assertThat(Double.parseDouble(found[column]))
            .isCloseTo(Double.parseDouble(expected[column]), withinPercentage(1));
      }
    }

    study.run(FADING, rest.replace("all", "last"), "--threads", "5").succeeded();
    assertThat(study.csv()).isEqualTo(bounded);
    assertThat(study.last("P_ever")).containsExactly(boundedEver);
  }

  @Test
  void marginOfOverlappingStatesBringsThemToTheThreshold() {
    var study = new TimeCase(folder);
    ScreenedFiles.write(folder.resolve("in.vtu"), crossed(ScreenedFiles.bent(200)));
    String rest =
        """
        threshold: 0.01
        screening: {surface: all}
        loads:
          - {name: a, stress: S, cycle: [1, 1, 0.5], factor: %1$s}
          - {name: b, stress: S_b, cycle: [0, 0.6, 1], factor: %1$s}
        time: {unit: h, steps: [0, 1, 2]}
        """;
    for (int scale : new int[] {150, 900}) {
      String strength =
          "law: weibull, scale: "
              + scale
              + ", shape: 8, degradation: [{law: exponential, floor: 0.7, tau: 2}]";
      double margin = study.run(strength, rest.formatted(1)).json().get("load_margin").asDouble();
      assertThat(Math.abs(Math.log(margin))).isGreaterThan(0.3);
      assertThat(study.run(strength, rest.formatted(margin)).json().get("max_P_ever").asDouble())
          .isCloseTo(0.01, withinPercentage(2));
    }
  }

  @Test
  void rivalPeaksAreThoseOfRunsInThatOrder() {
    var random = new Random(4);
    Path file = unnamed(at -> random.doubles(6, -150, 150).toArray(), "");
    String notes = Cli.run("run", file).succeeded().err();
    for (List<Slot> order : ComponentLayout.RIVALS) {
      double peak =
          Study.parse(QUIET + "input: {unit: MPa, order: " + order + "}")
              .withInput(folder.resolve("in.vtu"))
              .withOutput(folder.resolve("rival.vtu"))
              .run()
              .maxProbability();
      assertThat(notes).contains(Numbers.brief(peak) + " under " + order);
    }
  }

  /**
   * The inside has the peak under every order, and the last corner is harmless only as it is read.
   */
  @ParameterizedTest
  @CsvSource({"250, unsure", "20, below"})
  void rivalOnTheSurfaceIsSeenThoughItIsNoPeak(double shear, String verdict) {
    Path file =
        unnamed(
            at ->
                Arrays.stream(at).allMatch(x -> x > 0.01 && x < 0.99)
                    ? new double[] {900, 900, 900, 100, 200, 300}
                    : at[0] + at[1] + at[2] > 2.99
                        ? new double[] {-shear, -shear, -shear, shear, 0, 0}
                        : new double[] {10, 0, 0, 0, 0, 0},
            "threshold: 0.01\nscreening: {surface: all}");
    assertThat(Cli.run("run", file, "--json").json().get("verdict").asText()).isEqualTo(verdict);
  }

  /** A case on enough points for the bounds to be used, with components that have no names. */
  private Path unnamed(UnaryOperator<double[]> stress, String rest) {
    Mesh mesh = Bodies.cube(Bodies.Fill.HEXAHEDRA, 22);
    double[] values =
        LongStream.range(0, mesh.pointCount())
            .mapToObj(point -> stress.apply(mesh.position(Association.POINT, point)))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    ScreenedFiles.write(
        folder.resolve("in.vtu"),
        mesh.withArrays(Association.POINT, List.of(DataArray.of("S", 6, values))));
    return TinyGrid.writeText(
        folder.resolve("case.yaml"),
        QUIET + "input: {file: in.vtu, unit: MPa}\noutput: {file: out.vtu}\n" + rest);
  }

  private static Mesh crossed(Mesh mesh) {
    DataArray across =
        ScreenedFiles.loaded(
                mesh, Association.POINT, at -> new double[] {150 * at[1], 0, 0, 0, 0, 60})
            .array(Association.POINT, "S")
            .orElseThrow();
    return mesh.withArrays(Association.POINT, List.of(across.withName("S_b")));
  }

  private static String stresses(Random random) {
    return random
        .ints(6 * POINTS, -70, 90)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" "));
  }
}
