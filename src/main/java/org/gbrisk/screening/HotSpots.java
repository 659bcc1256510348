package org.gbrisk.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gbrisk.mesh.Association;
import org.gbrisk.numerics.DisjointSets;
import org.gbrisk.surface.Place;
import org.gbrisk.surface.Surface;
import org.gbrisk.surface.Triangles;

/**
 * The connected regions above the threshold. Sites are connected if they share a wetted face or,
 * for cells, if their faces share a node; either may be across pieces.
 */
public final class HotSpots {
  private final SurfaceRisk exposure;
  private final Surface surface;
  private final Triangles triangles;
  private final DisjointSets regions;

  /** The wetted ones with a corner above the threshold. */
  private final int[] faces;

  // By region, which is named by one of its joints.
  private final int[] peakCorners;
  private final double[] areas;
  private final int[] jointCounts;
  private final int[] mostInOneCell;
  private final BitSet coversAFace = new BitSet();
  private final BitSet onManyCells = new BitSet();

  HotSpots(SurfaceRisk exposure) {
    this.exposure = exposure;
    surface = exposure.surface;
    triangles = surface.triangles;
    int joints = surface.joints.length;
    regions = new DisjointSets(joints);
    peakCorners = new int[joints];
    Arrays.fill(peakCorners, -1);
    areas = new double[joints];
    jointCounts = new int[joints];
    mostInOneCell = new int[joints];
    faces = surface.wetted.stream().filter(face -> firstAbove(face) >= 0).toArray();
    for (int face : faces) {
      int first = joint(firstAbove(face));
      cornersAbove(face).forEach(corner -> regions.join(first, joint(corner)));
    }
    measure();
  }

  public int count() {
    return (int) Arrays.stream(peakCorners).filter(corner -> corner >= 0).count();
  }

  /** The first few by peak P; of equal ones, those with less margin and then more area. */
  public List<HotSpot> worst(int most) {
    return ranked(most).mapToObj(this::describe).toList();
  }

  /** For the same hot spots, the share that each one's faces have of a figure by triangle. */
  public List<Double> sharesOf(double[] figure, int most) {
    double[] sums = new double[areas.length];
    for (int face : faces) {
      sums[regions.find(joint(firstAbove(face)))] +=
          Arrays.stream(figure, triangles.starts[face], triangles.starts[face + 1]).sum();
    }
    double total = Arrays.stream(figure).sum();
    return ranked(most).mapToObj(region -> sums[region] / total).toList();
  }

  private IntStream ranked(int most) {
    Comparator<Integer> byPeak = (a, b) -> exposure.compare(peakCorners[a], peakCorners[b]);
    return IntStream.range(0, peakCorners.length)
        .filter(region -> peakCorners[region] >= 0)
        .boxed()
        .sorted(byPeak.thenComparingDouble(region -> -areas[region]))
        .limit(most)
        .mapToInt(region -> region);
  }

  private HotSpot describe(int region) {
    Place location = surface.locate(peakCorners[region]);
    boolean single =
        location.association() == Association.CELL
            ? !onManyCells.get(region)
            : mostInOneCell[region] == jointCounts[region];
    return new HotSpot(
        triangles.sites[peakCorners[region]],
        location,
        areas[region],
        single,
        !single && coversAFace.get(region));
  }

  private void measure() {
    // For each joint and each region, the cell that it was last seen in, plus 1.
    int[] jointSeenIn = new int[areas.length];
    int[] regionSeenIn = new int[areas.length];
    int[] inThisCell = new int[areas.length];
    for (int face : faces) {
      int cell = surface.cells[face] + 1;
      int region = regions.find(joint(firstAbove(face)));
      if (regionSeenIn[region] != cell) {
        onManyCells.set(region, regionSeenIn[region] != 0);
        regionSeenIn[region] = cell;
        inThisCell[region] = 0;
      }
      int[] above = cornersAbove(face).toArray();
      for (int corner : above) {
        jointCounts[region] += jointSeenIn[joint(corner)] == 0 ? 1 : 0;
        inThisCell[region] += jointSeenIn[joint(corner)] != cell ? 1 : 0;
        jointSeenIn[joint(corner)] = cell;
        if (exposure.outranks(corner, peakCorners[region])) {
          peakCorners[region] = corner;
        }
      }
      mostInOneCell[region] = Math.max(mostInOneCell[region], inThisCell[region]);
      if (above.length == 3 * (triangles.starts[face + 1] - triangles.starts[face])) {
        coversAFace.set(region);
      }
      for (int t = triangles.starts[face]; t < triangles.starts[face + 1]; t++) {
        areas[region] += exposure.areaAbove(t);
      }
    }
  }

  private int firstAbove(int face) {
    for (int at = 3 * triangles.starts[face]; at < 3 * triangles.starts[face + 1]; at++) {
      if (exposure.isAbove(at)) {
        return at;
      }
    }
    return -1;
  }

  private IntStream cornersAbove(int face) {
    return IntStream.range(3 * triangles.starts[face], 3 * triangles.starts[face + 1])
        .filter(exposure::isAbove);
  }

  private int joint(int corner) {
    return surface.joints[triangles.nodes[corner]];
  }
}
