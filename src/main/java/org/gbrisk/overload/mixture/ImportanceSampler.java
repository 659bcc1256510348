package org.gbrisk.overload.mixture;

import org.gbrisk.boundary.Response;
import org.gbrisk.numerics.Exponential;
import org.gbrisk.numerics.Gaussian;
import org.gbrisk.overload.StrengthScores;
import org.gbrisk.tensor.PrincipalFrame;
import org.gbrisk.tensor.SymmetricTensor;

/**
 * Importance sampling for one response: it moves the nodes towards the boundaries that a load
 * overloads, however rare they are. Each node is weighted by the true density over the sampling
 * density, so a poor aim slows convergence but does not change the limit. See "Importance
 * Simulation" and "FORM" in the OpenTURNS theory guide; the sampling densities are our own.
 *
 * <p>The standard normal variable that a node samples, for the strength or the fluctuation, is
 * shifted to the design point of the most highly stressed orientation.
 *
 * <p>Normals follow an angular central Gaussian law, with the density √det Q·(n·Q·n)^(-3/2)
 * relative to uniform ones. Grains of elongation λ along a have Q = I + (λ² - 1)·aaᵀ. The sampler
 * adds to Q along each principal axis, in proportion to how far σnn there is below its peak. An
 * instance serves one thread.
 */
final class ImportanceSampler {
  /** The normals spread over the orientations at which overload is up to e^RARER times rarer. */
  private static final double RARER = 1.5;

  /** The design point's fluctuation is capped at this many standard deviations. */
  private static final double FARTHEST = 12;

  private static final double SHARPEST = 1e6;

  final Response response;

  /** M = isotropic·I + normal·nn + the terms that turn with the twist. */
  final double isotropic;

  final double normal;
  final boolean twists;

  /** Whether the strength scatters more than the stress does, and so is integrated exactly. */
  boolean strengthLeads;

  /** The mean of the shifted standard normal variable, {@link SobolNodes#RADIAL}. */
  double shift;

  /** An estimate of this response's part of P. Responses get nodes in proportion to it. */
  double mass;

  private double perMass;

  private final double twistVariance;
  private final double elongation;
  private final double stretch;
  private final double[] precision = new double[3];
  private double[] axis = {0, 0, 1};

  // The Cholesky factor L of Q, with the reciprocals of its diagonal.
  private double l10;
  private double l20;
  private double l21;
  private double r0;
  private double r1;
  private double r2;

  ImportanceSampler(Response response, double elongation) {
    this.response = response;
    SymmetricTensor m = response.tensor();
    isotropic = (m.xx() + m.yy()) / 2;
    normal = m.zz() - isotropic;
    double split = m.xx() - isotropic;
    twistVariance =
        4.0 / 15 * (split * split + m.xy() * m.xy() + m.yz() * m.yz() + m.xz() * m.xz());
    twists = twistVariance > 1e-22;
    this.elongation = elongation;
    stretch = elongation * elongation - 1;
  }

  /** Aims at a load, with the grains' axis given in its principal frame. */
  void aim(PrincipalFrame load, double mises, double[] grainAxis, StrengthScores scores) {
    axis = grainAxis;
    double highest = normal * load.value(normal > 0 ? 0 : 2);
    double top = isotropic * (load.value(0) + load.value(1) + load.value(2)) + highest;
    double s = response.fluctuation();
    double deviation = mises * Math.sqrt(s * s + twistVariance);
    double score = scores.likeliestScore(top, deviation);
    double needed = Math.min(FARTHEST, scores.fluctuationNeeded(score, top, deviation));
    double radius = Math.sqrt(score * score + needed * needed);
    strengthLeads = scores.width() > s * mises;
    shift = strengthLeads ? (deviation > 0 ? needed * s * mises / deviation : 0) : score;
    // Go from the design point, at the reliability index β (the radius), out to β² + 2·RARER; if β
    // is 0, go where the margin changes fastest. There σnn exceeds the strength by `fall`, so
    // orientations with that much less stress still matter.
    double weaker = radius > 0 ? score : -scores.width();
    double higher = radius > 0 ? needed : deviation;
    double length = Math.sqrt(weaker * weaker + higher * higher);
    double further = length > 0 ? Math.sqrt(radius * radius + 2 * RARER) / length : 0;
    double fall = top + deviation * higher * further - scores.at(weaker * further);
    for (int i = 0; i < 3; i++) {
      double gap = highest - normal * load.value(i);
      precision[i] = gap > 0 && fall > 0 ? Math.min(SHARPEST, RARER * gap / fall) : 0;
    }
    // The normals of flat grains crowd about their axis. Scaling the grains' part of Q up keeps
    // enough nodes there.
    double grains = 1 / Math.sqrt(Math.min(1, 1 + stretch));
    factorise(grains, grains * stretch);
    mass =
        response.weight()
            * Gaussian.below(-radius)
            * r0
            * r1
            * r2
            * elongation
            * grains
            * Math.sqrt(grains);
    perMass = response.weight() * elongation * r0 * r1 * r2 / mass;
  }

  /**
   * Replaces a uniform unit vector u by the direction of L⁻ᵀu. Returns the node's weight over the
   * mass.
   */
  double place(double[] direction, double radial) {
    double z = direction[2] * r2;
    double y = (direction[1] - l21 * z) * r1;
    double x = (direction[0] - l10 * y - l20 * z) * r0;
    double squared = x * x + y * y + z * z;
    double scale = 1 / Math.sqrt(squared);
    direction[0] = x * scale;
    direction[1] = y * scale;
    direction[2] = z * scale;
    if (stretch != 0) {
      double along = x * axis[0] + y * axis[1] + z * axis[2];
      scale = 1 / Math.sqrt(squared + stretch * along * along);
    }
    double weight = perMass * scale * scale * scale;
    return shift == 0 ? weight : weight * Exponential.of(-shift * (radial + shift / 2));
  }

  private void factorise(double round, double along) {
    r0 = 1 / Math.sqrt(round + precision[0] + along * axis[0] * axis[0]);
    l10 = along * axis[1] * axis[0] * r0;
    l20 = along * axis[2] * axis[0] * r0;
    r1 = 1 / Math.sqrt(round + precision[1] + along * axis[1] * axis[1] - l10 * l10);
    l21 = (along * axis[2] * axis[1] - l20 * l10) * r1;
    r2 = 1 / Math.sqrt(round + precision[2] + along * axis[2] * axis[2] - l20 * l20 - l21 * l21);
  }
}
