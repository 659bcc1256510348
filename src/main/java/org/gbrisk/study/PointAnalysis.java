package org.gbrisk.study;

import java.util.List;
import java.util.Map;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.Internal;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.overload.FreeSurface;
import org.gbrisk.overload.Site;
import org.gbrisk.result.StressState;
import org.gbrisk.run.site.GivenSites;
import org.gbrisk.run.site.MapChecks;
import org.gbrisk.run.site.Sites;
import org.gbrisk.run.site.UnitChecks;
import org.gbrisk.run.site.Yielding;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Region;
import org.gbrisk.surface.SiteNormals;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Names;
import org.jspecify.annotations.Nullable;

/** A case applied to one stress state, in MPa. */
@Internal
public record PointAnalysis(StressState state, List<String> notes, List<String> warnings) {
  /**
   * Analyses a finite stress.
   *
   * @param regionName needed if the case has several regions
   * @param normal of the free surface, as a unit vector; null for the bulk
   * @param arrays the values of the mesh's arrays that the region uses
   */
  public static PointAnalysis of(
      Case study,
      SymmetricTensor stress,
      @Nullable String regionName,
      @Nullable Vector3 normal,
      Map<String, double[]> arrays) {
    int index = study.regionNamed(regionName);
    Region region = study.regions().get(index);
    Sites sites =
        InputFault.placed(
            () ->
                new Sites(
                    study,
                    new GivenSites(
                        1,
                        site -> index,
                        (array, components) -> valueOf(arrays, array, components)),
                    Yielding.NONE),
            problem -> new BadInputException(study.file(), problem));
    Diagnostics found = new Diagnostics().addAll(study.diagnostics());
    checkSurface(study, region, stress, normal, found);
    sites.setNormals(normal == null ? SiteNormals.NONE : SiteNormals.of(normal.toArray()));
    var place = new Site();
    if (!sites.describe(0, index, 0, place)) {
      throw new BadInputException(
          study.file(),
          "a grain axis given with --at is zero, or not at right angles to the other. Give a"
              + " direction.");
    }
    StressState state = StressState.of(region, stress, place, i -> sites.factorAt(0, index, i));
    warnIfTimed(study, found);
    Invariants invariants = Invariants.of(stress);
    if (invariants.mises() > region.elasticLimit()) {
      found.warn(
          Topic.YIELD,
          "The von Mises stress exceeds yield_stress. The model is elastic and does not hold.");
    }
    new UnitChecks(List.of(region), found)
        .checkPeak(
            Math.max(invariants.largest(), -invariants.smallest()),
            "--stress and strengths are always in MPa.");
    new MapChecks(found).checkTables(sites.excesses());
    List<Diagnostic> ofModels = study.modelDiagnostics(region.families().stream());
    return new PointAnalysis(
        state,
        Diagnostic.texts(ofModels, Diagnostic.Severity.DETAIL),
        Diagnostic.texts(found.addAll(ofModels).list(), Diagnostic.Severity.WARNING));
  }

  static void warnIfTimed(Case study, Diagnostics found) {
    if (study.timing() != null) {
      found.warn(
          Topic.TIME,
          "The case's times, loads and degradation do not apply here: P is for this stress alone,"
              + " at the full strength.");
    }
  }

  private static double[] valueOf(Map<String, double[]> arrays, String array, int components) {
    return Names.match(array, arrays.keySet())
        .map(arrays::get)
        .filter(value -> value.length == components)
        .orElseThrow(() -> GivenSites.lacking(array, components, "Add --at " + array + "=VALUE."));
  }

  private static void checkSurface(
      Case study,
      Region region,
      SymmetricTensor stress,
      @Nullable Vector3 normal,
      Diagnostics found) {
    if (normal == null) {
      if (region.dependsOnSurface()) {
        found.warn(
            Topic.SURFACE,
            "This is P in the bulk. For the grains at the surface, add its normal, as in --normal"
                + " 0,0,1.");
      }
    } else if (!region.dependsOnSurface()) {
      throw new BadInputException(
          study.file(),
          "--normal needs grains at the surface. Add 'grains: {at_surface: true}' to the case.");
    } else if (FreeSurface.cannotBear(stress, normal)) {
      found.warn(
          Topic.SURFACE,
          "This stress pulls or shears the surface, as no fluid does. Check --normal.");
    }
  }
}
