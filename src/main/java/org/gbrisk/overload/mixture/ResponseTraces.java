package org.gbrisk.overload.mixture;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.gbrisk.boundary.Response;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.TraceScan;
import org.gbrisk.overload.orientation.NormalRule;
import org.gbrisk.overload.orientation.TwistTerms;
import org.gbrisk.tensor.DeviatorBasis;
import org.gbrisk.tensor.Rotation;

/**
 * Stands a few {@link GaussianResponse}s at each of some normals for a {@link ResponseMixture}, to
 * tell which normals are overloaded. Like responses and all their twists are merged into one normal
 * law with their mean and covariance.
 */
final class ResponseTraces {
  private static final int MOST_LAWS = 4;

  /** So many equal twists give the exact mean and covariance. */
  private static final int TWISTS = 5;

  /** A sharper response is blurred to this, so that a grid of normals can resolve it. */
  private static final double LEAST_FLUCTUATION = 0.03;

  private final boolean isEquiaxed;
  private final GaussianTerms terms;

  ResponseTraces(List<Response> responses, double elongation) {
    List<Response> sorted =
        responses.stream()
            .sorted(Comparator.comparingDouble(one -> new TwistTerms(1, one.tensor()).normal()))
            .toList();
    List<List<Response>> alike =
        Lists.partition(sorted, (sorted.size() + MOST_LAWS - 1) / MOST_LAWS);
    double sharpest =
        responses.stream().mapToDouble(ResponseTraces::fluctuationOf).min().orElseThrow();
    // The overloaded normals span about the root of the fluctuation, in radians.
    int order = 4 * (int) (3.1 / Math.sqrt(Math.min(0.15, sharpest)));
    isEquiaxed = elongation == 1;
    List<NormalRule.Node> nodes =
        isEquiaxed
            ? NormalRule.ofTracesInAllDirections(order)
            : NormalRule.nodes(elongation, order, false);
    terms =
        new GaussianTerms(
            nodes.stream()
                .flatMap(node -> alike.stream().map(some -> merged(some, node)))
                .toList());
  }

  TraceScan newScan(Strength strength) {
    return isEquiaxed
        ? GaussianScan.aboutNormal(terms, strength)
        : new GaussianScan(terms, strength);
  }

  private static GaussianResponse merged(List<Response> some, NormalRule.Node node) {
    int size = DeviatorBasis.SIZE;
    double total = some.stream().mapToDouble(Response::weight).sum();
    double[] mean = new double[size];
    double[][] squares = new double[size][size];
    for (int twist = 0; twist < TWISTS; twist++) {
      Rotation back = Rotation.toFrameAlong(node.normal(), 2 * Math.PI * twist / TWISTS).inverse();
      for (Response response : some) {
        double weight = response.weight() / total / TWISTS;
        double[] own = DeviatorBasis.ofResponse(back.apply(response.tensor()));
        for (int i = 0; i < size; i++) {
          mean[i] += weight * own[i];
          for (int j = 0; j < size; j++) {
            squares[i][j] += weight * own[i] * own[j];
          }
          // The squared von Mises stress is 3/2 of the deviator's squared norm.
          squares[i][i] += i == 0 ? 0 : weight * 1.5 * Math.pow(fluctuationOf(response), 2);
        }
      }
    }
    RealVector centre = new ArrayRealVector(mean);
    return new GaussianResponse(
        node.weight() * total,
        node.normal(),
        centre,
        MatrixUtils.createRealMatrix(squares).subtract(centre.outerProduct(centre)));
  }

  private static double fluctuationOf(Response response) {
    return Math.max(LEAST_FLUCTUATION, response.fluctuation());
  }
}
