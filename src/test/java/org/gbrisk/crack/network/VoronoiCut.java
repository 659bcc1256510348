package org.gbrisk.crack.network;

import com.google.common.base.Preconditions;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.tensor.Vector3;

/**
 * Cuts the Voronoi cells of some seeds in space by the plane z = 0. The cut is the power diagram of
 * the seeds' projections, with the weights −z². Each of its cells is found by clipping a square
 * with the bisectors of the seeds around it. It shares no code with the product, which never builds
 * a whole network.
 */
public final class VoronoiCut {
  /** At unit density, the chance that a seed further from the plane reaches it is below 1e-8. */
  private static final double DEPTH = 1.7;

  /** At unit density, so many cells are cut in a unit of area (Miles, 1972). */
  private static final double CELLS_AN_AREA = 1.458;

  /** Three seeds of so many bits each name a junction. */
  private static final int SEED_BITS = 21;

  /** A corner of a cell, relative to its seed, and the seed across the side that starts there. */
  private record Corner(double x, double y, int neighbour) {}

  private static final Supplier<TraceNetwork> SHARED =
      Suppliers.memoize(() -> ofRandomGrains(60_000, 1));

  private final List<Vector3> seeds;
  private final double side;
  private final int bins;
  private final List<List<Integer>> binned = new ArrayList<>();
  private final Map<Long, Integer> junctions = new HashMap<>();
  private final IntStream.Builder sides = IntStream.builder();
  private final IntStream.Builder ends = IntStream.builder();
  private final DoubleStream.Builder spans = DoubleStream.builder();
  private final DoubleStream.Builder normals = DoubleStream.builder();

  private VoronoiCut(List<Vector3> seeds, double side) {
    Preconditions.checkArgument(seeds.size() < 1 << SEED_BITS && side > 5 * DEPTH);
    this.seeds = seeds;
    this.side = side;
    bins = (int) (side / DEPTH);
    IntStream.range(0, bins * bins).forEach(bin -> binned.add(new ArrayList<>()));
    for (int seed = 0; seed < seeds.size(); seed++) {
      binned.get(binOf(seeds.get(seed).y()) * bins + binOf(seeds.get(seed).x())).add(seed);
    }
  }

  /** One of 60,000 grains, for all tests. */
  public static TraceNetwork shared() {
    return SHARED.get();
  }

  /** A cut of about so many Poisson-Voronoi grains. Every JDK builds the same from one seed. */
  public static TraceNetwork ofRandomGrains(int grains, long seed) {
    var random = new Random(seed);
    double side = Math.sqrt(grains / CELLS_AN_AREA);
    return of(
        Stream.generate(
                () ->
                    new Vector3(
                        side * random.nextDouble(),
                        side * random.nextDouble(),
                        DEPTH * (2 * random.nextDouble() - 1)))
            .limit(Math.round(2 * DEPTH * side * side))
            .toList(),
        side);
  }

  /** Takes seeds of unit density, with x and y from 0 to the side of the periodic square. */
  public static TraceNetwork of(List<Vector3> seeds, double side) {
    var cut = new VoronoiCut(seeds, side);
    int grains = 0;
    // In the order of the bins, so that neighbours lie near each other in memory.
    for (List<Integer> bin : cut.binned) {
      for (int seed : bin) {
        List<Corner> cell = cut.cellOf(seed);
        cut.addSides(seed, cell);
        grains += cell.isEmpty() ? 0 : 1;
      }
    }
    double diameter = 2 * side / Math.sqrt(Math.PI * grains);
    return new TraceNetwork(
        grains,
        cut.sides.build().toArray(),
        cut.ends.build().toArray(),
        cut.spans.build().map(span -> span / diameter).toArray(),
        cut.normals.build().toArray());
  }

  private List<Corner> cellOf(int seed) {
    Vector3 own = seeds.get(seed);
    List<Corner> cell =
        List.of(
            new Corner(-DEPTH, -DEPTH, -1),
            new Corner(DEPTH, -DEPTH, -1),
            new Corner(DEPTH, DEPTH, -1),
            new Corner(-DEPTH, DEPTH, -1));
    // The nearest bins come first, since they leave the least to clip.
    for (int row : new int[] {0, -1, 1, -2, 2}) {
      for (int column : new int[] {0, -1, 1, -2, 2}) {
        int bin =
            Math.floorMod(binOf(own.y()) + row, bins) * bins
                + Math.floorMod(binOf(own.x()) + column, bins);
        for (int other : binned.get(bin)) {
          cell = other == seed ? cell : clipped(cell, seed, other);
          if (cell.isEmpty()) {
            return cell;
          }
        }
      }
    }
    return cell;
  }

  /** The part of a cell that is nearer to its seed than to another. */
  private List<Corner> clipped(List<Corner> cell, int seed, int other) {
    Vector3 gap = gap(seed, other);
    double limit = gap.dot(gap) / 2 + gap.z() * seeds.get(seed).z();
    ToDoubleFunction<Corner> excess = at -> at.x * gap.x() + at.y * gap.y() - limit;
    boolean cut = false;
    for (int i = 0; i < cell.size(); i++) {
      cut |= excess.applyAsDouble(cell.get(i)) > 0;
    }
    if (!cut) {
      return cell;
    }
    List<Corner> kept = new ArrayList<>();
    for (int i = 0; i < cell.size(); i++) {
      Corner from = cell.get(i);
      Corner to = cell.get((i + 1) % cell.size());
      double first = excess.applyAsDouble(from);
      double second = excess.applyAsDouble(to);
      if (first <= 0) {
        kept.add(from);
      }
      if ((first <= 0) != (second <= 0)) {
        double share = first / (first - second);
        kept.add(
            new Corner(
                from.x + share * (to.x - from.x),
                from.y + share * (to.y - from.y),
                first <= 0 ? other : from.neighbour));
      }
    }
    return kept;
  }

  /** Each trace is added by the first of its two seeds. */
  private void addSides(int seed, List<Corner> cell) {
    for (int i = 0; i < cell.size(); i++) {
      Corner before = cell.get((i + cell.size() - 1) % cell.size());
      Corner from = cell.get(i);
      Corner to = cell.get((i + 1) % cell.size());
      Preconditions.checkState(from.neighbour >= 0, "a cell reaches further than was searched");
      if (from.neighbour > seed) {
        ends.add(junction(seed, from.neighbour, before.neighbour));
        ends.add(junction(seed, from.neighbour, to.neighbour));
        sides.add(seed).add(from.neighbour);
        spans.add(to.x - from.x).add(to.y - from.y);
        Vector3 normal = gap(seed, from.neighbour).unit();
        normals.add(normal.x()).add(normal.y()).add(normal.z());
      }
    }
  }

  private int junction(int... three) {
    Arrays.sort(three);
    long name = ((long) three[0] << SEED_BITS | three[1]) << SEED_BITS | three[2];
    return junctions.computeIfAbsent(name, key -> junctions.size());
  }

  /** From a seed to the nearest image of another. */
  private Vector3 gap(int seed, int other) {
    Vector3 gap = seeds.get(other).minus(seeds.get(seed));
    return new Vector3(
        gap.x() - side * Math.rint(gap.x() / side),
        gap.y() - side * Math.rint(gap.y() / side),
        gap.z());
  }

  private int binOf(double coordinate) {
    return Math.min(bins - 1, (int) (coordinate / side * bins));
  }
}
