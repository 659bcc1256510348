package org.gbrisk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gbrisk.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void javaProgramCompilesAndRuns(@TempDir Path folder) throws Exception {
    Manual.compile("docs/java.md", folder);
    for (String file : List.of("config/c-ring.yaml", "meshes/c-ring.vtu")) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.copy(Path.of(file), folder.resolve(file));
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");

    Process process =
        new ProcessBuilder(java, "-cp", classPath, "Example", "config/c-ring.yaml")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();

    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("outputs/c-ring.vtu")).exists();
    // An independent simulation of a like steel has a tenth of its boundaries above 0.82 of the
    // tension.
    assertThat(Double.parseDouble(lines.get(0))).isCloseTo(0.1, within(0.005));
    assertThat(lines.get(1)).isEqualTo("ABOVE");
  }

  @Test
  void everyLoadOfTheFatigueGuideIsValid() throws IOException {
    String rest =
        """
        input: {unit: MPa}
        material: 304
        model: {type: isotropic}
        boundaries: [{planes: random, strength: {law: constant, value: 400}}]
        """;
    assertThat(Manual.blocks("docs/fatigue.md", "yaml"))
        .hasSizeGreaterThan(1)
        .allSatisfy(text -> assertThat(Study.parse(rest + text).definition().timing()).isNotNull());
  }

  @Test
  void everyCaseInTheReferenceIsValid() throws IOException {
    List<String> cases = Manual.blocks("docs/case.md", "yaml");
    assertThat(cases)
        .hasSizeGreaterThan(1)
        .allSatisfy(text -> assertThat(Study.parse(text).definition().regions()).isNotEmpty());
  }
}
