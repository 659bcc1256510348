package org.gbrisk.run.site;

import java.util.List;
import org.gbrisk.overload.Site;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;

/**
 * P at one site: the sum over the families by their fractions, for each region that the site lies
 * in and each frame and normal that it may have. The worst governs. Sums and ties go by names, so
 * that the order of the case's lists changes nothing. A workspace for one thread.
 */
public final class SiteOutcome {
  /** Gives P of one family at the site, whose strength has this factor. */
  public interface FamilyTerm {
    /** The factor is NaN if the mesh lacks a value. P is then unknown, and this is its least. */
    double probability(int region, int family, double factor);
  }

  private final Sites sites;
  private final Site place;
  private final RegionSum[] regions;
  private int current;
  private int orientation;
  private int governing;
  private boolean defined;

  /** One region's families, and their P under its worst orientation. */
  private static final class RegionSum {
    final int rank;
    final int[] byName;
    final double[] fractions;

    /** Where each family stands among the case's names. */
    final int[] columns;

    final double[] families;
    final double[] trial;
    double known;
    boolean defined;
    int orientation;

    RegionSum(Case study, Region region) {
      List<Family> own = region.families();
      rank =
          (int)
              study.regions().stream()
                  .filter(other -> other.name().compareTo(region.name()) < 0)
                  .count();
      List<String> names = own.stream().map(Family::name).toList();
      byName = names.stream().sorted().mapToInt(names::indexOf).toArray();
      fractions = own.stream().mapToDouble(Family::fraction).toArray();
      columns = names.stream().mapToInt(study.familyNames()::indexOf).toArray();
      families = new double[own.size()];
      trial = new double[own.size()];
    }
  }

  /** The place is filled in for each region and orientation before its families are asked. */
  public SiteOutcome(Case study, Sites sites, Site place) {
    this.sites = sites;
    this.place = place;
    regions =
        study.regions().stream()
            .map(region -> new RegionSum(study, region))
            .toArray(RegionSum[]::new);
  }

  /** Moves to a site. The outcome holds until the next call. */
  public SiteOutcome sum(int site, FamilyTerm term) {
    current = site;
    governing = -1;
    defined = true;
    for (long bits = sites.regionsAt(site); bits != 0; bits &= bits - 1) {
      int index = Long.numberOfTrailingZeros(bits);
      RegionSum region = regions[index];
      region.defined = true;
      for (orientation = 0; orientation < sites.orientationCount(site, index); orientation++) {
        sumRegion(site, index, term);
      }
      defined &= region.defined;
      if (governing < 0
          || region.known > regions[governing].known
          || (region.known == regions[governing].known && region.rank < regions[governing].rank)) {
        governing = index;
      }
    }
    return this;
  }

  /** Which of the site's orientations the families are being asked for. */
  public int orientation() {
    return orientation;
  }

  /** NaN outside every region, or where a region lacks a value it needs. */
  public double probability() {
    return defined && governing >= 0 ? known() : Double.NaN;
  }

  /** The least that P is, whatever the families that lack a value would add. */
  public double known() {
    return governing < 0 ? 0 : regions[governing].known;
  }

  public int governingRegion() {
    return governing;
  }

  public int governingOrientation() {
    return regions[governing].orientation;
  }

  /** The family of that region with the largest share of its P. */
  public int governingFamily() {
    RegionSum region = regions[governing];
    int worst = region.byName[0];
    for (int family : region.byName) {
      if (region.fractions[family] * region.families[family]
              > region.fractions[worst] * region.families[worst]
          || Double.isNaN(region.families[worst])) {
        worst = family;
      }
    }
    return worst;
  }

  /** P of one of the governing region's families; NaN if the mesh lacks a value for it. */
  public double probabilityOf(int family) {
    return regions[governing].families[family];
  }

  double probabilityIn(int region) {
    return regions[region].defined ? regions[region].known : Double.NaN;
  }

  /** Whether any of the site's regions or families lies above its peak so far, or has none yet. */
  boolean couldRaise(double[] regionPeaks, double[] familyPeaks) {
    // Bounds do not tell which of several regions governs.
    boolean could =
        Long.bitCount(sites.regionsAt(current)) > 1 || !(known() <= regionPeaks[governing]);
    for (int family = 0; family < regions[governing].columns.length; family++) {
      could |=
          !(regions[governing].families[family] <= familyPeaks[regions[governing].columns[family]]);
    }
    return could;
  }

  /** Writes P of the governing families into their columns. */
  void copyFamilies(double[][] into, int site) {
    for (int family = 0; governing >= 0 && family < regions[governing].columns.length; family++) {
      into[regions[governing].columns[family]][site] = regions[governing].families[family];
    }
  }

  private void sumRegion(int site, int index, FamilyTerm term) {
    RegionSum region = regions[index];
    boolean hasFrame = sites.describe(site, index, orientation, place);
    double[] found = region.trial;
    double sum = 0;
    for (int family : region.byName) {
      double factor = hasFrame ? sites.factorAt(site, index, family) : Double.NaN;
      double probability = term.probability(index, family, factor);
      sum += region.fractions[family] * probability;
      found[family] = Double.isNaN(factor) ? Double.NaN : probability;
      region.defined &= !Double.isNaN(factor);
    }
    if (orientation == 0 || sum > region.known) {
      region.known = Math.min(1, sum);
      region.orientation = orientation;
      System.arraycopy(found, 0, region.families, 0, found.length);
    }
  }
}
