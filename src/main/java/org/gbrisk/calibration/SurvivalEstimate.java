package org.gbrisk.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The share of like specimens that had failed by each age, with no model. It is the estimate of
 * Kaplan and Meier where the ages at failure are known, and Turnbull's generalisation of it where
 * they lie between inspections (J. R. Statist. Soc. B 38, 290, 1976).
 */
public final class SurvivalEstimate {
  private static final int ITERATIONS = 2000;

  /** So many specimens failed after one age, and by another. */
  private record Span(double after, double by, int count) {}

  private SurvivalEstimate() {}

  /** By each age at which a test ends. */
  public static NavigableMap<Double, Double> failedShares(List<SpecimenBatch> tests) {
    List<Span> spans = new ArrayList<>();
    for (SpecimenBatch test : tests) {
      Exposure own = test.exposure();
      spans.add(
          new Span(Double.isNaN(own.soundAt()) ? -1 : own.soundAt(), own.age(), test.failed()));
      spans.add(new Span(own.age(), Double.POSITIVE_INFINITY, test.specimens() - test.failed()));
    }
    spans.removeIf(span -> span.count == 0);
    double[] ends = spans.stream().mapToDouble(Span::by).distinct().sorted().toArray();
    double total = spans.stream().mapToInt(Span::count).sum();
    double[] masses = new double[ends.length];
    Arrays.fill(masses, 1.0 / ends.length);
    // Each specimen is shared among the ends in its span, in proportion to their masses so far.
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] upTo = cumulative(masses);
      double[] changes = new double[ends.length + 1];
      for (Span span : spans) {
        int first = countUpTo(ends, span.after);
        int end = countUpTo(ends, span.by);
        changes[first] += span.count / (upTo[end] - upTo[first]);
        changes[end] -= span.count / (upTo[end] - upTo[first]);
      }
      double[] factors = cumulative(changes);
      Arrays.setAll(masses, i -> masses[i] * factors[i + 1] / total);
    }
    double[] upTo = cumulative(masses);
    NavigableMap<Double, Double> shares = new TreeMap<>();
    tests.forEach(
        test -> shares.put(test.exposure().age(), upTo[countUpTo(ends, test.exposure().age())]));
    return shares;
  }

  private static double[] cumulative(double[] values) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    return sums;
  }

  private static int countUpTo(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found < 0 ? -found - 1 : found + 1;
  }
}
