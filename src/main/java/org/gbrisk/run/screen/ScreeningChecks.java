package org.gbrisk.run.screen;

import java.util.List;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.mesh.Association;
import org.gbrisk.result.Peak;
import org.gbrisk.result.ScreeningResult;
import org.gbrisk.result.Spot;
import org.gbrisk.result.StepResult;
import org.gbrisk.screening.SurfaceRisk;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Screening;
import org.gbrisk.text.Numbers;

/** The notes and warnings that the screened step calls for. */
final class ScreeningChecks {
  /** A sharp corner makes a few faces look like a cut. */
  private static final double NOTABLE_SHARE_ON_CUTS = 0.005;

  private static final double FEWEST_GRAINS_ACROSS = 10;
  private static final double NOTABLY_HIGHER = 1.01;

  private final Case study;
  private final Screening screening;
  private final Diagnostics diagnostics;

  ScreeningChecks(Case study, Screening screening, Diagnostics diagnostics) {
    this.study = study;
    this.screening = screening;
    this.diagnostics = diagnostics;
  }

  void checkSurface(ScreenedStep step, ScreeningResult result) {
    if (Double.isNaN(result.lowBand())) {
      diagnostics.add(
          Diagnostic.detail(
              Topic.MODEL,
              "There is no peak P under the low and high bands: the fluctuation is zero, is set by"
                  + " value, or comes from the model itself."));
    }
    if (study.regions().stream().anyMatch(region -> !region.grains().atSurface())) {
      diagnostics.note(
          Topic.MODEL,
          "P on the screened surface is that of grains in the bulk. At a free surface a small P can"
              + " be several times higher. To model that, add 'grains: {at_surface: true}'.");
    }
    if (screening.mapsSurfaceOnly()) {
      diagnostics.note(
          Topic.SURFACE,
          "Only the screened surface is mapped. Nothing off it is in any figure, not even"
              + " yielding.");
    }
    SurfaceRisk exposure = step.exposure;
    List<Spot> spots = result.hotSpots();
    diagnostics.addAll(step.surface.diagnostics());
    if (exposure.areaWithoutP() > 0) {
      diagnostics.warn(
          Topic.SURFACE,
          percent(exposure.areaWithoutP(), exposure)
              + " of the screened area has no P. It is left out of the area above the threshold,"
              + " the mean and the count of boundaries.");
    }
    double[] stress = step.joined(part -> part.stress);
    if (study.dependsOnSurface() && exposure.pullsAcrossShell(stress)) {
      diagnostics.add(
          Diagnostic.doubt(
              Topic.SURFACE,
              "The 2-D cells are taken for a free surface, but the highest tension is across them,"
                  + " so P is too low. Set screening.section to plane or axisymmetric."));
    }
    double cut = exposure.areaOnCuts(stress);
    if (cut > NOTABLE_SHARE_ON_CUTS * exposure.area()) {
      diagnostics.warn(
          Topic.SURFACE,
          percent(cut, exposure)
              + " of the screened area is pulled along its normal, as planes of symmetry, cuts and"
              + " loaded ends are. If it is not wetted, leave it out with screening.surface or"
              + " screening.exclude.");
    }
    if (result.peak() != null && result.peak().place().association() == Association.CELL) {
      diagnostics.note(
          Topic.SURFACE,
          "The stress is given by cell. If it is a cell's mean or that of its integration points,"
              + " it is lower than at the surface wherever the stress rises towards it. For"
              + " screening, prefer the stress at the nodes.");
    }
    long unresolved = spots.stream().filter(spot -> !spot.isResolved()).count();
    if (unresolved > 0) {
      diagnostics.warn(
          Topic.SURFACE,
          "The mesh does not resolve "
              + Numbers.count(unresolved, "hot spot")
              + (spots.get(0).isResolved() ? "" : ", the worst included")
              + ". A spot that is no more than one element wide has an uncertain area, and at a"
              + " sharp corner or a point load its peak has no limit. Refine the mesh there.");
    }
    if (screening.grainSize().orElse(0) * FEWEST_GRAINS_ACROSS > step.surface.size()) {
      diagnostics.warn(
          Topic.SURFACE,
          "The whole part is only "
              + Numbers.brief(step.surface.size() / screening.grainSize().orElseThrow())
              + " grains across. Check screening.length_unit and screening.grain_size_um.");
    }
  }

  void checkElsewhere(ScreeningResult result, List<StepResult> steps) {
    double anywhere =
        steps.stream()
            .map(step -> study.timing() == null ? step.map().peak() : step.map().peakEver())
            .mapToDouble(Peak::value)
            .reduce(0, (highest, next) -> next > highest ? next : highest);
    if (anywhere > study.threshold().orElseThrow()
        && anywhere > NOTABLY_HIGHER * result.figures().peak()) {
      diagnostics.note(
          Topic.SURFACE,
          "P is higher off the screened surface, where it reaches "
              + Numbers.brief(anywhere)
              + ". The screening figures leave that out.");
    }
  }

  /** Whether the margin is one on the load as well as on the strength. If not, it says why. */
  boolean marginScales(boolean yields, boolean yieldsFirst) {
    if (yields || yieldsFirst) {
      diagnostics.note(
          Topic.MARGIN,
          (yields
                  ? "The part yields, so its stress does not scale with the load."
                  : "The load margin lies beyond yield_stress, where the model does not hold.")
              + " Read the margin as one on the strength.");
    }
    if (study.agesWithStress()) {
      diagnostics.note(
          Topic.MARGIN,
          "load_margin leaves the "
              + (study.countsDamage() ? "fatigue damage" : "ageing")
              + " as it is, though a higher load would do more."
              + " Read it as a margin on the strength; to scale the load, sweep its factor.");
    }
    return !yields && !yieldsFirst && !study.agesWithStress();
  }

  private static String percent(double area, SurfaceRisk exposure) {
    return Numbers.rounded(100 * area / exposure.area(), 3) + "%";
  }
}
