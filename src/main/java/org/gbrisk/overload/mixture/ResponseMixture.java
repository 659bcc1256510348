package org.gbrisk.overload.mixture;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.gbrisk.InputFault;
import org.gbrisk.boundary.Response;
import org.gbrisk.overload.Accuracy;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.BulkOrSurface;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Overlap;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.TraceScan;
import org.gbrisk.overload.orientation.OrientationGrid;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A family of boundaries as a weighted mixture of {@link Response}s. It keeps the tables that all
 * its evaluators share.
 */
public final class ResponseMixture implements BoundaryStress {
  static final double SAME_TRACE = 1e-10;
  private static final double GREATEST_ELONGATION = 100;

  private final List<Response> responses;
  private final double elongation;
  private final List<ResponseGroup> groups;
  private final Supplier<Kernel> kernels;
  private final Supplier<ResponseTraces> traces;

  /**
   * Prepares a mixture.
   *
   * @param elongation of the grains along their axis; 1 for equiaxed ones
   */
  public ResponseMixture(List<Response> responses, double elongation) {
    this.responses = List.copyOf(responses);
    this.elongation = checkElongation(elongation);
    double total = responses.stream().mapToDouble(Response::weight).sum();
    if (Math.abs(total - 1) > 1e-9) {
      throw new InputFault(
          "the weights of the model's responses must sum to 1, but sum to "
              + Numbers.rounded(total, 12)
              + ". Tell the plugin's author.");
    }
    groups = groupsOf(responses, elongation);
    kernels = fastestKernel(groups, elongation);
    traces = Suppliers.memoize(() -> new ResponseTraces(this.responses, elongation));
  }

  static List<ResponseGroup> groupsOf(List<Response> responses, double elongation) {
    List<List<Response>> alike = new ArrayList<>();
    for (Response response : responses) {
      alike.stream()
          .filter(group -> sharesTraceAndFluctuation(group.get(0), response))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(response), () -> alike.add(new ArrayList<>(List.of(response))));
    }
    return alike.stream().map(group -> new ResponseGroup(group, elongation)).toList();
  }

  public static double checkElongation(double elongation) {
    if (!(elongation >= 1 / GREATEST_ELONGATION && elongation <= GREATEST_ELONGATION)) {
      throw new InputFault(
          "elongation",
          "elongation is the grains' length over their width, and must lie between 0.01 and 100.");
    }
    return elongation;
  }

  List<Response> responses() {
    return responses;
  }

  double elongation() {
    return elongation;
  }

  List<ResponseGroup> groups() {
    return groups;
  }

  /** The same family, whose boundaries count by their traces at sites that have a normal. */
  public BoundaryStress withSurface() {
    return withSurfaceOf(this);
  }

  /** The same with the traces of another mixture. */
  public BoundaryStress withSurfaceOf(ResponseMixture other) {
    return new BulkOrSurface(this, new TraceMixture(other));
  }

  @Override
  public Evaluator newEvaluator() {
    return new MixtureEvaluator(groups, kernels.get());
  }

  @Override
  public Overlap newOverlap(Strength strength) {
    return new OverlapQuadrature(this, strength);
  }

  @Override
  public TraceScan newTraceScan(Strength strength) {
    return traces.get().newScan(strength);
  }

  @Override
  public Spread spreadUnder(SymmetricTensor load, Site site) {
    return spreadUnder(load, site, 4, normal -> 1);
  }

  /**
   * With a further weight on each normal, which is given in the grains' frame.
   *
   * @param order the highest harmonic in the normal that the sum is to resolve
   */
  Spread spreadUnder(
      SymmetricTensor load, Site site, int order, ToDoubleFunction<Vector3> weighting) {
    Invariants stress = Invariants.of(load);
    double[] deviator = new double[6];
    stress.unitDeviator(deviator);
    SymmetricTensor local = OrientationGrid.inGrainFrame(deviator, site.grainAxis());
    // Sums are taken about the mean stress, so that a small deviation is not lost in rounding.
    double[] sums = new double[3];
    for (ResponseGroup group : groups) {
      double offset = (group.trace() - 1) * stress.mean();
      double noise = group.fluctuation() * stress.mises();
      group
          .gridForMoments(order)
          .forEach(
              local,
              weighting,
              (x, weight) -> {
                double excess = offset + stress.mises() * x;
                sums[0] += group.weight() * weight * excess;
                sums[1] += group.weight() * weight * (excess * excess + noise * noise);
                sums[2] += group.weight() * weight;
              });
    }
    double shift = sums[0] / sums[2];
    double spread = Math.sqrt(Math.max(0, sums[1] / sums[2] - shift * shift));
    double rounding = 1e-12 * (stress.mises() + Math.abs(stress.mean()));
    double sum = stress.mean() + shift;
    return new Spread(Math.abs(sum) > rounding ? sum : 0, spread > rounding ? spread : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResponseMixture that
        && responses.equals(that.responses)
        && elongation == that.elongation;
  }

  @Override
  public int hashCode() {
    return responses.hashCode();
  }

  Kernel newKernel() {
    return kernels.get();
  }

  private static Supplier<Kernel> fastestKernel(List<ResponseGroup> groups, double elongation) {
    if (groups.stream().allMatch(AxialMixture::suits)) {
      var mixture = new AxialMixture(groups);
      Supplier<Kernel> averages = SeriesAverage.sharing(mixture, elongation);
      return elongation == 1
          ? LodeLookup.sharing(groups, EquiaxedAverage.inBulk(mixture), averages)
          : averages;
    }
    Supplier<Kernel> sums = () -> KernelSum.overGroups(groups, Accuracy.RESULT);
    Failure nodes =
        (strength, mean, mises, lode) ->
            mises == 0
                ? ResponseGroup.underPressure(groups, strength, mean)
                : LodeLookup.loaded(KernelSum.overGroups(groups, Accuracy.NODE), lode)
                    .probability(strength, mean, mises);
    return groups.stream().allMatch(group -> group.table() != null)
        ? LodeLookup.sharing(groups, nodes, sums)
        : sums;
  }

  private static boolean sharesTraceAndFluctuation(Response a, Response b) {
    return a.fluctuation() == b.fluctuation()
        && Math.abs(a.tensor().trace() - b.tensor().trace()) < SAME_TRACE;
  }
}
