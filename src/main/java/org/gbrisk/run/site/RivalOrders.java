package org.gbrisk.run.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gbrisk.field.Slot;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.tensor.Invariants;

/**
 * Finds what P would be if the stored components had another order. Only the peak under each order
 * counts, and whether it exceeds the threshold where the verdict is made. So P is found only where
 * a {@link ProbabilityBound} allows either. It serves one thread.
 */
final class RivalOrders {
  /** On fewer sites, the bounds would cost more than they save. */
  static final int FEWEST_TO_BOUND = 10_000;

  private final PartMap map;
  private final StaticSite model;
  private final Tally tally;

  /** For each order, where it puts each stored number. */
  private final int[][] orders;

  /**
   * Whether an order moves the shear stresses alone, and so keeps the mean and von Mises stress.
   */
  private final boolean[] swapsShears;

  // By region and family. There are no bounds where the grains have a direction.
  private final ProbabilityBound[][] bounds;
  private final double[][] fractions;

  /**
   * Infinite unless a site without a normal may be screened, and so matter without being a peak.
   */
  private final double surfaceThreshold;

  private final Invariants stress = new Invariants();
  private final double[] rival = new double[6];

  RivalOrders(Case study, List<List<Slot>> rivals, PartMap map, StaticSite model, Tally tally) {
    this.map = map;
    this.model = model;
    this.tally = tally;
    orders =
        rivals.stream()
            .map(order -> order.stream().mapToInt(Slot::index).toArray())
            .toArray(int[][]::new);
    swapsShears = new boolean[orders.length];
    for (int order = 0; order < orders.length; order++) {
      swapsShears[order] = IntStream.of(orders[order]).limit(3).allMatch(place -> place < 3);
    }
    List<Region> regions = study.regions();
    fractions =
        regions.stream()
            .map(region -> region.families().stream().mapToDouble(Family::fraction).toArray())
            .toArray(double[][]::new);
    surfaceThreshold =
        study.screening() == null || regions.stream().allMatch(Region::dependsOnSurface)
            ? Double.POSITIVE_INFINITY
            : study.threshold().orElse(Double.POSITIVE_INFINITY);
    bounds = new ProbabilityBound[regions.size()][0];
    for (int index = 0;
        index < bounds.length && orders.length > 0 && map.sites().count() >= FEWEST_TO_BOUND;
        index++) {
      if (map.sites().holds(index) && !regions.get(index).grains().haveDirection()) {
        bounds[index] =
            regions.get(index).families().stream()
                .map(family -> new ProbabilityBound(family.stress(), family.strength()))
                .toArray(ProbabilityBound[]::new);
      }
    }
  }

  /** Takes a site, the offset of its stress in the model's block, that stress and its P. */
  void tryAt(int site, int offset, Invariants asRead, double probability) {
    if (orders.length == 0) {
      return;
    }
    long bits = map.sites().regionsAt(site);
    int region = Long.numberOfTrailingZeros(bits);
    boolean hasBound =
        Long.bitCount(bits) == 1 && bounds[region].length > 0 && !map.sites().hasNormal(site);
    double ownBound = hasBound ? boundAt(site, region, asRead) : Double.POSITIVE_INFINITY;
    double judged = probability > surfaceThreshold ? Double.POSITIVE_INFINITY : surfaceThreshold;
    for (int order = 0; order < orders.length; order++) {
      double bound =
          hasBound && !swapsShears[order]
              ? boundAt(site, region, inOrder(order, offset))
              : ownBound;
      if (!(bound <= Math.min(judged, tally.rivalPeaks[order]))) {
        inOrder(order, offset);
        boolean same = Arrays.equals(rival, 0, 6, model.block, offset, offset + 6);
        map.setRival(
            site, order, same ? probability : model.under(site, stress).probability(), tally);
      }
    }
  }

  private Invariants inOrder(int order, int offset) {
    for (int slot = 0; slot < 6; slot++) {
      rival[orders[order][slot]] = model.block[offset + slot];
    }
    return stress.set(rival, 0);
  }

  private double boundAt(int site, int region, Invariants load) {
    double sum = 0;
    for (int family = 0; family < bounds[region].length; family++) {
      sum +=
          fractions[region][family]
              * bounds[region][family].at(
                  load.mean(), load.mises(), map.sites().factorAt(site, region, family));
    }
    return sum;
  }
}
