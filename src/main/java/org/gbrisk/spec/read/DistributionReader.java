package org.gbrisk.spec.read;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.gbrisk.numerics.Gaussian;
import org.gbrisk.numerics.Require;

/** Reads the distribution of one uncertain number, and gives its quantile function. */
final class DistributionReader {
  static final List<String> LAWS = List.of("normal", "lognormal", "uniform", "triangular");

  private DistributionReader() {}

  static DoubleUnaryOperator read(CaseNode node) {
    return switch (node.allow(CaseKeys.DISTRIBUTION).get("law").choice("law", LAWS)) {
      case "normal" -> {
        node.allow(List.of("key", "law", "mean", "sd", "min", "max"));
        double mean = node.get("mean").number();
        double deviation = positive(node, "sd");
        yield cutOff(node, value -> (value - mean) / deviation, score -> mean + deviation * score);
      }
      case "lognormal" -> {
        node.allow(List.of("key", "law", "median", "sigma", "min", "max"));
        double median = positive(node, "median");
        double sigma = positive(node, "sigma");
        yield cutOff(
            node,
            value -> Math.log(Math.max(0, value) / median) / sigma,
            score -> median * Math.exp(sigma * score));
      }
      case "uniform" -> {
        double least = node.allow(List.of("key", "law", "min", "max")).get("min").number();
        double most = above(node, least);
        yield share -> least + share * (most - least);
      }
      default -> {
        double least = node.allow(List.of("key", "law", "min", "mode", "max")).get("min").number();
        double most = above(node, least);
        double mode = node.get("mode").number();
        if (mode < least || mode > most) {
          throw node.get("mode").error("this must lie from min to max.");
        }
        yield new TriangularDistribution(null, least, mode, most)::inverseCumulativeProbability;
      }
    };
  }

  /** A function of a standard normal score, cut off at the optional min and max. */
  private static DoubleUnaryOperator cutOff(
      CaseNode node, DoubleUnaryOperator scoreOf, DoubleUnaryOperator valueAt) {
    double least = node.get("min").optionalNumber().orElse(Double.NEGATIVE_INFINITY);
    double most = node.get("max").isPresent() ? above(node, least) : Double.POSITIVE_INFINITY;
    double from = Gaussian.below(scoreOf.applyAsDouble(least));
    double to = Gaussian.below(scoreOf.applyAsDouble(most));
    if (!(to - from > 1e-3)) {
      throw node.error("min and max cut off nearly all of this distribution. Check its numbers.");
    }
    var normal = new NormalDistribution(null, 0, 1);
    return share ->
        Doubles.constrainToRange(
            valueAt.applyAsDouble(normal.inverseCumulativeProbability(from + share * (to - from))),
            least,
            most);
  }

  private static double positive(CaseNode node, String key) {
    return node.get(key).check(() -> Require.positive(key, node.get(key).number()));
  }

  private static double above(CaseNode node, double least) {
    if (node.get("max").number() <= least) {
      throw node.get("max").error("this must be greater than min.");
    }
    return node.get("max").number();
  }
}
