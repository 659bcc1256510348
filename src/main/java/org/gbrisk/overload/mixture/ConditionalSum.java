package org.gbrisk.overload.mixture;

import java.util.Arrays;
import org.gbrisk.numerics.Gaussian;
import org.gbrisk.overload.Overlap;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.StrengthScores;

/**
 * Computes Prob(no other load overloads a boundary | the leading load does) by quasi-Monte Carlo
 * integration. The scheme is our own. An instance serves one thread.
 *
 * <p>Under every load, a boundary's σnn is linear in some standard normal variables, which are
 * chosen so that the leading load feels only the first, F1. Each of the {@link SobolNodes} fixes
 * all variables but one: the strength or F1, whichever scatters more. That one is integrated in
 * closed form (conditional Monte Carlo), which smooths the integrand.
 *
 * <p>The result is a ratio of two sums over the same nodes, so it is exact where the loads overload
 * the same boundaries, or none in common. The nodes are doubled until it settles or they run out.
 */
abstract class ConditionalSum implements Overlap {
  private static final int FEWEST_NODES = 16;

  /** Among so few other loads, a mispredicted branch costs more than trying them all. */
  private static final int FEW_OTHERS = 4;

  /** A normal tail that starts this many deviations beyond another is negligible beside it. */
  private static final double OUT_OF_REACH = 7;

  final StrengthScores scores;

  /** How many other loads there are. */
  int others;

  double overloaded;

  private double spared;

  /** The other loads, led by those that last covered the leading load, as they may again. */
  private int[] turns = {};

  ConditionalSum(Strength strength) {
    scores = strength.scores();
  }

  /** Takes the loads, of which {@link #others} are the others. */
  abstract void prepare(double[] loads, int stride, int leading, Site site);

  /** Draws the boundary of the node at this offset, and adds it in one of the two ways. */
  abstract void visit(int node);

  /** That boundary's σnn under another load, without the term in F1. */
  abstract double stressUnder(int other);

  /** The factor of F1 in that σnn. */
  abstract double slopeUnder(int other);

  @Override
  public final double sparedShare(
      double[] loads, int stride, int leading, int count, Site site, double error) {
    others = count;
    overloaded = 0;
    spared = 0;
    turns = turns.length < others ? new int[2 * others] : turns;
    Arrays.setAll(turns, other -> other);
    prepare(loads, stride, leading, site);
    // Successive loads of a history are similar. On the same nodes their errors would share a sign
    // and add up in the union. So each starts from a different block of the sequence.
    int order = ((others * 0x9E3779B9) >>> 16) % SobolNodes.COUNT;
    double share = 1;
    double change = 1;
    for (int done = 0, nodes = FEWEST_NODES / 4; done < SobolNodes.COUNT; nodes *= 2) {
      for (; done < nodes; done++) {
        visit((done ^ order) * SobolNodes.STRIDE);
      }
      double next = overloaded > 0 ? spared / overloaded : 1;
      // Two successive estimates may agree by chance, so the previous change counts too. An overlap
      // with less than about one node's share may not have been seen at all.
      double doubt = Math.max(change / 2, overloaded > 0 ? 0.75 / done : 1);
      change = Math.abs(next - share);
      share = next;
      if (done >= FEWEST_NODES
          && Math.max(change, doubt) <= error
          && usualError(share, done) <= error) {
        break;
      }
    }
    return share;
  }

  /** That of a Sobol rule on a share with a sharp edge. Estimates that agree better are lucky. */
  private static double usualError(double share, int nodes) {
    return Math.sqrt(Math.max(0, share * (1 - share)) / (nodes * Math.sqrt(nodes)));
  }

  /**
   * With F1 fixed at a score, the leading load alone overloads the strengths that lie between the
   * highest σnn of the others and its own, which is mean + slope·F1.
   */
  final void overStrengths(double weight, double mean, double slope, double score) {
    double stress = mean + slope * score;
    double highest = Double.NEGATIVE_INFINITY;
    for (int turn = 0; turn < others; turn++) {
      int other = turns[turn];
      highest = Math.max(highest, stressUnder(other) + slopeUnder(other) * score);
      if (others > FEW_OTHERS && highest >= stress) {
        promote(turn);
        break;
      }
    }
    double failing = scores.shareBelow(stress);
    overloaded += weight * failing;
    if (others > 0) {
      spared += weight * (failing - scores.shareBelow(Math.min(highest, stress)));
    }
  }

  /**
   * With the strength fixed, each load bounds F1 on one side. The values at which only the leading
   * load overloads thus form an interval, whose probability is Φ(to) - Φ(from).
   */
  final void overFluctuations(double weight, double mean, double leadingSlope, double strength) {
    double start = (strength - mean) / leadingSlope;
    if (!(start < Double.POSITIVE_INFINITY)) {
      return;
    }
    double from = start;
    double to = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < others; turn++) {
      int other = turns[turn];
      double slope = slopeUnder(other);
      double room = strength - stressUnder(other);
      if (slope > 0) {
        to = room < to * slope ? room / slope : to;
      } else if (slope < 0) {
        from = room < from * slope ? room / slope : from;
      } else if (room < 0) {
        to = from;
      }
      if (!(from < to)) {
        promote(turn);
        break;
      }
    }
    double failing = Gaussian.below(-start);
    overloaded += weight * failing;
    if (from < to) {
      double beyond = to > Math.max(0, from) + OUT_OF_REACH ? 0 : Gaussian.below(-to);
      spared += weight * ((from == start ? failing : Gaussian.below(-from)) - beyond);
    }
  }

  private void promote(int turn) {
    int other = turns[turn];
    for (int i = turn; i > 0; i--) {
      turns[i] = turns[i - 1];
    }
    turns[0] = other;
  }
}
