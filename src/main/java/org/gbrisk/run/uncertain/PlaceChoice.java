package org.gbrisk.run.uncertain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.gbrisk.parallel.Workers;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.spec.Case;

/**
 * Chooses the few places that stand for a surface in every sample. The method is our own.
 *
 * <p>Pilot cases put each input at either end of its distribution. The places with the highest P in
 * any pilot are kept, for the peak and the margin. For the cracks, more are drawn in proportion to
 * their share of the cracks in the pilots, and weighted by the inverse of that chance, as in the
 * estimator of Horvitz and Thompson. A first such draw uses P alone, which is cheaper.
 */
final class PlaceChoice {
  private static final int FIRST_DRAW = 1000;
  private static final int SECOND_DRAW = 64;
  private static final int FIRST_PEAKS = 40;
  private static final int SECOND_PEAKS = 3;

  final Places places;

  /** The largest error of the logarithm of a pilot's cracks that the second draw has made. */
  final double error;

  /** Of each pilot. */
  final double[] margins;

  /** Takes the pilots, the first of which is the case itself, and the margin of that. */
  PlaceChoice(Places all, List<Case> pilots, LoadSources sources, double margin) {
    double load = usable(margin);
    boolean counts = pilots.get(0).cracks() != null;
    Places candidates = all;
    if (all.count() > FIRST_DRAW) {
      List<double[]> probabilities =
          Workers.mapEach(
              pilots.size(),
              i ->
                  new SampleRun(pilots.get(i), sources, all, 1, new double[0], false)
                      .probabilities(load));
      // The density of cracks rises as a power of P, from 1 up.
      List<double[]> powers =
          probabilities.stream()
              .flatMap(
                  own ->
                      DoubleStream.of(1, 4)
                          .mapToObj(
                              power -> Arrays.stream(own).map(p -> Math.pow(p, power)).toArray()))
              .toList();
      candidates =
          all.only(
              draw(
                  all.areas(),
                  probabilities,
                  FIRST_PEAKS,
                  counts ? powers : List.of(),
                  FIRST_DRAW));
    }
    Places tried = candidates;
    List<Pilot> found =
        Workers.mapEach(
            pilots.size(),
            i ->
                Pilot.of(
                    new SampleRun(pilots.get(i), sources, tried, 1, new double[0], true),
                    load,
                    counts));
    List<double[]> densities = found.stream().flatMap(pilot -> pilot.densities.stream()).toList();
    double[] chances =
        draw(
            tried.areas(),
            found.stream().flatMap(pilot -> pilot.probabilities.stream()).toList(),
            SECOND_PEAKS,
            densities,
            SECOND_DRAW);
    places = tried.only(chances);
    margins = found.stream().mapToDouble(Pilot::margin).toArray();
    error =
        densities.stream().mapToDouble(own -> errorOf(tried.areas(), own, chances)).max().orElse(0);
  }

  /** What a pilot gives at each place: under its own load, at its margin, and at its life. */
  private record Pilot(double margin, List<double[]> probabilities, List<double[]> densities) {
    static Pilot of(SampleRun run, double guess, boolean counts) {
      double margin = run.margin(guess);
      double load = usable(margin);
      return new Pilot(
          margin,
          List.of(run.probabilities(1), run.probabilities(load)),
          !counts
              ? List.of()
              : Stream.of(
                      run.densities(1, Double.NaN),
                      run.densities(load, Double.NaN),
                      run.densitiesAtLife)
                  .filter(own -> Arrays.stream(own).sum() > 0)
                  .toList());
    }
  }

  private static double usable(double margin) {
    return margin > 0 && Double.isFinite(margin) ? margin : 1;
  }

  /**
   * The chance that each chosen place had, and 0 for the others. The draw is systematic, along the
   * order of their importance per area.
   */
  private static double[] draw(
      double[] areas, List<double[]> peaks, int peaksOfEach, List<double[]> densities, int size) {
    double[] importance = new double[areas.length];
    for (double[] own : densities) {
      double total = MathArrays.linearCombination(areas, own);
      for (int place = 0; place < areas.length && total > 0; place++) {
        importance[place] += size * areas[place] * own[place] / total / densities.size();
      }
    }
    double[] chances = new double[areas.length];
    for (double[] own : peaks) {
      descending(areas.length, place -> own[place])
          .limit(peaksOfEach)
          .forEach(place -> chances[place] = 1);
    }
    double due = 0.5;
    for (int place : descending(areas.length, one -> importance[one] / areas[one]).toArray()) {
      if (importance[place] >= 1) {
        chances[place] = 1;
      } else if (chances[place] == 0) {
        due += importance[place];
        chances[place] = due >= 1 ? importance[place] : 0;
        due -= Math.floor(due);
      }
    }
    return chances;
  }

  private static IntStream descending(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(place -> -value.applyAsDouble(place)))
        .mapToInt(place -> place);
  }

  private static double errorOf(double[] areas, double[] densities, double[] chances) {
    double estimate =
        IntStream.range(0, areas.length)
            .filter(place -> chances[place] > 0)
            .mapToDouble(place -> areas[place] * densities[place] / chances[place])
            .sum();
    return Math.abs(Math.log(estimate / MathArrays.linearCombination(areas, densities)));
  }
}
