package org.gbrisk.run.site;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gbrisk.field.StressBlocks;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.parallel.ParallelSites;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.tensor.Invariants;

/** Gives P under one stress at one site after another, on one thread. */
final class StaticSite implements SiteRisk, SiteOutcome.FamilyTerm {
  /** Those of one part. */
  record Source(Case study, Sites sites, Supplier<StressBlocks> readers)
      implements SiteRisk.Source {
    @Override
    public SiteRisk forThread(Function<Family, BoundaryStress> stresses) {
      return new StaticSite(study, stresses, sites, readers.get());
    }

    @Override
    public Source keeping(int[] kept, double[] stress) {
      StressBlocks ofKept =
          (first, count, into) ->
              System.arraycopy(stress, 6 * Arrays.binarySearch(kept, first), into, 0, 6 * count);
      return new Source(study, sites, () -> ofKept);
    }
  }

  /** Six components for each of the sites that are expected. */
  final double[] block;

  private final Sites sites;
  private final StressBlocks reader;
  private final Site place = new Site();
  private final SiteOutcome outcome;
  private final Strength[][] strengths;
  private final Evaluator[][] evaluators;
  private final Invariants scaled = new Invariants();
  private final double[] own = new double[6];
  private Invariants stress = scaled;
  private int blockStart;
  private int blockEnd;
  private int current;

  StaticSite(
      Case study, Function<Family, BoundaryStress> stresses, Sites sites, StressBlocks reader) {
    this.sites = sites;
    this.reader = reader;
    block = new double[6 * Math.min(ParallelSites.LARGEST, sites.count())];
    outcome = new SiteOutcome(study, sites, place);
    strengths = new Strength[study.regions().size()][];
    evaluators = new Evaluator[strengths.length][];
    for (int region = 0; region < strengths.length; region++) {
      List<Family> families =
          sites.holds(region) ? study.regions().get(region).families() : List.of();
      strengths[region] = families.stream().map(Family::strength).toArray(Strength[]::new);
      evaluators[region] =
          families.stream()
              .map(one -> stresses.apply(one).newEvaluator())
              .toArray(Evaluator[]::new);
    }
  }

  /** For a finite stress. The outcome holds until the next call. */
  SiteOutcome under(int site, Invariants load) {
    stress = load;
    return outcome.sum(site, this);
  }

  @Override
  public double probability(int region, int family, double factor) {
    return Double.isNaN(factor)
        ? 0
        : evaluators[region][family]
            .load(stress, place)
            .probability(strengths[region][family], factor);
  }

  @Override
  public void expect(int first, int count) {
    reader.read(first, count, block);
    blockStart = first;
    blockEnd = first + count;
  }

  @Override
  public void moveTo(int site) {
    if (site < blockStart || site >= blockEnd) {
      expect(site, 1);
    }
    current = site;
    System.arraycopy(block, 6 * (site - blockStart), own, 0, 6);
  }

  @Override
  public SiteOutcome at(double k) {
    return under(
        current,
        scaled.set(k * own[0], k * own[1], k * own[2], k * own[3], k * own[4], k * own[5]));
  }

  @Override
  public void worstStress(int region, int family, double[] into) {
    System.arraycopy(own, 0, into, 0, 6);
  }

  @Override
  public int states(int region, int family, double[] into) {
    double factor = factor(region, family);
    for (int k = 0; k < 6; k++) {
      into[k] = own[k] / factor;
    }
    return 1;
  }

  @Override
  public void peakStress(double[] into) {
    System.arraycopy(own, 0, into, 0, 6);
  }

  @Override
  public double factor(int region, int family) {
    return sites.factorAt(current, region, family);
  }
}
