package org.gbrisk.overload.mixture;

import org.gbrisk.overload.Accuracy;
import org.gbrisk.overload.BlurredLattice;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.tensor.DeviatorBasis;
import org.gbrisk.tensor.Invariants;

/** Gives P of a {@link GaussianMixture} as the sum over its terms, on one thread. */
final class GaussianSum implements Evaluator {

  final MaterialFrame frame = new MaterialFrame();

  // By term, the law of σnn under the load.
  final double[] means;
  final double[] deviations;
  double[] weights;

  private final GaussianTerms terms;
  private final double[] traceWeights;
  private final double[] places;
  private final double[] components = new double[6];
  private final double[] coordinates = new double[DeviatorBasis.SIZE];

  GaussianSum(GaussianTerms terms) {
    this.terms = terms;
    means = new double[terms.count];
    deviations = new double[terms.count];
    traceWeights = new double[terms.count];
    places = new double[terms.count];
    weights = terms.weights;
  }

  @Override
  public Evaluator load(Invariants stress, Site site) {
    stress.components(components);
    load(components, 0, site);
    return this;
  }

  /** Takes the six components that start at an offset. */
  void load(double[] stress, int at, Site site) {
    frame.moveTo(site, stress, at);
    weights = site.isAtSurface() ? traceWeights : terms.weights;
    if (site.isAtSurface()) {
      terms.traceWeights(frame.surface, traceWeights);
    }
    loadInSameFrame(stress, at);
  }

  /** Takes another load at the same site. */
  void loadInSameFrame(double[] stress, int at) {
    frame.resolve(stress, at, coordinates);
    loadCoordinates(coordinates);
  }

  /** Takes a load in the {@link DeviatorBasis} of the material's frame. */
  void loadCoordinates(double[] load) {
    terms.meansUnder(load, means);
    terms.deviationsUnder(load, deviations);
  }

  @Override
  public double probability(Strength strength, double factor) {
    if (strength.isConstant()) {
      return Accuracy.reported(
          NormalTails.above(factor * strength.lowest(), weights, means, deviations, places));
    }
    BlurredLattice lattice = strength.lattice();
    double scale = 1 / factor;
    double sum = 0;
    for (int term = 0; term < means.length; term++) {
      sum += weights[term] * lattice.below(scale * means[term], scale * deviations[term]);
    }
    return Accuracy.reported(sum);
  }

  /** The sum without a short cut, which is smooth enough in the load to be tabulated. */
  double exactProbability(Strength strength) {
    double sum = 0;
    for (int term = 0; term < means.length; term++) {
      sum += weights[term] * strength.below(means[term], deviations[term]);
    }
    return sum;
  }

  BoundaryStress.Spread spread() {
    double shift = 0;
    double squares = 0;
    for (int term = 0; term < means.length; term++) {
      double excess = means[term] - means[0];
      shift += weights[term] * excess;
      squares += weights[term] * (excess * excess + deviations[term] * deviations[term]);
    }
    return new BoundaryStress.Spread(
        means[0] + shift, Math.sqrt(Math.max(0, squares - shift * shift)));
  }
}
