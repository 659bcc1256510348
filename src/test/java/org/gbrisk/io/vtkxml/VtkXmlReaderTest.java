package org.gbrisk.io.vtkxml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gbrisk.io.TestFiles.TRIANGLE;
import static org.gbrisk.io.TestFiles.ascii;
import static org.gbrisk.io.TestFiles.copy;
import static org.gbrisk.io.TestFiles.index;
import static org.gbrisk.io.TestFiles.meshes;
import static org.gbrisk.io.TestFiles.piece;
import static org.gbrisk.io.TestFiles.pointValues;
import static org.gbrisk.io.TestFiles.save;
import static org.gbrisk.io.TestFiles.values;
import static org.gbrisk.io.TestFiles.vtu;

import java.io.IOException;
import java.nio.file.Path;
import org.gbrisk.BadInputException;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Faces;
import org.gbrisk.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VtkXmlReaderTest {
  /** A 4-byte length of 3, then bytes that are markup or illegal in XML. */
  private static final String RAW = "\3\0\0\0<\0&";

  @TempDir Path folder;

  private Mesh mesh(String content) throws IOException {
    return meshes(save(folder.resolve("a.vtu"), content)).get(0);
  }

  private static String appended(String attributes, String encoding, String data) {
    return vtu(
        attributes,
        piece("<DataArray type='UInt8' Name='s' format='appended' offset='0'/>"),
        "<AppendedData encoding='" + encoding + "'>\n _" + data + "\n</AppendedData>");
  }

  private void assertRefused(String content, String message) {
    assertThatThrownBy(
            () -> copy(save(folder.resolve("a.vtu"), content), folder.resolve("out.vtu")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsEveryPiece() throws IOException {
    Path file =
        save(
            folder.resolve("a.vtu"),
            vtu("", piece(ascii("s", "1 2 3")) + piece(ascii("s", "4 5 6")), ""));
    assertThat(meshes(file))
        .extracting(mesh -> pointValues(mesh, "s")[0])
        .containsExactly(1.0, 4.0);
  }

  @Test
  void readsRawDataThatIsNotXml() throws IOException {
    assertThat(pointValues(mesh(appended("", "raw", RAW)), "s")).containsExactly('<', 0, '&');
  }

  @Test
  void needsNoClosingTagAfterAppendedData() throws IOException {
    assertThat(pointValues(mesh(appended("", "raw", RAW).replace("</AppendedData>", "")), "s"))
        .containsExactly('<', 0, '&');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AwAAAAECAw==",
        "AwAAAA==AQID",
        "AwAAAA==\n AQID",
        "AwAAA\r\nAECAw==",
        "AwAAAAECAw",
        "Aw==AA==AAA=AQ==Ag==Aw=="
      })
  void readsBase64WithTheHeaderJoinedOrApart(String text) throws IOException {
    assertThat(pointValues(mesh(appended("", "base64", text)), "s")).containsExactly(1, 2, 3);
    assertThat(
            pointValues(
                mesh(
                    vtu(
                        "",
                        piece(
                            "<DataArray type='UInt8' Name='s' format='binary'>"
                                + text
                                + "</DataArray>"),
                        "")),
                "s"))
        .containsExactly(1, 2, 3);
  }

  @Test
  void readsNumbersAsCAndFortranPrintThem() throws IOException {
    Mesh mesh =
        mesh(
            vtu(
                "",
                piece(
                    ascii("a", "1.5D+02 <!-- 7 --> -2.0-100 +.5")
                        + ascii("b", "-nan(ind) -Inf 1.#INF00")),
                ""));
    assertThat(pointValues(mesh, "a")).containsExactly(150, -2e-100, 0.5);
    assertThat(pointValues(mesh, "b"))
        .isEqualTo(new double[] {Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
  }

  @Test
  void keepsBothArraysOfOneName() throws IOException {
    assertThat(
            pointValues(
                mesh(vtu("", piece(ascii("s", "1 2 3") + ascii("s", "4 5 6")), "")), "s (2)"))
        .containsExactly(4, 5, 6);
  }

  @Test
  void readsPolyhedraThatShareFaces() throws IOException {
    String faces =
        ascii("face_connectivity", "0 1 2 2 1 0")
            + ascii("face_offsets", "3 6")
            + ascii("polyhedron_to_faces", "1 0")
            + ascii("polyhedron_offsets", "2");
    Faces read =
        mesh(TRIANGLE.replace(">5<", ">42<").replace("</Cells>", faces + "</Cells>"))
            .geometry()
            .unstructured()
            .faces();
    assertThat(values(read.stream())).containsExactly(2, 3, 2, 1, 0, 3, 0, 1, 2);
    assertThat(values(read.ends())).containsExactly(9);
  }

  @Test
  void takesComponentNamesFromTheParallelFile() throws IOException {
    save(folder.resolve("piece.vtu"), TRIANGLE);
    Mesh mesh =
        mesh(
            index(
                "PUnstructuredGrid",
                "<PPointData><PDataArray Name='s' ComponentName0='xx'/></PPointData><Piece"
                    + " Source='piece.vtu'/>"));
    assertThat(mesh.arrays(Association.POINT).get(0).componentNames()).containsExactly("xx");
  }

  @Test
  void refusesWrongCountsAndIndices() {
    assertRefused(
        TRIANGLE.replace("2.5 ", ""),
        "a.vtu, line 4: array 's' holds 2 values where 3 x 1 are declared");
    assertRefused(TRIANGLE.replace("2.5", "2.5 7"), "holds 4 values");
    assertRefused(TRIANGLE.replace("2.5", "2,5"), "has a comma in '2,5'");
    assertRefused(TRIANGLE.replace("0 1 2", "0 1 3"), "line 3: in this piece, cell 0 uses point 3");
    assertRefused(TRIANGLE.replace("0 1 2", "0 1 4294967298"), "a number of type INT32");
    assertRefused(TRIANGLE.substring(0, TRIANGLE.indexOf("</Cells>")), "cut off within <Cells>");
  }

  @Test
  void refusesDamagedArraysThatOnlyPassThrough() {
    String zlib = "compressor='vtkZLibDataCompressor'";
    assertRefused(appended("", "raw", "\377\377\377\177abc"), "declares 2147483647 bytes");
    assertRefused(
        appended(zlib, "raw", "\377\377\377\177\3\0\0\0\0\0\0\0"), "table of compressed blocks");
    assertRefused(
        appended(zlib, "raw", "\1\0\0\0\3\0\0\0\0\0\0\0\177\0\0\0abc"),
        "cut off in compressed block 1");
    assertRefused(
        appended(zlib, "raw", "\1\0\0\0\0\0\0\177\0\0\0\0\3\0\0\0abc"),
        "more bytes than compressed block 1 can hold");
    assertRefused(
        appended(zlib, "raw", "\1\0\0\0\3\0\0\0\0\0\0\0\3\0\0\0abc"),
        "damaged in compressed block 1");
  }

  @Test
  void refusesEntitiesAndDeepNesting() {
    assertRefused(
        "<!DOCTYPE VTKFile [<!ENTITY e SYSTEM 'other.txt'>]>" + TRIANGLE, "document type");
    assertRefused("<VTKFile>" + "<Block>".repeat(100), "nested more than 64 deep");
  }
}
