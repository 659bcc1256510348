package org.gbrisk.run.screen;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.gbrisk.result.Frame;
import org.gbrisk.result.Peak;
import org.gbrisk.result.StepTime;
import org.gbrisk.result.SurfaceFigures;
import org.gbrisk.run.site.SiteValues;
import org.gbrisk.screening.HotSpots;
import org.gbrisk.screening.SurfaceRisk;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Screening;
import org.gbrisk.surface.Surface;
import org.gbrisk.surface.SurfaceView;

/** The wetted surface of one step, with the map on it. A site is one of the surface's. */
final class ScreenedStep {
  /** A grain in a section has six sides on average, and shares each with a neighbour. */
  private static final double BOUNDARIES_A_GRAIN = 3;

  interface PartVisitor {
    void visit(int part, SiteValues values, IntPredicate wetted);
  }

  final StepTime when;

  final Surface surface;
  final SurfaceView view;
  final SurfaceRisk exposure;
  final HotSpots hotSpots;
  final double[] risk;
  final double[] margins;
  final double[] required;

  /** Those with stress, by the index of their patch, ascending. */
  private final Map<Integer, ScreenedPart> parts;

  private final boolean timed;
  private final BitSet wetted;
  private final DoubleUnaryOperator marginRule;

  /** The rule gives the step's margin from the least one to the threshold. */
  ScreenedStep(
      StepTime when,
      boolean timed,
      Surface surface,
      Map<Integer, ScreenedPart> parts,
      DoubleUnaryOperator marginRule) {
    this.marginRule = marginRule;
    this.when = when;
    this.timed = timed;
    view = surface.view();
    wetted = surface.wettedSites();

    this.surface = surface;
    this.parts = parts;
    risk = joined(part -> part.values.risk());
    margins = joined(part -> part.margins);
    required = joined(part -> part.required);
    exposure = new SurfaceRisk(surface, risk, margins);
    hotSpots = exposure.hotSpots();
  }

  double[] joined(Function<ScreenedPart, double[]> values) {
    return parts.values().stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }

  Frame frame() {

    return new Frame(
        when.number(),
        when.time(),
        view.values(joined(part -> part.overload)),
        timed ? view.values(risk) : null);
  }

  double leastMargin() {
    return marginRule.applyAsDouble(atLeastMargin(margins));
  }

  /** The strength that a lesser margin requires is higher in proportion. */
  private double requiredStrength() {
    double toThreshold = atLeastMargin(margins);
    return atLeastMargin(required)
        * (leastMargin() == toThreshold ? 1 : toThreshold / leastMargin());
  }

  ScreenedPart partAt(int site) {
    return Objects.requireNonNull(parts.get(surface.patchOf(site)));
  }

  SurfaceFigures figures(Screening screening, boolean yields) {
    double size = screening.grainSize().orElse(Double.NaN);
    return new SurfaceFigures(
        exposure.area(),
        exposure.areaAbove(),
        exposure.areaWithoutP(),
        exposure.meanProbability(),
        exposure.peak().map(spot -> risk[spot.site()]).orElse(Double.NaN),
        leastMargin(),
        requiredStrength(),
        hotSpots.count(),
        BOUNDARIES_A_GRAIN * exposure.integral() / (Math.PI * size * size / 4),
        yields,
        firstInitiation());
  }

  /** Shows each part's values, and which of them lie on the wetted surface. */
  void forEachPart(PartVisitor visitor) {
    parts.forEach(
        (patch, part) ->
            visitor.visit(patch, part.values, i -> wetted.get(surface.firstSite(patch) + i)));
  }

  /** The peak on the wetted surface under the boundary stresses of a variant of the case. */
  double peakUnder(Case study, Case variant) {
    var counterparts = new IdentityHashMap<Family, Family>();
    Streams.forEachPair(study.families(), variant.families(), counterparts::put);
    var peak = new DoubleSummaryStatistics();
    forEachPart(
        (part, values, counts) ->
            peak.accept(
                values.highestUnder(
                    family -> Objects.requireNonNull(counterparts.get(family)).stress(), counts)));
    return peak.getMax();
  }

  /** Of places that start together, the worst counts. */
  private Peak firstInitiation() {
    double[] times = joined(part -> part.initiation);
    return wetted.stream()
        .filter(site -> !Double.isNaN(times[site]))
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(site -> times[site])
                .thenComparingDouble(site -> -risk[site]))
        .map(site -> new Peak(times[site], surface.placeOf(site)))
        .orElse(Peak.NONE);
  }

  private double atLeastMargin(double[] values) {
    return exposure.leastMarginSite() < 0 ? Double.NaN : values[exposure.leastMarginSite()];
  }
}
