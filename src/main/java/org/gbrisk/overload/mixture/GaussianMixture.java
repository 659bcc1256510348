package org.gbrisk.overload.mixture;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Overlap;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.TraceScan;
import org.gbrisk.tensor.SymmetricTensor;

/**
 * A family of boundaries as a mixture of {@link GaussianResponse}s in the material's frame. It
 * suits any texture and shape of the grains. At a site with a normal N, each term counts by |n ×
 * N|.
 */
public final class GaussianMixture implements BoundaryStress {
  private final GaussianTerms terms;
  private final Supplier<List<GaussianOverlap.Factorised>> factorised;

  /** Takes weights of any sum. */
  public GaussianMixture(List<GaussianResponse> responses) {
    terms = new GaussianTerms(responses);
    factorised =
        Suppliers.memoize(() -> responses.stream().map(GaussianOverlap.Factorised::of).toList());
  }

  @Override
  public Evaluator newEvaluator() {
    return new GaussianSum(terms);
  }

  @Override
  public Overlap newOverlap(Strength strength) {
    return new GaussianOverlap(new GaussianSum(terms), factorised.get(), strength);
  }

  @Override
  public TraceScan newTraceScan(Strength strength) {
    return new GaussianScan(terms, strength);
  }

  @Override
  public Spread spreadUnder(SymmetricTensor load, Site site) {
    var sum = new GaussianSum(terms);
    sum.load(load.toArray(), 0, site);
    return sum.spread();
  }
}
