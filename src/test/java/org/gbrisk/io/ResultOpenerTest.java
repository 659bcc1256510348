package org.gbrisk.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gbrisk.io.TestFiles.LEGACY;
import static org.gbrisk.io.TestFiles.TRIANGLE;
import static org.gbrisk.io.TestFiles.index;
import static org.gbrisk.io.TestFiles.meshes;
import static org.gbrisk.io.TestFiles.open;
import static org.gbrisk.io.TestFiles.pointValues;
import static org.gbrisk.io.TestFiles.save;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultOpenerTest {
  @TempDir Path folder;

  private List<String> sourceNames(Result result) {
    return result.steps().stream()
        .map(step -> step.parts().get(0).source().getFileName().toString())
        .toList();
  }

  @Test
  void tellsTheFormatByContent() throws IOException {
    assertThat(
            open(save(
                    folder.resolve("a.vtk"),
                    "<!-- # vtk DataFile Version 3.0 " + "x".repeat(9000) + "-->\n" + TRIANGLE))
                .format())
        .isEqualTo("VTK XML UnstructuredGrid");
    assertThat(
            open(save(folder.resolve("a.vtu"), LEGACY.replace("a triangle", "<VTKFile"))).format())
        .startsWith("legacy");
    assertThatThrownBy(() -> open(save(folder.resolve("b.vtu"), "text")))
        .hasMessageContaining("no format that gbrisk reads");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void readsTextResultsHoweverTheyAreSaved(String charset) throws IOException {
    for (String text : List.of(TRIANGLE.replace("\"s\"", "\"é\""), LEGACY.replace(" s ", " é "))) {
      for (String mark : List.of("", charset.startsWith("UTF") ? "\uFEFF" : "\n")) {
        Path file =
            Files.writeString(
                folder.resolve("a"), mark + text.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(pointValues(meshes(file).get(0), "é")).containsExactly(1.5, 2.5, 3.5);
      }
    }
  }

  @Test
  void ordersNumberedFilesByNumberAndLeavesNeighboursOut() throws IOException {
    for (String name : List.of("r10.vtk", "r9.vtk", "r0.5.vtk", "r9-risk.vtk", "rest.vtk")) {
      save(folder.resolve(name), LEGACY);
    }
    assertThat(sourceNames(open(folder.resolve("r*.vtk"))))
        .containsExactly("r0.5.vtk", "r9.vtk", "r10.vtk");
    assertThatThrownBy(() -> open(folder.resolve("*.vtk"))).hasMessageContaining("several series");
    assertThatThrownBy(() -> open(folder.resolve("q*.vtk"))).hasMessageContaining("matches no");
  }

  @Test
  void readsASeriesInTheOrderOfItsTimes() throws IOException {
    save(folder.resolve("a.vtk"), LEGACY);
    save(folder.resolve("b.vtu"), TRIANGLE);
    Result result =
        open(
            save(
                folder.resolve("r.series"),
                "{\"files\": [{\"name\": \"a.vtk\", \"time\": 2}, {\"name\": \"b.vtu\", \"time\":"
                    + " 0.5},]}"));
    assertThat(sourceNames(result)).containsExactly("b.vtu", "a.vtk");
    assertThat(result.steps().get(0).time()).hasValue(0.5);
    assertThat(result.sources()).hasSize(3);
  }

  @Test
  void groupsACollectionByTime() throws IOException {
    save(Files.createDirectory(folder.resolve("sub")).resolve("a b.vtu"), TRIANGLE);
    Result result =
        open(
            save(
                folder.resolve("r.pvd"),
                index(
                    "Collection",
                    """
                    <DataSet timestep='10' part='0' name='shell' file='sub\\a b.vtu'/>
                    <DataSet timestep='2' part='7' file='sub/a b.vtu'/>
                    <DataSet timestep='1e1' part='1' file='sub/a b.vtu'/>
                    """)));
    assertThat(result.steps())
        .extracting(step -> step.time().orElseThrow())
        .containsExactly(2.0, 10.0);
    assertThat(result.steps().get(1).parts())
        .extracting(Part::name)
        .containsExactly("shell", "block 1");
  }

  @Test
  void refusesMissingMembersLoopsAndDeepNesting() throws IOException {
    for (int i = 0; i <= ResultOpener.MAX_NESTING; i++) {
      save(folder.resolve("f" + i), index("Collection", "<DataSet file='f" + (i + 1) + "'/>"));
    }
    assertThatThrownBy(() -> open(folder.resolve("f0"))).hasMessageContaining("nest 8 files deep");
    assertThatThrownBy(() -> open(folder.resolve("f8")))
        .hasMessageContaining("f8, line 2: refers to 'f9', which is missing");
    save(folder.resolve("f9"), index("Collection", "<DataSet file='./f8'/>"));
    assertThatThrownBy(() -> open(folder.resolve("f8"))).hasMessageContaining("leads back");
  }

  @Test
  void noticesAFileThatChangesWhileItIsRead() throws IOException {
    Result result = open(save(folder.resolve("a.vtu"), TRIANGLE));
    save(folder.resolve("a.vtu"), TRIANGLE + "\n");
    assertThatThrownBy(() -> result.steps().get(0).parts().get(0).load())
        .hasMessageContaining("changed while");
  }
}
