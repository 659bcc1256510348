package org.gbrisk.run.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Site;
import org.gbrisk.spec.Family;
import org.gbrisk.study.Study;
import org.gbrisk.tensor.Invariants;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbabilityBoundTest {
  @ParameterizedTest
  @CsvSource({
    "isotropic, constant",
    "chain, constant",
    "chain, weibull",
    "aggregate, constant",
    "aggregate, weibull"
  })
  void neverLiesBelowPAndIsNearItWhereItMatters(String model, String law) {
    String strength =
        law.equals("constant") ? "law: constant, value: 300" : "law: weibull, scale: 300, shape: 8";
    Study study =
        Study.parse(
            ("material: gamma-Fe\n"
                 + "model: {type: %s}\n"
                 + "boundaries: [{name: a, fraction: 0.5, planes: random, strength: {%s}}, {name:"
                 + " b, fraction: 0.5, planes: coherent-twin, strength: {%s}}]")
                .formatted(model, strength, strength));
    for (Family family : study.definition().families().toList()) {
      var bound = new ProbabilityBound(family.stress(), family.strength());
      Evaluator exact = family.stress().newEvaluator();
      var random = new Random(2);
      var looseness = new SummaryStatistics();
      for (int trial = 0; trial < 3000; trial++) {
        double size = random.nextDouble(20, 400);
        double factor = random.nextDouble(0.5, 1.5);
        Invariants stress = new Invariants().set(random.doubles(6, -size, size).toArray(), 0);
        double probability = exact.load(stress, new Site()).probability(family.strength(), factor);
        double most = bound.at(stress.mean(), stress.mises(), factor);
        assertThat(most).isGreaterThanOrEqualTo(probability);
        if (probability > 0.01) {
          looseness.addValue(most / probability);
        }
      }
      assertThat(looseness.getGeometricMean()).isLessThan(2);
    }
  }
}
