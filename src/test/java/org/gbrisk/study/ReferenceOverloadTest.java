package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gbrisk.overload.Engine.assertWithinPromise;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;
import java.util.stream.Stream;
import org.gbrisk.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceOverloadTest {
  private static final String TWO_FAMILIES =
      """
      material: gamma-Fe
      model: {type: upgraded-chain}
      boundaries:
        - {name: a, fraction: 0.6, planes: random, strength: {law: constant, value: 300}}
        - {name: b, fraction: 0.4, planes: [[1, 1, 1], [1, 1, 1]], strength: {law: weibull, scale: 450, shape: 8}}
      """;

  static Stream<JsonNode> reference() {
    return Reference.rows("overload");
  }

  @ParameterizedTest
  @MethodSource("reference")
  void reproducesTheIndependentImplementation(ObjectNode row) {
    ObjectNode study = row.deepCopy().retain("material", "model", "grains");
    study.putArray("boundaries").add(row.deepCopy().retain("planes", "twist", "strength"));
    double[] found =
        Study.parse(study.toString()).probabilities(Reference.numbers(row.get("stress")));
    assertWithinPromise(found[0], row.get("P").asDouble(), row);
  }

  @Test
  void familiesAreWeightedByTheirFractions() {
    assertThat(
            Study.parse(TWO_FAMILIES).probabilities(300, 0, 0, 0, 0, 0, 1, Double.NaN, 0, 0, 0, 0))
        .satisfies(
            p -> assertThat(p[0]).isCloseTo(0.6 * 0.0185809261 + 0.4 * 0.00982795037, within(1e-6)))
        .satisfies(p -> assertThat(p[1]).isNaN());
  }

  @Test
  void threadsDoNotChangeASingleBit() {
    double[] stress = new Random(10).doubles(6 * 3000, -300, 300).toArray();
    for (String grains : new String[] {"", "grains: {elongation: 3}"}) {
      assertThat(Study.parse(TWO_FAMILIES + grains).withThreads(5).probabilities(stress))
          .isEqualTo(Study.parse(TWO_FAMILIES + grains).withThreads(1).probabilities(stress));
    }
  }
}
