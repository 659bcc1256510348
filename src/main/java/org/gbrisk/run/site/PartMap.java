package org.gbrisk.run.site;

import java.util.ArrayList;
import java.util.List;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Region;
import org.gbrisk.strength.DamageLaw;

/** The map of one part at one step. Threads may fill different sites at once. */
public final class PartMap {
  public static final String OVERLOAD = "P_overload";

  private final Case study;
  private final Sites sites;
  private final boolean timed;
  private final SiteRisk.Source risks;
  private final Tally total;
  private final double threshold;
  private final double[] elasticLimits;
  final double[] overload;
  final double[][] families;
  final double[] mises;
  final double[] principal;
  private final byte[] aboveThreshold;
  private final byte[] aboveYield;
  final byte[] flags;
  final double[] risk;
  final double[] ever;
  final double[] initiation;
  final double[] damage;
  final double[] clockAge;

  public PartMap(Case study, Sites sites, boolean timed, SiteRisk.Source risks) {
    this.study = study;
    this.sites = sites;
    this.timed = timed;
    this.risks = risks;
    total = new Tally(study);
    threshold = study.threshold().orElse(Double.POSITIVE_INFINITY);
    elasticLimits = study.regions().stream().mapToDouble(Region::elasticLimit).toArray();
    int count = sites.count();
    overload = Tally.unset(count);
    // The P of a lone family is the sum itself, and is held and encoded once.
    boolean alone =
        study.familyNames().size() == 1 && study.families().allMatch(one -> one.fraction() == 1);
    families =
        study.familyNames().stream()
            .map(name -> alone ? overload : Tally.unset(count))
            .toArray(double[][]::new);
    mises = Tally.unset(count);
    principal = Tally.unset(count);
    aboveThreshold = new byte[count];
    aboveYield = new byte[count];
    flags = new byte[count];
    risk = Tally.unset(study.threshold().isPresent() ? count : 0);
    ever = Tally.unset(timed ? count : 0);
    initiation = Tally.unset(ever.length);
    damage = Tally.unset(study.countsDamage() ? ever.length : 0);
    boolean clocked =
        Region.degradationOf(study.regions()).stream()
            .anyMatch(one -> one.clock() != null && !(one.law() instanceof DamageLaw));
    clockAge = Tally.unset(clocked ? ever.length : 0);
  }

  public Sites sites() {
    return sites;
  }

  /** The sum of the threads' tallies. */
  public Tally tally() {
    return total;
  }

  public double[] overload() {
    return overload;
  }

  /** What is judged against the threshold, if the case has one. */
  public SiteValues values() {
    return new SiteValues(sites, site -> site, risk, flags, risks);
  }

  /** Empty unless it is a time study. */
  public double[] initiation() {
    return initiation;
  }

  /** Whether a von Mises stress exceeds the yield stress of any region that a site lies in. */
  public boolean yields(int site, double vonMises) {
    for (long bits = sites.regionsAt(site); bits != 0; bits &= bits - 1) {
      if (vonMises > elasticLimits[Long.numberOfTrailingZeros(bits)]) {
        return true;
      }
    }
    return false;
  }

  /** Gives a site more {@link SiteFlag}s, and returns all that it has. */
  public int addFlags(int site, int more) {

    flags[site] = (byte) (flags[site] | more);
    return Byte.toUnsignedInt(flags[site]);
  }

  /** For a site whose stress is not finite. */
  public void setMissing(int site, Tally tally) {
    tally.addMissing();
    addFlags(site, (sites.regionsAt(site) == 0 ? SiteFlag.UNLISTED : SiteFlag.NOT_FINITE).bit());
  }

  /** Comes before {@link #setOutcome}. */
  public void setStress(int site, double vonMises, double largest, double smallest, Tally tally) {
    mises[site] = vonMises;
    principal[site] = largest;
    tally.addStress(vonMises, largest, smallest);
  }

  public void setOutcome(int site, SiteOutcome outcome, Tally tally) {
    outcome.copyFamilies(families, site);
    for (long bits = sites.regionsAt(site); bits != 0; bits &= bits - 1) {
      int region = Long.numberOfTrailingZeros(bits);
      Tally.raise(tally.regionPeaks, region, outcome.probabilityIn(region));
    }
    setProbability(site, outcome.probability(), tally);
  }

