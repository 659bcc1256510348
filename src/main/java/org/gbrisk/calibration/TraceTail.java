package org.gbrisk.calibration;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gbrisk.crack.CrackDensity;
import org.gbrisk.crack.TraceFabric;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.StressDistribution;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.strength.StrengthQuantiles;
import org.gbrisk.tensor.SymmetricTensor;
import org.jspecify.annotations.Nullable;

/**
 * The overloaded traces of one family under one shape of load, for any strength law and any size of
 * the load. It serves one thread.
 *
 * <p>Their {@linkplain TraceFabric.Sum sums} are tabulated once against a constant strength, on a
 * grid of its logarithm. They are linear in the law, so a trial law costs one convolution for each
 * size. The law's own grid is tied to its median, which keeps the result smooth in its parameters.
 */
final class TraceTail {
  private static final double STEP = 0.01;

  /**
   * The first node is a strength of e^(this · STEP) times the load. A lower one overloads no more.
   */
  private static final int FIRST = -460;

  private static final int LAST = 300;

  /** A strength law on the grid. */
  static final class Shares {
    /** Of the grid, on either side of the median. */
    private static final int REACH = 900;

    final StrengthLaw law;
    private final double median;

    /**
     * The share of the strengths below the upper edge of each node's cell, from the first that is
     * known.
     */
    private final double[] below = new double[2 * REACH + 1];

    private int knownFrom = REACH;
    private int knownTo = REACH;

    Shares(StrengthLaw law) {
      this.law = law;
      median = StrengthQuantiles.at(law, 0.5);
      if (!(median > 0)) {
        throw new IllegalArgumentException(
            "half of the boundaries have no strength. Start from a higher one.");
      }
    }

    /** The share of the strengths in the cells of some nodes. The first has all below it too. */
    private double[] inCells(int firstNode, int count) {
      findBetween(indexOf(firstNode), indexOf(firstNode + count) + 1);
      double[] shares = new double[count];
      double before = 0;
      for (int i = 0; i < count; i++) {
        double upTo = below[indexOf(firstNode + i)];
        shares[i] = upTo - before;
        before = upTo;
      }
      return shares;
    }

    private void findBetween(int from, int to) {
      for (; knownFrom > from; knownFrom--) {
        below[knownFrom - 1] = belowEdge(knownFrom - 1);
      }
      for (; knownTo < to; knownTo++) {
        below[knownTo] = belowEdge(knownTo);
      }
    }

    private double belowEdge(int index) {
      return law.probabilityBelow(median * Math.exp((index - REACH + 0.5) * STEP));
    }

    /** Whether the two differ in their medians alone, as far as the other has been used. */
    private boolean isScaled(Shares other) {
      findBetween(other.knownFrom, other.knownTo);
      return IntStream.range(other.knownFrom, other.knownTo)
          .allMatch(i -> Math.abs(below[i] - other.below[i]) <= 1e-9 * below[i]);
    }

    private static int indexOf(int node) {
      return Math.max(-REACH, Math.min(REACH, node)) + REACH;
    }
  }

  /** From the first node to the last at which anything is overloaded. */
  private final List<double[]> atConstant = new ArrayList<>();

  private final Map<Integer, double[]> convolved = new HashMap<>();
  private @Nullable Shares shares;

  /**
   * Tabulates a family.
   *
   * @param reversal the size of a reversed load over that of the load; 0 if there is none
   */
  TraceTail(
      BoundaryStress family, SymmetricTensor shape, double reversal, Site site, double elongation) {
    var forward = new StressDistribution(family, shape, site);
    var reverse = new StressDistribution(family, shape.times(-reversal), site);
    var density = new CrackDensity();
    for (int node = FIRST; node <= LAST; node++) {
      Strength strength = Strength.exactly(Math.exp(node * STEP));
      double probability =
          Math.min(1, forward.probability(strength, 1) + reverse.probability(strength, 1));
      density.moveTo(site, elongation);
      double[] loads = Doubles.concat(shape.toArray(), shape.times(-reversal).toArray());
      density.add(probability, family.newTraceScan(strength), loads, reversal == 0 ? 1 : 2);
      if (density.sums()[0] == 0) {
        break;
      }
      atConstant.add(density.sums());
    }
  }

  /**
   * Adds the family's fraction of the overloaded traces, under a load of this size over its factor.
   */
  void addTo(TraceFabric.Sum sum, double fraction, Shares law, double size) {
    if (!law.equals(shares)) {
      if (shares == null || !law.isScaled(shares)) {
        convolved.clear();
      }
      shares = law;
    }
    if (size == 0 || atConstant.isEmpty()) {
      return;
    }
    double place = Math.log(size / law.median) / STEP;
    int node = (int) Math.floor(place);
    double share = place - node;
    double[] lower = convolved.computeIfAbsent(node, key -> convolve(law, key));
    double[] upper = convolved.computeIfAbsent(node + 1, key -> convolve(law, key));
    // P is far nearer to a power of the load than to a straight line.
    double linear = lower[0] + share * (upper[0] - lower[0]);
    double bend = lower[0] > 0 ? lower[0] * Math.pow(upper[0] / lower[0], share) / linear : 1;
    sum.addScaled(lower, fraction * bend * (1 - share));
    sum.addScaled(upper, fraction * bend * share);
  }

  private double[] convolve(Shares law, int loadNode) {
    double[] weights = law.inCells(loadNode + FIRST, atConstant.size());
    var sum = new TraceFabric.Sum();
    for (int i = 0; i < weights.length; i++) {
      sum.addScaled(atConstant.get(i), weights[i]);
    }
    return sum.toArray();
  }
}
