package org.gbrisk.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.gbrisk.tensor.SymmetricTensor;
import org.junit.jupiter.api.Test;

class SurvivalEstimateTest {
  private static SpecimenBatch test(double soundAt, double age, int specimens, int failed) {
    return new SpecimenBatch(
        new Exposure(
            SymmetricTensor.diagonal(1, 0, 0), 1, age, List.of(), Double.NaN, null, soundAt),
        specimens,
        failed);
  }

  /** Of five, one fails at 10 and one is taken out at 15; then one of three fails at 20. */
  @Test
  void knownTimesGiveKaplanAndMeiersProduct() {
    Map<Double, Double> shares =
        SurvivalEstimate.failedShares(
            List.of(
                test(9.95, 10, 1, 1),
                test(Double.NaN, 15, 1, 0),
                test(19.9, 20, 1, 1),
                test(Double.NaN, 30, 2, 0)));

    assertThat(shares.get(15.0)).isCloseTo(0.2, within(1e-6));
    assertThat(shares.get(30.0)).isCloseTo(1 - 4 / 5.0 * 2 / 3, within(1e-6));
  }

  /** Each batch is looked at once. Shares that would fall with time are pooled. */
  @Test
  void singleInspectionsGiveTheIsotonicShares() {
    Map<Double, Double> shares =
        SurvivalEstimate.failedShares(
            List.of(
                test(Double.NaN, 10, 10, 1),
                test(Double.NaN, 20, 10, 6),
                test(Double.NaN, 30, 10, 4)));

    assertThat(shares.values().stream().mapToDouble(share -> share).toArray())
        .containsExactly(new double[] {0.1, 0.5, 0.5}, within(1e-3));
  }
}
