package org.gbrisk.numerics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Nodes and weights for an integral in one variable. */
public final class QuadratureRule {
  private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();

  private final double[] nodes;
  private final double[] weights;

  public QuadratureRule(double[] nodes, double[] weights) {
    this.nodes = nodes.clone();
    this.weights = weights.clone();
  }

  /** The Gauss-Legendre rule on an interval. */
  public static QuadratureRule legendre(int size, double from, double to) {
    GaussIntegrator rule = FACTORY.legendre(size, from, to);
    double[] nodes = new double[size];
    double[] weights = new double[size];
    Arrays.setAll(nodes, rule::getPoint);
    Arrays.setAll(weights, rule::getWeight);
    return new QuadratureRule(nodes, weights);
  }

  /**
   * The Gauss rule of the measure that this much finer rule stands for, with weights that sum to 1.
   * It uses Stieltjes' recurrence and the eigenvalue method of Golub and Welsch.
   */
  public QuadratureRule condensedTo(int size) {
    double total = Arrays.stream(weights).sum();
    double[] previous = new double[nodes.length];
    double[] current = Arrays.stream(weights).map(weight -> Math.sqrt(weight / total)).toArray();
    double[] diagonal = new double[size];
    double[] beside = new double[size];
    for (int order = 0; order < size; order++) {
      for (int i = 0; i < nodes.length; i++) {
        diagonal[order] += nodes[i] * current[i] * current[i];
      }
      double back = order == 0 ? 0 : beside[order - 1];
      double[] next = new double[nodes.length];
      for (int i = 0; i < nodes.length; i++) {
        next[i] = (nodes[i] - diagonal[order]) * current[i] - back * previous[i];
      }
      double norm = Math.sqrt(Arrays.stream(next).map(value -> value * value).sum());
      beside[order] = norm;
      previous = current;
      current = Arrays.stream(next).map(value -> value / norm).toArray();
    }
    var jacobi = new EigenDecomposition(diagonal, Arrays.copyOf(beside, size - 1));
    double[] gaussWeights = new double[size];
    Arrays.setAll(gaussWeights, i -> Math.pow(jacobi.getEigenvector(i).getEntry(0), 2));
    return new QuadratureRule(jacobi.getRealEigenvalues(), gaussWeights);
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  public double weight(int index) {
    return weights[index];
  }
}
