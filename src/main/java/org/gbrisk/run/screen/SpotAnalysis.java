package org.gbrisk.run.screen;

import java.util.Arrays;
import org.gbrisk.overload.Site;
import org.gbrisk.result.Spot;
import org.gbrisk.result.StressState;
import org.gbrisk.run.site.SiteOutcome;
import org.gbrisk.run.site.SiteRisk;
import org.gbrisk.screening.HotSpot;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;

/** The stress and the governing family at the peak of a hot spot. */
final class SpotAnalysis {

  private final ScreenedStep step;
  private final HotSpot spot;
  private final Region region;
  private final Family family;
  private final double[] stress = new double[6];
  private final Site place = new Site();
  private final double[] factors;

  SpotAnalysis(Case study, ScreenedStep step, HotSpot spot) {

    this.step = step;
    this.spot = spot;
    ScreenedPart part = step.partAt(spot.site());
    SiteRisk risk = part.values.risks().forThread(Family::stress);
    risk.moveTo(spot.location().index());
    // Where nothing is overloaded yet, the family that would be first governs.
    double margin = step.margins[spot.site()];
    SiteOutcome outcome =
        risk.at(step.risk[spot.site()] == 0 && Double.isFinite(margin) ? margin : 1);
    int index = outcome.governingRegion();
    region = study.regions().get(index);
    family = region.families().get(outcome.governingFamily());
    risk.worstStress(index, outcome.governingFamily(), stress);
    factors = new double[region.families().size()];
    // A family that lacks a factor here is drawn at its full strength.
    Arrays.setAll(factors, i -> Double.isNaN(risk.factor(index, i)) ? 1 : risk.factor(index, i));
    part.values
        .sites()
        .describe(spot.location().index(), index, outcome.governingOrientation(), place);
  }

  /** Whether the load would have to pass yield to reach the threshold here. */
  boolean yieldsFirst() {
    double margin = step.margins[spot.site()];
    return margin > 1
        && Double.isFinite(margin)
        && margin * new Invariants().set(stress, 0).mises() > region.elasticLimit();
  }

  Spot spot(int rank, double crackShare) {
    int site = spot.site();
    return new Spot(
        rank,
        spot,
        step.risk[site],
        step.margins[site],
        step.required[site],
        SymmetricTensor.of(stress),
        family.name(),
        region.name(),
        crackShare);
  }

  StressState state() {
    return StressState.of(region, SymmetricTensor.of(stress), place, i -> factors[i]);
  }
}
