package org.gbrisk.run.crack;

import java.util.Arrays;
import org.gbrisk.crack.CrackTable;
import org.gbrisk.result.CrackOrigin;
import org.gbrisk.screening.CrackZone;
import org.gbrisk.screening.DensityIntegral;
import org.gbrisk.spec.Cracks;
import org.jspecify.annotations.Nullable;

/** The cracks of a {@link CrackField} under one trial. */
final class CrackCount {
  /** What each of the surface's sites gave. Threads may fill different sites at once. */
  static final class Densities {
    /** Of the cracks per grain; −∞ where there are none, or none are known. */
    final double[] logs;

    /** NaN where the site was not asked, or has no P. */
    final double[] tensions;

    private final float[] probabilities;
    private final float[] lengths;
    private final float[] tableLengths;
    private final float[] correlations;

    Densities(int sites) {
      logs = new double[sites];
      tensions = new double[sites];
      Arrays.fill(logs, Double.NEGATIVE_INFINITY);
      Arrays.fill(tensions, Double.NaN);
      probabilities = new float[sites];
      lengths = new float[sites];
      tableLengths = new float[sites];
      correlations = new float[sites];
    }

    void take(int site, CrackSite workspace) {
      logs[site] = workspace.logDensity(1);
      tensions[site] = workspace.tension;
      probabilities[site] = (float) workspace.probability;
      lengths[site] = (float) workspace.length;
      tableLengths[site] = (float) workspace.tableLength;
      correlations[site] = (float) workspace.correlationFactor(logs[site]);
    }
  }

  private final CrackField field;
  private final Cracks cracks;
  private final Densities sites;
  private final DensityIntegral integral;
  private final double expected;

  CrackCount(CrackField field, Cracks cracks, Densities sites, DensityIntegral integral) {
    this.field = field;
    this.cracks = cracks;
    this.sites = sites;
    this.integral = integral;
    expected = field.perArea * integral.total();
  }

  double expected() {
    return expected;
  }

  /** The same for a density that is linear between the nodes. */
  double expectedIfLinear() {
    return field.perArea * integral.linearTotal();
  }

  /** In proportion to the expected cracks on each of the surface's triangles. */
  double[] byTriangle() {
    return integral.byTriangle();
  }

  /** The triangles that matter to so many cracks, in any trial whose densities are no higher. */
  int[] mattering(double number) {
    return integral.beyond(CrackField.NEGLIGIBLE * number / field.perArea);
  }

  /** The standard error of the logarithm of the expected number. It is not lowered by averaging. */
  double error() {
    return integral.meanOf(
        site -> CrackTable.shipped().error(sites.probabilities[site], sites.tableLengths[site]));
  }

  /** About how many times as many there are if neighbouring boundaries are correlated. */
  double correlationFactor() {
    return integral.meanOf(site -> sites.correlations[site]);
  }

  /** The share of the cracks that lie where they merge. */
  private double mergingShare() {
    return integral.meanOf(
        site ->
            sites.probabilities[site] > CrackTable.shipped().mergingFrom(sites.tableLengths[site])
                ? 1
                : 0);
  }

  /** The share that were counted at the table's longest length, though theirs is longer. */
  private double shortenedShare() {
    return integral.meanOf(site -> sites.tableLengths[site] > CrackTable.LONGEST ? 1 : 0);
  }

  /** Null if no crack is expected. */
  @Nullable CrackOrigin origin() {
    if (expected == 0) {
      return null;
    }
    CrackZone zone = CrackZone.of(field.surface, byTriangle(), sites.logs);
    double counted = Math.min(1, CrackTable.LONGEST / sites.tableLengths[zone.site()]);
    // Without tension no length is critical, and the longest stands for it.
    double grains = counted == 0 ? CrackTable.LONGEST : counted * sites.lengths[zone.site()];
    return new CrackOrigin(
        zone.place(),
        zone.share(),
        zone.area(),
        counted == 1 && !cracks.followsStress() ? cracks.length() : grains * cracks.grainSize(),
        error(),
        correlationFactor(),
        expectedIfLinear() / expected,
        mergingShare(),
        shortenedShare());
  }
}
