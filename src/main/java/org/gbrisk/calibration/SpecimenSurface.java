package org.gbrisk.calibration;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gbrisk.tensor.Rotation;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Numbers;

/** The wetted surface of a whole specimen, as areas under stresses of a few shapes. */
public final class SpecimenSurface {
  /** Places whose tension is a smaller share of the peak hold no cracks that count. */
  private static final double LEAST_SHARE = 0.25;

  /** Of the lesser stresses over the tension. */
  private static final double SHAPE_STEP = 0.1;

  /**
   * A step of the tension's logarithm is this at the peak, and grows by a tenth of its distance
   * from there: places far below the peak count only where the cracks depend little on the stress.
   */
  private static final double SIZE_STEP = 0.0125;

  private static final double GROWTH = 0.1;

  /** A shape is averaged over its places with their tension to this power, as their cracks go. */
  private static final double STEEPNESS = 12;

  /**
   * Places whose stresses are one shape times a size, relative to the specimen's peak.
   *
   * @param sizes descending
   * @param areas in mm², one for each size
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Zone(SymmetricTensor shape, double[] sizes, double[] areas) {}

  /** Some area in mm², with the principal stresses in it and the stress across it, in MPa. */
  public record Facet(double area, double tension, double lesser, double across) {}

  final List<Zone> zones;
  private final String name;

  private SpecimenSurface(String name, List<Zone> zones) {
    this.name = name;
    this.zones = zones;
  }

  /** Under one stress, of the shape that its exposures have. */
  public static SpecimenSurface uniform(SymmetricTensor shape, double area) {
    return new SpecimenSurface(
        Numbers.brief(area) + " mm²",
        List.of(new Zone(shape, new double[] {1}, new double[] {area})));
  }

  /** For grains without a direction, on a surface of this normal. The peak is above 0. */
  public static SpecimenSurface of(String name, List<Facet> facets, double peak, Vector3 normal) {
    Rotation fromSurface = Rotation.toFrameAlong(normal, 0).inverse();
    Map<List<Long>, List<Facet>> byShape = new LinkedHashMap<>();
    facets.stream()
        .filter(facet -> facet.tension > LEAST_SHARE * peak)
        .sorted(Comparator.comparingDouble(facet -> -facet.tension))
        .forEach(
            facet ->
                byShape
                    .computeIfAbsent(
                        List.of(
                            Math.round(facet.lesser / facet.tension / SHAPE_STEP),
                            Math.round(facet.across / facet.tension / SHAPE_STEP)),
                        key -> new ArrayList<>())
                    .add(facet));
    List<Zone> zones = new ArrayList<>();
    for (List<Facet> alike : byShape.values()) {
      Collection<List<Facet>> bySize =
          alike.stream()
              .collect(
                  Collectors.groupingBy(
                      facet ->
                          (int)
                              (Math.log1p(GROWTH * Math.log(peak / facet.tension) / SIZE_STEP)
                                  / GROWTH),
                      TreeMap::new,
                      Collectors.toList()))
              .values();
      zones.add(
          new Zone(
              fromSurface.apply(
                  SymmetricTensor.diagonal(
                      1,
                      mean(alike, facet -> facet.lesser / facet.tension),
                      mean(alike, facet -> facet.across / facet.tension))),
              bySize.stream()
                  .mapToDouble(some -> mean(some, facet -> facet.tension / peak))
                  .toArray(),
              bySize.stream()
                  .mapToDouble(some -> some.stream().mapToDouble(Facet::area).sum())
                  .toArray()));
    }
    return new SpecimenSurface(name, zones);
  }

  /** Its area, or the name of its FE case. */
  public String name() {
    return name;
  }

  private static double mean(List<Facet> facets, ToDoubleFunction<Facet> value) {
    ToDoubleFunction<Facet> weight = facet -> facet.area * Math.pow(facet.tension, STEEPNESS);
    return facets.stream()
            .mapToDouble(facet -> weight.applyAsDouble(facet) * value.applyAsDouble(facet))
            .sum()
        / facets.stream().mapToDouble(weight).sum();
  }
}
