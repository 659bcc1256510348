package org.gbrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.text.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no fluctuation and a tension Σ, a constant strength has P = 1 − √(σc/Σ). */
class PointsCommandTest {
  private static final String CASE =
      """
      material: gamma-Fe
      model: {type: isotropic}
      fluctuation: {scale: 0}
      boundaries: [{planes: random, strength: {law: constant, value: 100}}]
      """;
  private static final String REGIONS =
      CASE
          + """
          regions:
            array: zone
            list:
              - {name: base, ids: [1, 2]}
              - name: weld
                ids: [3]
                boundaries: {planes: random, strength: {law: constant, value: 200, factors: {array: dose, table: [[0, 1], [10, 0.125]]}}}
          """;

  @TempDir Path folder;

  private Cli points(String study, String table, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "points",
                    TinyGrid.writeText(folder.resolve("case.yaml"), study),
                    TinyGrid.writeText(folder.resolve("in.csv"), table),
                    "--output",
                    folder.resolve("out.csv")),
                Stream.of(options))
            .toArray());
  }

  private double[] written(String column) {
    return Spreadsheet.read(folder.resolve("out.csv")).numbers(column);
  }

  @Test
  void eachRowGetsItsProbabilityAndKeepsItsLabels() {
    points(
            CASE,
            "node;x;S11 (kPa);S22;S33;S12;S13;S23\n=7;-2;400000;0;0;0;0;0\n8;3;0;0;900,0;0;0;0\n")
        .succeeded();

    assertThat(written("P_overload")).containsExactly(new double[] {0.5, 2 / 3.0}, within(1e-3));
    assertThat(written("x")).containsExactly(-2, 3);
    assertThat(folder.resolve("out.csv"))
        .content()
        .startsWith("node,x,xx (MPa),")
        .contains("\n'=7,-2,400.0,");
  }

  @ParameterizedTest
  @CsvSource({"region,Base,weld", "zone,2,3"})
  void rowsHaveTheirOwnRegionsAndFactors(String column, String first, String second) {
    points(REGIONS, "stress,dose,%s\n400,10,%s\n400,10,%s\n".formatted(column, first, second))
        .succeeded();

    assertThat(written("P_overload")).containsExactly(new double[] {0.5, 0.75}, within(1e-3));
  }

  @Test
  void normalGivesThePOfPointAndItsLackAWarning() {
    String study = CASE + "grains: {at_surface: true}\n";
    assertThat(points(study, "xx,yy,zz,xy,yz,xz\n400,0,0,0,0,0\n").succeeded().err())
        .contains("P in the bulk", "normal_x");
    points(study, "xx,yy,zz,xy,yz,xz,nx,ny,nz\n400,0,0,0,0,0,0,0,2\n400,0,0,0,0,0,0,0,0\n")
        .succeeded();
    double atSurface =
        Cli.run(
                "point",
                folder.resolve("case.yaml"),
                "--stress",
                "400,0,0,0,0,0",
                "--normal",
                "0,0,1",
                "--json")
            .json()
            .path("P")
            .asDouble();

    assertThat(atSurface).isGreaterThan(0.55);
    assertThat(written("P_overload")).containsExactly(new double[] {atSurface, 0.5}, within(2e-3));
  }

  @Test
  void whatIsMissingOrAtOddsIsRefusedAndNothingIsWritten() {
    points(REGIONS, "stress\n400\n").refused("base, weld");
    points(REGIONS, "stress,region\n400,weld\n").refused("in.csv", "Add the column dose");
    points(REGIONS, "stress,region\n400,base\n400,wled\n").refused("line 3", "weld");
    points(REGIONS, "stress,region\n400,base\n", "--region", "weld").refused("--region");
    points(CASE, "xx,yy,zz,xy,yz,xz,nx,ny,nz\n400,0,0,0,0,0,0,0,1\n").refused("at_surface");
    points(CASE, "stress\n400\n", "--only", "P").refused("P_overload");
    assertThat(folder.resolve("out.csv")).doesNotExist();
    Cli.run(
            "points",
            folder.resolve("case.yaml"),
            folder.resolve("in.csv"),
            "--output",
            folder.resolve("in.csv"))
        .refused("in.csv");
    Cli.run(
            "points",
            folder.resolve("case.yaml"),
            TinyGrid.writeText(folder.resolve("in.npz"), "text"),
            "--output",
            folder.resolve("out.npz"))
        .refused("numpy.savez");
  }
}
