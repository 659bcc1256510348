package org.gbrisk.overload.mixture;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.gbrisk.overload.Accuracy;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Overlap;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.TraceScan;
import org.gbrisk.tensor.DeviatorBasis;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;

/**
 * The traces of equiaxed, untextured grains on a free surface, as {@link GaussianResponse}s in a
 * frame whose z is its normal. No direction in the surface is special, so P is tabulated. It is
 * asked only at sites with a normal.
 */
public final class IsotropicSurface implements BoundaryStress {
  /** Beyond so many deviations, a normal tail is less than any P that is reported. */
  private static final double FARTHEST = 9.5;

  private final GaussianMixture whole;
  private final Supplier<Kernel> kernels;
  private final Failure exact;

  /** Fewer turns, which give the moments of the overloaded normals well enough. */
  private final Supplier<GaussianTerms> coarse;

  /**
   * Takes the responses whose normals lie in the xz plane.
   *
   * @param steps how many turns about z resolve a quarter of a circle
   */
  public IsotropicSurface(List<GaussianResponse> meridian, int steps) {
    // A load in the surface is the same after a half turn, and in its own axes after a mirror too.
    whole = new GaussianMixture(copies(meridian, 2 * steps, Math.PI));
    coarse = Suppliers.memoize(() -> new GaussianTerms(copies(meridian, steps + 2, Math.PI)));
    var quarter = new GaussianTerms(copies(meridian, steps, Math.PI / 2));
    ThreadLocal<GaussianSum> sums = ThreadLocal.withInitial(() -> new GaussianSum(quarter));
    exact =
        (strength, mean, mises, shape) -> {
          double[] load = SurfaceLookup.deviatorOf(shape);
          DeviatorBasis.ofLoad(load, load);
          Arrays.setAll(load, k -> k == 0 ? mean : mises * load[k]);
          sums.get().loadCoordinates(load);
          return sums.get().exactProbability(strength);
        };
    kernels = SurfaceLookup.sharing(rangeOf(meridian), exact, () -> new Untabulated(exact));
  }

  @Override
  public Evaluator newEvaluator() {
    return new MixtureEvaluator((strength, mean) -> exact.at(strength, mean, 0, 0), kernels.get());
  }

  @Override
  public Overlap newOverlap(Strength strength) {
    Overlap overlap = whole.newOverlap(strength);
    return (loads, stride, leading, others, site, error) ->
        overlap.sparedShare(loads, stride, leading, others, aboutNormal(site), error);
  }

  @Override
  public TraceScan newTraceScan(Strength strength) {
    return GaussianScan.aboutNormal(coarse.get(), strength);
  }

  @Override
  public Spread spreadUnder(SymmetricTensor load, Site site) {
    return whole.spreadUnder(load, aboutNormal(site));
  }

  private static Site aboutNormal(Site site) {
    return Site.inBulk(Vector3.of(site.normal()));
  }

  private static List<GaussianResponse> copies(
      List<GaussianResponse> meridian, int count, double span) {
    return meridian.stream().flatMap(term -> term.copies(count, span).stream()).toList();
  }

  private static ResponseRange rangeOf(List<GaussianResponse> terms) {
    double total = terms.stream().mapToDouble(GaussianResponse::weight).sum();
    return terms.stream()
        .map(term -> rangeOf(term, total))
        .reduce(ResponseRange::with)
        .orElseThrow();
  }

  /**
   * A unit deviator has the norm √(2/3), and the widest deviation is at most the root of a trace.
   */
  private static ResponseRange rangeOf(GaussianResponse term, double totalWeight) {
    double trace = term.mean().getEntry(0);
    double traceReach = Accuracy.NORMAL_SATURATION * Math.sqrt(term.covariance().getEntry(0, 0));
    double reach = Math.sqrt(2.0 / 3) * term.mean().getSubVector(1, 5).getNorm();
    double widest = Math.sqrt(2.0 / 3 * term.covariance().getSubMatrix(1, 5, 1, 5).getTrace());
    return new ResponseRange(
        trace - traceReach,
        trace + traceReach,
        -reach - Accuracy.NORMAL_SATURATION * widest,
        reach + FARTHEST * widest,
        term.weight() / totalWeight * widest);
  }

  /** For the loads that no table covers. */
  private static final class Untabulated implements Kernel {
    private final Failure exact;
    private double shape;

    Untabulated(Failure exact) {
      this.exact = exact;
    }

    @Override
    public void load(Invariants stress, Site site) {
      shape = 1.5 * stress.unitDeviatorAlong(site.normal());
    }

    @Override
    public double probability(Strength strength, double mean, double mises) {
      return exact.at(strength, mean, mises, shape);
    }
  }
}
