package org.gbrisk.io.frd;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.gbrisk.io.TestFiles.pointValues;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.gbrisk.BadInputException;
import org.gbrisk.io.Result;
import org.gbrisk.io.ResultOpener;
import org.gbrisk.io.TestFiles;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrdReaderTest {
  private static final String ROW = " 1.00000E+00-2.00000E+00 3.00000E+00";
  private static final double[] VALUES = {NaN, NaN, NaN, 1, -2, 3};
  private static final String DISP =
      """
       -4  DISP        4    1
       -5  D1          1    2    1    0
       -5  D2          1    2    2    0
       -5  D3          1    2    3    0
       -5  ALL         1    2    0    0    1ALL
      """;

  private final Path file;

  FrdReaderTest(@TempDir Path folder) {
    file = folder.resolve("job.any");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String header(int block, int count, int form) {
    return format("%5dC%30d%38d\n", block, count, form);
  }

  private static String step(int number, String time, int form) {
    return format("  100CL  101%12s%12d%22d%5d%12d\n", time, 1, 0, number, form) + DISP;
  }

  /** A beam from node 7 to node 12345, with a result at the second node only. */
  private static String beam(int form, String... rows) {
    String id = form == 0 ? "%5d" : "%10d";
    var text = new StringBuilder("    1C\n" + header(2, 2, form));
    text.append(format(" -1" + id + ROW + "\n -1" + id + ROW + "\n -3\n", 7, 12345));
    text.append(header(3, 1, form));
    text.append(format(" -1" + id + "   11    0    4\n -2" + id + id + "\n -3\n", 9, 7, 12345));
    for (int i = 0; i < rows.length; i++) {
      text.append(step(i + 1, "5.00000E-01", form));
      text.append(format(" -1" + id + "%s\n -3\n", 12345, rows[i]));
    }
    return text + " 9999\n";
  }

  private static String binaryBeam() {
    ByteBuffer bytes = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(("    1C\n" + header(2, 2, 3)).getBytes(ISO_8859_1));
    List.of(7, 12345).forEach(id -> bytes.putInt(id).putDouble(1).putDouble(-2).putDouble(3));
    bytes.put(header(3, 1, 2).getBytes(ISO_8859_1));
    List.of(9, 11, 0, 4, 7, 12345).forEach(bytes::putInt);
    bytes.put(step(1, "0.5", 2).getBytes(ISO_8859_1));
    bytes.putInt(12345).putFloat(1).putFloat(-2).putFloat(3);
    return new String(bytes.array(), 0, bytes.position(), ISO_8859_1) + " 9999\n";
  }

  private Result open() {
    return ResultOpener.open(file, List.of(new FrdReader()));
  }

  private Mesh load() {
    try (Result result = open()) {
      return result.steps().get(0).parts().get(0).load();
    }
  }

  private Mesh load(String content) throws IOException {
    TestFiles.save(file, content);
    return load();
  }

  private void assertRefused(String content, String words) {
    String message =
        String.valueOf(assertThrows(BadInputException.class, () -> load(content)).getMessage());
    assertTrue(message.contains("job.any") && message.contains(words), message);
  }

  @Test
  void shortLongAndBinaryFormsAgree() throws IOException {
    for (String content : List.of(beam(0, ROW), beam(1, ROW), binaryBeam())) {
      Mesh mesh = load(content);
      assertArrayEquals(VALUES, pointValues(mesh, "DISP"));
      assertArrayEquals(new double[] {7, 12345}, pointValues(mesh, "node_id"));
      assertArrayEquals(new double[] {1, -2, 3}, mesh.position(Association.CELL, 0));
      assertEquals(
          List.of("D1", "D2", "D3"),
          mesh.array(Association.POINT, "DISP").orElseThrow().componentNames());
      assertEquals(9, mesh.array(Association.CELL, "element_id").orElseThrow().tuple(0)[0]);
      assertEquals(4, mesh.array(Association.CELL, "material").orElseThrow().tuple(0)[0]);
    }
  }

  @Test
  void readsWindowsLineEndsAndEncodings() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      Files.writeString(
          file, "\uFEFF" + beam(1, ROW).replace("\n", "\r\n"), Charset.forName(charset));
      assertArrayEquals(VALUES, pointValues(load(), "DISP"));
    }
  }

  @Test
  void partsThreeDigitExponentsThatRunTogether() throws IOException {
    for (int form = 0; form < 2; form++) {
      Mesh mesh = load(beam(form, "1.00000E+002-5.28012E-0033.06745E-003"));
      assertArrayEquals(
          new double[] {NaN, NaN, NaN, 100, -5.28012e-3, 3.06745e-3}, pointValues(mesh, "DISP"));
    }
  }

  @Test
  void readsDecimalCommasAndKeepsNaN() throws IOException {
    assertArrayEquals(VALUES, pointValues(load(beam(1, ROW).replace('.', ',')), "DISP"));
    for (String nan :
        List.of("-1.#IND0E+00", "1.#QNANE+000", "    NAN(IND)", "   -NAN(IND)", "         NaN")) {
      for (int form = 0; form < 2; form++) {
        Mesh mesh = load(beam(form, nan + "2.00000E+000" + nan));
        assertArrayEquals(new double[] {NaN, NaN, NaN, NaN, 2, NaN}, pointValues(mesh, "DISP"));
      }
    }
  }

  @Test
  void readsValuesOnContinuationLines() throws IOException {
    Mesh mesh = load(beam(1, ROW.substring(0, 24) + "\n -2          " + ROW.substring(24)));
    assertArrayEquals(VALUES, pointValues(mesh, "DISP"));
  }

  @Test
  void keepsStepsOfEqualTimeApartAndLoadsEachWhenAsked() throws IOException {
    TestFiles.save(file, beam(1, ROW, " rubbish"));
    try (Result result = open()) {
      assertEquals(
          List.of(0.5, 0.5),
          result.steps().stream().map(step -> step.time().orElseThrow()).toList());
      assertArrayEquals(VALUES, pointValues(result.steps().get(0).parts().get(0).load(), "DISP"));
      assertThrows(BadInputException.class, result.steps().get(1).parts().get(0)::load);
    }
  }

  @Test
  void putsTheTopEdgesBeforeTheUprightOnes() throws IOException {
    assertArrayEquals(
        new long[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 16, 17, 18, 19, 12, 13, 14, 15},
        pointsOfElement(4, 20));
    assertArrayEquals(
        new long[] {0, 2, 1, 3, 5, 4, 8, 7, 6, 14, 13, 12, 9, 11, 10}, pointsOfElement(5, 15));
  }

  private long[] pointsOfElement(int type, int count) throws IOException {
    var nodes = new StringBuilder(header(2, count, 1));
    var element = new StringBuilder(header(3, 1, 1) + format(" -1%10d%5d    0    1", 1, type));
    for (int i = 0; i < count; i++) {
      nodes.append(format(" -1%10d%s\n", i + 1, ROW));
      element.append(i % 10 == 0 ? "\n -2" : "").append(format("%10d", i + 1));
    }
    return load(nodes + " -3\n" + element + "\n -3\n 9999\n")
        .geometry()
        .unstructured()
        .cells()
        .pointsOf(0);
  }

  @Test
  void namesThePlaceOfDamage() {
    String text = beam(1, ROW);
    assertRefused(text.replace(header(2, 2, 1), header(2, 3, 1)), "line 5: the block declares 3");
    assertRefused(text.replace(" -2         7", " -2         8"), "line 8: node 8 is not among");
    assertRefused(beam(1, ROW + ROW), "line 16: node 12345 has more");
    assertRefused(
        binaryBeam().replace(header(2, 2, 3), header(2, Integer.MAX_VALUE, 3)),
        "line 2: the file is cut off");
    assertRefused(binaryBeam().substring(0, 225), "byte 2");
  }

  @Test
  void refusesEveryCutOffFile() {
    for (String whole : List.of(beam(0, ROW), binaryBeam())) {
      for (int length = 1; length < whole.length() - 1; length++) {
        assertRefused(whole.substring(0, length), "");
      }
    }
  }

  @Test
  void mutatedFilesAreReadOrRefusedWithAMessage() throws IOException {
    var random = new Random(1);
    String likely = "0123456789 -+.,E\n";
    int refused = 0;
    for (String whole : List.of(beam(0, ROW), beam(1, ROW), binaryBeam())) {
      for (int i = 0; i < 700; i++) {
        int at = random.nextInt(whole.length() - 1);
        char value =
            random.nextBoolean()
                ? (char) random.nextInt(256)
                : likely.charAt(random.nextInt(likely.length()));
        try {
          load(whole.substring(0, at) + value + whole.substring(at + random.nextInt(3)));
        } catch (BadInputException e) {
          refused++;
        }
      }
    }
    assertTrue(refused > 700, "only " + refused + " were refused");
  }
}
