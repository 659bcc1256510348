package org.gbrisk.run.crack;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.gbrisk.crack.CrackDensity;
import org.gbrisk.overload.FreeSurface;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.TraceScan;
import org.gbrisk.run.site.SiteOutcome;
import org.gbrisk.run.site.SiteRisk;
import org.gbrisk.run.site.SiteValues;
import org.gbrisk.run.site.Sites;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Cracks;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;

/** Gives the density of cracks at one site of a part after another, on one thread. */
public final class CrackSite {
  /** A family with less than this share of P does not change which traces are overloaded. */
  private static final double SLIGHT = 2e-3;

  private static final double LEAST_ANISOTROPY = 0.01;

  // Of the last density: the share of overloaded traces and the length, as the table took them,
  // and the length in grains before any stretch is taken back.
  double probability;
  double tableLength;
  double length;

  /** The highest tension in the surface over a family's median strength, in the last density. */
  double tension;

  private final Case study;
  private final Cracks cracks;
  private final CrackTrial trial;
  private final Sites sites;
  private final SiteRisk risk;
  private final CrackDensity density = new CrackDensity();
  private final IdentityHashMap<Family, TraceScan> scans = new IdentityHashMap<>();
  private final Site place = new Site();
  private final double[] states;
  private final double[] anisotropies;
  private int site;
  private boolean isAnisotropic;

  CrackSite(Case study, Cracks cracks, CrackTrial trial, SiteValues part) {
    this.study = study;
    this.cracks = cracks;
    this.trial = trial;
    sites = part.sites();
    anisotropies =
        study.regions().stream().mapToDouble(region -> region.material().anisotropy()).toArray();
    risk = trial.riskIn(part);
    states = new double[6 * (study.timing() == null ? 1 : study.timing().keptStates())];
  }

  /**
   * The cracks per grain at each site of a part, all of which are wetted; 0 where it has no P.
   *
   * @param time since the step before; NaN for the step itself
   */
  public static double[] densities(Case study, SiteValues part, double load, double time) {
    var workspace =
        new CrackSite(
            study,
            Objects.requireNonNull(study.cracks()),
            new CrackTrial(load, time, null, 1),
            part);
    double[] densities = new double[part.risk().length];
    for (int site = 0; site < densities.length; site++) {
      if (!Double.isNaN(part.risk()[site])) {
        workspace.moveTo(site);
        densities[site] = Math.exp(workspace.logDensity(1));
      }
    }
    return densities;
  }

  /** Only to a wetted site that has a P. */
  void moveTo(int next) {
    site = next;
    risk.moveTo(next);
  }

  /** P, with the trial's stresses times a further factor. */
  SiteOutcome outcome(double factor) {
    double load = factor * trial.load();
    return load == 1 && trial.stresses() == null ? risk.asMapped() : risk.at(load);
  }

  /** The natural logarithm of the cracks per grain, in the same way; −∞ for none. */
  double logDensity(double factor) {
    double load = factor * trial.load();
    SiteOutcome outcome = outcome(factor);
    int index = outcome.governingRegion();
    Region region = study.regions().get(index);
    sites.describe(site, index, outcome.governingOrientation(), place);
    isAnisotropic = anisotropies[index] > LEAST_ANISOTROPY;
    density.moveTo(place, region.grains().elongation());
    length = lengthUnder(load) / cracks.grainSize();
    tableLength = density.equivalentLength(length);
    boolean counts = !density.isNegligible(trial.inflation() * outcome.known(), length);
    tension = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < region.families().size(); i++) {
      Family family = region.families().get(i);
      int count = risk.states(index, i, states);
      for (int at = 0; at < 6 * count; at++) {
        states[at] *= load;
      }
      for (int state = 0; state < count && family.fraction() > 0; state++) {
        tension =
            Math.max(
                tension,
                FreeSurface.largestWithin(states, 6 * state, place.normal())
                    / family.strength().median());
      }
      double share = family.fraction() * outcome.probabilityOf(i);
      if (counts && count > 0 && share > SLIGHT * outcome.known()) {
        density.add(share, scanOf(family), states, count);
      } else if (share > 0) {
        density.addSlight(share);
      }
    }
    probability = density.probability();
    return counts ? density.logDensity(length, trial.inflation()) : Double.NEGATIVE_INFINITY;
  }

  /**
   * For the last density. The boundaries of a crystal that is isotropic all bear the same stress.
   */
  double correlationFactor(double logDensity) {
    return isAnisotropic && Double.isFinite(logDensity) ? density.correlationFactor(logDensity) : 1;
  }

  private double lengthUnder(double load) {
    if (!cracks.followsStress()) {
      return cracks.length();
    }
    risk.peakStress(states);
    return cracks.lengthUnder(load * FreeSurface.largestWithin(states, 0, place.normal()));
  }

  private TraceScan scanOf(Family family) {
    return scans.computeIfAbsent(family, key -> trial.stressOf(key).newTraceScan(key.strength()));
  }
}
