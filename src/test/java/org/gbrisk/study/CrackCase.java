package org.gbrisk.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.surface.Bodies;

/** A plate in the xy plane whose cracks are counted, in a folder. Its grains are 50 µm across. */
record CrackCase(Path folder) {
  static final double GRAINS_A_SQUARE_MM = 4 / (Math.PI * 0.05 * 0.05);

  /** σnn is the projection of the load, with a fluctuation of 0.12 times its von Mises stress. */
  static final String CASE =
      """
      input: {file: in.vtu, unit: MPa}
      material: gamma-Fe
      model: {type: isotropic}
      fluctuation: {value: 0.12}
      boundaries: [{planes: random, strength: {law: weibull, scale: 280, shape: 8}}]
      threshold: 0.05
      screening: {length_unit: mm, grain_size_um: 50, cracks: {length_um: 150}}
      output: {file: out.vtu}
      """;

  /** Of 10 mm by 10 mm, with so many cells along x. The stress takes x and y from 0 to 1. */
  static Mesh plate(int cells, UnaryOperator<double[]> stress) {
    return ScreenedFiles.loaded(
        Bodies.of(Bodies.Fill.QUADS, cells, 2, 1, p -> new double[] {10 * p[0], 10 * p[1], 0}),
        Association.POINT,
        p -> stress.apply(new double[] {p[0] / 10, p[1] / 10}));
  }

  static Mesh uniform(double xx, double yy) {
    return plate(2, p -> new double[] {xx, yy, 0, 0, 0, 0});
  }

  CrackCase on(Mesh mesh) {
    ScreenedFiles.write(folder.resolve("in.vtu"), mesh);
    return this;
  }

  Path write(String text) {
    return TinyGrid.writeText(folder.resolve("case.yaml"), text);
  }

  Cli cli(String text, Object... options) {
    return Cli.run(Stream.concat(Stream.of("run", write(text)), Stream.of(options)).toArray());
  }

  Cli calibrate(String text, String table, Object... options) {
    Path tests = TinyGrid.writeText(folder.resolve("tests.csv"), table);
    return Cli.run(
        Stream.concat(Stream.of("calibrate", write(text), tests), Stream.of(options)).toArray());
  }

  JsonNode run(String text) {
    return cli(text, "--json").json();
  }

  double expected(String text) {
    return run(text).path("expected_cracks").asDouble(Double.NaN);
  }

  /** The cracks per grain of a plate under a uniform stress. */
  double density(String text) {
    return expected(text) / (100 * GRAINS_A_SQUARE_MM);
  }
}
