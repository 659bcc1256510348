package org.gbrisk.overload;

import java.util.List;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;

/**
 * The traces of textured or elongated grains on a free surface of any normal. It is asked only at
 * sites with a normal.
 *
 * <p>Surfaces have been simulated across the axes of the material's frame. Within 5° of such an
 * axis that simulation holds, turned onto the true normal. From 20° on an oblique law holds, which
 * has the true geometry and texture, but only an allowance for the free surface. In between, a
 * share of the traces follows each. The rule is our own.
 *
 * @param across the law across x, y and z, each in the frame {@link Rotation#toFrameAlong} that
 *     axis; or, if the material has only an axis, across x and z
 */
public record OrientedSurface(List<BoundaryStress> across, BoundaryStress oblique)
    implements BoundaryStress {
  private static final double NEAR = Math.cos(Math.toRadians(5));
  private static final double FAR = Math.cos(Math.toRadians(20));

  /** Finds the simulated surface that is nearest to a site's. It serves one thread. */
  private final class Nearest {
    /** The site in the frame of that surface. */
    final Site turned = new Site();

    int index;
    double share;

    void find(Site site) {
      double[] n = site.normal();
      double[] z = site.grainAxis();
      double[] x = site.across();
      double alongZ = n[0] * z[0] + n[1] * z[1] + n[2] * z[2];
      double cosine;
      if (across.size() == 2) {
        cosine = Math.sqrt(Math.max(0, 1 - alongZ * alongZ));
        index = 0;
      } else {
        double alongX = n[0] * x[0] + n[1] * x[1] + n[2] * x[2];
        double alongY =
            n[0] * (z[1] * x[2] - z[2] * x[1])
                + n[1] * (z[2] * x[0] - z[0] * x[2])
                + n[2] * (z[0] * x[1] - z[1] * x[0]);
        index = Math.abs(alongX) >= Math.abs(alongY) ? 0 : 1;
        cosine = index == 0 ? alongX : alongY;
      }
      boolean facesZ = Math.abs(alongZ) > Math.abs(cosine);
      if (facesZ) {
        index = across.size() - 1;
        cosine = alongZ;
      }
      share = Math.max(0, Math.min(1, (Math.abs(cosine) - FAR) / (NEAR - FAR)));
      for (int i = 0; i < 3; i++) {
        turned.grainAxis()[i] = cosine < 0 ? -n[i] : n[i];
        turned.across()[i] = facesZ ? x[i] : -z[i];
      }
    }
  }

  private final class Blend implements Evaluator {
    final Nearest nearest = new Nearest();
    private final List<Evaluator> simulated =
        across.stream().map(BoundaryStress::newEvaluator).toList();
    private final Evaluator between = oblique.newEvaluator();

    @Override
    public Evaluator load(Invariants stress, Site site) {
      nearest.find(site);
      if (nearest.share > 0) {
        simulated.get(nearest.index).load(stress, nearest.turned);
      }
      if (nearest.share < 1) {
        between.load(stress, site);
      }
      return this;
    }

    @Override
    public double probability(Strength strength, double factor) {
      return ofSimulated(strength, factor) + ofOblique(strength, factor);
    }

    double ofSimulated(Strength strength, double factor) {
      return nearest.share > 0
          ? nearest.share * simulated.get(nearest.index).probability(strength, factor)
          : 0;
    }

    double ofOblique(Strength strength, double factor) {
      return nearest.share < 1 ? (1 - nearest.share) * between.probability(strength, factor) : 0;
    }
  }

  @Override
  public Evaluator newEvaluator() {
    return new Blend();
  }

  @Override
  public Overlap newOverlap(Strength strength) {
    List<Overlap> simulated = across.stream().map(law -> law.newOverlap(strength)).toList();
    Overlap between = oblique.newOverlap(strength);
    var blend = new Blend();
    var stress = new Invariants();
    return (loads, stride, leading, others, site, error) -> {
      blend.load(stress.set(loads, stride * leading), site);
      Nearest nearest = blend.nearest;
      double near = blend.ofSimulated(strength, 1);
      double far = blend.ofOblique(strength, 1);
      double spared =
          (near > 0
                  ? near
                      * simulated
                          .get(nearest.index)
                          .sparedShare(loads, stride, leading, others, nearest.turned, error)
                  : 0)
              + (far > 0
                  ? far * between.sparedShare(loads, stride, leading, others, site, error)
                  : 0);
      return near + far > 0 ? spared / (near + far) : 1;
    };
  }

  @Override
  public TraceScan newTraceScan(Strength strength) {
    List<TraceScan> simulated = across.stream().map(law -> law.newTraceScan(strength)).toList();
    TraceScan between = oblique.newTraceScan(strength);
    var nearest = new Nearest();
    return (loads, count, site, visitor) -> {
      nearest.find(site);
      double share = nearest.share;
      if (share > 0) {
        simulated.get(nearest.index).scan(loads, count, nearest.turned, weighted(visitor, share));
      }
      if (share < 1) {
        between.scan(loads, count, site, weighted(visitor, 1 - share));
      }
    };
  }

  private static TraceScan.Visitor weighted(TraceScan.Visitor visitor, double share) {
    return (x, y, z, weight, chance) -> visitor.visit(x, y, z, share * weight, chance);
  }

  @Override
  public Spread spreadUnder(SymmetricTensor load, Site site) {
    var nearest = new Nearest();
    nearest.find(site);
    Spread near = across.get(nearest.index).spreadUnder(load, nearest.turned);
    Spread far = oblique.spreadUnder(load, site);
    double share = nearest.share;
    double gap = near.mean() - far.mean();
    return new Spread(
        far.mean() + share * gap,
        Math.sqrt(
            share * near.deviation() * near.deviation()
                + (1 - share) * (far.deviation() * far.deviation() + share * gap * gap)));
  }
}
