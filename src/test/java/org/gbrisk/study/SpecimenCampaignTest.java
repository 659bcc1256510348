package org.gbrisk.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.gbrisk.crack.network.TraceNetwork;
import org.gbrisk.crack.network.VoronoiCut;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Repeats campaigns of whole specimens. With -Dcampaigns=N it gives the figures of the manual. */
@Tag("thorough")
class SpecimenCampaignTest {
  private final SpecimenRig rig = new SpecimenRig();
  private CrackCase plate;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    plate = new CrackCase(folder);
  }

  @Test
  void intervalsCoverTheStrengthItsLossAndTheActivationEnergy() {
    int campaigns = Integer.getInteger("campaigns", 30);
    List<JsonNode> fits =
        Stream.generate(rig::ageingCampaign)
            .limit(campaigns)
            .map(
                table ->
                    plate.calibrate(SpecimenRig.AGEING, table, "--hold", "shape", "--json").json())
            .toList();

    Map.of(
            "scale",
            SpecimenRig.SCALE,
            "exponential.floor",
            SpecimenRig.FLOOR,
            "exponential.tau",
            SpecimenRig.TAU,
            "exponential.clock.activation_energy",
            SpecimenRig.ENERGY)
        .forEach(
            (name, truth) -> {
              long covering =
                  fits.stream()
                      .map(fit -> fit.path("parameters").required(name))
                      .filter(
                          found ->
                              found.path("low").asDouble(0) < truth
                                  && truth < found.path("high").asDouble(Double.MAX_VALUE))
                      .count();
              System.out.printf("%s: %d of %d%n", name, covering, campaigns);
              assertThat((int) covering)
                  .as(name)
                  .isBetween(
                      new BinomialDistribution(campaigns, 0.93).inverseCumulativeProbability(0.005),
                      new BinomialDistribution(campaigns, 0.96)
                          .inverseCumulativeProbability(0.995));
            });
    long poor = fits.stream().filter(fit -> fit.path("overdispersed").asBoolean()).count();
    System.out.printf("called poor: %d%n", poor);
    assertThat(poor).isLessThanOrEqualTo(campaigns / 10);
    assertThat(fits)
        .as("fits that bound the scale closely")
        .filteredOn(
            fit ->
                fit.at("/parameters/scale/high").asDouble(1e9)
                    < 1.5 * fit.at("/parameters/scale/low").asDouble())
        .hasSizeGreaterThan(campaigns * 8 / 10);
  }

  /** The component cracks at a stress that leaves nearly every specimen sound. */
  @Test
  void smallSpecimensPredictAHundredTimesTheirArea() {
    JsonNode fit =
        plate
            .calibrate(
                SpecimenRig.CASE,
                rig.staticCampaign(200),
                "--save",
                plate.folder().resolve("fit.json"),
                "--json")
            .json();
    JsonNode summary =
        plate
            .on(CrackCase.uniform(215, 0))
            .run(
                SpecimenRig.CASE.replace(
                        "{law: weibull, scale: 400, shape: 8}", fit.path("strength").toString())
                    + "uncertainty: {calibration: fit.json, samples: 256}\n");
    TraceNetwork component =
        VoronoiCut.ofRandomGrains((int) (100 * CrackCase.GRAINS_A_SQUARE_MM), 1000);
    double share =
        IntStream.range(0, 150).filter(copy -> rig.specimen(component, 215).test(1)).count()
            / 150.0;
    JsonNode bounds = summary.at("/uncertainty/P_crack");
    System.out.printf("fit p %s, predicted %s, counted %s%n", fit.path("p_value"), bounds, share);

    assertThat(share).isBetween(bounds.path("p05").asDouble(), bounds.path("p95").asDouble());
    assertThat(bounds.path("p50").asDouble()).isCloseTo(share, within(0.15));
  }
}
