package org.gbrisk.history;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The running integral of a rate that is never negative, by adaptive Simpson's rule. It keeps the
 * nodes of the last span, to give the integral at any time within it. A workspace for one thread.
 */
final class RateIntegral {
  /** The error allowed, as a share of the integral. */
  private static final double TOLERANCE = 1e-5;

  /** Only a jump or a kink of the rate is halved so often. */
  private static final int MOST_HALVINGS = 30;

  private static final int TIME = 0;
  private static final int VALUE = 1;
  private static final int RATE = 2;
  private static final int NODE = 3;

  /** At the end of the last span. The owner saves and restores it. */
  double value;

  private final double negligible;
  private double[] nodes = new double[8 * NODE];
  private int used;

  /** Takes an error that is allowed however small the integral. */
  RateIntegral(double negligible) {
    this.negligible = negligible;
  }

  /** Adds a span at whose end a constant rate has acted for so long. */
  void addSteady(StepLoad load, double rate, double duration) {
    used = 0;
    addNode(load.from, 0, rate);
    addNode(load.to, rate * duration, rate);
  }

  /** Adds a span, with the rates at its two ends. */
  void add(StepLoad load, DoubleUnaryOperator rate, double first, double last) {
    used = 0;
    addNode(load.from, 0, first);
    integrate(
        rate, load.from, load.to, first, rate.applyAsDouble((load.from + load.to) / 2), last, 0);
  }

  /** Hermite's cubic through the integral and its rate at two nodes. */
  double at(double time) {
    int at = NODE;
    while (at + NODE < used && nodes[at + TIME] < time) {
      at += NODE;
    }
    int left = at - NODE;
    double width = nodes[at + TIME] - nodes[left + TIME];
    double u = (time - nodes[left + TIME]) / width;
    double rise = nodes[at + VALUE] - nodes[left + VALUE];
    double bow =
        (nodes[left + RATE] * width - rise) * (1 - u) - (nodes[at + RATE] * width - rise) * u;
    return nodes[left + VALUE] + Math.max(0, Math.min(rise, u * (rise + (1 - u) * bow)));
  }

  /** Halves until the nodes also serve {@link #at}. */
  private void integrate(
      DoubleUnaryOperator rate,
      double from,
      double to,
      double first,
      double middle,
      double last,
      int halvings) {
    double width = to - from;
    double whole = width * (first + 4 * middle + last) / 6;
    double allowed = Math.max(negligible, TOLERANCE * (Math.abs(value) + whole));
    if (!(Math.abs(whole - width * (first + last) / 2) > allowed) || halvings == MOST_HALVINGS) {
      addNode(to, whole, last);
      return;
    }
    double early = rate.applyAsDouble(from + width / 4);
    double late = rate.applyAsDouble(to - width / 4);
    double left = width * (first + 4 * early + middle) / 12;
    double right = width * (middle + 4 * late + last) / 12;
    double cubicsError = whole / 2 + width * (first - last) / 8 - left;
    if (Math.abs(left + right - whole) + Math.abs(cubicsError) / 8 <= allowed) {
      addNode(from + width / 2, left, middle);
      addNode(to, right, last);
    } else {
      integrate(rate, from, from + width / 2, first, early, middle, halvings + 1);
      integrate(rate, from + width / 2, to, middle, late, last, halvings + 1);
    }
  }

  private void addNode(double time, double added, double rate) {
    if (used == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * used);
    }
    value += added;
    nodes[used + TIME] = time;
    nodes[used + VALUE] = value;
    nodes[used + RATE] = rate;
    used += NODE;
  }
}
