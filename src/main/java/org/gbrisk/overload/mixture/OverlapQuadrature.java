package org.gbrisk.overload.mixture;

import java.util.Arrays;
import java.util.List;
import org.gbrisk.boundary.Response;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.tensor.PrincipalFrame;
import org.gbrisk.tensor.SymmetricTensor;

/**
 * The {@link ConditionalSum} of a {@link ResponseMixture}. A boundary keeps its orientation,
 * strength and fluctuation under every load:
 *
 * <pre>σnn = M : (R Σ Rᵀ) + s·√(3/2)·F : dev Σ</pre>
 *
 * <p>F is a deviator with five independent standard normal components, of which the first lies
 * along the leading load. An {@link ImportanceSampler} moves the nodes. At a site with a normal N,
 * each boundary counts by |n × N|.
 */
final class OverlapQuadrature extends ConditionalSum {
  /** For {@link #meanTrace}. Their number is fixed, so that it varies smoothly with the load. */
  private static final int TRACE_NODES = 512;

  /**
   * A load is held as its trace and five deviatoric components, the first along the leading load.
   */
  private static final int TERMS = 6;

  private static final int BINS = 64;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final double SQRT_2 = Math.sqrt(2);
  private static final double SQRT_3_2 = Math.sqrt(1.5);

  private final ImportanceSampler[] samplers;
  private final double[] cumulative;

  /** The first sampler that a share in each of some even bins can pick. */
  private final int[] firstInBin = new int[BINS];

  private final PrincipalFrame frame = new PrincipalFrame();
  private final double[] axis = new double[3];
  private final double[] surface = new double[3];
  private final double[] normal = new double[3];

  // The response of the current boundary to each of a load's terms.
  private double onTrace;
  private double onLeading;
  private double onBeside;
  private double onXy;
  private double onYz;
  private double onXz;

  // Two orthonormal deviators that are diagonal in the leading load's frame; the first is its own.
  private final double[] along = new double[3];
  private final double[] beside = new double[3];

  // The other loads: in the basis of the response, and in the turned basis that F uses.
  private double[] loads = new double[0];
  private double[] turned = new double[0];

  private double trace;
  private double size;

  private double turnCos;
  private double turnSin;
  private double scatter;
  private int node;

  OverlapQuadrature(ResponseMixture mixture, Strength strength) {
    super(strength);
    List<Response> responses = mixture.responses();
    samplers = new ImportanceSampler[responses.size()];
    Arrays.setAll(samplers, i -> new ImportanceSampler(responses.get(i), mixture.elongation()));
    cumulative = new double[samplers.length];
  }

  /** The mean of |n × N| over the boundaries that a load overloads. */
  double meanTrace(double[] load, Site site) {
    others = 0;
    prepare(load, 6, 0, site);
    double onTraces = 0;
    double inAll = 0;
    // Without fluctuation, an overload can be so rare that the first nodes all miss it.
    for (int i = 0; i < TRACE_NODES || (inAll == 0 && i < SobolNodes.COUNT); i++) {
      overloaded = 0;
      visit(i * SobolNodes.STRIDE);
      onTraces += overloaded;
      inAll += overloaded > 0 ? overloaded / traceWeight() : 0;
    }
    return inAll > 0 ? onTraces / inAll : 1;
  }

  @Override
  void prepare(double[] all, int stride, int leading, Site site) {
    lead(all, leading * stride, site.grainAxis());
    Arrays.setAll(surface, i -> frame.along(i, site.normal()));
    resolve(all, stride);
    // Each term of a union also turns the normals differently about the first principal axis.
    turnCos = Math.cos(GOLDEN_ANGLE * others);
    turnSin = Math.sin(GOLDEN_ANGLE * others);
  }

  /**
   * Builds the basis from the leading load's principal frame, and aims the samplers at that load.
   */
  private void lead(double[] all, int at, double[] grains) {
    frame.set(all, at);
    trace = frame.value(0) + frame.value(1) + frame.value(2);
    double upper = frame.value(0) - frame.value(1);
    double lower = frame.value(1) - frame.value(2);
    size = Math.sqrt(2.0 / 3 * (upper * upper + upper * lower + lower * lower));
    along[0] = size > 0 ? (2 * upper + lower) / (3 * size) : 1 / SQRT_2;
    along[1] = size > 0 ? (lower - upper) / (3 * size) : 0;
    along[2] = -along[0] - along[1];
    for (int i = 0; i < 3; i++) {
      beside[i] = (along[(i + 1) % 3] - along[(i + 2) % 3]) / Math.sqrt(3);
      axis[i] = frame.along(i, grains);
    }
    double total = 0;
    for (int i = 0; i < samplers.length; i++) {
      samplers[i].aim(frame, SQRT_3_2 * size, axis, scores);
      total += samplers[i].mass;
      cumulative[i] = total;
    }
    for (int bin = 0, found = 0; bin < BINS; bin++) {
      while (cumulative[found] < total * ((double) bin / BINS)) {
        found++;
      }
      firstInBin[bin] = found;
    }
  }

  /** Expresses the other loads in that basis. */
  private void resolve(double[] all, int stride) {
    if (loads.length < TERMS * others) {
      loads = new double[2 * TERMS * others];
      turned = new double[loads.length];
    }
    for (int other = 0; other < others; other++) {
      int to = TERMS * other;
      Arrays.fill(loads, to, to + 3, 0);
      for (int i = 0; i < 3; i++) {
        double diagonal = frame.component(i, i, all, other * stride);
        loads[to] += diagonal;
        loads[to + 1] += diagonal * along[i];
        loads[to + 2] += diagonal * beside[i];
        loads[to + 3 + i] = SQRT_2 * frame.component(i, (i + 1) % 3, all, other * stride);
      }
    }
    System.arraycopy(loads, 0, turned, 0, TERMS * others);
    // F is isotropic, so its last four components may be rotated freely. The first loads are turned
    // into the earliest Sobol dimensions, which are the most uniform.
    for (int other = 0; other < Math.min(3, others); other++) {
      for (int term = 3 + other; term < TERMS; term++) {
        fold(TERMS * other, 2 + other, term);
      }
    }
  }

