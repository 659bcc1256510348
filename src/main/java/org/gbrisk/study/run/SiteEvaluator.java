package org.gbrisk.study.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.study.spec.Family;
import org.gbrisk.tensor.Invariants;
import org.jspecify.annotations.Nullable;

/**
 * Gives P at one site after another, on one thread. A site on an interface is computed for each of
 * its regions, and the worst governs.
 */
final class SiteEvaluator {
  /** One region's families, and their P at the last site. */
  private static final class Workspace {
    final LocalRegion local;
    final Family[] families;
    final Evaluator[] evaluators;
    final int[] columns;
    final double[] probabilities;

    Workspace(LocalRegion local, List<String> familyNames) {
      this.local = local;
      families = local.region().families().toArray(Family[]::new);
      evaluators =
          Arrays.stream(families)
              .map(family -> family.stress().newEvaluator())
              .toArray(Evaluator[]::new);
      columns =
          Arrays.stream(families).mapToInt(family -> familyNames.indexOf(family.name())).toArray();
      probabilities = new double[families.length];
    }
  }

  private final Sites sites;
  private final @Nullable Workspace[] regions;
  private final double[] axis = new double[3];
  private final double[] regionProbabilities;
  private @Nullable Workspace governing;

  /** A region that no site lies in is null. */
  SiteEvaluator(Sites sites, List<@Nullable LocalRegion> locals, List<String> familyNames) {
    this.sites = sites;
    regions =
        locals.stream()
            .map(local -> local == null ? null : new Workspace(local, familyNames))
            .toArray(Workspace[]::new);
    regionProbabilities = new double[regions.length];
  }

  /** P for a finite stress; NaN outside every region, or where a region lacks a value it needs. */
  double probability(int site, Invariants stress) {
    governing = null;
    double worst = Double.NaN;
    for (long bits = sites.regionsAt(site); bits != 0; bits &= bits - 1) {
      int index = Long.numberOfTrailingZeros(bits);
      Workspace region = Objects.requireNonNull(regions[index]);
      double probability = inRegion(region, site, stress);
      regionProbabilities[index] = probability;
      if (governing == null || probability > worst || Double.isNaN(probability)) {
        governing = region;
        worst = probability;
      }
    }
    return worst;
  }

  /** P of one of the regions that the last site lies in. */
  double probabilityIn(int region) {
    return regionProbabilities[region];
  }

  /** Writes P of the last site's governing families into their columns. */
  void copyFamilies(double[][] columns, int site) {
    Workspace region = governing;
    for (int family = 0; region != null && family < region.columns.length; family++) {
      columns[region.columns[family]][site] = region.probabilities[family];
    }
  }

  private double inRegion(Workspace region, int site, Invariants stress) {
    boolean hasAxis = region.local.axisAt(site, axis);
    double sum = 0;
    for (int i = 0; i < region.families.length; i++) {
      double factor = region.local.factorAt(i, site);
      region.probabilities[i] =
          hasAxis && !Double.isNaN(factor)
              ? region
                  .evaluators[i]
                  .load(stress, axis)
                  .probability(region.families[i].strength(), factor)
              : Double.NaN;
      sum += region.families[i].fraction() * region.probabilities[i];
    }
    return Math.min(1, sum);
  }
}
