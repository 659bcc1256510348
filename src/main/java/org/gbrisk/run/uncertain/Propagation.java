package org.gbrisk.run.uncertain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.numerics.SaltelliDesign;
import org.gbrisk.overload.Strength;
import org.gbrisk.parallel.Job;
import org.gbrisk.parallel.Progress;
import org.gbrisk.parallel.Workers;
import org.gbrisk.result.Life;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.result.UncertainFigure;
import org.gbrisk.result.UncertaintyResult;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Cracks;
import org.gbrisk.spec.Uncertainty;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.text.Numbers;

/** Evaluates a case's samples on the places that can matter, once its nominal run is done. */
public final class Propagation {
  /** A pilot puts one input at this share of its distribution from either end. */
  private static final double PILOT_SHARE = 0.005;

  /** A step that is mapped on its own is kept if its margin is this near the least in a pilot. */
  private static final double NEAR_GOVERNING = 1.25;

  private static final int HISTORY_INTERVALS = 12;

  /** A chance of exceedance above this makes the verdict unsure. */
  private static final double TOLERATED = 0.05;

  private static final double NOTABLE_PLACE_ERROR = 0.3;

  /**
   * Some places, and the factor that makes their cracks those of the whole surface in the case
   * itself.
   */
  private record Reduced(Places places, double correction) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Outcome(
      double peak, double margin, double expected, double life, double[] history) {
    /** The worse of two steps that are mapped on their own, in each figure. */
    Outcome with(Outcome other) {
      return new Outcome(
          Math.max(peak, other.peak),
          Math.min(margin, other.margin),
          Math.max(expected, other.expected),
          life,
          history);
    }
  }

  private final RunResult nominal;
  private final Case study;
  private final Uncertainty uncertainty;
  private final LoadSources sources;
  private final double nominalMargin;
  private final double[] times;
  private final List<Reduced> reduced = new ArrayList<>();
  private double placeError;

  private Propagation(RunResult nominal, Uncertainty uncertainty, LoadSources sources) {
    this.nominal = nominal;
    this.uncertainty = uncertainty;
    this.sources = sources;
    study = nominal.study();
    nominalMargin = nominal.screened().figures().margin();
    double first = nominal.allSteps().get(0).time();
    double last = nominal.last().time();
    times =
        IntStream.rangeClosed(0, hasLives() && last > first ? HISTORY_INTERVALS : -1)
            .mapToDouble(
                i -> i == HISTORY_INTERVALS ? last : first + (last - first) * i / HISTORY_INTERVALS)
            .toArray();
  }

  /** The result with its uncertainty; the same if the case has none, or its surface has no P. */
  public static RunResult added(
      RunResult nominal, LoadSources sources, SurfaceFinder surfaces, List<StepTime> schedule) {
    Uncertainty uncertainty = nominal.study().uncertainty();
    if (uncertainty == null) {
      return nominal;
    }
    if (nominal.screened().peak() == null) {
      return nominal.with(
          null,
          List.of(
              Diagnostic.warning(
                  Topic.UNCERTAINTY, "No place on the surface has a P, so nothing was sampled.")));
    }
    var propagation = new Propagation(nominal, uncertainty, sources);
    propagation.choosePlaces(Places.read(nominal.study(), sources, surfaces, schedule));
    UncertaintyResult result =
        Job.current()
            .progress()
            .detour("Sampling", "Sampling what is not known of the case.", propagation::sample);
    return nominal.with(result, diagnosticsOf(result, propagation.nominalMargin));
  }

  private void choosePlaces(List<Places> histories) {
    List<Case> pilots = new ArrayList<>(List.of(study));
    for (Uncertainty.Input input : uncertainty.inputs()) {
      for (double share : new double[] {PILOT_SHARE, 1 - PILOT_SHARE}) {
        pilots.add(variant(input.overridesAt().apply(share), new HashMap<>()));
      }
    }
    List<PlaceChoice> choices =
        histories.stream()
            .map(all -> new PlaceChoice(all, pilots, sources, nominalMargin))
            .toList();
    double[] least =
        IntStream.range(0, pilots.size())
            .mapToDouble(
                i -> choices.stream().mapToDouble(one -> one.margins[i]).min().orElseThrow())
            .toArray();
    for (PlaceChoice choice : choices) {
      if (holdsAPeak(choice.places)
          || IntStream.range(0, least.length)
              .anyMatch(i -> choice.margins[i] <= NEAR_GOVERNING * least[i])) {
        reduced.add(new Reduced(choice.places, correctionOf(choice.places)));
        placeError = Math.max(placeError, choice.error);
      }
    }
  }

  /**
   * Whether a step has the highest P or the most cracks of the nominal run, whatever its margin.
   */
  private boolean holdsAPeak(Places places) {
    StepResult own = stepOf(places);
    return nominal.allSteps().stream()
            .noneMatch(
                step -> step.surface() != null && step.screened().peak() > own.screened().peak())
        || (own.cracks() != null
            && own.cracks().expected() > 0
            && own.cracks().expected() == nominal.counted().figures().expected());
  }

