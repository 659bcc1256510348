package org.gbrisk.screening;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.surface.Bodies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A map of the surface alone gives the figures of the whole map. */
class SurfaceOnlyTest {
  private static final String CASE =
      """
      input: {file: in.pvd, unit: MPa}
      material: gamma-Fe
      model: {type: chain}
      boundaries: [{name: all, planes: random, strength: {law: weibull, scale: 300, shape: 8%s}}]
      threshold: 0.01
      output: {file: out.pvd}
      screening: {surface: {array: wet, value: 1}, length_unit: mm, grain_size_um: 20, map: EXTENT%s}
      %s
      """;
  private static final String FADING = ", degradation: [{law: exponential, floor: 0.7, tau: 2}]";
  private static final String CRACKS = ", cracks: {length_um: 60}";

  @TempDir Path folder;

  static Stream<Arguments> cases() {
    String timed = "time: {unit: h}\n";
    return Stream.of(
        Arguments.of(Association.POINT, CASE.formatted("", "", "")),
        Arguments.of(Association.CELL, CASE.formatted("", "", "")),
        Arguments.of(Association.CELL, CASE.formatted(FADING, "", timed)),
        Arguments.of(Association.POINT, CASE.formatted(FADING, CRACKS, timed)),
        Arguments.of(
            Association.POINT,
            CASE.formatted("", CRACKS + "LIMIT", "")
                .replace("}LIMIT", ", limit: 0.1}")
                .replace("threshold: 0.01", "")),
        Arguments.of(
            Association.POINT,
            CASE.formatted(
                "",
                "",
                "uncertainty: {vary: [{key: boundaries.all.strength.scale, law: uniform, min: 250,"
                    + " max: 350}]}")));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  @Tag("thorough")
  void figuresAreThoseOfTheWholeMap(Association on, String text) {
    ScreenedFiles.write(folder.resolve("in.pvd"), cube(on, 200, 0.5), cube(on, 260, 0.5));
    JsonNode whole = run(text, "all").json();
    double[] everywhere = TinyGrid.values(folder.resolve("out.pvd"), "P_overload");
    JsonNode surface = run(text, "surface").json();

    for (String key :
        List.of("verdict", "max_surface_P", "load_margin", "hot_spots", "P_crack", "uncertainty")) {
      assertThat(surface.get(key)).as(key).isEqualTo(whole.get(key));
    }
    assertThat(surface.get("max_surface_P").asDouble()).isGreaterThan(0.01);
    assertThat(surface.get("missing").asInt()).isZero();
    assertThat(surface.get("warnings")).isEqualTo(whole.get("warnings"));
    assertThat(surface.get("notes").toString()).contains("Only the screened surface is mapped");
    double[] screened = TinyGrid.values(folder.resolve("out.pvd"), "screened");
    assertThat(screened).contains(0, 1);
    assertThat(TinyGrid.values(folder.resolve("out.pvd"), "P_overload"))
        .containsExactly(
            IntStream.range(0, screened.length)
                .mapToDouble(i -> screened[i] == 1 ? everywhere[i] : Double.NaN)
                .toArray());
  }

  @Test
  void surfaceThatGrowsInATimeStudyIsRefused() {
    ScreenedFiles.write(
        folder.resolve("in.pvd"),
        cube(Association.POINT, 260, 0.25),
        cube(Association.POINT, 20, 1));
    run(CASE.formatted("", "", "time: {unit: h}"), "surface")
        .refused("mapped surface", "no history");
  }

  @Test
  void unknownExtentIsRefused() {
    run(CASE.formatted("", "", ""), "skin").refused("screening.map", "surface");
  }

  private Cli run(String text, String extent) {
    return Cli.run(
        "run",
        TinyGrid.writeText(folder.resolve("case.yaml"), text.replace("EXTENT", extent)),
        "--json");
  }

  private static Mesh cube(Association on, double peak, double wetUpTo) {
    return Bodies.with(
        ScreenedFiles.cube(on, at -> new double[] {30, 0, peak * (1.2 - at[0]), 0, 0, 0}),
        Association.POINT,
        "wet",
        at -> at[0] <= wetUpTo ? 1 : 0);
  }
}
