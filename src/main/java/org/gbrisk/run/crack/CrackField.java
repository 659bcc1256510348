package org.gbrisk.run.crack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gbrisk.parallel.ParallelSites;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.CrackFigures;
import org.gbrisk.run.site.PartMap;
import org.gbrisk.run.site.SiteValues;
import org.gbrisk.screening.DensityCurve;
import org.gbrisk.screening.DensityIntegral;
import org.gbrisk.screening.MarginSearch;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Cracks;
import org.gbrisk.spec.Region;
import org.gbrisk.surface.Surface;

/** The wetted surface of one step, whose cracks can be counted under any {@link CrackTrial}. */
final class CrackField {
  /** What is left out of a count may add this share to the number that it is held against. */
  static final double NEGLIGIBLE = 1e-3;

  final Surface surface;

  final double perArea;

  /** In the mesh's unit. */
  final double grainSize;

  private final Case study;
  private final Cracks cracks;

  /** By the index of their patch: the map of the sites of each part's outer faces. */
  private final Map<Integer, PartMap> parts = new TreeMap<>();

  private final CrackCount.Densities mapped;

  private interface SiteTask {
    /** Takes a workspace that has been moved to the surface's site of this number. */
    void at(CrackSite workspace, int site);
  }

  CrackField(Case study, Surface surface) {
    this.study = study;
    this.surface = surface;
    mapped = new CrackCount.Densities(surface.siteCount());
    cracks = Objects.requireNonNull(study.cracks());
    grainSize = Objects.requireNonNull(study.screening()).grainSize().orElseThrow();
    perArea = study.screening().cracksPerArea();
  }

  /** Takes the map of a part's outer sites, and finds their densities. */
  void add(int patch, PartMap map) {
    parts.put(patch, map);
    visit(
        patch,
        map,
        CrackTrial.AS_MAPPED,
        surface.wettedSites()::get,
        (workspace, site) -> mapped.take(site, workspace));
  }

  /** The cracks per grain at one of a part's outer sites; NaN if it is not wetted, or has no P. */
  double densityAt(int patch, int index) {
    int site = surface.firstSite(patch) + index;
    return Double.isNaN(mapped.tensions[site]) ? Double.NaN : Math.exp(mapped.logs[site]);
  }

  /** Once all parts have been added. */
  CrackCount asMapped() {
    return integrate(CrackTrial.AS_MAPPED, surface.wettedTriangles().toArray(), mapped);
  }

  CrackCount count(CrackTrial trial) {
    return count(trial, surface.wettedTriangles().toArray());
  }

  /** On some of the wetted triangles. */
  CrackCount count(CrackTrial trial, int[] triangles) {
    var wanted = new BitSet();
    for (int triangle : triangles) {
      Arrays.stream(surface.triangles.sites, 3 * triangle, 3 * triangle + 3).forEach(wanted::set);
    }
    var found = new CrackCount.Densities(surface.siteCount());
    visit(trial, wanted::get, (workspace, site) -> found.take(site, workspace));
    return integrate(trial, triangles, found);
  }

  private CrackCount integrate(CrackTrial trial, int[] triangles, CrackCount.Densities found) {
    DensityIntegral.Curves curves =
        depths -> {
          var made = new DensityCurve[depths.length];
          visit(
              trial,
              site -> depths[site] > 0,
              (workspace, site) ->
                  made[site] =
                      new DensityCurve(workspace::logDensity, found.logs[site], depths[site]));
          return site -> made[site];
        };
    return new CrackCount(
        this,
        cracks,
        found,
        new DensityIntegral(surface.triangles, triangles, found.logs, found.tensions, curves));
  }

  /** The step's figures, with the margin to the limit if the case has one. */
  CrackFigures figures(CrackCount asMapped, double expected) {
    if (cracks.limit().isEmpty()) {
      return new CrackFigures(expected, Double.NaN, Double.NaN);
    }
    double allowed = Cracks.expectedFor(cracks.limit().getAsDouble());
    // A count under a higher load bounds those under lower ones, so most places drop out.
    var bounds = new TreeMap<Double, CrackCount>(Map.of(1.0, asMapped));
    DoubleUnaryOperator underLoad =
        load -> {
          Map.Entry<Double, CrackCount> above = bounds.ceilingEntry(load);
          CrackTrial trial = CrackTrial.underLoad(load);
          CrackCount count =
              above == null ? count(trial) : count(trial, above.getValue().mattering(allowed));
          if (count.expected() > allowed) {
            bounds.tailMap(load).clear();
            bounds.put(load, count);
          }
          return count.expected();
        };
    double margin = new MarginSearch(allowed).find(underLoad, expected, Double.NaN, Double.NaN);
    return new CrackFigures(
        expected, margin, Double.isInfinite(margin) ? Double.NaN : peakProbability(margin));
  }

  /** About the largest share of P_ever that any place lacks for the states that were not kept. */
  double forgotten() {
    return parts.values().stream()
        .mapToDouble(map -> map.tally().forgotten())
        .filter(share -> share > 0)
        .max()
        .orElse(0);
  }

  /** The regions that a wetted site lies in. */
  List<Region> regions() {
    long[] bits = {0};
    parts.forEach(
        (patch, map) ->
            IntStream.range(0, map.sites().count())
                .filter(i -> surface.wettedSites().get(surface.firstSite(patch) + i))
                .forEach(i -> bits[0] |= map.sites().regionsAt(i)));
    return BitSet.valueOf(bits).stream().mapToObj(study.regions()::get).toList();
  }

  private double peakProbability(double load) {
    var peak = new DoubleAccumulator(Math::max, 0);
    visit(
        CrackTrial.underLoad(Math.max(1 / MarginSearch.FARTHEST, load)),
        surface.wettedSites()::get,
        (workspace, site) -> peak.accumulate(workspace.outcome(1).known()));
    return peak.get();
  }

  /** Does a task at those of some sites that have a P. */
  private void visit(CrackTrial trial, IntPredicate wanted, SiteTask task) {
    parts.forEach((patch, map) -> visit(patch, map, trial, wanted, task));
  }

  private void visit(int patch, PartMap map, CrackTrial trial, IntPredicate wanted, SiteTask task) {
    SiteValues values = map.values();
    int offset = surface.firstSite(patch);
    int[] own =
        IntStream.range(0, values.risk().length)
            .filter(i -> wanted.test(offset + i) && !Double.isNaN(values.risk()[i]))
            .toArray();
    ParallelSites.<ParallelSites.Worker>run(
        own.length,
        Progress.SILENT,
        () -> {
          var workspace = new CrackSite(study, cracks, trial, values);
          return (first, count) -> {
            for (int i = first; i < first + count; i++) {
              workspace.moveTo(own[i]);
              task.at(workspace, offset + own[i]);
            }
          };
        });
  }
}
