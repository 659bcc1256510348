package org.gbrisk.calibration;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gbrisk.strength.Clock;
import org.gbrisk.strength.DamageLaw;
import org.gbrisk.strength.Degradation;
import org.gbrisk.strength.DegradationLaw;
import org.gbrisk.strength.StrengthLaw;
import org.jspecify.annotations.Nullable;

/**
 * The strength of a family and how it degrades. Each law is a record, so it can be varied.
 *
 * @param clocks by the number of their degradation law, from 1
 */
public record Laws(
    StrengthLaw strength, List<DegradationLaw> degradation, Map<Integer, Clock> clocks) {
  /**
   * A real-valued parameter.
   *
   * @param law 0 for the strength, and from 1 for the degradation laws; the negative of that for a
   *     clock
   * @param component its place in that law's record
   */
  public record Slot(String name, int law, int component) {}

  public Laws(StrengthLaw strength, List<DegradationLaw> degradation) {
    this(strength, degradation, Map.of());
  }

  public static Laws of(StrengthLaw strength, List<Degradation> degradation) {
    Map<Integer, Clock> clocks = new TreeMap<>();
    for (int law = 1; law <= degradation.size(); law++) {
      Clock clock = degradation.get(law - 1).clock();
      if (clock != null) {
        clocks.put(law, clock);
      }
    }
    return new Laws(strength, degradation.stream().map(Degradation::law).toList(), clocks);
  }

  public Object law(int index) {
    return index < 0
        ? Objects.requireNonNull(clocks.get(-index))
        : index == 0 ? strength : degradation.get(index - 1);
  }

  /** The value; NaN if it is not a real number, or was left out. */
  public double value(Slot slot) {
    return components(law(slot.law))[slot.component] instanceof Double value ? value : Double.NaN;
  }

  /** Throws IllegalArgumentException if a law refuses its new values. */
  public Laws with(Map<Slot, Double> values) {
    List<DegradationLaw> varied = new ArrayList<>();
    for (DegradationLaw law : degradation) {
      varied.add((DegradationLaw) rebuilt(law, varied.size() + 1, values));
    }
    Map<Integer, Clock> variedClocks = new TreeMap<>();
    clocks.forEach((law, clock) -> variedClocks.put(law, (Clock) rebuilt(clock, -law, values)));
    return new Laws((StrengthLaw) rebuilt(strength, 0, values), List.copyOf(varied), variedClocks);
  }

  /** The least factor on the strength during a test, since a crack does not heal. */
  public double leastFactor(Exposure exposure) {
    double[] rates =
        IntStream.rangeClosed(1, degradation.size())
            .mapToDouble(law -> rateOf(law, exposure))
            .toArray();
    double least = Math.min(factorAt(0, rates), factorAt(exposure.age(), rates));
    for (int law = 0; law < rates.length; law++) {
      for (double low : degradation.get(law).lowPoints()) {
        double time = low / rates[law];
        least = time > 0 && time < exposure.age() ? Math.min(least, factorAt(time, rates)) : least;
      }
    }
    return least;
  }

  /** Whether a higher stress ages the boundaries faster. */
  boolean agesWithStress() {
    return degradation.stream().anyMatch(DamageLaw.class::isInstance)
        || clocks.values().stream().anyMatch(clock -> clock.stressExponent() > 0);
  }

  /** The age that a law gains in a unit of the test's length. */
  private double rateOf(int law, Exposure exposure) {
    double rate =
        degradation.get(law - 1) instanceof DamageLaw damage
            ? damage.damageOfCycle(exposure.range())
            : 1;
    Clock clock = clocks.get(law);
    if (clock == null) {
      return rate;
    }
    double temperature =
        Double.isNaN(exposure.kelvin())
            ? clock.reference()
            : clock.unit().fromKelvin(exposure.kelvin());
    return rate * clock.rateAt(temperature) * clock.factorUnder(exposure.tension());
  }

  private double factorAt(double time, double[] rates) {
    double product = 1;
    for (int law = 0; law < rates.length; law++) {
      product *= degradation.get(law).factorAt(rates[law] * time);
    }
    if (!(product >= 0 && Double.isFinite(product))) {
      throw new IllegalArgumentException(
          "a degradation law gives the factor " + product + ". Tell the plugin's author.");
    }
    return product;
  }

  private static Object rebuilt(Object law, int index, Map<Slot, Double> values) {
    @Nullable Object[] arguments = components(law);
    values.forEach(
        (slot, value) -> {
          if (slot.law == index) {
            arguments[slot.component] = value;
          }
        });
    try {
      Constructor<?> canonical =
          law.getClass()
              .getDeclaredConstructor(
                  Arrays.stream(law.getClass().getRecordComponents())
                      .map(RecordComponent::getType)
                      .toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(law, e);
    }
  }

  private static @Nullable Object[] components(Object law) {
    RecordComponent[] components = law.getClass().getRecordComponents();
    @Nullable Object[] values = new Object[components.length];
    try {
      for (int i = 0; i < values.length; i++) {
        Method accessor = components[i].getAccessor();
        accessor.setAccessible(true);
        values[i] = accessor.invoke(law);
      }
    } catch (ReflectiveOperationException e) {
      throw failure(law, e);
    }
    return values;
  }

  private static RuntimeException failure(Object law, ReflectiveOperationException e) {
    return e instanceof InvocationTargetException
            && e.getCause() instanceof IllegalArgumentException refusal
        ? refusal
        : new IllegalStateException(law.getClass().getName() + " failed: " + e.getCause(), e);
  }
}
