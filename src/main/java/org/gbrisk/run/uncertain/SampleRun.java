package org.gbrisk.run.uncertain;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;
import org.gbrisk.overload.Accuracy;
import org.gbrisk.parallel.Progress;
import org.gbrisk.run.crack.CrackSite;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.site.SiteModel;
import org.gbrisk.run.site.SiteRisk;
import org.gbrisk.run.site.SiteValues;
import org.gbrisk.run.time.SiteModels;
import org.gbrisk.screening.MarginSearch;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Cracks;
import org.gbrisk.spec.Family;

/** One variant of a case, followed through the history of some places. It serves one thread. */
final class SampleRun {
  private static final double TIME_TOLERANCE = 1e-4;

  /** When P_crack reaches the leading probability; infinite if it does not, or has no life. */
  double life = Double.POSITIVE_INFINITY;

  /** By the last step; 0 unless the case counts cracks. */
  double expected;

  /** The expected cracks at each of the times that were asked for. */
  final double[] history;

  /** The cracks per grain at each place, at the life; empty if that is not reached. */
  double[] densitiesAtLife = {};

  private final Case study;
  private final Places places;
  private final double perArea;
  private List<SiteValues> parts = List.of();

  /**
   * Maps the places.
   *
   * @param correction a factor on the cracks
   * @param times ascending, and within the study
   * @param counts whether to count cracks at all
   */
  SampleRun(
      Case study,
      LoadSources sources,
      Places places,
      double correction,
      double[] times,
      boolean counts) {
    this.study = study;
    this.places = places;
    history = new double[times.length];
    Cracks cracks = counts ? study.cracks() : null;
    perArea =
        cracks == null ? 0 : correction * Objects.requireNonNull(study.screening()).cracksPerArea();
    // No P exceeds 1, so no time of initiation is solved for.
    SiteModel model =
        SiteModels.of(study.withThreshold(1), sources, new TreeMap<>(), cracks != null);
    double from = Double.NaN;
    int due = 0;
    for (Places.Moment moment : places.moments()) {
      double to = moment.when().time();
      parts =
          moment.parts().stream()
              .map(part -> model.map(moment.when(), part.under(study), Progress.SILENT).values())
              .toList();
      boolean last = moment.equals(places.moments().get(places.moments().size() - 1));
      boolean needed =
          last || life == Double.POSITIVE_INFINITY || (due < times.length && times[due] <= to);
      if (cracks != null && needed) {
        double before = expected;
        expected = Math.max(before, cracksUnder(1, Double.NaN));
        for (; due < times.length && times[due] <= to; due++) {
          history[due] =
              times[due] == to ? expected : Math.min(expected, cracksUnder(1, times[due]));
        }
        if (study.timing() != null && life == Double.POSITIVE_INFINITY) {
          findLife(Cracks.expectedFor(cracks.leadingProbability()), from, before, to);
        }
      }
      from = to;
    }
  }

  /** At each place, by the last step; 0 where it is not known. */
  double[] probabilities(double load) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (SiteValues part : parts) {
      SiteRisk risk = part.risks().forThread(Family::stress);
      for (int site = 0; site < part.risk().length; site++) {
        double own = part.risk()[site];
        if (load != 1 && !Double.isNaN(own)) {
          risk.moveTo(site);
          own = risk.at(load).known();
        }
        found.add(Double.isNaN(own) ? 0 : own);
      }
    }
    return found.build().toArray();
  }

  /** The cracks per grain at each place. The time is NaN for the last step that was mapped. */
  double[] densities(double load, double time) {
    return parts.stream()
        .flatMapToDouble(part -> Arrays.stream(CrackSite.densities(study, part, load, time)))
        .toArray();
  }

  double peak(double load) {
    return Arrays.stream(probabilities(load)).max().orElse(0);
  }

  /** The lesser of the margins to the case's own threshold and to its limit, near a guess. */
  double margin(double guess) {
    Cracks cracks = study.cracks();
    double margin = Double.POSITIVE_INFINITY;
    if (!study.hasLimitAlone()) {
      margin =
          new MarginSearch(study.threshold().orElseThrow())
              .find(this::peak, peak(1), guess, Double.NaN);
    }
    if (cracks != null && cracks.limit().isPresent()) {
      var search = new MarginSearch(Cracks.expectedFor(cracks.limit().getAsDouble()));
      margin =
          Math.min(
              margin,
              search.find(load -> cracksUnder(load, Double.NaN), expected, guess, Double.NaN));
    }
    return margin;
  }

  private double cracksUnder(double load, double time) {
    return perArea * MathArrays.linearCombination(places.areas(), densities(load, time));
  }

  private void findLife(double target, double from, double before, double to) {
    if (expected >= target) {
      UnivariateFunction excess =
          time -> {
            double found = time == from ? before : time == to ? expected : cracksUnder(1, time);
            return Math.log(Math.max(Accuracy.SMALLEST, found / target));
          };
      life =
          Double.isNaN(from)
              ? to
              : new BrentSolver(TIME_TOLERANCE, 1e-10 * (to - from), TIME_TOLERANCE)
                  .solve(Integer.MAX_VALUE, excess, from, to);
      densitiesAtLife = densities(1, life > from && life < to ? life : Double.NaN);
    }
  }
}
