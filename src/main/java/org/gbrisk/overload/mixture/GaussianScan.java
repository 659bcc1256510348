package org.gbrisk.overload.mixture;

import java.util.Arrays;
import org.gbrisk.overload.BlurredLattice;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.TraceScan;

/** Goes through the terms of a {@link GaussianMixture}. */
final class GaussianScan implements TraceScan {
  private final GaussianTerms terms;
  private final GaussianSum sum;
  private final Strength strength;
  private final double[] chances;

  GaussianScan(GaussianTerms terms, Strength strength) {
    this.terms = terms;
    this.strength = strength;
    sum = new GaussianSum(terms);
    chances = new double[terms.count];
  }

  /** For terms that are weighted as traces already, in a frame whose z is the surface's normal. */
  static TraceScan aboutNormal(GaussianTerms terms, Strength strength) {
    var scan = new GaussianScan(terms, strength);
    var turned = new Site();
    return (loads, count, site, visitor) -> {
      System.arraycopy(site.normal(), 0, turned.grainAxis(), 0, 3);
      scan.scan(loads, count, turned, visitor);
    };
  }

  @Override
  public void scan(double[] loads, int count, Site site, Visitor visitor) {
    Arrays.fill(chances, 0);
    sum.load(loads, 0, site);
    raiseChances();
    for (int load = 1; load < count; load++) {
      sum.loadInSameFrame(loads, 6 * load);
      raiseChances();
    }
    double[] x = sum.frame.x;
    double[] y = sum.frame.y;
    double[] z = sum.frame.z;
    for (int term = 0; term < terms.count; term++) {
      double a = terms.normals[0][term];
      double b = terms.normals[1][term];
      double c = terms.normals[2][term];
      visitor.visit(
          a * x[0] + b * y[0] + c * z[0],
          a * x[1] + b * y[1] + c * z[1],
          a * x[2] + b * y[2] + c * z[2],
          sum.weights[term],
          chances[term]);
    }
  }

  private void raiseChances() {
    BlurredLattice lattice = strength.isConstant() ? null : strength.lattice();
    for (int term = 0; term < chances.length; term++) {
      double chance =
          lattice == null
              ? strength.below(sum.means[term], sum.deviations[term])
              : lattice.below(sum.means[term], sum.deviations[term]);
      chances[term] = chance > chances[term] ? chance : chances[term];
    }
  }
}
