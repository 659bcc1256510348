package org.gbrisk.run.uncertain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gbrisk.BadInputException;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.load.SurfacePass;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.spec.Case;
import org.gbrisk.surface.Surface;

/**
 * Some sites of the wetted surface, with their loads at each step of one history. A step that is
 * mapped on its own is a history of one step. Places are numbered through the parts, in their
 * order.
 *
 * @param areas that each place stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Bulk data, which is never compared or changed.
record Places(List<Moment> moments, double[] areas) {
  /** One step. Each has the same parts. */
  record Moment(StepTime when, List<StressedPart> parts) {}

  /** All the wetted sites of a run's histories, from one reading of its files. */
  static List<Places> read(
      Case study, LoadSources sources, SurfaceFinder surfaces, List<StepTime> schedule) {
    var pass = new SurfacePass(study, sources, surfaces, schedule.size());
    List<Places> all = new ArrayList<>();
    List<Moment> moments = new ArrayList<>();
    // Steps that share their parts share what is kept of them.
    Map<Integer, StressedPart> seen = new HashMap<>();
    Map<Integer, StressedPart> outer = new HashMap<>();
    Surface last = null;
    for (StepTime step : schedule) {
      List<StressedPart> parts = new ArrayList<>();
      Consumer<StressedPart> keep =
          part -> {
            if (!part.equals(seen.put(part.index(), part))) {
              outer.put(part.index(), part.only(surfaces.facesOf(part.index()).sites()));
            }
            parts.add(outer.get(part.index()));
          };
      if (pass.take(step, keep)) {
        last = surfaces.surface(step);
        moments.add(new Moment(step, parts));
        if (study.timing() == null) {
          all.add(wetted(List.of(moments.remove(0)), last));
        }
      }
    }
    if (study.timing() != null) {
      if (moments.stream().map(Places::layoutOf).distinct().count() > 1) {
        throw new BadInputException(
            study.file(),
            "uncertainty",
            "the steps of the result do not all have stress on the same blocks, in the same order."
                + " Export them so, or remove this.");
      }
      all.add(wetted(moments, Objects.requireNonNull(last)));
    }
    return all;
  }

  int count() {
    return areas.length;
  }

  /** Those with a chance above 0 of having been chosen. Each then stands for the others like it. */
  Places only(double[] chances) {
    int[] kept = IntStream.range(0, count()).filter(place -> chances[place] > 0).toArray();
    Map<StressedPart, List<StressedPart>> known = new HashMap<>();
    List<Moment> fewer = new ArrayList<>();
    for (Moment moment : moments) {
      List<StressedPart> parts = new ArrayList<>();
      int first = 0;
      for (StressedPart part : moment.parts) {
        int from = first;
        first += part.sites().count();
        int to = first;
        parts.addAll(
            known.computeIfAbsent(
                part,
                key -> {
                  int[] own =
                      Arrays.stream(kept)
                          .filter(place -> place >= from && place < to)
                          .map(place -> place - from)
                          .toArray();
                  return own.length == 0 ? List.of() : List.of(part.only(own));
                }));
      }
      fewer.add(new Moment(moment.when, parts));
    }
    return new Places(
        fewer, Arrays.stream(kept).mapToDouble(place -> areas[place] / chances[place]).toArray());
  }

  private static Places wetted(List<Moment> moments, Surface surface) {
    double[] bySite = new double[surface.siteCount()];
    surface
        .wettedTriangles()
        .forEach(
            triangle -> {
              for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                bySite[surface.triangles.sites[corner]] += surface.triangles.areas[triangle] / 3;
              }
            });
    return new Places(moments, bySite).only(Arrays.stream(bySite).map(Math::signum).toArray());
  }

  private static List<List<Number>> layoutOf(Moment moment) {
    return moment.parts.stream()
        .map(part -> List.<Number>of(part.index(), part.numbering().get(), part.sites().count()))
        .toList();
  }
}
