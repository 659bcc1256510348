package org.gbrisk.crack.network;

import org.apache.commons.math3.random.RandomGenerator;
import org.gbrisk.tensor.Vector3;

/**
 * Connected traces on the plane z = 0 through Poisson-Voronoi grains, whose seeds are drawn only as
 * the traces reach them. Lengths are in units of the seeds' density, unless they are called grains.
 *
 * <p>A junction is the centre of a sphere that has three seeds on it and none inside. Along the
 * trace between two of them the sphere moves on, until it meets another seed. Poisson points in
 * space that no sphere has swept are independent of all that is known, so drawing them there gives
 * the network its exact law, however rare the shape that has been grown so far.
 *
 * <p>The caller passes the number of junctions to each method, so it goes back to an earlier state
 * by passing a smaller one. Exit 3j + k leaves junction j between its two seeds other than the kth.
 */
final class GrowingCluster {
  /** The cut has 1.458 grains in a unit of area (Miles, Adv. Appl. Prob. 4, suppl., 1972). */
  static final double GRAIN_DIAMETER = 2 / Math.sqrt(1.458 * Math.PI);

  /** Three traces meet at a junction, and a grain has six corners on average. */
  static final double JUNCTIONS_A_GRAIN = 2;

  /** A trace ends about so far beyond its nearest point to its two seeds. */
  private static final double USUAL_OVERSHOOT = 0.2;

  private final RandomGenerator random;

  // By junction.
  private final double[] xs;
  private final double[] ys;
  private final double[] squaredRadii;
  private final int[] seedCounts;

  /** Three for each junction. */
  private final int[] seedsOf;

  private final Vector3[] seeds;

  /**
   * The line of a trace, with the origin at its nearest point to its two seeds.
   *
   * @param start where on it the trace leaves its junction
   * @param distance from the origin to either seed
   */
  private record Line(Vector3 origin, Vector3 direction, double start, double distance) {
    Vector3 at(double place) {
      return origin.plus(direction.times(place));
    }

    /** The volume that the sphere about a place has ahead of the origin. */
    double capVolume(double place) {
      double height = place + Math.sqrt(place * place + distance * distance);
      return Math.PI * height * (3 * distance * distance + height * height) / 6;
    }

    /** The height of the cap of that volume, by Cardano's formula. */
    double capHeight(double volume) {
      double half = 3 * volume / Math.PI;
      double cube = distance * distance * distance;
      double root = Math.cbrt(half + Math.sqrt(half * half + cube * cube));
      return root - distance * distance / root;
    }
  }

  GrowingCluster(int mostJunctions, RandomGenerator random) {
    this.random = random;
    xs = new double[mostJunctions];
    ys = new double[mostJunctions];
    squaredRadii = new double[mostJunctions];
    seedCounts = new int[mostJunctions];
    seedsOf = new int[3 * mostJunctions];
    seeds = new Vector3[mostJunctions + 2];
  }

  /**
   * Starts anew from one junction, whose sphere has this volume. For a typical junction the volume
   * is Gamma(7/3), and the seeds lie on the sphere in proportion to the area of their triangle's
   * projection (Edelsbrunner and Nikitenko, arXiv:1705.08735).
   */
  void start(double volume) {
    double radius = Math.cbrt(3 * volume / (4 * Math.PI));
    double twiceLargestArea = 1.5 * Math.sqrt(3) * radius * radius;
    do {
      for (int k = 0; k < 3; k++) {
        seeds[k] =
            Vector3.onSphere(2 * random.nextDouble() - 1, 2 * Math.PI * random.nextDouble())
                .times(radius);
      }
    } while (Math.abs(seeds[1].minus(seeds[0]).cross(seeds[2].minus(seeds[0])).z())
        < twiceLargestArea * random.nextDouble());
    put(0, new Vector3(0, 0, 0), 0, 1, 2, 3);
  }

  /** Whether the trace of an exit joins two junctions that the cluster has already. */
  boolean closesLoop(int exit, int count) {
    int first = seedOf(exit, 1);
    int second = seedOf(exit, 2);
    // No junction is older than its seeds, and each brings at most one.
    for (int junction = Math.max(0, Math.max(first, second) - 2); junction < count; junction++) {
      if (junction != exit / 3 && has(junction, first) && has(junction, second)) {
        return true;
      }
    }
    return false;
  }

