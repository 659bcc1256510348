package org.gbrisk.io.vtkhdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gbrisk.io.TestFiles.pointValues;
import static org.gbrisk.io.TestFiles.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gbrisk.BadInputException;
import org.gbrisk.io.InputFile;
import org.gbrisk.io.Part;
import org.gbrisk.io.Result;
import org.gbrisk.io.ResultOpener;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.mesh.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VtkHdfReaderTest {
  private static Path fixture(String name) {
    return Path.of("src/test/resources/vtkhdf", name + ".vtkhdf");
  }

  private static Result open(Path file) {
    return ResultOpener.open(file, List.of(new VtkHdfReader()));
  }

  private static List<Mesh> meshes(Path file) {
    try (Result result = open(file)) {
      return result.steps().stream()
          .flatMap(step -> step.parts().stream())
          .map(Part::load)
          .toList();
    }
  }

  @Test
  void readsPartitionsWithTheirArraysAndTypes() {
    Mesh mesh = meshes(fixture("grid")).get(1);
    assertThat(mesh.geometry().unstructured().cells().pointsOf(0)).containsExactly(1, 0, 2);
    assertThat(mesh.position(Association.POINT, 1)).containsExactly(6, 5, 5);
    assertThat(pointValues(mesh, "s")).containsExactly(12, 13, 14, 15, 16, 17, 18, 19, 20);
    DataArray id = mesh.array(Association.CELL, "id").orElseThrow();
    assertThat(id.type()).isEqualTo(ValueType.UINT16);
    assertThat(values(id)).containsExactly(65535);
    assertThat(values(meshes(fixture("grid")).get(0).arrays(Association.CELL).get(0)))
        .containsExactly(7);
    assertThat(mesh.fieldArrays().get(0).strings()).containsExactly("weld");
  }

  @Test
  void readsStepsAtTheirOffsets() {
    try (Result result = open(fixture("steps"))) {
      assertThat(result.steps().stream().map(step -> step.time().orElseThrow()))
          .containsExactly(0.5, 1.5);
      Mesh mesh = result.steps().get(1).parts().get(1).load();
      assertThat(pointValues(mesh, "s")).containsExactly(11, 12, 13);
      assertThat(values(mesh.fieldArrays().get(0))).containsExactly(20, 30);
    }
  }

  @Test
  void readsBlocksOfImagesAndPolyData() {
    try (Result result = open(fixture("blocks"))) {
      List<Part> parts = result.steps().get(0).parts();
      assertThat(parts.stream().map(Part::name)).containsExactly("a", "b/skin");
      Mesh image = parts.get(0).load();
      assertThat(pointValues(image, "s")).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
      assertThat(image.position(Association.POINT, 11)).containsExactly(5, 3, 4);
      assertThat(values(parts.get(1).load().geometry().unstructured().types()))
          .containsExactly(3, 5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "amr, OverlappingAMR is not supported",
    "index, uses point 3",
    "count, PointData/s: has 8 rows",
    "unwritten, PointData/s: cannot be read"
  })
  void namesTheFault(String name, String message) {
    assertThatThrownBy(() -> meshes(fixture(name)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name + ".vtkhdf", message);
  }

  @Test
  void refusesACutOffFile(@TempDir Path folder) throws IOException {
    byte[] whole = Files.readAllBytes(fixture("grid"));
    for (int length = 1000; length < whole.length; length += 1000) {
      Path file = Files.write(folder.resolve("part" + length), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> meshes(file))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("cut off");
    }
  }

  @Test
  void leavesOtherFilesAlone(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("a.vtkhdf"), "VTKHDF, but only in name");
    assertThat(new VtkHdfReader().recognises(InputFile.open(text))).isFalse();
    Path other = folder.resolve("b.h5");
    try (var hdf = io.jhdf.HdfFile.write(other)) {
      hdf.putGroup("mesh");
    }
    assertThat(new VtkHdfReader().recognises(InputFile.open(other))).isFalse();
  }
}
