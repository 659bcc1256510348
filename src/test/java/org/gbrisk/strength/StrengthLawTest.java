package org.gbrisk.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StrengthLawTest {
  private static final double TEN_SIGMA = 7.619853024160527e-24;

  static Stream<Arguments> values() {
    return Stream.of(
        arguments(new NormalStrength(400, 40), 440, 0.8413447460685429),
        arguments(new NormalStrength(400, 30), 100, TEN_SIGMA),
        arguments(new LognormalStrength(400, 0.2), 400, 0.5),
        arguments(new LognormalStrength(400, 0.2), 400 * Math.exp(-2), TEN_SIGMA),
        arguments(new WeibullStrength(200, 2, 250), 450, 1 - Math.exp(-1)),
        arguments(new WeibullStrength(450, 8, 0), 0.45, 1e-24));
  }

  @ParameterizedTest
  @MethodSource("values")
  void lawAndItsInverseHoldFarIntoTheTail(StrengthLaw law, double stress, double probability) {
    assertThat(law.probabilityBelow(stress)).isCloseTo(probability, withinPercentage(1e-9));
    assertThat(StrengthQuantiles.at(law, probability)).isCloseTo(stress, withinPercentage(1e-9));
  }

  @Test
  void constantStrengthIsExceededOnlyAboveItsValue() {
    var law = new ConstantStrength(300);
    assertThat(law.probabilityBelow(300)).isZero();
    assertThat(law.probabilityBelow(Math.nextUp(300.0))).isOne();
    assertThat(StrengthQuantiles.at(law, 1e-30)).isEqualTo(300);
  }

  static Stream<ThrowingCallable> badParameters() {
    return Stream.of(
        () -> new ConstantStrength(-1),
        () -> new ConstantStrength(Double.POSITIVE_INFINITY),
        () -> new NormalStrength(400, Double.NaN),
        () -> new LognormalStrength(400, 40),
        () -> new WeibullStrength(450, 0, 0),
        () -> StrengthQuantiles.at(stress -> stress / 100, 0.5),
        () -> StrengthQuantiles.at(stress -> 0.2, 0.5));
  }

  @ParameterizedTest
  @MethodSource("badParameters")
  void impossibleLawIsRefused(ThrowingCallable construction) {
    assertThatIllegalArgumentException().isThrownBy(construction);
  }
}
