package org.gbrisk.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gbrisk.BadInputException;
import org.gbrisk.overload.StressDistribution;
import org.gbrisk.study.spec.Case;
import org.gbrisk.study.spec.Family;
import org.gbrisk.study.spec.Region;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.text.Names;
import org.jspecify.annotations.Nullable;

/** A case applied to one stress state, in MPa. */
public record PointAnalysis(
    SymmetricTensor stress, List<FamilyResult> families, List<String> warnings) {
  /** One family under that stress; {@code factor} multiplies its strength. */
  public record FamilyResult(
      Family family, double factor, double probability, StressDistribution distribution) {}

  /**
   * Analyses a finite stress.
   *
   * @param regionName needed if the case has several regions
   * @param arrays the values of the mesh's arrays that the region uses
   */
  public static PointAnalysis of(
      Case study,
      SymmetricTensor stress,
      @Nullable String regionName,
      Map<String, double[]> arrays) {
    var remarks = new Remarks(study);
    List<FamilyResult> results = new ArrayList<>();
    try {
      int index = regionIndex(study, regionName);
      Region region = study.regions().get(index);
      var local =
          new LocalRegion(
              region, index, new UniformSites(1, index, arrays, "Add --at NAME=VALUE."), remarks);
      double[] axis = new double[3];
      if (!local.axisAt(0, axis)) {
        throw new IllegalArgumentException(
            "the grain axis given with --at is zero. Give a direction.");
      }
      for (Family family : region.families()) {
        var distribution = new StressDistribution(family.stress(), stress, axis);
        double factor = local.factorAt(results.size(), 0);
        results.add(
            new FamilyResult(
                family, factor, distribution.probability(family.strength(), factor), distribution));
      }
      Invariants invariants = Invariants.of(stress);
      if (invariants.mises() > region.yieldStress().orElse(Double.POSITIVE_INFINITY)) {
        remarks.warn(
            "The von Mises stress exceeds yield_stress. The model is elastic and does not hold.");
      }
      Findings.checkUnit(
          study,
          Math.max(invariants.largest(), -invariants.smallest()),
          "--stress and strengths are always in MPa.",
          remarks);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(study.file(), String.valueOf(e.getMessage()));
    }
    return new PointAnalysis(stress, List.copyOf(results), remarks.warnings());
  }

  /** The fraction-weighted sum over the families. */
  public double probability() {
    return Math.min(
        1,
        families.stream()
            .mapToDouble(result -> result.family().fraction() * result.probability())
            .sum());
  }

  private static int regionIndex(Case study, @Nullable String typed) {
    List<String> names =
        study.zoning() == null ? List.of() : study.regions().stream().map(Region::name).toList();
    if (typed == null && names.size() > 1) {
      throw new IllegalArgumentException(
          "the case has regions. Add --region with one of: " + String.join(", ", names) + ".");
    }
    return typed == null
        ? 0
        : names.indexOf(
            Names.match(typed, names)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "--region names an " + Names.unknown("region", typed, names))));
  }
}
