package org.gbrisk.strength;

import java.io.Serializable;
import org.gbrisk.InputFault;
import org.gbrisk.Internal;
import org.gbrisk.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * How fast a place ages: exp(−(Q/R)(1/T − 1/Tref)) · (σ/σref)ⁿ times as fast as the study's time
 * passes. The first factor is Arrhenius's law; σ is the largest tension.
 *
 * @param array of the mesh that holds the temperature; null if that is the same everywhere
 * @param temperature in the unit; NaN if an array gives it
 * @param reference Tref, in the unit
 * @param activationEnergy Q, in kJ/mol
 * @param stressExponent n; 0 if the stress does not matter
 * @param referenceStress σref, in MPa
 */
@Internal
public record Clock(
    @Nullable String array,
    double temperature,
    TemperatureUnit unit,
    double reference,
    double activationEnergy,
    double stressExponent,
    double referenceStress)
    implements Serializable {
  /** R, in kJ/(mol·K). */
  private static final double GAS_CONSTANT = 8.31446261815324e-3;

  /** In kJ/mol. No process in a metal needs more, so such a value is in J/mol. */
  private static final double MOST_ENERGY = 1000;

  public Clock {
    if (Require.notNegative("activation_energy", activationEnergy) > MOST_ENERGY) {
      throw new InputFault("activation_energy", "give this in kJ/mol, as in 185, not in J/mol.");
    }
    Require.notNegative("stress_exponent", stressExponent);
    Require.positive("reference_stress", referenceStress);
  }

  /** At a temperature in the clock's unit, under the reference stress. */
  public double rateAt(double local) {
    return Math.exp(
        -activationEnergy / GAS_CONSTANT * (1 / unit.kelvin(local) - 1 / unit.kelvin(reference)));
  }

  /** The further factor under a largest principal stress. Nothing ages without tension. */
  public double factorUnder(double stress) {
    return Math.pow(Math.max(0, stress) / referenceStress, stressExponent);
  }
}