  private StepResult stepOf(Places places) {
    StepTime when = places.moments().get(places.moments().size() - 1).when();
    return nominal.allSteps().stream()
        .filter(step -> step.when().equals(when))
        .findFirst()
        .orElseThrow();
  }

  /** The places sum the density at the nodes, which is not how the surface is integrated. */
  private double correctionOf(Places places) {
    if (nominal.cracks() == null) {
      return 1;
    }
    Life life =
        nominal
            .counted()
            .leadingLife()
            .filter(one -> times.length > 0 && one.time() > times[0])
            .orElse(null);
    var run =
        new SampleRun(
            study,
            sources,
            places,
            1,
            life == null ? new double[0] : new double[] {life.time()},
            true);
    double ratio =
        life == null
            ? Objects.requireNonNull(stepOf(places).cracks()).expected() / run.expected
            : Cracks.expectedFor(life.probability()) / run.history[0];
    return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
  }

  private UncertaintyResult sample(Progress progress) {
    var design =
        new SaltelliDesign(uncertainty.inputs().size(), uncertainty.samples(), uncertainty.seed());
    var done = new AtomicInteger();
    List<List<Outcome>> rows =
        Workers.mapEach(
            uncertainty.samples(),
            row -> {
              List<Outcome> outcomes =
                  Job.current().withThreads(1).run(() -> evaluate(design.pointsOf(row)));
              progress.reached((double) done.incrementAndGet() / uncertainty.samples());
              return outcomes;
            });
    UncertainFigure margin = figure(rows, Outcome::margin);
    NavigableMap<Double, UncertainFigure> history = new TreeMap<>();
    for (int i = 0; i < times.length; i++) {
      int index = i;
      history.put(
          times[i],
          UncertainFigure.of(valuesOf(rows, outcome -> outcome.history[index]), List.of()));
    }
    return new UncertaintyResult(
        reduced.stream().mapToInt(one -> one.places.count()).sum(),
        placeError,
        SaltelliDesign.mean(margin.values(), value -> value < 1 ? 1 : 0),
        figure(rows, Outcome::peak),
        margin,
        nominal.cracks() == null ? null : figure(rows, Outcome::expected),
        hasLives() ? figure(rows, Outcome::life) : null,
        history);
  }

  /** The points of a row share most of their values, and so their strengths. */
  private List<Outcome> evaluate(List<double[]> points) {
    Map<StrengthLaw, Strength> strengths = new HashMap<>();
    List<Outcome> outcomes = new ArrayList<>();
    for (double[] point : points) {
      Case variant = variant(uncertainty.overrides(point), strengths);
      double guess = outcomes.isEmpty() ? nominalMargin : outcomes.get(0).margin;

      outcomes.add(
          reduced.stream()
              .map(one -> new SampleRun(variant, sources, one.places, one.correction, times, true))
              .map(
                  run ->
                      new Outcome(
                          run.peak(1), run.margin(guess), run.expected, run.life, run.history))
              .reduce(Outcome::with)
              .orElseThrow());
    }
    return outcomes;
  }

  /** A strength that the case itself has keeps its tables. No other is worth any. */
  private Case variant(Map<String, String> overrides, Map<StrengthLaw, Strength> strengths) {
    study
        .families()
        .forEach(family -> strengths.putIfAbsent(family.strength().law(), family.strength()));
    return study
        .with(overrides)
        .withStrengths(own -> strengths.computeIfAbsent(own.law(), law -> own.forFewLoads()));
  }

  private UncertainFigure figure(List<List<Outcome>> rows, ToDoubleFunction<Outcome> value) {
    return UncertainFigure.of(
        valuesOf(rows, value), uncertainty.inputs().stream().map(Uncertainty.Input::name).toList());
  }

  private static List<double[]> valuesOf(
      List<List<Outcome>> rows, ToDoubleFunction<Outcome> value) {
    return rows.stream().map(row -> row.stream().mapToDouble(value).toArray()).toList();
  }

  private boolean hasLives() {
    return nominal.cracks() != null && nominal.isTimed();
  }

  private static List<Diagnostic> diagnosticsOf(UncertaintyResult result, double nominalMargin) {
    List<Diagnostic> found = new ArrayList<>();
    found.add(
        Diagnostic.detail(
            Topic.UNCERTAINTY,
            "The bounds come from "
                + result.evaluations()
                + " quasi-random samples, on "
                + Numbers.count(result.places(), "place")
                + " of the surface. They cover the listed inputs only, and not the errors of the"
                + " model."));
    if (result.placeError() > NOTABLE_PLACE_ERROR) {
      found.add(
          Diagnostic.warning(
              Topic.UNCERTAINTY,
              "The inputs move the cracks so far over the surface that their number in a sample may"
                  + " be off by a factor of "
                  + Numbers.rounded(Math.exp(result.placeError()), 2)
                  + "."));
    }
    if (nominalMargin >= 1 && result.exceedance().value() > TOLERATED) {
      found.add(
          Diagnostic.doubt(
              Topic.UNCERTAINTY,
              "With what is not known of the inputs, the chance that the threshold or the limit is"
                  + " exceeded is "
                  + Numbers.rounded(100 * result.exceedance().value(), 2)
                  + "%. Add margin, or narrow the input that matters most."));
    }
    return found;
  }
}
