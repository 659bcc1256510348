package org.gbrisk.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gbrisk.crack.CrackDensity;
import org.gbrisk.crack.CrackTable;
import org.gbrisk.crack.TraceFabric;
import org.gbrisk.overload.FreeSurface;
import org.gbrisk.overload.Site;
import org.gbrisk.tensor.SymmetricTensor;
import org.jspecify.annotations.Nullable;

/**
 * The probability that a whole specimen has a crack, as a run would find it. It serves one thread.
 */
final class WholeSpecimenModel {
  /** What is left of a zone is dropped once it cannot add this share. */
  private static final double NEGLIGIBLE = 1e-5;

  /**
   * Beyond these numbers of cracks a likelihood is flat, so the count is compressed to keep a
   * slope.
   */
  private static final double FEWEST = 1e-15;

  private static final double MOST = 20;

  private record Key(int member, SymmetricTensor shape, double reversal) {}

  private final List<CrackModel.Member> members;
  private final Site site;
  private final CrackModel.Counting counting;
  private final CrackDensity geometry = new CrackDensity();
  private final Map<Key, TraceTail> tails = new HashMap<>();
  private final TraceTail.@Nullable Shares[] shares;

  WholeSpecimenModel(List<CrackModel.Member> members, Site site, CrackModel.Counting counting) {
    this.members = members;
    this.site = site;
    this.counting = counting;
    geometry.moveTo(site, counting.elongation());
    shares = new TraceTail.Shares[members.size()];
  }

  /**
   * The probability for each exposure, under these laws of the members. Where a specimen was sound
   * at an earlier age, it is given that.
   */
  ToDoubleFunction<Exposure> under(List<Laws> laws) {
    // One inspection ends an interval and begins the next.
    Map<Exposure, Double> known = new HashMap<>();
    ToDoubleFunction<Exposure> cracks =
        one -> known.computeIfAbsent(one, key -> expectedCracks(laws, key));
    return exposure ->
        probabilityOf(
            cracks.applyAsDouble(exposure.withAge(exposure.age()))
                - (Double.isNaN(exposure.soundAt())
                    ? 0
                    : cracks.applyAsDouble(exposure.withAge(exposure.soundAt()))));
  }

  private static double probabilityOf(double cracks) {
    double expected = Math.max(0, cracks);
    if (expected > MOST) {
      expected = MOST + Math.log(expected / MOST) / 4;
    } else if (expected < FEWEST) {
      expected = FEWEST / Math.pow(1 + Math.log(FEWEST / expected), 2);
    }
    return -Math.expm1(-expected);
  }

  private double expectedCracks(List<Laws> laws, Exposure exposure) {
    double peak = Math.abs(exposure.peak());
    double ratio = exposure.loadRatio();
    boolean byStress = laws.stream().anyMatch(Laws::agesWithStress);
    double[] factors = factorsOf(laws, exposure);
    var sum = new TraceFabric.Sum();
    double integral = 0;
    for (SpecimenSurface.Zone zone : Objects.requireNonNull(exposure.surface()).zones) {
      List<TraceTail> own =
          IntStream.range(0, members.size())
              .mapToObj(i -> tailOf(i, zone.shape(), Math.max(0, -ratio)))
              .toList();
      double tension =
          Math.max(
              Math.max(1, ratio)
                  * FreeSurface.largestWithin(zone.shape().toArray(), 0, site.normal()),
              FreeSurface.largestWithin(
                  zone.shape().times(Math.min(0, ratio)).toArray(), 0, site.normal()));
      double left = Arrays.stream(zone.areas()).sum();
      for (int i = 0; i < zone.sizes().length; i++) {
        double size = peak * zone.sizes()[i];
        factors =
            byStress ? factorsOf(laws, exposure.withStress(zone.shape().times(size))) : factors;
        sum.clear();
        for (int member = 0; member < members.size(); member++) {
          own.get(member)
              .addTo(
                  sum,
                  members.get(member).share(),
                  sharesOf(member, laws),
                  size * Math.max(1, ratio) / factors[member]);
        }
        double density = densityOf(sum, size * tension);
        integral += density * zone.areas()[i];
        left -= zone.areas()[i];
        if (density * left <= NEGLIGIBLE * integral) {
          break;
        }
      }
    }
    return integral / (Math.PI * Math.pow(counting.grainSize(), 2) / 4);
  }

  private double densityOf(TraceFabric.Sum overloaded, double tension) {
    double length = geometry.equivalentLength(counting.lengthInGrains().applyAsDouble(tension));
    return overloaded.total() > 0
        ? Math.exp(
            CrackTable.shipped()
                .logDensity(Math.min(1, overloaded.total()), overloaded.fabric(), length))
        : 0;
  }

  /** With no strength left, every boundary that is pulled at all cracks. */
  private static double[] factorsOf(List<Laws> laws, Exposure exposure) {
    return IntStream.range(0, laws.size())
        .mapToDouble(
            member ->
                Math.max(
                    1e-9, exposure.factors().get(member) * laws.get(member).leastFactor(exposure)))
        .toArray();
  }

  private TraceTail tailOf(int member, SymmetricTensor shape, double reversal) {
    return tails.computeIfAbsent(
        new Key(member, shape, reversal),
        key ->
            new TraceTail(
                members.get(member).stress(), shape, reversal, site, counting.elongation()));
  }

  private TraceTail.Shares sharesOf(int member, List<Laws> laws) {
    TraceTail.Shares known = shares[member];
    if (known == null || !known.law.equals(laws.get(member).strength())) {
      known = new TraceTail.Shares(laws.get(member).strength());
      shares[member] = known;
    }
    return known;
  }
}
