package org.gbrisk.calibration;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gbrisk.numerics.Interference;
import org.gbrisk.numerics.Interference.FixedTail;
import org.gbrisk.numerics.Tolerance;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Site;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.strength.StrengthQuantiles;
import org.gbrisk.tensor.SymmetricTensor;
import org.jspecify.annotations.Nullable;

/**
 * The probability that an inspected boundary, or a whole specimen, has cracked, for trial laws of
 * one family while the others are held. It serves one thread.
 */
public final class CrackModel {
  /** Far tighter than a result needs, because the search takes differences. */
  private static final Tolerance TOLERANCE = new Tolerance(1e-5, 1e-4);

  /** One family, and its share of the boundaries that were inspected. */
  public record Member(double share, BoundaryStress stress, Laws laws) {}

  /**
   * What counts as a crack in a whole specimen.
   *
   * @param grainSize in mm
   * @param lengthInGrains under the largest tension in the surface
   */
  public record Counting(double grainSize, double elongation, DoubleUnaryOperator lengthInGrains) {}

  private record Load(int member, SymmetricTensor shape, double reversal) {}

  private final List<Member> members;
  private final int fitted;
  private final Site site;
  private final @Nullable WholeSpecimenModel whole;
  private final Map<Load, StressTail> tails = new HashMap<>();
  private final Map<Exposure, Double> ofHeldFamilies = new HashMap<>();

  /**
   * Prepares the families.
   *
   * @param fitted the index of the one whose laws are tried
   * @param counting null if no specimen is judged whole
   */
  public CrackModel(List<Member> members, int fitted, Site site, @Nullable Counting counting) {
    whole = counting == null ? null : new WholeSpecimenModel(members, site, counting);
    this.members = List.copyOf(members);
    this.fitted = fitted;
    this.site = site;
  }

  /** P for each exposure. Throws IllegalArgumentException if the laws are unusable. */
  public double[] probabilities(Laws trial, List<Exposure> exposures) {
    Supplier<FixedTail> weakness = Suppliers.memoize(() -> weakness(trial.strength()));
    List<Laws> laws =
        IntStream.range(0, members.size())
            .mapToObj(i -> i == fitted ? trial : members.get(i).laws)
            .toList();
    Supplier<ToDoubleFunction<Exposure>> ofWhole =
        Suppliers.memoize(() -> Objects.requireNonNull(whole).under(laws));
    Map<Exposure, Double> known = new HashMap<>();
    return exposures.stream()
        .mapToDouble(
            exposure ->
                exposure.surface() != null
                    ? ofWhole.get().applyAsDouble(exposure)
                    : known.computeIfAbsent(
                        exposure,
                        key -> Math.min(1, held(key) + part(fitted, trial, weakness.get(), key))))
        .toArray();
  }

  private double held(Exposure exposure) {
    return ofHeldFamilies.computeIfAbsent(
        exposure,
        key -> {
          double sum = 0;
          for (int index = 0; index < members.size(); index++) {
            Laws laws = members.get(index).laws;
            if (index != fitted && members.get(index).share > 0) {
              sum += part(index, laws, weakness(laws.strength()), key);
            }
          }
          return sum;
        });
  }

  private double part(int index, Laws laws, FixedTail weakness, Exposure exposure) {
    Member member = members.get(index);
    StressTail tail =
        tails.computeIfAbsent(
            new Load(index, exposure.shape(), Math.max(0, -exposure.loadRatio())),
            load -> StressTail.of(member.stress, load.shape, load.reversal, site));
    // With no strength left, every boundary that is pulled at all cracks.
    double factor = Math.max(1e-9, exposure.factors().get(index) * laws.leastFactor(exposure));
    double scale = Math.abs(exposure.peak()) * Math.max(1, exposure.loadRatio()) / factor;
    var stress =
        new FixedTail(x -> tail.at(x / scale), scale * tail.lowest(), scale * tail.highest());
    return member.share
        * (stress.lowest() == stress.highest()
            ? weakness.at(stress.lowest())
            : new Interference(stress, weakness, TOLERANCE).probability());
  }

  /** A strength law with the bounds between which it rises. */
  private static FixedTail weakness(StrengthLaw law) {
    return new FixedTail(
        law::probabilityBelow,
        StrengthQuantiles.at(law, Tolerance.NEGLIGIBLE),
        StrengthQuantiles.at(law, 1 - 1e-12));
  }
}
