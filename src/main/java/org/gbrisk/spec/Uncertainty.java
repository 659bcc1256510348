package org.gbrisk.spec;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;

/**
 * What is not known of a case's numbers. Its inputs are independent of each other.
 *
 * @param samples how many rows the design has; a power of 2
 * @param files the saved calibrations that were read
 */
public record Uncertainty(List<Input> inputs, int samples, int seed, List<Path> files) {
  /** No sample lies nearer to either end of a distribution, and those ends have been checked. */
  public static final double LEAST_SHARE = 1e-6;

  /**
   * One number, or all those of a calibration, which vary together.
   *
   * @param overridesAt what to read in place of which keys, at a share of its distribution
   */
  public record Input(String name, DoubleFunction<Map<String, String>> overridesAt) {}

  /** Takes a share of each input's distribution, from 0 to 1. */
  public Map<String, String> overrides(double[] shares) {
    Map<String, String> all = new HashMap<>();
    for (int i = 0; i < shares.length; i++) {
      all.putAll(
          inputs
              .get(i)
              .overridesAt()
              .apply(Doubles.constrainToRange(shares[i], LEAST_SHARE, 1 - LEAST_SHARE)));
    }
    return all;
  }

  Set<String> keys() {
    return overrides(new double[inputs.size()]).keySet();
  }
}
