package org.gbrisk.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gbrisk.overload.Site;
import org.gbrisk.strength.Degradation;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A held cycle that is not proportional, on a strength that falls to a half. */
class FallingStrengthTest {
  private static final int STEPS = 30;

  @ParameterizedTest
  @CsvSource({
    "plain, constant, scattered, 130",
    "sharp, normal, pair, 220",
    "smooth, constant, scattered, 280",
    "twisted, weibull, scattered, 60",
    "columnar, weibull, pair, 250"
  })
  void interpolatedOverlapMeetsTheStatedError(
      String boundaries, String law, String kind, double peak) {
    var scenario = new Scenario(boundaries, law);
    Scenario.Population family = scenario.population();
    List<SymmetricTensor> cycle = Scenario.path(kind, peak, 7);
    FamilyHistory history = fading(family, new Site(), 64);
    for (int step = 0; step <= STEPS; step++) {
      StepLoad load = held(cycle, step);
      history.advance(load, 0);
      double least = history.ever();
      double most = history.mostEver();
      history.resolve(load);
      assertThat(history.ever()).isBetween(least, most);

      double factor = history.factor();
      List<SymmetricTensor> states =
          cycle.stream().map(stress -> stress.times(1 / factor)).toList();
      if (step % 10 == 7) {
        var expected = scenario.oracle().of(states, 1 << 15);
        assertThat(history.ever())
            .isCloseTo(expected.value(), within(allowed(expected.value()) + 3 * expected.error()));
      }
      double afresh = Scenario.follow(family, states, 64).ever();
      assertThat(history.ever()).as("step %d", step).isCloseTo(afresh, within(allowed(afresh)));
    }
    assertThat(history.overlaps()).isTrue();
  }

  @Test
  void statesWithoutRoomAreWeighedAtEveryStrength() {
    var scenario = new Scenario("smooth", "constant");
    List<SymmetricTensor> cycle = Scenario.path("turning", 170, 7);
    FamilyHistory history = fading(scenario.population(), new Site(), 8);
    for (int step = 0; step <= STEPS; step++) {
      history.advance(held(cycle, step), 0);
      history.resolve(held(cycle, step));
    }
    double whole =
        scenario
            .oracle()
            .of(cycle.stream().map(stress -> stress.times(2)).toList(), 1 << 15)
            .value();
    assertThat(whole)
        .isBetween(1.02 * history.ever(), 1.02 * (history.ever() + history.forgotten()));
  }

  @Test
  void overlapIsFoundAfreshOnceTheGrainsHaveTurned() {
    List<SymmetricTensor> cycle = Scenario.path("scattered", 330, 7);
    var site = new Site();
    FamilyHistory history = fading(new Scenario("columnar", "weibull").population(), site, 64);
    for (int step = 0; step < 4; step++) {
      site.takeFrame(Site.inBulk(step < 3 ? Vector3.Z : new Vector3(1, 0, 0)));
      history.advance(held(cycle, step), 0);
      history.resolve(held(cycle, step));
    }
    assertThat(history.now()).isCloseTo(history.inCycle(held(cycle, 3)), withinPercentage(0.5));
  }

  @Test
  void sumThatLaterStepsBuildOnIsNotPutOff() {
    Scenario.Population family = new Scenario("plain", "constant").population();
    List<SymmetricTensor> cycle = Scenario.path("scattered", 300, 7);

    var steady =
        new FamilyHistory(family.stress(), family.strength(), List.of(), List.of(), new Site(), 64);
    steady.clear();
    steady.advance(held(cycle, 0), 0);
    assertThat(steady.mostEver()).isGreaterThan(steady.ever());
    steady.advance(held(cycle, 1), 0);
    assertThat(steady.mostEver()).isEqualTo(steady.ever());

    steady.advance(held(Scenario.path("pair", 300, 3).subList(0, 1), 3), 0);
    assertThat(steady.mostEver()).isEqualTo(steady.ever());
  }

  private static FamilyHistory fading(Scenario.Population family, Site site, int keptStates) {
    var law = new Degradation(time -> 1 - 0.5 * time / STEPS, null);
    var history =
        new FamilyHistory(
            family.stress(), family.strength(), List.of(), List.of(law), site, keptStates);
    history.clear();
    return history;
  }

  /** As docs/fatigue.md states it. */
  private static double allowed(double probability) {
    return Math.min(probability > 0.5 ? 2e-3 : 1e-3, 0.02 * probability);
  }

  /** Each stress is a load that acts at one moment of the cycle. */
  private static StepLoad held(List<SymmetricTensor> cycle, int step) {
    double[][] moments = new double[cycle.size()][cycle.size()];
    IntStream.range(0, cycle.size()).forEach(i -> moments[i][i] = 1);
    List<double[]> fields = cycle.stream().map(SymmetricTensor::toArray).toList();
    int last = Math.max(0, step - 1);
    var load =
        new StepLoad(
            new LoadPath(
                new Cycle(moments),
                last,
                step,
                Collections.nCopies(cycle.size(), time -> 1),
                fields,
                fields,
                1));
    load.set(0, last, step);
    return load;
  }
}