  /** Of the boundary whose trace takes an exit. */
  Vector3 normal(int exit) {
    return seeds[seedOf(exit, 1)].minus(seeds[seedOf(exit, 2)]).unit();
  }

  /** About what {@link #extend} will return. */
  double likelyReach(int exit, int count) {
    Line line = lineOf(exit);
    return reach(line.at(Math.max(0, line.start) + USUAL_OVERSHOOT), count);
  }

  /**
   * Adds the junction at the far end of an exit's trace, and returns its distance from the furthest
   * other one, in grains.
   *
   * @param empty the volume that is swept before the first new seed; Exp(1) for the true law
   */
  double extend(int exit, int count, double empty) {
    Line line = lineOf(exit);
    int known = seedCounts[count - 1];
    int met = -1;
    double end = Double.POSITIVE_INFINITY;
    for (int seed = 0; seed < known; seed++) {
      Vector3 offset = seeds[seed].minus(line.origin);
      double ahead = offset.dot(line.direction);
      double twicePower = offset.dot(offset) - line.distance * line.distance;
      if (ahead > 0 && twicePower < 2 * ahead * end && !has(exit / 3, seed)) {
        end = twicePower / (2 * ahead);
        met = seed;
      }
    }
    double limit = line.capVolume(end);
    for (double volume = line.capVolume(line.start) + empty;
        volume < limit;
        volume -= Math.log(1 - random.nextDouble())) {
      double height = line.capHeight(volume);
      seeds[known] = onCap(line, height);
      if (!isSwept(seeds[known], count)) {
        end = (height * height - line.distance * line.distance) / (2 * height);
        met = known++;
        break;
      }
    }
    put(count, line.at(end), seedOf(exit, 1), seedOf(exit, 2), met, known);
    return reach(line.at(end), count);
  }

  /** The cap grows at each point in proportion to how far that lies ahead. */
  private Vector3 onCap(Line line, double height) {
    double ahead = height * Math.sqrt(random.nextDouble());
    double radius = Math.sqrt((height - ahead) * (ahead + line.distance * line.distance / height));
    double angle = 2 * Math.PI * random.nextDouble();
    return line.at(ahead)
        .plus(Vector3.Z.cross(line.direction).times(radius * Math.cos(angle)))
        .plus(Vector3.Z.times(radius * Math.sin(angle)));
  }

  private boolean isSwept(Vector3 point, int count) {
    for (int junction = count - 1; junction >= 0; junction--) {
      if (squaredDistance(point, junction) < squaredRadii[junction]) {
        return true;
      }
    }
    return false;
  }

  private Line lineOf(int exit) {
    Vector3 first = seeds[seedOf(exit, 1)];
    Vector3 along = Vector3.Z.cross(seeds[seedOf(exit, 2)].minus(first)).unit();
    Vector3 direction = along.times(seeds[seedOf(exit, 0)].minus(first).dot(along) > 0 ? -1 : 1);
    var junction = new Vector3(xs[exit / 3], ys[exit / 3], 0);
    double start = junction.minus(first).dot(direction);
    Vector3 origin = junction.minus(direction.times(start));
    return new Line(origin, direction, start, first.minus(origin).length());
  }

  private double reach(Vector3 point, int count) {
    double furthest = 0;
    for (int junction = 0; junction < count; junction++) {
      double squared = squaredDistance(point, junction);
      furthest = squared > furthest ? squared : furthest;
    }
    return Math.sqrt(furthest) / GRAIN_DIAMETER;
  }

  private double squaredDistance(Vector3 point, int junction) {
    double x = point.x() - xs[junction];
    double y = point.y() - ys[junction];
    return x * x + y * y + point.z() * point.z();
  }

  private void put(int junction, Vector3 centre, int first, int second, int third, int seedCount) {
    xs[junction] = centre.x();
    ys[junction] = centre.y();
    squaredRadii[junction] = squaredDistance(seeds[first], junction);
    seedsOf[3 * junction] = first;
    seedsOf[3 * junction + 1] = second;
    seedsOf[3 * junction + 2] = third;
    seedCounts[junction] = seedCount;
  }

  /** With a turn of 1 or 2, a seed beside the exit; with 0, the one behind it. */
  private int seedOf(int exit, int turn) {
    return seedsOf[exit - exit % 3 + (exit + turn) % 3];
  }

  private boolean has(int junction, int seed) {
    int at = 3 * junction;
    return seedsOf[at] == seed || seedsOf[at + 1] == seed || seedsOf[at + 2] == seed;
  }
}
