package org.gbrisk.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gbrisk.calibration.Laws.Slot;
import org.gbrisk.calibration.Search.Point;

/**
 * Laws fitted by maximum likelihood, with a {@link Profile} interval for each parameter. Counts are
 * taken as binomial, so for k cracked boundaries of n in each test the fit minimises the deviance
 *
 * <pre>D = 2·Σ (k·ln(k/(n·P)) + (n - k)·ln((n - k)/(n - n·P)))</pre>
 *
 * @param laws the best fit. Where the tests do not identify a parameter, a stand-in takes its
 *     place, and the others are fitted again
 */
public record Fit(
    CrackModel model,
    List<Specimen> specimens,
    double confidence,
    Laws laws,
    List<Estimate> estimates,
    List<StandIn> standIns,
    GoodnessOfFit goodness) {
  private static final int MOST_RESTARTS = 20;

  /** The first scan's offsets: fine enough to miss no minimum, out to a factor of a million. */
  private static final double[] SCAN =
      IntStream.rangeClosed(1, 40).mapToDouble(i -> 0.35 * i).toArray();

  /** A parameter with no best value, and what takes the place of one. */
  public record StandIn(Slot slot, Kind kind) {
    /**
     * Of a one-sided interval only a lower bound is used, since that errs towards weak boundaries.
     */
    public enum Kind {
      START,
      LOWER_BOUND,
      ONE_OF_MANY
    }
  }

  /** Throws IllegalArgumentException if the laws to start from are unusable. */
  public static Fit of(
      CrackModel model, List<Specimen> specimens, Laws start, List<Slot> free, double confidence) {
    Fit fit = maximise(model, specimens, start, start, free, confidence);
    List<StandIn> standIns = new ArrayList<>();
    List<Slot> left = new ArrayList<>(free);
    Laws given = start;
    Fit rest = fit;
    for (Optional<Estimate> next = fit.vaguest(fit); next.isPresent(); next = fit.vaguest(rest)) {
      Estimate vague = next.get();
      StandIn.Kind kind = StandIn.Kind.START;
      if (vague.isBounded()) {
        boolean fromBelow = vague.low().isSetByTests();
        kind = fromBelow ? StandIn.Kind.LOWER_BOUND : StandIn.Kind.ONE_OF_MANY;
        given = given.with(Map.of(vague.slot(), fromBelow ? vague.low().value() : vague.best()));
      }
      standIns.add(new StandIn(vague.slot(), kind));
      left.remove(vague.slot());
      rest = maximise(model, specimens, given, rest.laws, left, confidence);
    }
    return new Fit(
        model,
        specimens,
        confidence,
        rest.laws,
        fit.estimates,
        List.copyOf(standIns),
        fit.goodness);
  }

  /** The same fit, shown on its counts of boundaries alone. */
  public Fit ofCounts() {
    return new Fit(
        model,
        specimens.stream().filter(one -> !one.isWhole()).toList(),
        confidence,
        laws,
        estimates,
        standIns,
        goodness);
  }

  /** P for each specimen. */
  public double[] probabilities() {
    return model.probabilities(laws, specimens.stream().map(Specimen::exposure).toList());
  }

  /** The parameters that have no best value. */
  public List<Slot> vague() {
    return estimates.stream().filter(estimate -> !estimate.hasBest()).map(Estimate::slot).toList();
  }

  /**
   * The next parameter to replace by a stand-in: one that the fit with fewer free parameters still
   * does not identify, and if possible one with no bound at all. Among equals it is the last, since
   * a law lists its size before its scatter.
   */
  private Optional<Estimate> vaguest(Fit narrower) {
    return narrower.estimates.stream()
        .filter(estimate -> !estimate.hasBest() && vague().contains(estimate.slot()))
        .min(
            Comparator.comparing(Estimate::isBounded)
                .thenComparing(e -> -vague().indexOf(e.slot())));
  }

  private static Fit maximise(
      CrackModel model,
      List<Specimen> specimens,
      Laws start,
      Laws hint,
      List<Slot> free,
      double confidence) {
    var search = new Search(model, specimens, start, free);
    search.explore(search.best(), Search.NONE, SCAN);
    if (!hint.equals(start)) {
      search.descend(search.at(search.positionOf(hint)), Search.NONE);
    }
    long conditions = specimens.stream().map(Specimen::exposure).distinct().count();
    for (int restart = 0; ; restart++) {
      Point optimum = search.descend(search.best(), Search.NONE);
      GoodnessOfFit goodness =
          GoodnessOfFit.of(
              specimens,
              search.probabilitiesAt(optimum.position()),
              (int) Math.min(conditions, free.size()));
      double allowance = goodness.allowance(confidence);
      List<Estimate> estimates = new ArrayList<>();
      // A profile ranges widely, and may come upon a better optimum.
      boolean outdone = false;
      while (estimates.size() < free.size() && !outdone) {
        estimates.add(new Profile(search, optimum, estimates.size(), allowance).estimate());
        outdone =
            search.best().deviance()
                < optimum.deviance() - Search.TRIFLE * Math.max(1, goodness.dispersion());
      }
      if (!outdone) {
        return new Fit(
            model,
            specimens,
            confidence,
            search.lawsAt(optimum.position()),
            List.copyOf(estimates),
            List.of(),
            goodness);
      }
      if (restart == MOST_RESTARTS) {
        throw new IllegalArgumentException(
            "the search finds no best fit. Start from other values, or hold a parameter with"
                + " --hold.");
      }
    }
  }
}
