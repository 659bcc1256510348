package org.gbrisk.calibration;

import java.util.List;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;
import org.jspecify.annotations.Nullable;

/**
 * What a specimen went through before it was inspected.
 *
 * @param stress at one end of the cycle, in MPa
 * @param loadRatio the stress at the other end over that; 1 for a steady load
 * @param age in cycles, or in the case's unit of time
 * @param factors on the strength of each family, apart from its degradation
 * @param kelvin its temperature; NaN if that is the reference of any clock
 * @param surface of a specimen that is judged whole; null if its boundaries were counted
 * @param soundAt the age at which a whole specimen is given to have had no crack; NaN for none
 */
public record Exposure(
    SymmetricTensor stress,
    double loadRatio,
    double age,
    List<Double> factors,
    double kelvin,
    @Nullable SpecimenSurface surface,
    double soundAt) {

  public Exposure(SymmetricTensor stress, double loadRatio, double age, List<Double> factors) {
    this(stress, loadRatio, age, factors, Double.NaN, null, Double.NaN);
  }

  /** The largest principal stress of the cycle. */
  public double tension() {
    Invariants invariants = Invariants.of(stress);
    return Math.max(
        invariants.largest(),
        loadRatio * (loadRatio < 0 ? invariants.smallest() : invariants.largest()));
  }

  /** The largest principal stress in size, with its sign. */
  public double peak() {
    Invariants invariants = Invariants.of(stress);
    boolean tensile = invariants.largest() >= -invariants.smallest() * (1 - 1e-9);
    return tensile ? invariants.largest() : invariants.smallest();
  }

  /** The largest change of the normal stress on any plane in one cycle. */
  double range() {
    return Math.abs(peak() * (1 - loadRatio));
  }

  /** The stress over the size of its peak, rounded so that proportional loads compare equal. */
  public SymmetricTensor shape() {
    double size = Math.abs(peak());
    double[] components = stress.toArray();
    for (int i = 0; i < components.length; i++) {
      components[i] = size == 0 ? 0 : Math.round(components[i] / size * 1e8) / 1e8;
    }
    return SymmetricTensor.of(components);
  }

  /** The same under a proportional stress with a peak of that size. */
  public Exposure withPeak(double size) {
    return withStress(shape().times(size));
  }

  Exposure withStress(SymmetricTensor other) {
    return new Exposure(other, loadRatio, age, factors, kelvin, surface, soundAt);
  }

  /** Nothing is then given of an earlier age. */
  public Exposure withAge(double newAge) {
    return new Exposure(stress, loadRatio, newAge, factors, kelvin, surface, Double.NaN);
  }
}
