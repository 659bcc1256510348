package org.gbrisk.strength;

import org.gbrisk.Internal;
import org.gbrisk.text.Numbers;

/** Celsius, kelvin or Fahrenheit. */
@Internal
public enum TemperatureUnit {
  C(273.15, 1),
  K(0, 1),
  F(459.67, 5.0 / 9);

  private final double offset;
  private final double degree;

  TemperatureUnit(double offset, double degree) {
    this.offset = offset;
    this.degree = degree;
  }

  public double kelvin(double temperature) {
    return (temperature + offset) * degree;
  }

  /** As in "325 °C". */
  public String words(double temperature) {
    return Numbers.brief(temperature) + (this == K ? " " : " °") + name();
  }
}
