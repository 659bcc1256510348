package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gbrisk.TinyGrid;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.mesh.ValueType;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.surface.Bodies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worst of a cell's integration points governs it. Under tension Σ, P = 1 − √(81 / Σ). */
class WorstPointTest {
  private static final String STRENGTH = "law: constant, value: 81";
  private static final String SETTINGS = TimeCase.NO_FLUCTUATION + "threshold: 0.3\n";
  private static final double NAN = Double.NaN;

  @TempDir Path folder;

  @Test
  void eachFigureOfACellIsThatOfItsWorstPoint() {
    // The compressed point has the highest von Mises stress, but no P.
    write("in.vtu", "100 -900 324", "100 0 0", "nan 100 100", "nan 324 0");
    var study = new TimeCase(folder);
    JsonNode summary = study.run(STRENGTH, SETTINGS).json();
    assertLast(study, "P_overload", 0.5, 0.1, NAN, NAN);
    assertLast(study, "mises_MPa", 900, 100, NAN, NAN);
    assertLast(study, "above_threshold", 1, 0, 0, 1);
    assertThat(summary.get("above_threshold").asInt()).isEqualTo(2);
    assertThat(summary.get("warnings").toString()).contains("not finite at 2 of 4");
  }

  @Test
  void eachPointHasAHistoryOfItsOwn() {
    // One point of the first cell is pulled and then pushed; in the second, the two take turns.
    write("s0.vtu", "324 0", "100 0");
    write("s1.vtu", "-324 0", "0 324");
    var study = new TimeCase(folder);
    study.series(0, 1);
    study.run(STRENGTH, SETTINGS + "input: {file: in.pvd, unit: MPa}\ntime: {unit: s}\n").json();
    assertLast(study, "P_overload", 0, 0.5);
    assertLast(study, "P_ever", 0.5, 0.5);
    assertLast(study, "t_initiation", 0, 81 / 0.49 / 324);
  }

  @Test
  void loadsAndStepsMustHaveTheSamePoints() {
    write("s0.vtu", "100 0");
    write("s1.vtu", "100 0 0");
    var study = new TimeCase(folder);
    study.series(0, 1);
    study
        .run(STRENGTH, "input: {file: in.pvd, unit: MPa}\ntime: {unit: s}\n")
        .refused("differ from those of the earlier steps");
    study
        .run(
            STRENGTH,
            """
            input: {file: s0.vtu, unit: MPa}
            loads: [{name: a, factor: 1}, {name: b, file: s1.vtu, unit: MPa, factor: 1}]
            """)
        .refused("2 tensors a cell and another 3");
  }

  /** Pressure of 80 MPa overloads nothing as it is, but everything at 81/80 of the load. */
  @ParameterizedTest
  @ValueSource(strings = {"", "time: {steps: [0, 1]}\n"})
  void marginIsThatOfWhicheverPointReachesTheThresholdFirst(String timing) {
    Mesh cube = Bodies.cube(Bodies.Fill.HEXAHEDRA, 2);
    double[] two = {100, 0, 0, 0, 0, 0, 80, 80, 79.99, 0, 0, 0};
    DataArray stress =
        DataArray.computed("S", ValueType.FLOAT64, 12, 8, i -> two[(int) (i % 12)])
            .withComponentNames(List.of(names(2)));
    ScreenedFiles.write(
        folder.resolve("in.vtu"), cube.withArrays(Association.CELL, List.of(stress)));
    JsonNode summary =
        new TimeCase(folder).run(STRENGTH, SETTINGS + timing + "screening: {surface: all}").json();
    assertThat(summary.get("max_surface_P").asDouble()).isCloseTo(0.1, within(1e-6));
    assertThat(summary.get("load_margin").asDouble()).isCloseTo(81.0 / 80, within(2e-3));
    assertThat(summary.at("/surface_peak/principal_max_MPa").asDouble())
        .isCloseTo(100, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "time: {steps: [0, 1]}\n"})
  void mapOfTheSurfaceLeavesOutAllPointsOfAnInnerCell(String timing) {
    DataArray stress =
        DataArray.computed(
                "S", ValueType.FLOAT64, 12, 27, i -> i % 12 != 6 ? 0 : i / 12 == 13 ? 900 : 324)
            .withComponentNames(List.of(names(2)));
    ScreenedFiles.write(
        folder.resolve("in.vtu"),
        Bodies.cube(Bodies.Fill.HEXAHEDRA, 3).withArrays(Association.CELL, List.of(stress)));
    var study = new TimeCase(folder);
    JsonNode summary = study.run(STRENGTH, SETTINGS + timing + "screening: {map: surface}").json();
    assertThat(summary.get("max_P").asDouble()).isCloseTo(0.5, within(1e-5));
    assertThat(summary.get("computed").asInt()).isEqualTo(26);
    assertThat(study.last("P_overload")[13]).isNaN();
  }

  /** Each text is a cell, with the tension along x at each of its points. */
  private void write(String file, String... cells) {
    String values = String.join(" ", cells).replace(" ", " 0 0 0 0 0 ") + " 0 0 0 0 0";
    new TinyGrid(cells.length + 1)
        .onCells("S", values, names(cells[0].split(" ", -1).length))
        .write(folder.resolve(file));
  }

  private static String[] names(int points) {
    return Collections.nCopies(points, TimeCase.NAMES).stream()
        .flatMap(Arrays::stream)
        .toArray(String[]::new);
  }

  private static void assertLast(TimeCase study, String array, double... expected) {
    assertThat(study.last(array)).as(array).containsExactly(expected, within(1e-5));
  }
}
