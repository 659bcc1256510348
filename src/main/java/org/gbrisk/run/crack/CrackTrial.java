package org.gbrisk.run.crack;

import java.util.function.Function;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.run.site.SiteRisk;
import org.gbrisk.run.site.SiteValues;
import org.gbrisk.spec.Family;
import org.jspecify.annotations.Nullable;

/**
 * The conditions under which cracks are counted.
 *
 * @param load a factor on every stress
 * @param time since the step before, in a time study; NaN for the step itself
 * @param stresses each family's boundary stress; null for its own
 * @param inflation a factor on P
 */
record CrackTrial(
    double load,
    double time,
    @Nullable Function<Family, BoundaryStress> stresses,
    double inflation) {
  static final CrackTrial AS_MAPPED = new CrackTrial(1, Double.NaN, null, 1);

  static CrackTrial underLoad(double load) {
    return new CrackTrial(load, Double.NaN, null, 1);
  }

  static CrackTrial atTime(double time) {
    return new CrackTrial(1, time, null, 1);
  }

  static CrackTrial inflatedBy(double inflation) {
    return new CrackTrial(1, Double.NaN, null, inflation);
  }

  BoundaryStress stressOf(Family family) {
    return stresses == null ? family.stress() : stresses.apply(family);
  }

  SiteRisk riskIn(SiteValues part) {
    return (Double.isNaN(time) ? part.risks() : part.risks().at(time)).forThread(this::stressOf);
  }
}
