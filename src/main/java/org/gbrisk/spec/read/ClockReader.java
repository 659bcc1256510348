package org.gbrisk.spec.read;

import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.strength.Clock;
import org.gbrisk.strength.TemperatureUnit;
import org.gbrisk.text.Numbers;

/** Reads the {@code clock} of a degradation law. */
final class ClockReader {

  /** In kJ/mol. No process in a metal needs less, so such a value is likely in eV. */
  private static final double LEAST_ENERGY = 10;

  private ClockReader() {}

  static Clock read(CaseNode node, Diagnostics diagnostics) {
    node.allow(PhysicsKeys.CLOCK);
    CaseNode given =
        node.get("temperature")
            .required("Name the array of the mesh that holds it, or give one number.");
    TemperatureUnit unit =
        unit(node.get("unit").required("Result files never say it. Choose from: C, K, F."));
    boolean isNumber = given.text().matches("[-+]?[\\d.,].*");
    CaseNode exponent = node.get("stress_exponent");
    CaseNode stress = node.get("reference_stress");
    if (exponent.isPresent() || stress.isPresent()) {
      exponent.required("Give the power of the stress, or remove reference_stress.");
      stress.required("Give the tension, in MPa, under which the law's times hold.");
    }
    return node.check(
        () ->
            new Clock(
                isNumber ? null : given.text(),
                isNumber ? temperature(given, unit) : Double.NaN,
                unit,
                temperature(
                    node.get("reference")
                        .required("Give the temperature at which the law's times hold."),
                    unit),
                energy(node.get("activation_energy").required("Give it in kJ/mol."), diagnostics),
                exponent.optionalNumber().orElse(0),
                stress.optionalNumber().orElse(1)));
  }

  private static TemperatureUnit unit(CaseNode node) {
    TemperatureUnit unit =
        TemperatureUnit.named(node.text())
            .orElseThrow(
                () ->
                    node.error(
                        "'" + node.text() + "' is no unit of temperature. Choose from: C, K, F."));
    node.resolveTo(unit.name());
    return unit;
  }

  private static double temperature(CaseNode node, TemperatureUnit unit) {
    if (unit.kelvin(node.number()) <= 0) {
      throw node.error("this is not above absolute zero. Check the clock's unit.");
    }
    return node.number();
  }

  private static double energy(CaseNode node, Diagnostics diagnostics) {
    double energy = node.number();
    if (energy > 0 && energy < LEAST_ENERGY) {
      diagnostics.add(
          Diagnostic.doubt(
              Topic.UNIT,
              "An activation energy of "
                  + Numbers.brief(energy)
                  + " kJ/mol leaves the temperature almost without effect. If it is in eV, multiply"
                  + " it by 96.5."));
    }
    return energy;
  }
}
