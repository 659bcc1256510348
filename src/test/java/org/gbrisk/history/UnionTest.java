package org.gbrisk.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gbrisk.Frames;
import org.gbrisk.tensor.SymmetricTensor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnionTest {
  /** As docs/fatigue.md states them. */
  private static final double ABSOLUTE = 1e-3;

  private static final double RELATIVE = 0.02;

  private static final Scenario.Population PLAIN = new Scenario("plain", "constant").population();

  @ParameterizedTest
  @CsvSource({
    "plain, constant, pair, 170",
    "plain, constant, turning, 420",
    "plain, constant, wandering, 305",
    "plain, weibull, scattered, 40",
    "sharp, normal, pair, 260",
    "smooth, weibull, turning, 305",
    "twisted, constant, scattered, 220",
    "mixture, weibull, pair, 305",
    "columnar, normal, scattered, 220",
    "flat, constant, pair, 420"
  })
  @Tag("thorough")
  void meetsItsStatedError(String boundaries, String law, String kind, double peak) {
    var scenario = new Scenario(boundaries, law);
    List<SymmetricTensor> path = Scenario.path(kind, peak, 7);
    var expected = scenario.oracle().of(path, path.size() > 100 ? 1 << 15 : 1 << 17);
    double allowed = Math.min(ABSOLUTE, RELATIVE * expected.value());

    assertThat(expected.error()).as("the oracle's own error").isLessThan(allowed);
    assertThat(Scenario.follow(scenario.population(), path, 64).ever())
        .isCloseTo(expected.value(), within(allowed + 2 * expected.error()));
  }

  /** Here the first estimates agree by chance, and are over 2% too low. */
  @ParameterizedTest
  @CsvSource({"mixture, 250", "plain, 200"})
  void isNotMisledByLuckyEstimates(String boundaries, double peak) {
    var scenario = new Scenario(boundaries, "weibull");
    List<SymmetricTensor> path = Scenario.path("pair", peak, 8);
    assertThat(Scenario.follow(scenario.population(), path, 64).ever())
        .isCloseTo(scenario.oracle().of(path, 1 << 17).value(), withinPercentage(1.5));
  }

  @Test
  void dependsOnNeitherTheFrameNorTheOrder() {
    List<SymmetricTensor> path = Scenario.path("scattered", 350, 3);
    double[][] turn = Frames.uniform(new Random(4));
    var other = new ArrayList<>(path.stream().map(stress -> Frames.turned(turn, stress)).toList());
    Collections.reverse(other);
    assertThat(Scenario.follow(PLAIN, other, 64).ever())
        .isCloseTo(Scenario.follow(PLAIN, path, 64).ever(), within(ABSOLUTE / 2));
  }

  @Test
  void proportionalLoadKeepsTwoStatesEvenWhenRounded() {
    var random = new Random(6);
    double[] unit = {310.123, -290.77, 12.5, 40.01, -7.3, 66.6};
    List<SymmetricTensor> path =
        IntStream.range(0, 3000)
            .mapToDouble(step -> step / 3000.0 * random.nextDouble(-1, 1))
            .mapToObj(
                factor ->
                    SymmetricTensor.of(
                        IntStream.range(0, 6)
                            .mapToDouble(
                                k ->
                                    Double.parseDouble(
                                        "%.5e".formatted(unit[k] * factor).replace(',', '.')))
                            .toArray()))
            .toList();
    assertThat(remembered(Scenario.follow(PLAIN, path, 64)))
        .isEqualTo(remembered(Scenario.follow(PLAIN, path.subList(0, 1), 64)) + Envelope.STRIDE);
  }

  @Test
  void repeatingACycleAddsNothingThoughItsStatesFindNoRoom() {
    List<SymmetricTensor> once = Scenario.path("turning", 260, 7);
    var often = new ArrayList<SymmetricTensor>();
    IntStream.range(0, 10).forEach(pass -> often.addAll(once));
    FamilyHistory roomy = Scenario.follow(PLAIN, often, 64);
    FamilyHistory cramped = Scenario.follow(PLAIN, often, 8);

    assertThat(roomy.ever()).isEqualTo(Scenario.follow(PLAIN, once, 64).ever());
    assertThat(roomy.forgotten()).isZero();
    assertThat(remembered(cramped)).isLessThanOrEqualTo(9 + 8 * Envelope.STRIDE);
    assertThat(roomy.ever()).isBetween(cramped.ever(), cramped.ever() + cramped.forgotten());
  }

  @Test
  void scalingThePastIsScalingTheLoad() {
    FamilyHistory history = Scenario.follow(PLAIN, Scenario.path("scattered", 200, 3), 64);
    assertThat(history.everAt(1.5))
        .isCloseTo(
            Scenario.follow(PLAIN, Scenario.path("scattered", 300, 3), 64).ever(),
            withinPercentage(0.01));
  }

  @Test
  void cycleKeepsOnlyItsCorners() {
    var cycle =
        new Cycle(
            new double[][] {
              {1, 1e6, 1},
              {2, 1e6, 1},
              {3, 1e6, 1},
              {2, 2e6, 1},
              {3, 5e6, 1},
              {1, 5e6, 1},
              {1, 1e6, 1}
            });
    assertThat(IntStream.range(0, cycle.extremeCount()).map(cycle::extreme))
        .containsExactlyInAnyOrder(0, 2, 4, 5);
  }

  private static int remembered(FamilyHistory history) {
    var tape = new StateBuffer();
    history.write(tape);
    return tape.position();
  }
}
