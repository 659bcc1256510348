package org.gbrisk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.study.Study;
import org.gbrisk.study.Summary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored under 0.2.0 still opens, and gives the figures that it gave then. */
class StoredFilesTest {
  private static final Path RELEASE = Path.of("src/test/resources/release-0.2.0");
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Far above the rounding that differs between machines, and below any change of method. */
  private static final double SAME = 1e-6;

  /** Of a load that is not proportional, whose P is stated to 2%. */
  private static final double SAME_UNION = 2e-3;

  @TempDir static Path home;

  private double tolerance = SAME;

  @BeforeAll
  static void layOutAsInACheckout() throws IOException {
    copyFiles(RELEASE.resolve("config"), home.resolve("config"));
    copyFiles(Path.of("meshes"), home.resolve("meshes"));
    copyFiles(RELEASE.resolve("cache"), Path.of(System.getProperty("gbrisk.cache")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"c-ring", "plate-with-hole", "weld", "screening", "cached"})
  void caseGivesItsFiguresAndArrays(String name) throws IOException {
    assertAsReleased(name, Study.read(config(name + ".yaml")).run());
  }

  @Test
  void savedCaseBlockOfATimeStudyEqualsItsCaseAndGivesThem() throws IOException {
    Study saved = Study.read(config("saved-case.json"));
    tolerance = SAME_UNION;
    assertAsReleased("fatigue", saved.run());
    assertThat(saved.definition().resolved())
        .isEqualTo(Study.read(config("fatigue.yaml")).definition().resolved());
  }

  @Test
  void compiledPluginStillLoads() throws IOException {
    assertAsReleased("plugin", Study.read(config("plugin.yaml"), RELEASE.resolve("plugins")).run());
  }

  @Test
  void cachedSimulationIsNotRepeated() {
    JsonNode family =
        Cli.run("aggregate", config("cached.yaml"), "--json").json().at("/families/0");
    assertThat(family.get("origin").asText()).isEqualTo("cached");
    assertThat(RELEASE.resolve("cache/" + family.get("key").asText() + ".aggregate")).exists();
  }

  @Test
  void publicApiHasLostNothing() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/resources/public-api.txt")))
        .containsAll(Files.readAllLines(RELEASE.resolve("public-api.txt")));
  }

  private void assertAsReleased(String name, Summary summary) throws IOException {
    var then = (ObjectNode) expected(name + ".summary.json");
    assertGetters(then, summary);
    // Sentences for people may be reworded.
    then.remove(List.of("version", "notes", "warnings"));
    assertHolds("", then, JSON.readTree(summary.toJson()));
    for (Map.Entry<String, JsonNode> array : expected("arrays.json").get(name).properties()) {
      double[] values = TinyGrid.values(summary.output(), array.getKey());
      int[] finite =
          IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
      assertThat(finite).as(array.getKey()).hasSize(array.getValue().get(0).asInt());
      assertSame(
          array.getKey(),
          array.getValue().get(1),
          Arrays.stream(finite).mapToDouble(i -> (i + 1) * values[i]).sum());
    }
  }

  private void assertGetters(JsonNode then, Summary summary) {
    Map.of(
            "max_P", summary.maxProbability(),
            "max_P_ever", summary.maxProbabilityEver(),
            "t_initiation", summary.firstInitiation(),
            "max_mises_MPa", summary.maxMises(),
            "max_principal_MPa", summary.maxPrincipal(),
            "missing", (double) summary.missing())
        .forEach((key, value) -> assertSame(key, then.path(key), value));
    assertThat(summary.exceedsThreshold()).isEqualTo(then.path("above_threshold").asInt() > 0);
  }

  /** A later summary may have more keys, but has all the earlier ones with their values. */
  private void assertHolds(String key, JsonNode then, JsonNode now) {
    if (then.isObject()) {
      then.forEachEntry((name, value) -> assertHolds(key + "/" + name, value, now.path(name)));
    } else if (then.isArray()) {
      assertThat(now.size()).as(key).isEqualTo(then.size());
      IntStream.range(0, then.size())
          .forEach(i -> assertHolds(key + "/" + i, then.get(i), now.get(i)));
    } else if (then.isNumber()) {
      assertSame(key, then, now.asDouble(Double.NaN));
    } else if (then.asText().startsWith("../")) {
      assertThat(Path.of(now.asText())).as(key).endsWithRaw(Path.of(then.asText().substring(3)));
    } else {
      assertThat(now).as(key).isEqualTo(then);
    }
  }

  private void assertSame(String key, JsonNode then, double now) {
    if (then.isNumber()) {
      double value = then.asDouble();
      assertThat(now).as(key).isCloseTo(value, within(tolerance * Math.abs(value)));
    } else {
      assertThat(now).as(key).isNaN();
    }
  }

  private static JsonNode expected(String file) throws IOException {
    return JSON.readTree(RELEASE.resolve("expected").resolve(file).toFile());
  }

  private static Path config(String file) {
    return home.resolve("config").resolve(file);
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, to.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
