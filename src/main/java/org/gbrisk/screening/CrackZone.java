package org.gbrisk.screening;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gbrisk.numerics.DisjointSets;
import org.gbrisk.surface.Place;
import org.gbrisk.surface.Surface;
import org.gbrisk.surface.Triangles;

/**
 * The connected part of the surface that holds the most expected cracks, within the densest part
 * that holds 99% of them.
 *
 * @param site where their density is highest in it
 * @param share of all the expected cracks
 */
public record CrackZone(int site, Place place, double share, double area) {
  private static final double HELD = 0.99;

  /**
   * Finds it.
   *
   * @param parts the expected cracks on each triangle, in any unit; not all 0
   * @param logs by site, the logarithm of their density
   */
  public static CrackZone of(Surface surface, double[] parts, double[] logs) {
    Triangles triangles = surface.triangles;
    double total = Arrays.stream(parts).sum();
    int[] dense = densest(triangles.areas, parts, HELD * total);
    IntUnaryOperator joint = corner -> surface.joints[triangles.nodes[corner]];
    var zones = new DisjointSets(surface.joints.length);
    for (int triangle : dense) {
      zones.join(joint.applyAsInt(3 * triangle), joint.applyAsInt(3 * triangle + 1));
      zones.join(joint.applyAsInt(3 * triangle), joint.applyAsInt(3 * triangle + 2));
    }
    IntUnaryOperator zoneOf = triangle -> zones.find(joint.applyAsInt(3 * triangle));
    double[] sums = new double[surface.joints.length];
    Arrays.stream(dense).forEach(triangle -> sums[zoneOf.applyAsInt(triangle)] += parts[triangle]);
    int largest = Doubles.indexOf(sums, Doubles.max(sums));
    int[] own =
        Arrays.stream(dense).filter(triangle -> zoneOf.applyAsInt(triangle) == largest).toArray();
    int peak =
        Arrays.stream(own)
            .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
            .reduce(
                (best, next) ->
                    logs[triangles.sites[next]] > logs[triangles.sites[best]] ? next : best)
            .orElseThrow();
    return new CrackZone(
        triangles.sites[peak],
        surface.locate(peak),
        sums[largest] / total,
        Arrays.stream(own).mapToDouble(triangle -> triangles.areas[triangle]).sum());
  }

  /** Those that are as dense as the last one needed are taken too, so an even field stays whole. */
  private static int[] densest(double[] areas, double[] parts, double needed) {
    double[] levels =
        IntStream.range(0, parts.length)
            .filter(t -> parts[t] > 0)
            .mapToDouble(t -> parts[t] / areas[t])
            .sorted()
            .toArray();
    DoubleFunction<IntStream> from =
        level ->
            IntStream.range(0, parts.length)
                .filter(t -> parts[t] > 0 && parts[t] >= level * areas[t]);
    int low = 0;
    for (int high = levels.length; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (from.apply(levels[middle]).mapToDouble(t -> parts[t]).sum() >= needed) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return from.apply(0.999 * levels[low]).toArray();
  }
}
