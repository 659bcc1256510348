package org.gbrisk.overload;

import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;

/**
 * A family that has one law in the bulk and another at a free surface. The second is asked only at
 * sites with a normal, and only for loads that {@link FreeSurface} has relieved of shear.
 */
public record BulkOrSurface(BoundaryStress bulk, BoundaryStress surface) implements BoundaryStress {
  @Override
  public Evaluator newEvaluator() {
    return new Evaluator() {
      private final Evaluator inBulk = bulk.newEvaluator();
      private final Evaluator atSurface = surface.newEvaluator();
      private final Invariants relieved = new Invariants();
      private final double[] components = new double[6];
      private Evaluator chosen = inBulk;

      @Override
      public Evaluator load(Invariants stress, Site site) {
        if (site.isAtSurface()) {
          stress.components(components);
          FreeSurface.relieve(components, 0, site.normal());
          chosen = atSurface.load(relieved.set(components, 0), site);
        } else {
          chosen = inBulk.load(stress, site);
        }
        return this;
      }

      @Override
      public double probability(Strength strength, double factor) {
        return chosen.probability(strength, factor);
      }
    };
  }

  @Override
  public Overlap newOverlap(Strength strength) {
    return new Overlap() {
      private final Overlap inBulk = bulk.newOverlap(strength);
      private final Overlap atSurface = surface.newOverlap(strength);
      private double[] relieved = {};

      @Override
      public double sparedShare(
          double[] loads, int stride, int leading, int others, Site site, double error) {
        if (!site.isAtSurface()) {
          return inBulk.sparedShare(loads, stride, leading, others, site, error);
        }
        relieved = relieved.length < 6 * (others + 1) ? new double[12 * (others + 1)] : relieved;
        for (int load = 0; load <= others; load++) {
          System.arraycopy(loads, stride * (load < others ? load : leading), relieved, 6 * load, 6);
          FreeSurface.relieve(relieved, 6 * load, site.normal());
        }
        return atSurface.sparedShare(relieved, 6, others, others, site, error);
      }
    };
  }

  @Override
  public TraceScan newTraceScan(Strength strength) {
    TraceScan atSurface = surface.newTraceScan(strength);
    return (loads, count, site, visitor) -> {
      for (int load = 0; load < count; load++) {
        FreeSurface.relieve(loads, 6 * load, site.normal());
      }
      atSurface.scan(loads, count, site, visitor);
    };
  }

  @Override
  public Spread spreadUnder(SymmetricTensor load, Site site) {
    if (!site.isAtSurface()) {
      return bulk.spreadUnder(load, site);
    }
    double[] components = load.toArray();
    FreeSurface.relieve(components, 0, site.normal());
    return surface.spreadUnder(SymmetricTensor.of(components), site);
  }
}
