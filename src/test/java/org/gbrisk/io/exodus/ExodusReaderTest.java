package org.gbrisk.io.exodus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gbrisk.BadInputException;
import org.gbrisk.io.Part;
import org.gbrisk.io.Result;
import org.gbrisk.io.ResultOpener;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample is written by src/test/python/exodus_sample.py. */
class ExodusReaderTest {
  private static final Path SAMPLE = Path.of("src/test/resources/exodus/sample.e");

  @TempDir Path folder;

  @Test
  void readsEachBlockOfEachStep() {
    List<Mesh> meshes = load(SAMPLE);
    assertThat(meshes).hasSize(12);
    assertThat(meshes.get(0).array(Association.CELL, "stress_zx").orElseThrow().tuple(0))
        .containsExactly(-60);
    assertThat(meshes.get(6).array(Association.CELL, "stress_zx").orElseThrow().tuple(0))
        .containsExactly(-120);
    assertThat(meshes.get(11).arrays(Association.CELL))
        .singleElement()
        .satisfies(id -> assertThat(id.tuple(0)).containsExactly(15));
  }

  @Test
  void lonePieceBringsANote() throws IOException {
    try (Result result = open(Files.copy(SAMPLE, folder.resolve("out.e.4.0")))) {
      assertThat(result.notes()).singleElement().asString().contains("only that piece");
    }
  }

  @Test
  void damagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
    var random = new Random(12);
    byte[] whole = Files.readAllBytes(SAMPLE);
    int refused = 0;
    for (int trial = 0; trial < 800; trial++) {
      byte[] damaged =
          Arrays.copyOf(
              whole, trial % 8 == 0 ? 1 + random.nextInt(whole.length - 1) : whole.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(trial % 2 == 0 ? 256 : 10);
      try {
        load(Files.write(folder.resolve("damaged.e"), damaged));
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  private static Result open(Path file) {
    return ResultOpener.open(file, List.of(new ExodusReader()));
  }

  private static List<Mesh> load(Path file) {
    try (Result result = open(file)) {
      return result.steps().stream()
          .flatMap(step -> step.parts().stream())
          .map(Part::load)
          .toList();
    }
  }
}
