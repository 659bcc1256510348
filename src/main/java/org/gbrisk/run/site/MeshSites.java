package org.gbrisk.run.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.numerics.LinearTable;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Grains;
import org.gbrisk.spec.MaterialDirection;
import org.gbrisk.surface.face.Points;
import org.jspecify.annotations.Nullable;

/**
 * The points or the cells of a mesh, whichever carry the stress. An array on the others is never
 * averaged, which would hide a thin weak layer: the weakest neighbour governs.
 */
public final class MeshSites implements SiteSource {

  private final Mesh mesh;
  private final Association association;
  private final long @Nullable [] siteRegions;
  private long @Nullable [] neighbourRegions;
  private long @Nullable [] inCells;

  public MeshSites(Mesh mesh, Association association, Case study) {
    this.mesh = mesh;
    this.association = association;
    Case.Zoning zoning = study.zoning();
    if (zoning == null) {
      siteRegions = null;
      return;
    }
    String array = zoning.array();
    LocatedArray ids = array == null ? null : locate(array, 1, "regions.array");
    RegionBits found = RegionBits.of(mesh, study, ids);
    long[] own = found.bits();
    boolean onSites = found.association() == association;
    neighbourRegions = onSites ? null : own;
    siteRegions = onSites ? own : Neighbours.spread(mesh, association, neighbour -> own[neighbour]);
  }

  @Override
  public int count() {
    return Math.toIntExact(mesh.count(association));
  }

  @Override
  public long regionsAt(int site) {
    return siteRegions == null ? 1 : siteRegions[site] & ~RegionBits.UNLISTED;
  }

  @Override
  public boolean isLoose(int site) {
    if (association == Association.CELL || mesh.cellCount() == 0) {
      return false;
    }
    if (inCells == null) {
      inCells = Neighbours.spread(mesh, association, cell -> 1);
    }
    return inCells[site] == 0;
  }

  @Override
  public double[][] factorValues(List<Family.Factor> factors, int region) {
    double[][] values = new double[factors.size()][];
    List<Integer> elsewhere = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      LocatedArray found = locate(factors.get(i).array(), 1, "a strength factor");
      values[i] = found.values();
      if (found.association() != association) {
        elsewhere.add(i);
      }
    }
    if (!elsewhere.isEmpty()) {
      LinearTable[] tables =
          elsewhere.stream().map(i -> factors.get(i).table()).toArray(LinearTable[]::new);
      double[][] stored = elsewhere.stream().map(i -> values[i]).toArray(double[][]::new);
      var neighbours = new Neighbours(mesh, association);
      double[][] governing =
          association == Association.POINT
              ? ofWeakestCell(neighbours, tables, stored, region)
              : weakestWithinCells(neighbours, tables, stored, region);
      Arrays.setAll(
          values, i -> elsewhere.contains(i) ? governing[elsewhere.indexOf(i)] : values[i]);
    }
    return values;
  }

  @Override
  public double[] temperatures(String array, int region) {
    LocatedArray found = locate(array, 1, "a clock's temperature");
    double[] stored = found.values();
    if (found.association() == association) {
      return stored;
    }
    var neighbours = new Neighbours(mesh, association);
    double[] hottest = new double[count()];
    Arrays.fill(hottest, Double.NEGATIVE_INFINITY);
    for (int site = 0; site < hottest.length; site++) {
      for (int i = 0; i < neighbours.count(site); i++) {
        int neighbour = neighbours.get(site, i);
        if (liesIn(neighbour, region)) {
          hottest[site] = Math.max(hottest[site], stored[neighbour]);
        }
      }
    }
    return hottest;
  }

  @Override
  public GrainFrames frames(Grains grains, int region) {
    List<double[]> stored = new ArrayList<>();
    var onNeighbours = new BitSet();
    for (MaterialDirection direction : grains.directions()) {
      String name = direction.array();
      LocatedArray found = name == null ? null : locate(name, 3, "an axis of the grains");
      onNeighbours.set(stored.size(), found != null && found.association() != association);
      stored.add(
          found == null
              ? GivenSites.forEach(count(), 3, direction.fixed().toArray())
              : found.values());
    }
    if (onNeighbours.isEmpty()) {
      return GrainFrames.atSites(stored);
    }
    var neighbours = new Neighbours(mesh, association);
    return GrainFrames.ofNeighbours(
        count(),
        stored.size(),
        site ->
            IntStream.range(0, neighbours.count(site))
                .map(i -> neighbours.get(site, i))
                .filter(neighbour -> liesIn(neighbour, region))
                .mapToObj(
                    neighbour ->
                        IntStream.range(0, stored.size())
                            .mapToObj(
                                k ->
                                    Points.at(
                                        stored.get(k), onNeighbours.get(k) ? neighbour : site))
                            .toList())
                .toList(),
        association == Association.CELL);
  }

  /** The sites that a test on the plastic strain marks, or whose neighbour it marks. */
  public BitSet plasticSites(Mesh solved, BiFunction<Mesh, Association, BitSet> test) {
    var sites = new BitSet();
    for (Association on : Association.values()) {
      BitSet yielded = test.apply(solved, on);
      if (on == association) {
        sites.or(yielded);
      } else if (!yielded.isEmpty()) {
        long[] near =
            Neighbours.spread(solved, association, neighbour -> yielded.get(neighbour) ? 1 : 0);
        IntStream.range(0, near.length).filter(site -> near[site] != 0).forEach(sites::set);
      }
    }
    return sites;
  }

  /** At each point, the values of the cell whose factors have the lowest product, or none. */
  private double[][] ofWeakestCell(
      Neighbours cells, LinearTable[] tables, double[][] stored, int region) {
    double[] products = new double[stored[0].length];
    Arrays.fill(products, 1);
    for (int factor = 0; factor < tables.length; factor++) {
      for (int cell = 0; cell < products.length; cell++) {
        double value = stored[factor][cell];
        products[cell] *= Double.isFinite(value) ? tables[factor].at(value) : Double.NaN;
      }
    }
    double[][] values = new double[tables.length][count()];
    for (int point = 0; point < count(); point++) {
      int weakest = -1;
      for (int i = 0; i < cells.count(point); i++) {
        int cell = cells.get(point, i);
        if (liesIn(cell, region)
            && (weakest < 0
                || products[cell] < products[weakest]
                || Double.isNaN(products[cell]))) {
          weakest = cell;
        }
      }
      for (int factor = 0; factor < tables.length; factor++) {
        values[factor][point] = weakest < 0 ? Double.NaN : stored[factor][weakest];
      }
    }
    return values;
  }

  /** Within a cell an array takes every value between those of its points. */
  private double[][] weakestWithinCells(
      Neighbours points, LinearTable[] tables, double[][] stored, int region) {
    double[][] values = new double[tables.length][count()];
    for (int factor = 0; factor < tables.length; factor++) {
      for (int cell = 0; cell < count(); cell++) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.count(cell); i++) {
          int point = points.get(cell, i);
          if (liesIn(point, region)) {
            low = Math.min(low, stored[factor][point]);
            high = Math.max(high, stored[factor][point]);
          }
        }
        values[factor][cell] =
            Double.isFinite(high - low) ? tables[factor].lowestBetween(low, high) : Double.NaN;
      }
    }
    return values;
  }

  private LocatedArray locate(String typed, int components, String user) {
    return LocatedArray.in(mesh, association, typed, components, user);
  }

  private boolean liesIn(int neighbour, int region) {
    return neighbourRegions == null || (neighbourRegions[neighbour] >> region & 1) != 0;
  }
}
