package org.gbrisk.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gbrisk.Frames;
import org.junit.jupiter.api.Test;

class InvariantsTest {
  /** Small integers often coincide, which is where the usual formula loses half its digits. */
  @Property(seed = "1")
  void principalValuesSurviveAnyRotation(
      @ForAll @IntRange(min = -3, max = 3) int a,
      @ForAll @IntRange(min = -3, max = 3) int b,
      @ForAll @IntRange(min = -3, max = 3) int c,
      @ForAll long seed) {
    double[] expected = {a, b, c};
    Arrays.sort(expected);
    var rotation = Frames.uniform(new Random(seed));
    var found = Invariants.of(Frames.turned(rotation, SymmetricTensor.diagonal(a, b, c)));

    assertThat(new double[] {found.smallest(), found.middle(), found.largest()})
        .containsExactly(expected, within(1e-13));
    double squares = (a - b) * (a - b) + (b - c) * (b - c) + (c - a) * (c - a);
    assertThat(found.mises()).isCloseTo(Math.sqrt(squares / 2), within(1e-13));
  }

  @Test
  void hydrostaticStressHasExactlyNoDeviator() {
    var found = Invariants.of(SymmetricTensor.diagonal(0.1, 0.1, 0.1));
    assertThat(found.mises()).isZero();
    assertThat(found.mean()).isEqualTo(0.1);
    assertThat(found.largest()).isEqualTo(0.1);
  }

  @Test
  void anyComponentThatIsNotFiniteIsNoticed() {
    for (int component = 0; component < 6; component++) {
      for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
        double[] stress = new double[6];
        stress[component] = bad;
        assertThat(new Invariants().set(stress, 0).isFinite()).isFalse();
      }
    }
  }
}
