package org.gbrisk.run.screen;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.boundary.FluctuationBand;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.model.FamilyStress;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.Report;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.ScreeningResult;
import org.gbrisk.result.Spot;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.crack.CrackCounter;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.site.Evidence;
import org.gbrisk.run.site.PartMap;
import org.gbrisk.run.site.SiteFlag;
import org.gbrisk.run.site.StepObserver;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.screening.HotSpot;
import org.gbrisk.screening.MarginGuide;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Screening;
import org.jspecify.annotations.Nullable;

/**
 * Screens each written step, and at the end describes one of them: that with the least margin or,
 * in a time study, the last.
 */
public final class Screener implements StepObserver {
  private static final int MOST_LISTED = 100;

  private final Case study;
  private final Screening screening;
  private final SurfaceFinder surfaces;
  private final ReportFrames frames;
  private final Evidence evidence;
  private final @Nullable CrackCounter counter;
  private final List<MarginGuide> guides;
  private Map<Integer, ScreenedPart> parts = new TreeMap<>();
  private boolean writesMap = true;
  private @Nullable ScreenedStep worst;

  /** Those of the hot spots of that step, among its expected cracks; empty if none are counted. */
  private List<Double> crackShares = List.of();

  /** A counter of cracks must see each step before this does. */
  public Screener(
      Case study,
      Screening screening,
      SurfaceFinder surfaces,
      ReportFrames frames,
      Evidence evidence,
      @Nullable CrackCounter counter) {
    this.counter = counter;
    this.evidence = evidence;
    this.study = study;
    this.screening = screening;
    this.surfaces = surfaces;
    this.frames = frames;
    guides = MarginMap.guidesFor(study);
  }

  /** The margins are then needed on the outer faces alone. */
  public void writeNoMap() {
    writesMap = false;
  }

  @Override
  public List<DataArray> partMapped(
      StepTime step, StressedPart part, PartMap map, Progress progress) {
    if (!step.written()) {
      return List.of();
    }
    int[] sites = surfaces.facesOf(part.index()).sites();
    var margins = new MarginMap(study, guides, map.values(), sites, writesMap);
    margins.compute(progress);
    parts.put(part.index(), new ScreenedPart(map, margins, sites));
    return Stream.concat(margins.arrays().stream(), Stream.of(wettedMark(step, part))).toList();
  }

  /** 1 at the points or cells of the screened surface. */
  private DataArray wettedMark(StepTime step, StressedPart part) {
    byte[] marks = new byte[part.sites().count()];
    surfaces.wettedSitesOf(step, part.index()).stream().forEach(site -> marks[site] = 1);
    return DataArray.of("screened", 1, marks);
  }

  @Override
  public StepResult stepEnded(StepResult step) {
    if (!step.when().written()) {
      return step;
    }
    boolean timed = study.timing() != null;
    var screened =
        new ScreenedStep(
            step.when(), timed, surfaces.surface(step.when()), parts, marginRule(step));
    parts = new TreeMap<>();
    frames.add(screened);
    var yields = new AtomicBoolean();
    screened.forEachPart(
        (part, values, wetted) ->
            yields.compareAndSet(
                false, SiteFlag.showYielding(evidence.add(study, values, wetted))));
    if (!study.hasLimitAlone()) {
      screened.forEachPart(
          (part, values, wetted) -> evidence.judgeTails(study, part, values, wetted));
    }
    // P_ever holds all the steps before it. NaN, for a step without P, counts as the best.
    if (worst == null
        || timed
        || Double.compare(screened.leastMargin(), worst.leastMargin()) <= 0) {
      worst = screened;
      crackShares =
          counter == null
              ? List.of()
              : screened.hotSpots.sharesOf(counter.lastByTriangle(), MOST_LISTED);
    }
    return step.withSurface(screened.figures(screening, yields.get()));
  }

  /** Turns the margin to the threshold into the margin to whatever the case is judged by. */
  private DoubleUnaryOperator marginRule(StepResult step) {
    double toLimit = step.cracks() == null ? Double.NaN : step.cracks().margin();
    return toThreshold ->
        toLimit < toThreshold || (study.hasLimitAlone() && !Double.isNaN(toThreshold))
            ? toLimit
            : toThreshold;
  }

  /**
   * Describes the screened step, which is one of these.
   *
   * @param anyYields whether any place of the component does, on the surface or off it
   */
  public ScreeningResult conclude(
      List<StepResult> steps, boolean anyYields, Path input, Diagnostics diagnostics) {
    ScreenedStep step = worst;
    if (step == null || steps.get(steps.size() - 1).surface() == null) {
      throw new BadInputException(
          input,
          "the last step with stress was not screened, since steps without stress follow it. List"
              + " its time under output.steps, and run without --resume.");
    }
    Optional<SpotAnalysis> atPeak =
        step.exposure.peak().map(peak -> new SpotAnalysis(study, step, peak));
    List<Spot> spots = new ArrayList<>();
    for (HotSpot spot : step.hotSpots.worst(MOST_LISTED)) {
      double share = crackShares.isEmpty() ? Double.NaN : crackShares.get(spots.size());
      spots.add(new SpotAnalysis(study, step, spot).spot(spots.size() + 1, share));
    }
    Case low = study.inBand(FluctuationBand.LOW);
    Case high = study.inBand(FluctuationBand.HIGH);
    boolean banded =
        atPeak.isPresent()
            && (!modelsOf(low).equals(modelsOf(study)) || !modelsOf(high).equals(modelsOf(study)));
    var checks = new ScreeningChecks(study, screening, diagnostics);
    var result =
        new ScreeningResult(
            steps.stream().filter(one -> one.when().equals(step.when)).findFirst().orElseThrow(),
            banded ? step.peakUnder(study, low) : Double.NaN,
            banded ? step.peakUnder(study, high) : Double.NaN,
            atPeak.map(peak -> peak.spot(0, Double.NaN)).orElse(null),
            List.copyOf(spots),
            evidence.showsYielding(),
            checks.marginScales(anyYields, atPeak.filter(SpotAnalysis::yieldsFirst).isPresent()));
    checks.checkSurface(step, result);
    checks.checkElsewhere(result, steps);
    return result;
  }

  /** What the page shows, once the run is concluded. */
  public Report report(String name, RunResult result) {
    ScreenedStep step = Objects.requireNonNull(worst);
    return new Report(
        name,
        result,
        step.view.triangulation(),
        frames.framesWith(step),
        result.screened().places(Report.MOST_HOT_SPOTS).stream()
            .map(spot -> new SpotAnalysis(study, step, spot.extent()).state())
            .toList());
  }

  private static List<FamilyStress> modelsOf(Case variant) {
    return variant.families().map(Family::model).toList();
  }
}