  /** Applies to the loads the Givens rotation that zeroes one component of one of them. */
  private void fold(int load, int kept, int cleared) {
    double a = turned[load + kept];
    double b = turned[load + cleared];
    double length = Math.sqrt(a * a + b * b);
    for (int at = load; length > 0 && at < TERMS * others; at += TERMS) {
      double first = turned[at + kept];
      turned[at + kept] = (a * first + b * turned[at + cleared]) / length;
      turned[at + cleared] = (a * turned[at + cleared] - b * first) / length;
    }
  }

  @Override
  void visit(int at) {
    node = at;
    double[] nodes = SobolNodes.VALUES;
    ImportanceSampler sampler = pick(nodes[at + SobolNodes.PICK]);
    double y = nodes[at + SobolNodes.DIRECTION + 1];
    double z = nodes[at + SobolNodes.DIRECTION + 2];
    normal[0] = nodes[at + SobolNodes.DIRECTION];
    normal[1] = turnCos * y - turnSin * z;
    normal[2] = turnSin * y + turnCos * z;
    double weight = sampler.place(normal, nodes[at + SobolNodes.RADIAL]);
    weight *= traceWeight();
    orient(sampler, nodes, at);
    scatter = SQRT_3_2 * sampler.response.fluctuation();
    double radial = nodes[at + SobolNodes.RADIAL] + sampler.shift;
    double stress = onTrace * trace + onLeading * size;
    if (sampler.strengthLeads) {
      overStrengths(weight, stress, scatter * size, radial);
    } else {
      overFluctuations(weight, stress, scatter * size, scores.at(radial));
    }
  }

  private ImportanceSampler pick(double share) {
    int found = firstInBin[(int) (share * BINS)];
    while (cumulative[found] < share * cumulative[samplers.length - 1]) {
      found++;
    }
    return samplers[found];
  }

  /** |n × N| of the current normal; 1 in the bulk, where N is zero. */
  private double traceWeight() {
    double cosine = normal[0] * surface[0] + normal[1] * surface[1] + normal[2] * surface[2];
    return cosine == 0 ? 1 : Math.sqrt(Math.max(0, 1 - cosine * cosine));
  }

  @Override
  double slopeUnder(int other) {
    return scatter * loads[TERMS * other + 1];
  }

  @Override
  double stressUnder(int other) {
    int at = TERMS * other;
    double[] own = loads;
    double[] nodes = SobolNodes.VALUES;
    int from = node + SobolNodes.ACROSS;
    double mean =
        (onTrace * own[at] + onLeading * own[at + 1])
            + (onBeside * own[at + 2] + onXy * own[at + 3])
            + (onYz * own[at + 4] + onXz * own[at + 5]);
    double across =
        (nodes[from] * turned[at + 2] + nodes[from + 1] * turned[at + 3])
            + (nodes[from + 2] * turned[at + 4] + nodes[from + 3] * turned[at + 5]);
    return mean + scatter * across;
  }

  /**
   * Sets the response to Rᵀ M R in the loads' basis, for the current normal and the node's twist.
   */
  private void orient(ImportanceSampler sampler, double[] nodes, int at) {
    onLeading = 0;
    onBeside = 0;
    onXy = 0;
    onYz = 0;
    onXz = 0;
    onTrace = sampler.isotropic + sampler.normal / 3;
    double x = normal[0];
    double y = normal[1];
    double z = normal[2];
    addDyad(sampler.normal, x, y, z, x, y, z);
    if (!sampler.twists) {
      return;
    }
    // The tangents u and v are the branch-free orthonormal basis of Duff et al., then twisted.
    double sign = Math.copySign(1, x);
    double a = -1 / (sign + x);
    double b = y * z * a;
    double cos = nodes[at + SobolNodes.TWIST_COS];
    double sin = nodes[at + SobolNodes.TWIST_SIN];
    double mirror = nodes[at + SobolNodes.MIRROR];
    double ux = -cos * sign * y - sin * z;
    double uy = cos * (1 + sign * y * y * a) + sin * b;
    double uz = cos * sign * b + sin * (sign + z * z * a);
    double vx = mirror * (y * uz - z * uy);
    double vy = mirror * (z * ux - x * uz);
    double vz = mirror * (x * uy - y * ux);
    SymmetricTensor m = sampler.response.tensor();
    addDyad(m.xx() - sampler.isotropic, ux + vx, uy + vy, uz + vz, ux - vx, uy - vy, uz - vz);
    addDyad(2 * m.xy(), ux, uy, uz, vx, vy, vz);
    addDyad(2 * m.yz(), vx, vy, vz, x, y, z);
    addDyad(2 * m.xz(), ux, uy, uz, x, y, z);
  }

  /** Adds the symmetric deviator of a multiple of a ⊗ b to the response. */
  private void addDyad(
      double factor, double ax, double ay, double az, double bx, double by, double bz) {
    onLeading += factor * (along[0] * ax * bx + along[1] * ay * by + along[2] * az * bz);
    onBeside += factor * (beside[0] * ax * bx + beside[1] * ay * by + beside[2] * az * bz);
    onXy += factor * (1 / SQRT_2) * (ax * by + ay * bx);
    onYz += factor * (1 / SQRT_2) * (ay * bz + az * by);
    onXz += factor * (1 / SQRT_2) * (ax * bz + az * bx);
  }
}
