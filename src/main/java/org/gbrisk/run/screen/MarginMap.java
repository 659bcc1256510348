package org.gbrisk.run.screen;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Site;
import org.gbrisk.parallel.ParallelSites;
import org.gbrisk.parallel.Progress;
import org.gbrisk.run.site.SiteFlag;
import org.gbrisk.run.site.SiteOutcome;
import org.gbrisk.run.site.SiteRisk;
import org.gbrisk.run.site.SiteValues;
import org.gbrisk.screening.MarginGuide;
import org.gbrisk.screening.MarginSearch;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.tensor.Invariants;

/**
 * The load margin at every site of one part. P depends on stress over strength alone, so the
 * required strength is the given one divided by the margin.
 */
final class MarginMap {
  /** In the logarithm of the load. */
  private static final double NEAR_ANCHOR = 0.01;

  private static final int MOST_ANCHORS = 10;

  final float[] margins;
  final float[] required;

  /** Six components for each of the surface's sites. */
  final double[] surfaceStress;

  private final Case study;
  private final List<MarginGuide> guides;
  private final SiteValues part;
  private final int[] surfaceSites;
  private final boolean everywhere;

  /** Takes the guides from {@link #guidesFor}, and ascending sites whose stress is to be kept. */
  MarginMap(
      Case study,
      List<MarginGuide> guides,
      SiteValues part,
      int[] surfaceSites,
      boolean everywhere) {
    this.everywhere = everywhere;
    this.study = study;
    this.guides = guides;
    this.part = part;
    this.surfaceSites = surfaceSites;
    margins = new float[part.sites().count()];
    required = new float[margins.length];
    surfaceStress = new double[6 * surfaceSites.length];
  }

  /** One a region, to be shared by all parts and steps. */
  static List<MarginGuide> guidesFor(Case study) {
    return study.regions().stream()
        .map(
            region ->
                new MarginGuide(
                    study.threshold().orElseThrow(), region.weakest().strength().median()))
        .toList();
  }

  void compute(Progress progress) {
    ParallelSites.run(margins.length, progress, Worker::new);
  }

  List<DataArray> arrays() {
    return List.of(
        DataArray.of("load_margin", 1, stated()),
        DataArray.of("required_strength_MPa", 1, required));
  }

  /** A place that has yielded has no load to spare that elasticity could tell. */
  private float[] stated() {
    float[] stated = margins;
    for (int site = 0; site < margins.length; site++) {
      if (margins[site] >= 1 && SiteFlag.showYielding(part.flags()[site])) {
        stated = stated == margins ? margins.clone() : stated;
        stated[site] = Float.NaN;
      }
    }
    return stated;
  }

  private static double firstMedian(Region region) {
    return region.families().get(0).strength().median();
  }

  /** P of a region where nothing from the mesh changes its strength or turns its grains. */
  private static Function<Invariants, DoubleUnaryOperator> plainModel(Region region) {
    List<Family> families = region.families();
    List<Evaluator> evaluators = families.stream().map(f -> f.stress().newEvaluator()).toList();
    var inBulk = new Site();
    return stress -> {
      evaluators.forEach(evaluator -> evaluator.load(stress, inBulk));
      return load -> {
        double sum = 0;
        for (int i = 0; i < families.size(); i++) {
          Family family = families.get(i);
          sum += family.fraction() * evaluators.get(i).probability(family.strength(), 1 / load);
        }
        return sum;
      };
    };
  }

  private final class Worker implements ParallelSites.Worker, DoubleUnaryOperator {

    private final SiteRisk risk = part.risks().forThread(Family::stress);
    private final MarginSearch search = new MarginSearch(study.threshold().orElseThrow());
    private final MarginGuide.Reader[] guesses = new MarginGuide.Reader[guides.size()];
    private final double[] medians =
        study.regions().stream().mapToDouble(MarginMap::firstMedian).toArray();

    /** By region, the family that guides the search, whatever the order of the families. */
    private final int[] leading =
        study.regions().stream()
            .mapToInt(region -> region.families().indexOf(region.weakest()))
            .toArray();

    private final double[] stress = new double[6];
    private final Invariants invariants = new Invariants();

    private int governing;
    private boolean estimates;

    Worker() {
      for (int region = 0; region < guesses.length; region++) {
        if (part.sites().holds(region)) {
          guesses[region] = guides.get(region).newReader(plainModel(study.regions().get(region)));
        }
      }
    }

    @Override
    public void work(int first, int count) {
      risk.expect(first, count);
      int found = Arrays.binarySearch(surfaceSites, first);
      int onSurface = found < 0 ? -found - 1 : found;
      for (int site = first; site < first + count; site++) {
        boolean outer = onSurface < surfaceSites.length && surfaceSites[onSurface] == site;
        if (outer || everywhere) {
          solve(site);
        }
        if (outer) {
          System.arraycopy(stress, 0, surfaceStress, 6 * onSurface++, 6);
        }
      }
    }

    @Override
    public double applyAsDouble(double load) {
      SiteOutcome outcome = estimates ? risk.estimate(load) : risk.at(load);
      governing = outcome.governingRegion();
      return outcome.known();
    }

    /** Anchors the estimate at the margin that it gives, until that stays. */
    private double byEstimates(double given, double guess, double slope) {
      double anchor = 1;
      double margin = guess;
      for (int round = 0; round < MOST_ANCHORS; round++) {
        risk.anchorEstimate(anchor);
        margin = search.find(this, given, margin, slope);
        double next =
            Doubles.constrainToRange(margin, 1 / MarginSearch.FARTHEST, MarginSearch.FARTHEST);
        if (Math.abs(Math.log(next / anchor)) < NEAR_ANCHOR) {
          break;
        }
        anchor = next;
      }
      return margin;
    }

    private void solve(int site) {
      double given = part.risk()[site];
      if (Double.isNaN(given)) {
        margins[site] = Float.NaN;
        required[site] = Float.NaN;
        Arrays.fill(stress, Double.NaN);
        return;
      }
      risk.moveTo(site);
      governing = Long.numberOfTrailingZeros(part.sites().regionsAt(site));
      risk.worstStress(governing, leading[governing], stress);
      MarginGuide.Reader guess = guesses[governing].at(invariants.set(stress, 0));
      double margin = guess.margin() * risk.factor(governing, leading[governing]);
      estimates = risk.hasEstimate();
      margin =
          estimates
              ? byEstimates(given, margin, guess.slope())
              : search.find(this, given, margin, guess.slope());
      margins[site] = (float) margin;
      required[site] = (float) (medians[governing] / margin);
    }
  }
}
