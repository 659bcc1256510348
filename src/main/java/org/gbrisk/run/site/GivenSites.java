package org.gbrisk.run.site;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.gbrisk.InputFault;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Grains;

/**
 * Sites without a mesh, whose arrays the user gives.
 *
 * @param regionOf the index of each site's region
 * @param given takes an array's name and its number of components. It gives one tuple for all sites
 *     or one for each, or throws
 */
public record GivenSites(
    int count, IntUnaryOperator regionOf, BiFunction<String, Integer, double[]> given)
    implements SiteSource {
  /** What to say of an array that was not given. */
  public static InputFault lacking(String array, int components, String mend) {
    return new InputFault(
        "the case takes "
            + (components == 1 ? "a value" : "three values")
            + " from the mesh's array '"
            + array
            + "'. "
            + mend);
  }

  /** One tuple for each of so many sites, from one for all or one for each. */
  public static double[] forEach(int count, int components, double[] values) {
    if (values.length == (long) count * components) {
      return values;
    }
    double[] repeated = new double[Math.multiplyExact(count, components)];
    Arrays.setAll(repeated, i -> values[i % components]);
    return repeated;
  }

  @Override
  public long regionsAt(int site) {
    return 1L << regionOf.applyAsInt(site);
  }

  @Override
  public double[][] factorValues(List<Family.Factor> factors, int ofRegion) {
    return factors.stream()
        .map(factor -> forEach(count, 1, given.apply(factor.array(), 1)))
        .toArray(double[][]::new);
  }

  @Override
  public GrainFrames frames(Grains grains, int ofRegion) {
    return GrainFrames.atSites(
        grains.directions().stream()
            .map(
                one ->
                    forEach(
                        count,
                        3,
                        one.array() == null ? one.fixed().toArray() : given.apply(one.array(), 3)))
            .toList());
  }
}