  /** Whether a site with these upper bounds could raise a peak of P in a tally. */
  public boolean couldRaise(Tally tally, SiteOutcome most) {
    return !(most.known() < tally.peak.value())
        || most.couldRaise(tally.regionPeaks, tally.familyPeaks);
  }

  /** Comes after the stress and the families of the site. */
  void setProbability(int site, double probability, Tally tally) {
    overload[site] = probability;
    for (int family = 0; family < families.length; family++) {
      Tally.raise(tally.familyPeaks, family, families[family][site]);
    }
    long regions = sites.regionsAt(site);
    aboveYield[site] = (byte) (yields(site, mises[site]) ? 1 : 0);
    tally.aboveYield += aboveYield[site];
    int found = sites.flagsAt(site) | aboveYield[site] * SiteFlag.YIELD.bit();
    tally.plastic += (found & SiteFlag.PLASTIC.bit()) != 0 ? 1 : 0;
    if (regions == 0) {
      tally.outsideRegions++;
      found = SiteFlag.UNLISTED.bit();
    } else if (Double.isNaN(probability)) {
      tally.undefined++;
      found |= SiteFlag.UNDEFINED.bit();
    } else {
      tally.peak.offer(probability, 0, site);
    }
    addFlags(site, found);
  }

  /**
   * Holds a site against the threshold. One whose P is unknown still counts, if what is known of it
   * exceeds the threshold.
   *
   * @param probability P, or P_ever in a time study; NaN if it is unknown
   * @param known the least that it is
   */
  public void setRisk(int site, double probability, double known, Tally tally) {
    if (risk.length > 0) {
      risk[site] = known > threshold ? known : probability;
    }
    if (known > threshold) {
      aboveThreshold[site] = 1;
      tally.aboveThreshold++;
      tally.aboveWithoutP += Double.isNaN(overload[site]) ? 1 : 0;
    }
  }

  /** Takes a site's P under one of the rival orders of its components. */
  void setRival(int site, int order, double probability, Tally tally) {
    tally.addRival(order, probability);
    if (probability > threshold) {
      addFlags(site, SiteFlag.RIVAL_ORDER.bit());
    }
  }

  /** Each figure is NaN where the site has none. */
  public void setHistory(int site, double soFar, double started, double minerSum, Tally tally) {
    ever[site] = soFar;
    initiation[site] = started;
    if (damage.length > 0) {
      damage[site] = minerSum;
    }
    tally.addHistory(site, soFar, started, minerSum);
  }

  /** NaN where the site has none. */
  public void setClockAge(int site, double age) {
    if (clockAge.length > 0) {
      clockAge[site] = age;
    }
  }

  public List<DataArray> arrays() {
    List<DataArray> arrays = new ArrayList<>();
    DataArray sum = DataArray.of(OVERLOAD, 1, overload);
    arrays.add(sum);
    List<String> names = study.familyNames();
    for (int family = 0; family < families.length; family++) {
      DataArray own = families[family] == overload ? sum : DataArray.of("", 1, families[family]);
      arrays.add(own.withName("P_" + names.get(family)));
    }
    arrays.add(DataArray.of("mises_MPa", 1, mises));
    arrays.add(DataArray.of("principal_max_MPa", 1, principal));
    if (study.threshold().isPresent()) {
      arrays.add(DataArray.of("above_threshold", 1, aboveThreshold));
    }
    if (study.hasYieldStress()) {
      arrays.add(DataArray.of("above_yield", 1, aboveYield));
    }
    if (timed) {
      arrays.add(DataArray.of("P_ever", 1, ever));
      if (study.threshold().isPresent()) {
        arrays.add(DataArray.of("t_initiation", 1, initiation));
      }
      if (study.countsDamage()) {
        arrays.add(DataArray.of("miner_damage", 1, damage));
      }
      if (clockAge.length > 0) {
        arrays.add(DataArray.of("clock_age", 1, clockAge));
      }
    }
    return arrays;
  }
}
