package org.gbrisk.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gbrisk.mesh.Association;
import org.gbrisk.tensor.Vector3;

/**
 * The normals of the screened surface at the points or cells of one part. Only screened faces
 * count. Those of a site that lie within 40° of each other are averaged, by their angle at the
 * site. On a sharper edge a site keeps one normal for each side, and the worst governs: a mean
 * normal would hide a peak where a wall meets a plane of symmetry. A normal has no sense.
 */
public final class SiteNormals {
  public static final SiteNormals NONE = new SiteNormals(new int[0], new int[1], new double[0]);

  /** The cosine of 40°. */
  private static final double SMOOTH = 0.766;

  private final int[] sites;

  /** The same as a set, since most places in a mesh are none of them. */
  private final BitSet listed = new BitSet();

  private final int[] starts;
  private final double[] components;

  private SiteNormals(int[] sites, int[] starts, double[] components) {
    this.sites = sites;
    IntStream.of(sites).forEach(listed::set);
    this.starts = starts;
    this.components = components;
  }

  /** From three finite numbers a site, of any length. A site with three zeros has no normal. */
  public static SiteNormals of(double... normals) {
    int[] sites =
        IntStream.range(0, normals.length / 3)
            .filter(
                site ->
                    normals[3 * site] != 0
                        || normals[3 * site + 1] != 0
                        || normals[3 * site + 2] != 0)
            .toArray();
    double[] units = new double[3 * sites.length];
    for (int i = 0; i < sites.length; i++) {
      int at = 3 * sites[i];
      System.arraycopy(
          new Vector3(normals[at], normals[at + 1], normals[at + 2]).unit().toArray(),
          0,
          units,
          3 * i,
          3);
    }
    return new SiteNormals(sites, IntStream.rangeClosed(0, sites.length).toArray(), units);
  }

  /** Those of each patch. A point that several patches share has the same normals in all. */
  static List<SiteNormals> of(Surface surface) {
    int[] owners = ownersOfSites(surface);
    Map<Integer, List<Vector3>> sums = new HashMap<>();
    Triangles triangles = surface.triangles;
    for (int triangle : surface.wettedTriangles().toArray()) {
      Vector3 normal = triangles.normal(triangle);
      for (int corner = 3 * triangle; corner < 3 * triangle + 3 && normal.length() > 0; corner++) {
        Vector3 at = triangles.place(corner);
        Vector3 next = triangles.place(Triangles.after(corner)).minus(at);
        Vector3 last = triangles.place(Triangles.after(Triangles.after(corner))).minus(at);
        double angle = Math.atan2(normal.length(), next.dot(last));
        add(
            sums.computeIfAbsent(owners[triangles.sites[corner]], key -> new ArrayList<>(1)),
            normal.times(angle / normal.length()));
      }
    }
    return IntStream.range(0, surface.patches.size())
        .mapToObj(
            patch -> ofPatch(surface, patch, site -> sums.getOrDefault(owners[site], List.of())))
        .toList();
  }

  /** How many normals a point or cell of the mesh has; none off the screened surface. */
  public int countAt(int site) {
    if (!listed.get(site)) {
      return 0;
    }
    int at = Arrays.binarySearch(sites, site);
    return starts[at + 1] - starts[at];
  }

  /** Writes one of them as a unit vector. */
  public void copy(int site, int index, double[] into) {
    System.arraycopy(
        components, 3 * (starts[Arrays.binarySearch(sites, site)] + index), into, 0, 3);
  }

  private static SiteNormals ofPatch(Surface surface, int patch, IntFunction<List<Vector3>> sums) {
    int[] sites = surface.patches.get(patch).sites();
    int[] starts = new int[sites.length + 1];
    DoubleStream.Builder components = DoubleStream.builder();
    for (int i = 0; i < sites.length; i++) {
      List<Vector3> own = sums.apply(surface.firstSite(patch) + i);
      own.stream().map(Vector3::unit).forEach(n -> components.add(n.x()).add(n.y()).add(n.z()));
      starts[i + 1] = starts[i] + own.size();
    }
    return new SiteNormals(sites, starts, components.build().toArray());
  }

  /** For each site a number of its own, but for points the same as for others at their place. */
  private static int[] ownersOfSites(Surface surface) {
    int[] owners = new int[surface.siteCount()];
    var onPoints = new BitSet();
    for (int patch = 0; patch < surface.patches.size(); patch++) {
      boolean points = surface.patches.get(patch).association() == Association.POINT;
      onPoints.set(surface.firstSite(patch), surface.firstSite(patch + 1), points);
    }
    Arrays.setAll(owners, site -> surface.joints.length + site);
    for (int corner = 0; corner < surface.triangles.sites.length; corner++) {
      int site = surface.triangles.sites[corner];
      if (onPoints.get(site)) {
        owners[site] = Math.min(owners[site], surface.joints[surface.triangles.nodes[corner]]);
      }
    }
    return owners;
  }

  private static void add(List<Vector3> sums, Vector3 weighted) {
    for (int i = 0; i < sums.size(); i++) {
      double product = sums.get(i).dot(weighted);
      if (Math.abs(product) >= SMOOTH * sums.get(i).length() * weighted.length()) {
        sums.set(i, sums.get(i).plus(weighted.times(Math.signum(product))));
        return;
      }
    }
    sums.add(weighted);
  }
}
