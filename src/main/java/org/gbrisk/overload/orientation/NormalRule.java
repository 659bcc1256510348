package org.gbrisk.overload.orientation;

import java.util.ArrayList;
import java.util.List;
import org.gbrisk.numerics.QuadratureRule;
import org.gbrisk.tensor.Vector3;

/**
 * A product quadrature rule over the normals of half the sphere, for spherical harmonics up to a
 * given order: Gauss nodes in cos²θ, times equal steps in the azimuth. Here θ is the angle from z,
 * along which the grains have the elongation λ. The Gauss rule is that of the normals' density (El
 * Shawish and Mede, arXiv:2207.11060, Appendix G):
 *
 * <pre>f(cos θ) = (λ/2)·(1 + (λ² - 1)·cos²θ)^(-3/2)</pre>
 */
public final class NormalRule {
  public record Node(Vector3 normal, double weight) {}

  private NormalRule() {}

  /**
   * Lays out the nodes.
   *
   * @param octant whether loads are diagonal, so that an octant of normals stands for all
   */
  public static List<Node> nodes(double elongation, int order, boolean octant) {
    List<Node> nodes = new ArrayList<>();
    QuadratureRule cosSquared = polarDistribution(elongation, order).condensedTo(order / 4 + 1);
    for (int ring = 0; ring < cosSquared.size(); ring++) {
      double sinPolar = Math.sqrt(1 - cosSquared.node(ring));
      // Near the pole the high harmonics in the azimuth vanish, so a ring needs fewer nodes.
      int quarter = (int) Math.min(order / 4 + 1, order * sinPolar / 4 + 4);
      int azimuths = octant ? quarter : 4 * quarter;
      for (int step = 0; step < azimuths; step++) {
        double azimuth = Math.PI / 2 * (step + 0.5) / quarter;
        Vector3 normal = Vector3.onSphere(Math.sqrt(cosSquared.node(ring)), azimuth);
        nodes.add(new Node(normal, cosSquared.weight(ring) / azimuths));
      }
    }
    return nodes;
  }

  /**
   * The same for the traces of equiaxed grains on the plane z = 0, whose weight is sin θ, over an
   * octant. The integrand is periodic in θ, so equal steps are exact.
   */
  public static List<Node> ofTraces(int order) {
    int steps = order / 4 + 1;
    List<Node> nodes = new ArrayList<>();
    for (int ring = 0; ring < steps; ring++) {
      double polar = Math.PI / 2 * (ring + 0.5) / steps;
      for (int step = 0; step < steps; step++) {
        nodes.add(
            new Node(
                Vector3.onSphere(Math.cos(polar), Math.PI / 2 * (step + 0.5) / steps),
                2 * Math.pow(Math.sin(polar) / steps, 2)));
      }
    }
    return nodes;
  }

  /** The same over that octant and its mirror image, which hold every direction of a trace. */
  public static List<Node> ofTracesInAllDirections(int order) {
    List<Node> nodes = new ArrayList<>();
    for (Node node : ofTraces(order)) {
      Vector3 n = node.normal();
      nodes.add(new Node(n, node.weight() / 2));
      nodes.add(new Node(new Vector3(n.x(), -n.y(), n.z()), node.weight() / 2));
    }
    return nodes;
  }

  /** The density of normals at that cosine from the axis, relative to equiaxed grains. */
  static double density(double cosPolar, double elongation) {
    double squared = 1 + (elongation * elongation - 1) * cosPolar * cosPolar;
    return elongation / (squared * Math.sqrt(squared));
  }

  /** A fine rule for cos²θ, whose panels resolve both the density and the harmonics. */
  private static QuadratureRule polarDistribution(double elongation, int order) {
    int panels = order / 2 + (int) (4 * Math.max(elongation, 1 / elongation));
    QuadratureRule panel = QuadratureRule.legendre(8, 0, Math.PI / 2 / panels);
    double[] nodes = new double[panels * panel.size()];
    double[] weights = new double[nodes.length];
    for (int p = 0; p < panels; p++) {
      for (int i = 0; i < panel.size(); i++) {
        double polar = Math.PI / 2 * p / panels + panel.node(i);
        double cos = Math.cos(polar);
        nodes[p * panel.size() + i] = cos * cos;
        weights[p * panel.size() + i] =
            panel.weight(i) * Math.sin(polar) * density(cos, elongation);
      }
    }
    return new QuadratureRule(nodes, weights);
  }
}
