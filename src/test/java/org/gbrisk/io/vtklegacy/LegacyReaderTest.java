package org.gbrisk.io.vtklegacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gbrisk.io.TestFiles.LEGACY;
import static org.gbrisk.io.TestFiles.meshes;
import static org.gbrisk.io.TestFiles.open;
import static org.gbrisk.io.TestFiles.pointValues;
import static org.gbrisk.io.TestFiles.save;
import static org.gbrisk.io.TestFiles.values;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.gbrisk.BadInputException;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.mesh.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegacyReaderTest {
  private static final String BINARY =
"""
# vtk DataFile Version 4.2

BINARY
DATASET STRUCTURED_POINTS
DIMENSIONS 2 1 1
POINT_DATA 2
FIELD f 2
""";

  @TempDir Path folder;

  private Mesh mesh(String content) throws IOException {
    return meshes(save(folder.resolve("a.vtk"), content)).get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vtktypeint64", "vtktypeint32", "vtkIdType"})
  void readsOffsetsAndConnectivity(String type) throws IOException {
    Mesh mesh =
        mesh(
            LEGACY
                .replace("3.0", "5.1")
                .replace(
                    "1 4\n3 0 1 2",
                    "2 3\nOFFSETS " + type + "\n0 3\nCONNECTIVITY " + type + "\n2 0 1"));
    assertThat(mesh.geometry().unstructured().cells().pointsOf(0)).containsExactly(2, 0, 1);
  }

  @Test
  void readsEscapedNamesAndMetadata() throws IOException {
    Mesh mesh =
        mesh(
            LEGACY
                + "field f 1\n"
                + "Nodal%20%CF%83 2 3 int\n"
                + "1 2 3 4 5 6\n"
                + "METADATA\n"
                + "COMPONENT_NAMES\n\n"
                + "y%20y\n"
                + "INFORMATION 0\n\n"
                + "vectors v float 1 2 3 4 5 6 7 8 9\n");
    assertThat(mesh.array(Association.POINT, "Nodal σ").orElseThrow().componentNames())
        .containsExactly("", "y y");
    assertThat(mesh.roles(Association.POINT))
        .isEqualTo(Map.of(Role.SCALARS, "s", Role.VECTORS, "v"));
  }

  @Test
  void readsColoursAndKeepsLookupTables() throws IOException {
    Mesh mesh = mesh(LEGACY + "LOOKUP_TABLE table 1\n1 0 0 1\nCOLOR_SCALARS c 1\n0 0.2 1\n");
    assertThat(pointValues(mesh, "c")).containsExactly(0, 51, 255);
    assertThat(values(mesh.fieldArrays().get(0))).containsExactly(255, 0, 0, 255);
  }

  @Test
  void readsTheFourByteLongOfWindows() throws IOException {
    Mesh mesh = mesh(BINARY + "a 1 2 long\n\0\0\0\1\0\0\0\2\nb 1 2 long\n\0\0\0\3\0\0\0\4\n");
    assertThat(pointValues(mesh, "a")).containsExactly(1, 2);
    assertThat(pointValues(mesh, "b")).containsExactly(3, 4);
  }

  @Test
  void refusesATensorDeclaredAsAVector() {
    assertThatThrownBy(
            () ->
                mesh(
                    BINARY
                        + "stress 3 2 float\n"
                        + "\77\200\0\0".repeat(18)
                        + "\nb 1 2 char\n\1\2\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("a.vtk, byte ")
        .hasMessageContaining("array 'stress' before it may hold more");
    assertThatThrownBy(() -> mesh(LEGACY + "FIELD f 1\nstress 3 3 float\n" + "1 ".repeat(27)))
        .hasMessageContaining("line 17")
        .hasMessageContaining("array 'stress' before it may hold more");
  }

  @Test
  void refusesWrongCountsAndIndices() {
    assertThatThrownBy(() -> mesh(LEGACY.replace(" 3.5", "")))
        .hasMessageContaining("2 of its 3 values");
    assertThatThrownBy(() -> mesh(LEGACY.replace("POINT_DATA 3", "POINT_DATA 2")))
        .hasMessageContaining("line 11: POINT_DATA declares 2");
    assertThatThrownBy(() -> mesh(LEGACY.replace("3 0 1 2", "3 0 1 -1")))
        .hasMessageContaining("uses point -1");
    assertThatThrownBy(() -> mesh(BINARY + "a 900000 2 double\n\0"))
        .hasMessageContaining("0 of its 1800000 values");
  }

  @Test
  void notesThatTheLastNumberMayBeCut() throws IOException {
    assertThat(open(save(folder.resolve("a.vtk"), LEGACY.strip())).notes())
        .singleElement()
        .asString()
        .contains("cut off");
    assertThat(open(save(folder.resolve("a.vtk"), LEGACY)).notes()).isEmpty();
  }
}
