package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An isotropic model without fluctuation, in tension Σ, has P = 1 - √(σc/Σ). */
class RegionsTest {
  private static final double NAN = Double.NaN;
  private static final String TENSION = "400 0 0 0 0 0 ";
  private static final String TWO_REGIONS =
      """
      boundaries: [{planes: random, strength: {law: constant, value: 324}}]
      regions:
        array: id
        %s
        list:
          - {name: base, ids: [1, 4]}
          - name: weld
            ids: 2
            material: Ni
            yield_stress: 390
            boundaries: [{name: columnar, planes: random, strength: {law: constant, value: 100}}]
      """;
  private static final String WEAKENED =
      """
      boundaries:
        - planes: random
          strength:
            law: constant
            value: 400
            factors: [{array: dose, table: [[0, 1], [10, 0.25]]}, {array: heat, table: [[0, 1], [1, 0.25]]}]
      """;
  private static final String COLUMNAR =
      """
      grains: {elongation: 3, axis: growth}
      boundaries: [{planes: random, strength: {law: constant, value: 100}}]
      """;

  /** Tension along the grains: cos θ must exceed 1/2. */
  private static final double ALONG_GRAINS = 1 - 1.5 / Math.sqrt(3);

  @TempDir Path folder;

  @Test
  void worstRegionGovernsAnInterface() {
    var grid = new TinyGrid(4).onPoints("S", TENSION.repeat(4)).onCells("id", "1 4 2");
    JsonNode summary = run(grid, TWO_REGIONS.formatted("")).json();

    assertValues("P_overload", 0.1, 0.1, 0.5, 0.5);
    assertValues("P_general", 0.1, 0.1, NAN, NAN);
    assertValues("P_columnar", NAN, NAN, 0.5, 0.5);
    assertValues("above_yield", 0, 0, 1, 1);
    assertThat(summary.get("above_yield").asInt()).isEqualTo(2);
    assertThat(summary.at("/max_P_by_region/base").asDouble()).isCloseTo(0.1, within(1e-9));
    assertThat(summary.get("warnings").toString()).contains("exceeds yield_stress at 2 of 4");
  }

  @Test
  void cellBelongsToTheRegionsOfItsPoints() {
    run(
            new TinyGrid(4).onCells("S", TENSION.repeat(3)).onPoints("id", "1 1 2 2"),
            TWO_REGIONS.formatted(""))
        .succeeded();
    assertValues("P_overload", 0.1, 0.5, 0.5);
  }

  @Test
  void unlistedRegionIsRefusedUnlessSkipped() {
    var grid = new TinyGrid(3).onPoints("S", TENSION.repeat(3)).onCells("id", "1 7");
    run(grid, TWO_REGIONS.formatted("")).refused("the id 7", "unlisted: skip");
    assertThat(run(grid, TWO_REGIONS.formatted("unlisted: skip")).succeeded().err())
        .contains("No listed region holds 1 of 3");
    assertValues("P_overload", 0.1, 0.1, NAN);
  }

  @Test
  void idsThatAreMissingOrAveragedAreRefused() {
    run(new TinyGrid(2).onCells("S", TENSION).onCells("ids", "1"), TWO_REGIONS.formatted(""))
        .refused("regions.array", "Did you mean 'ids'");
    run(new TinyGrid(2).onCells("S", TENSION).onCells("id", "1.5"), TWO_REGIONS.formatted(""))
        .refused("1.5", "no id");
    run(
            new TinyGrid(2).onCells("S", TENSION).onCells("id", "9"),
            TWO_REGIONS.formatted("unlisted: skip"))
        .refused("none of the ids");
  }

  @Test
  void factorsMultiplyTheStrengthAndSayWhereTheirTableEnds() {
    var grid =
        new TinyGrid(5)
            .onPoints("S", TENSION.repeat(5))
            .onPoints("dose", "0 4.8 25 10 nan")
            .onCells("heat", "0 0 0 2");
    assertThat(run(grid, WEAKENED).succeeded().err())
        .contains(
            "'dose' lies outside its table of strength factors (0 to 10) for 1 value, from 25")
        .contains("not finite at 1 of 5");
    assertValues("P_overload", 0, 0.2, 0.5, 0.75, NAN);
  }

  @Test
  void grainAxisFollowsAnArrayWhateverItsSenseOrLength() {
    run(
            new TinyGrid(3)
                .onPoints("S", TENSION.repeat(3))
                .onPoints("growth", "5 0 0  -1 0 0  0 0 0"),
            COLUMNAR)
        .succeeded();
    assertValues("P_overload", ALONG_GRAINS, ALONG_GRAINS, NAN);
    run(
            new TinyGrid(3)
                .onPoints("S", "0 400 0 0 0 0 ".repeat(3))
                .onCells("growth", "0 1 0  0 -1 0"),
            COLUMNAR)
        .succeeded();
    assertValues("P_overload", ALONG_GRAINS, ALONG_GRAINS, ALONG_GRAINS);
  }

  @Test
  void regionSeesOnlyItsOwnCellsAtAnInterface() {
    var grid =
        new TinyGrid(3)
            .onPoints("S", TENSION.repeat(3))
            .onCells("growth", "1 0 0  0 1 0")
            .onCells("id", "1 2");
    run(grid, COLUMNAR + "regions: {array: id, unlisted: skip, list: [{name: weld, ids: 1}]}")
        .succeeded();
    assertValues("P_overload", ALONG_GRAINS, ALONG_GRAINS, NAN);
  }

  @Test
  void pointAsksForWhatTheMeshWouldGive() {
    String[] stress = {"--stress=400,0,0,0,0,0", "--json"};
    Cli.run("point", write(TWO_REGIONS.formatted("")), stress[0]).refused("--region", "base, weld");
    assertP(
        Cli.run(
            "point", write(TWO_REGIONS.formatted("")), stress[0], stress[1], "--region", "weld"),
        0.5);
    Cli.run("point", write(WEAKENED), stress[0]).refused("--at dose=VALUE");
    assertP(
        Cli.run(
            "point", write(WEAKENED), stress[0], stress[1], "--at", "dose=4.8", "--at", "heat=0"),
        0.2);
    assertP(
        Cli.run("point", write(COLUMNAR), stress[0], stress[1], "--at", "growth=2,0,0"),
        ALONG_GRAINS);
  }

  private static void assertP(Cli outcome, double expected) {
    assertThat(outcome.json().get("P").asDouble()).isCloseTo(expected, within(1e-9));
  }

  private void assertValues(String array, double... expected) {
    assertThat(TinyGrid.values(folder.resolve("out.vtu"), array))
        .containsExactly(expected, within(1e-9));
  }

  private Cli run(TinyGrid grid, String physics) {
    grid.write(folder.resolve("in.vtu"));
    return Cli.run("run", write(physics), "--json");
  }

  private Path write(String physics) {
    String common =
        """
        input: {file: in.vtu, unit: MPa}
        output: {file: out.vtu}
        material: gamma-Fe
        model: {type: isotropic}
        fluctuation: {scale: 0}
        """;
    return TinyGrid.writeText(folder.resolve("case.yaml"), common + physics);
  }
}
