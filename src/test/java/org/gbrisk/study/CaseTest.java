package org.gbrisk.study;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseTest {
  private static final String CLEAN =
      """
      input:
        file: in.vtu  # Prüfling, 20 °C
        unit: MPa
      material: gamma-Fe
      model: {type: upgraded-chain}
      boundaries:
        - name: general
          fraction: 0.6
          planes: random
          strength: {law: constant, value: 300}
        - name: twin
          fraction: 0.4
          planes: [[1, 1, 1], [1, 1, 1]]
          strength: {law: constant, value: 900}
      threshold: 0.01
      output: {file: out.vtu}
      """;

  /** 0.6 times the reference value for random boundaries; no twin reaches its strength. */
  private static final double P = 0.6 * 0.0185809261;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          threshold:      | treshold:         | line 15: unknown key 'treshold'. Did you mean 'threshold'?
          unit: MPa       | ``                | line 1, input.unit: this is missing
          unit: MPa       | unit: MPx         | line 3, input.unit: unknown unit 'MPx'. Did you mean 'MPa'?
          gamma-Fe        | gama-Fe           | line 4, material: unknown material 'gama-Fe'. Did you mean 'gamma-Fe'?
          gamma-Fe        | {symmetry: cubic, c11: 100, c12: 120, c44: 50} | line 4, material: the stiffness is not positive definite
          gamma-Fe        | {symmetry: cubic, c11: 200, c12: 120}          | material.c44: this is missing
          gamma-Fe        | {name: Al, youngs_modulus: 70000}              | material.youngs_modulus: this is far from
          gamma-Fe        | Zn                | line 5, model: the paper's upgrade holds for cubic crystals only
          upgraded-chain  | upgraded_chain    | Did you mean 'upgraded-chain'?
          upgraded-chain  | upgraded-chain, full: true | model.full: full is not available
          upgraded-chain  | chain, lt: 2      | unknown key 'lt'
          upgraded-chain  | chain, ln: -1     | model.ln: ln must be 0 or more
          upgraded-chain  | upgraded-chain, delta_e12: high | model.delta_e12: give a number
          type:           | typ:              | Did you mean 'type'?
          0.4             | 0.5               | line 6, boundaries: the fractions sum to 1.1
          0.4             | 0,4               | line 12, boundaries[2].fraction: '0,4' has a decimal comma
          value: 300      | value: 300,5      | line 10, boundaries[1].strength: a decimal comma
          value: 300      | value: 300 MPa    | '300 MPa' is not a number
          value: 300      | value: .nan       | is not a number
          value: 300      | value:300         | needs a space after its colon
          value: 300      | value: -300       | strength.value: value must be 0 or more
          value: 300      | value: 3, Value: 4 | 'value' stands twice
          value: 300}     | value: 300        | opened on line 10
          constant, value: 300 | weibull, scale: 300 | strength.shape: this is missing
          value: 300      | value: 300, factors: {array: a, table: [[1, 1], [0, 1]]} | first column must increase
          value: 300      | value: 300, factors: {array: a, table: [[0, 1], [1, 0]]} | each factor must be greater than 0
          [[1, 1, 1], [1  | [[1,5, 1], [1     | '1,5' seems to have a decimal comma
          [[1, 1, 1], [1  | [[0, 0, 0], [1    | line 13, boundaries[2].planes[1]: a direction needs
          [[1, 1, 1], [1, 1, 1]] | [[111], [111]] | give three indices
          [[1, 1, 1], [1, 1, 1]] | [1, 1, 1]  | each of the two grains
          planes: random  | planes: randon    | Did you mean 'random'?
          name: twin      | name: General     | a name of its own
          name: twin      | name: overload    | a name of its own
          0.01            | 5                 | threshold: this is a probability
          threshold: 0.01 | grains: {elongation: 0} | grains.elongation
          threshold: 0.01 | fluctuation: {value: 30} | fluctuation comes to 30
          threshold: 0.01 | regions: {array: a, list: [{name: a, ids: 1}, {name: b, ids: 1}]} | one region only
          threshold: 0.01 | grains: &a {axis: [*a]} | aliases
          `  unit`        | `\tunit`          | line 3: this is not valid YAML (found a tab)
          in.vtu          | "C:\\data\\in.vtu" | single quotes
          """)
  void wrongCaseGetsItsPlaceAndMend(String from, String to, String message) {
    assertThat(CLEAN).contains(from);
    Path file = TinyGrid.writeText(folder.resolve("case.yaml"), CLEAN.replace(from, to));
    Cli.run("run", file).refused(file.toString(), message);
    assertThat(folder.toFile().list()).containsExactly("case.yaml");
  }

  static Stream<byte[]> savedOtherwise() {
    return Stream.of(
        ("\uFEFF" + CLEAN).getBytes(UTF_8),
        CLEAN.getBytes(UTF_16),
        CLEAN.getBytes(UTF_16LE),
        CLEAN.getBytes(Charset.forName("windows-1252")),
        CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
        CLEAN.replace(' ', '\u00A0').getBytes(UTF_8),
        CLEAN.replace(": ", ":\t").replace("\n", "\t\n").getBytes(UTF_8),
        CLEAN.toUpperCase(Locale.ROOT).getBytes(UTF_8),
        CLEAN.replace("300", "3e2").replace("0.6", "'.6'").replace(", 1", ",1").getBytes(UTF_8),
        CLEAN
            .replace("{law: constant, value: 300}", "&weak {law: constant, value: 300}")
            .replace("law: constant, value: 900", "<<: *weak, value: 900")
            .getBytes(UTF_8),
        CLEAN
            .replace("gamma-Fe", "{symmetry: cubic, c11: 197.5, c12: 125, c44: 122}")
            .getBytes(UTF_8),
        (CLEAN + "fluctuation: {value: 0.180767874, scale: 0.5}").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedOtherwise")
  void caseAsPeopleSaveItGivesTheSameResult(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("case.yaml"), bytes);
    assertThat(Study.read(file).probabilities(300, 0, 0, 0, 0, 0)[0]).isCloseTo(P, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void localeChangesNothing(String tag) throws IOException {
    new TinyGrid(2).onCells("SIGMA", "300.5 0 0 0 0 0").write(folder.resolve("in.vtu"));
    Path file =
        TinyGrid.writeText(
            folder.resolve("case.yaml"),
            CLEAN.replace("upgraded-chain", "UPGRADED-CHAIN").replace("unit", "UNIT"));
    Cli plain = Cli.run("run", file).succeeded();
    byte[] map = Files.readAllBytes(folder.resolve("out.vtu"));
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(Cli.run("run", file)).isEqualTo(plain);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(folder.resolve("out.vtu")).hasBinaryContent(map);
  }

  @Test
  void guessedCodePageIsToldWhereANameDependsOnIt() throws IOException {
    Charset western = Charset.forName("windows-1252");
    Path file = Files.writeString(folder.resolve("case.yaml"), CLEAN, western);
    assertThat(Study.read(file).warnings()).noneMatch(text -> text.contains("UTF-8"));
    Files.writeString(file, CLEAN.replace("general", "général"), western);
    assertThat(Study.read(file).warnings()).anyMatch(text -> text.contains("save it as UTF-8"));
  }

  @Test
  void aliasesCannotBlowUpTheCase() {
    var text = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 40; i++) {
      text.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThatThrownBy(() -> Study.parse(text.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("aliases");
  }

  @Test
  void damagedCaseIsReadOrRefusedButNeverCrashes() {
    var random = new Random(11);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      var text = new StringBuilder(CLEAN);
      int at = random.nextInt(text.length());
      String junk = "{}[],:-*&!#'\"\n \t0~?|>%";
      text.replace(at, at + random.nextInt(12), "" + junk.charAt(random.nextInt(junk.length())));
      try {
        Study.parse(text.toString());
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(200, 399);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gamma-Fe | planes: coherent-twin                       | planes: [[1, 1, 1], [1, 1, 1]], twist: 60
          Li       | planes: coherent-twin                       | planes: [1, 1, -2], misorientation: Σ3
          Li       | planes: random, misorientation: sigma5      | planes: random, misorientation: {axis: [0, 0, 1], angle: 36.8698976}
          Li       | planes: [[1, 1, 2], [1, 1, 2]], twist: 90   | planes: [[1, 1, 2]], misorientation: {axis: [1, 1, 2], angle: -90}
          Zn       | planes: [[1, 0, -1, 0], [0, 0, 0, 1]]       | planes: [[1, 0, 0], [0, 0, 1]]
          """)
  void twoNamesForOneBoundaryGiveOneResult(String material, String one, String other) {
    assertThat(full(material, one)).isCloseTo(full(material, other), within(1e-6));
  }

  /** A bicrystal in tension without fluctuation has σnn = Σ·(B + (A - B)·cos²θ). */
  @Test
  void overriddenAveragesEnterTheResponse() {
    String text =
        """
        material: {name: CaSO4, youngs_modulus: 71.77, poisson_ratio: 0.282}
        model: {type: isotropic}
        boundaries:
          planes: [[0, 0, 1], [0, 0, 1]]
          model: {type: bicrystal}
          fluctuation: {scale: 0}
          strength: {law: constant, value: 200}
        """;
    double a = 1.38104533 * 75.8223036 / 71.77;
    double b = a * (0.106127728 * 71.77 / 75.8223036 - 0.282);
    assertThat(Study.parse(text).probabilities(300, 0, 0, 0, 0, 0)[0])
        .isCloseTo(1 - Math.sqrt((2.0 / 3 - b) / (a - b)), within(1e-7));
  }

  private static double full(String material, String boundary) {
    String text =
        "{material: %s, model: {type: chain-lateral, full: true}, boundaries: [{%s, strength: {law: constant, value: 250}}]}"
            .formatted(material, boundary);
    return Study.parse(text).probabilities(250, -80, 40, 90, 60, -120)[0];
  }
}
