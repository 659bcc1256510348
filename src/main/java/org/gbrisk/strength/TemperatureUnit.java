package org.gbrisk.strength;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gbrisk.Internal;
import org.gbrisk.text.Numbers;

/** Celsius, kelvin or Fahrenheit. */
@Internal
public enum TemperatureUnit {
  C("celsius", 273.15, 1),
  K("kelvin", 0, 1),
  F("fahrenheit", 459.67, 5.0 / 9);

  private final String word;
  private final double offset;
  private final double degree;

  TemperatureUnit(String word, double offset, double degree) {
    this.word = word;
    this.offset = offset;
    this.degree = degree;
  }

  /** As people type it: C, °C, degC, Celsius and so on. */
  public static Optional<TemperatureUnit> named(String typed) {
    String plain =
        typed
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(?:[°º˚o]|deg(?:rees?|\\.)?) ?", "")
            .replace("℃", "c");
    return Stream.of(values())
        .filter(unit -> plain.equalsIgnoreCase(unit.name()) || plain.equals(unit.word))
        .findFirst();
  }

  public double fromKelvin(double kelvin) {
    return kelvin / degree - offset;
  }

  public double kelvin(double temperature) {
    return (temperature + offset) * degree;
  }

  /** As in "325 °C". */
  public String words(double temperature) {
    return Numbers.brief(temperature) + (this == K ? " " : " °") + name();
  }
}
