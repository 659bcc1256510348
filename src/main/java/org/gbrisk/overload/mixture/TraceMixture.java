package org.gbrisk.overload.mixture;

import java.util.List;
import java.util.function.Supplier;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Overlap;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.TraceScan;
import org.gbrisk.overload.orientation.OrientationGrid;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Tensors;
import org.gbrisk.tensor.Vector3;

/**
 * A {@link ResponseMixture} at a free surface. A boundary with the normal n leaves traces on a
 * surface with the normal N in proportion to |n × N|, and P is the share of their length that is
 * overloaded. The boundaries themselves answer the load as they do in the bulk.
 */
final class TraceMixture implements BoundaryStress {
  /** |n × N| has a kink, so no order is exact; this one gives moments to four digits. */
  private static final int MOMENT_ORDER = 48;

  private final ResponseMixture bulk;
  private final Supplier<Kernel> kernels;

  TraceMixture(ResponseMixture bulk) {
    this.bulk = bulk;
    List<ResponseGroup> groups = bulk.groups();
    Supplier<Kernel> sums = () -> KernelSum.over(groups, GroupEvaluator::ofTraces);
    if (bulk.elongation() != 1 || !groups.stream().allMatch(ResponseGroup::ignoresTwist)) {
      kernels = TraceRatio.sharing(bulk);
    } else if (groups.stream().allMatch(AxialMixture::suits)) {
      Failure nodes = EquiaxedAverage.atSurface(new AxialMixture(groups));
      kernels = SurfaceLookup.sharing(ResponseRange.of(groups), nodes, sums);
    } else {
      kernels = sums;
    }
  }

  @Override
  public Evaluator newEvaluator() {
    return new MixtureEvaluator(bulk.groups(), kernels.get());
  }

  @Override
  public Overlap newOverlap(Strength strength) {
    return bulk.newOverlap(strength);
  }

  @Override
  public TraceScan newTraceScan(Strength strength) {
    return bulk.newTraceScan(strength);
  }

  @Override
  public Spread spreadUnder(SymmetricTensor load, Site site) {
    SymmetricTensor surface =
        OrientationGrid.inGrainFrame(
            Tensors.dyad(Vector3.of(site.normal())).toArray(), site.grainAxis());
    return bulk.spreadUnder(
        load,
        site,
        MOMENT_ORDER,
        normal -> Math.sqrt(Math.max(0, 1 - Tensors.contract(surface, Tensors.dyad(normal)))));
  }
}
