package org.gbrisk.crack.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.gbrisk.tensor.Vector3;

/**
 * The traces that grain boundaries leave on the plane z = 0, in a periodic square. Three meet at
 * each junction. Lengths are in grain diameters: that of a circle with the mean area of a grain.
 *
 * @param seeds of the two grains beside each trace
 * @param ends the two junctions of each trace
 * @param spans x and y from the first end of each trace to its second
 * @param normals x, y and z of the unit normal of each trace's boundary
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record TraceNetwork(int grains, int[] seeds, int[] ends, double[] spans, double[] normals) {
  public int traceCount() {
    return ends.length / 2;
  }

  private int junctionCount() {
    return Arrays.stream(ends).max().orElse(-1) + 1;
  }

  public double length(int trace) {
    return Math.hypot(spans[2 * trace], spans[2 * trace + 1]);
  }

  public Vector3 normal(int trace) {
    return new Vector3(normals[3 * trace], normals[3 * trace + 1], normals[3 * trace + 2]);
  }

  /** The clusters once each trace has been drawn with a chance that depends on its normal. */
  public Clusters overloadedBy(ToDoubleFunction<Vector3> chance, SplittableRandom random) {
    var overloaded = new BitSet();
    for (int trace = 0; trace < traceCount(); trace++) {
      overloaded.set(trace, random.nextDouble() < chance.applyAsDouble(normal(trace)));
    }
    return clustersOf(overloaded::get);
  }

  /** The clusters that some traces form, found by walking along them. */
  public Clusters clustersOf(IntPredicate overloaded) {
    int[] byJunction = endsByJunction();
    var places = new Vector3[byJunction.length / 3];
    List<Double> extents = new ArrayList<>();
    boolean wraps = false;
    for (int start = 0; start < places.length; start++) {
      if (places[start] != null) {
        continue;
      }
      places[start] = new Vector3(0, 0, 0);
      List<Integer> members = new ArrayList<>(List.of(start));
      for (int i = 0; i < members.size(); i++) {
        for (int slot = 3 * members.get(i); slot < 3 * members.get(i) + 3; slot++) {
          int end = byJunction[slot];
          if (end >= 0 && overloaded.test(end / 2)) {
            var span = new Vector3(spans[end & ~1], spans[end | 1], 0);
            Vector3 far = places[members.get(i)].plus(span.times(end % 2 == 0 ? 1 : -1));
            if (places[ends[end ^ 1]] == null) {
              places[ends[end ^ 1]] = far;
              members.add(ends[end ^ 1]);
            }
            wraps |= places[ends[end ^ 1]].minus(far).length() > 1;
          }
        }
      }
      if (members.size() > 1) {
        extents.add(extentOf(members.stream().map(member -> places[member]).toList()));
      }
    }
    return new Clusters(extents, wraps);
  }

  /**
   * What {@link #clustersOf} found.
   *
   * @param extents exact up to 20 grains
   * @param wraps whether one reaches round the periodic square
   */
  public record Clusters(List<Double> extents, boolean wraps) {
    public long reaching(double length) {
      return extents.stream().filter(extent -> extent >= length).count();
    }
  }

  private static double extentOf(List<Vector3> points) {
    double extent = 0;
    for (int i = points.size() - 1; i > 0 && extent < 20; i--) {
      for (int j = 0; j < i; j++) {
        extent = Math.max(extent, points.get(i).minus(points.get(j)).length());
      }
    }
    return extent;
  }

  /** Three indices into {@link #ends} for each junction; -1 where rounding has lost a trace. */
  private int[] endsByJunction() {
    int[] found = new int[3 * junctionCount()];
    Arrays.fill(found, -1);
    for (int end = 0; end < ends.length; end++) {
      int slot = 3 * ends[end];
      while (found[slot] >= 0) {
        slot++;
      }
      found[slot] = end;
    }
    return found;
  }
}
