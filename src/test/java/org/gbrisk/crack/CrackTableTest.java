package org.gbrisk.crack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.gbrisk.crack.network.ClusterSampler;
import org.gbrisk.tensor.Vector3;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrackTableTest {
  private static final CrackTable TABLE = CrackTable.shipped();

  /** The patterns lie between the table's levels, and are none that it was fitted to. */
  @Tag("thorough")
  @ParameterizedTest
  @CsvSource({
    "0.004, 1, 0.1",
    "0.02, 0.4, 0.2",
    "0.07, 0, 0.13",
    "0.23, 0, 0.13",
    "0.3, -1, 0.1",
    "0.44, 1, 0.3"
  })
  void tableHoldsWithinItsErrorDownToOneInATrillion(
      double probability, double ratio, double width) {
    var lobe = new TrialPattern.Lobe(Vector3.X, ratio, width, true);
    ToDoubleFunction<Vector3> chance = new TrialPattern(lobe, 0.2, lobe, 0).at(probability);
    TraceFabric fabric = TrialPattern.fabricOf(chance);

    ClusterSampler.Densities fresh = ClusterSampler.sample(chance, 16_000, -1);

    int step = 4;
    for (; step <= 40 && fresh.values()[step] > 1e-12; step++) {
      double length = step * ClusterSampler.STEP;
      double error = Math.hypot(TABLE.error(probability, length), fresh.errors()[step]);
      assertThat(error).isLessThan(0.6);
      if (probability < TABLE.mergingFrom(length)) {
        assertThat(TABLE.logDensity(probability, fabric, length))
            .as("length " + length)
            .isCloseTo(Math.log(fresh.values()[step]), within(3 * error));
      }
    }
    assertThat(step).isGreaterThan(12);
  }

  /** Overloaded traces that lie alone are three to a grain, times P. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-14, 1e-7, 1e-4})
  void shortestCracksAreTheOverloadedTraces(double probability) {
    assertThat(Math.exp(TABLE.logDensity(probability, new TraceFabric(-1, 2, 0.5), 0)))
        .isCloseTo(3 * probability, withinPercentage(3));
  }

  @Test
  void whollyOverloadedSurfaceHasACrackInEveryGrain() {
    assertThat(TABLE.logDensity(1, new TraceFabric(0, 0, 0), 10)).isCloseTo(0, within(1e-12));
  }

  @Test
  void fabricOfBoundariesThatAllFailIsZero() {
    TraceFabric fabric = TrialPattern.fabricOf(normal -> 1);

    assertThat(new double[] {fabric.dip(), fabric.alignment(), fabric.crossing()})
        .containsExactly(new double[3], within(1e-9));
  }

  /** The samples are made up: ν = P · e^(−length · (1 + alignment / 10)). */
  @Test
  void fitGivesBackALawThatItCanHold() {
    var random = new Random(1);
    List<List<CrackTableMaker.Sample>> samples = new ArrayList<>();
    for (double level : CrackTable.LEVELS) {
      List<CrackTableMaker.Sample> own = new ArrayList<>();
      for (int pattern = 0; pattern < 40; pattern++) {
        var fabric = new TraceFabric(-pattern % 7 / 3.0, pattern % 11 / 2.0, random.nextDouble());
        double[] values = new double[ClusterSampler.STEPS + 1];
        Arrays.setAll(
            values,
            step ->
                Math.exp(
                    logOfLaw(CrackTable.probabilityOf(level), fabric, step * ClusterSampler.STEP)));
        own.add(
            new CrackTableMaker.Sample(
                fabric, new ClusterSampler.Densities(values, new double[values.length])));
      }
      samples.add(own);
    }

    var table = new CrackTable(new CrackTableFit(samples).text().lines());

    var fabric = new TraceFabric(-0.7, 2.2, 0.4);
    assertThat(table.logDensity(0.04, fabric, 6.6))
        .isCloseTo(logOfLaw(0.04, fabric, 6.6), within(0.01));
  }

  private static double logOfLaw(double probability, TraceFabric fabric, double length) {
    return Math.log(probability) - length * (1 + fabric.alignment() / 10);
  }
}
