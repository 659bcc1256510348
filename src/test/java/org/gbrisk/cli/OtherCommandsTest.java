package org.gbrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ticker;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.cli.console.TerminalProgress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest {
  private static final String POINT_CASE =
      """
      material: gamma-Fe
      model: {type: isotropic}
      fluctuation: {scale: 0}
      boundaries: [{name: '=<b>,"x"', planes: random, strength: {law: constant, value: 75}}]
      """;

  @TempDir Path folder;

  /** In tension Σ without fluctuation, σnn = Σ·cos²θ. */
  @Test
  void pointGivesMomentsQuantilesAndCurves() throws Exception {
    Path csv = folder.resolve("curves.csv");
    Path svg = folder.resolve("curves.svg");
    JsonNode json =
        Cli.run(
                "point",
                pointCase(),
                "--stress",
                "300,0,0,0,0,0",
                "--json",
                "--csv",
                csv,
                "--plot",
                svg)
            .json();

    assertThat(json.get("P").asDouble()).isCloseTo(0.5, within(1e-9));
    assertThat(json.at("/families/0/mean_MPa").asDouble()).isCloseTo(100, within(1e-9));
    assertThat(json.at("/families/0/sd_MPa").asDouble())
        .isCloseTo(200 / Math.sqrt(5), within(1e-9));
    assertThat(json.at("/families/0/quantiles_MPa/0.95").asDouble())
        .isCloseTo(300 * 0.95 * 0.95, within(1e-3));
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0)).startsWith("stress_MPa,\"density_=<b>,\"\"x\"\"\",");
    assertThat(
            lines.stream()
                .skip(1)
                .map(
                    line ->
                        Arrays.stream(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                .filter(row -> row[0] > 20 && row[0] < 295))
        .hasSizeGreaterThan(300)
        .allSatisfy(
            row -> {
              assertThat(row[1]).isCloseTo(0.5 / Math.sqrt(300 * row[0]), within(2e-6));
              assertThat(row[2]).isCloseTo(1 - Math.sqrt(row[0] / 300), within(1e-6));
              assertThat(row[3]).isEqualTo(row[0] > 75 ? 1 : 0);
            });
    var drawing = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(drawing.getDocumentElement().getTextContent()).contains("=<b>,\"x\": P = 0.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,0,0,0,0,0", "-80,-80,-80,0,0,0", "-300,0,0,0,0,0", "1e-9,0,0,0,0,0"})
  void pointDrawsEvenWhereNothingFails(String stress) {
    Path svg = folder.resolve("curves.svg");
    assertThat(
            Cli.run("point", pointCase(), "--stress", stress, "--json", "--plot", svg)
                .json()
                .get("P")
                .asDouble())
        .isZero();
    assertThat(svg).content().doesNotContain("NaN", "Infinity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"300", "300,5,0,0,0,0,0", "300,0,0,0,0,NaN", "a,0,0,0,0,0"})
  void pointNeedsSixNumbers(String stress) {
    Cli.run("point", pointCase(), "--stress", stress).refused("--stress");
  }

  @Test
  void materialPrintsThePapersRow() {
    assertThat(Cli.run("material", "GAMMA-FE").succeeded().out())
        .contains("195.2 GPa", "0.2819", "1.995", "0.5153 to");
    assertThat(Cli.run("material", "Zn", "--json").json().get("c_over_a").asDouble())
        .isEqualTo(1.856);
    Cli.run("material", "316").refused("Did you mean '316L'");
  }

  @Test
  void inspectExplainsItsChoice() {
    Path file =
        new TinyGrid(2)
            .onCells("S", "300 0 0 0 0 0", "S11", "S22", "S33", "S12", "S13", "S23")
            .onCells("E", "1 2 3 4 5 6")
            .onCells("vonMises", "300")
            .write(folder.resolve("in.vtu"));
    assertThat(Cli.run("inspect", file).succeeded().out())
        .contains(
            "2 points, 1 cell",
            "[xx, yy, zz, xy, xz, yz], from the names",
            "agrees with the file's 'vonMises'",
            "'E' on cells is named as a strain",
            "A run would read 'S'");
    assertThat(Cli.run("inspect", file, "--json").json().get("stress").asText()).isEqualTo("S");
  }

  @Test
  void initPrintsACaseThatRunsOnceFilledIn() {
    Path file =
        new TinyGrid(2)
            .onCells("stress: #1", "300 0 0")
            .onPoints("stress: #1", "250 0 0  0 0 1")
            .write(folder.resolve("it's: #1.vtu"));
    String text = Cli.run("init", file).succeeded().out();
    Path study = TinyGrid.writeText(folder.resolve("case.yaml"), text);
    Cli.run("run", study).refused("is missing");

    TinyGrid.writeText(
        study,
        text.replace("unit: ", "unit: MPa ")
            .replace("value: ", "value: 200 ")
            .replace("plane: ", "plane: stress "));

    assertThat(Cli.run("run", study, "--json").json().get("max_mises_MPa").asDouble())
        .isCloseTo(250, within(1e-9));
    assertThat(folder.resolve("it's: #1-risk.vtu")).exists();
  }

  /** After a change to the keys: ./gbrisk schema &gt; config/case.schema.json */
  @Test
  void shippedSchemaIsThatOfTheKeys() {
    assertThat(Path.of("config/case.schema.json"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(Cli.run("schema").succeeded().out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "inspect", "init", "point", "material", "plugins"})
  void everyCommandHasHelpAndVersion(String command) {
    assertThat(Cli.run(command, "--help").succeeded().out()).contains("Usage: gbrisk " + command);
    assertThat(Cli.run(command, "--version").succeeded().out()).matches("gbrisk \\d\\S+\\R");
  }

  @Test
  void badUsageExitsWithTwo() {
    assertThat(Cli.run().status()).isEqualTo(2);
    assertThat(Cli.run("runn").err()).contains("Did you mean: gbrisk run");
    Cli.run("run", folder.resolve("absent.yaml")).refused("absent.yaml");
    Cli.run("run", pointCase()).refused("input.file");
    Cli.run("run", pointCase(), "--threads", 0).refused("threads");
  }

  @Test
  void progressBarShowsAndThenClearsItsLine() throws InterruptedException {
    var shown = new CountDownLatch(1);
    var screen =
        new StringWriter() {
          @Override
          public void flush() {
            if (toString().contains("50%")) {
              shown.countDown();
            }
          }
        };
    try (var progress =
        new TerminalProgress("Mapping", new PrintWriter(screen), true, Ticker.systemTicker())) {
      progress.reached(0.5);
      assertThat(shown.await(1, TimeUnit.MINUTES)).isTrue();
    }
    assertThat(screen.toString()).endsWith(" ".repeat(76) + "\r");
  }

  @Test
  void longJobInALogSaysOnceHowLongItWillTake() {
    var seconds = new AtomicLong();
    var clock =
        new Ticker() {
          @Override
          public long read() {
            return TimeUnit.SECONDS.toNanos(seconds.get());
          }
        };
    for (int length : new int[] {8, 604}) {
      var log = new StringWriter();
      try (var progress = new TerminalProgress("Mapping", new PrintWriter(log), false, clock)) {
        for (int second = 1; second <= length; second++) {
          seconds.incrementAndGet();
          progress.reached((double) second / length);
        }
      }
      assertThat(log.toString().strip())
          .isEqualTo(length == 8 ? "" : "note: Mapping will take about 10 min more.");
    }
  }

  private Path pointCase() {
    return TinyGrid.writeText(folder.resolve("case.yaml"), POINT_CASE);
  }
}
