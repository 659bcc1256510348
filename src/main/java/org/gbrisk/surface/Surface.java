package org.gbrisk.surface;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gbrisk.InputFault;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.mesh.Association;
import org.gbrisk.surface.face.Points;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Numbers;

/**
 * The outer surface of the parts of one step that have stress, and which of its faces are wetted.
 *
 * <p>Values are given by site: those of each patch's {@link PartFaces#sites}, one patch after
 * another.
 */
public final class Surface {

  final List<PartFaces> patches;
  public final Triangles triangles;

  /** For each node, the first at its place. */
  public final int[] joints;

  /** A number for the cell of each face; a cell's faces follow one another. */
  public final int[] cells;

  /** Faces that are 2-D cells, or their outline. */
  final BitSet sheets = new BitSet();

  final Section section;
  public final BitSet wetted;
  final Map<Selection, BitSet> marks = new HashMap<>();
  final Diagnostics diagnostics = new Diagnostics();

  private final int[] firstSites;
  private final Supplier<List<SiteNormals>> normals = Suppliers.memoize(() -> SiteNormals.of(this));
  private final Supplier<BitSet> wettedSites = Suppliers.memoize(this::findWettedSites);
  private final Supplier<SurfaceView> view = Suppliers.memoize(() -> SurfaceView.of(this));

  /**
   * Joins the patches of one step.
   *
   * @throws InputFault naming the mend, if there is no surface or none is selected
   */
  public Surface(List<PartFaces> patches, Section section, Selection selection) {
    this.patches = List.copyOf(patches);
    this.section = section;
    var pool = new FacePool(patches);
    firstSites = pool.firstSites;
    var coincidence = new Coincidence(pool);
    int[] outer = coincidence.outer;
    Triangles all = pool.triangulate(outer);
    BitSet abutting = Abutment.covered(pool, outer, all);
    int[] kept =
        IntStream.range(0, outer.length)
            .filter(face -> !abutting.get(face) && pool.hasStress(outer[face]))
            .map(face -> outer[face])
            .toArray();
    if (kept.length == 0) {
      throw new InputFault(
          "the stress lies on no solid or 2-D cell, so there is no surface to screen. Export the"
              + " result with its elements, or remove screening from the case.");
    }
    Triangles cut = kept.length == outer.length ? all : pool.triangulate(kept);
    int[] origins;
    int[] segments = {};

    if (section == Section.SHELL) {
      triangles = cut;
      joints = pool.joints;
      origins = kept;

    } else {
      var outline = new Outline(cut, pool.joints, section);
      triangles = outline.ribbon;
      joints = outline.joints;

      segments = outline.corners;
      int[] faces = cut.faces();
      origins = Arrays.stream(outline.corners).map(corner -> kept[faces[corner / 3]]).toArray();
    }
    cells = Arrays.stream(origins).map(face -> pool.cells[face]).toArray();
    IntStream.range(0, origins.length).filter(f -> pool.isSheet(origins[f])).forEach(sheets::set);
    var marking = new Marking(pool, coincidence.groups, origins, cut, segments);
    selection.leaves().forEach(leaf -> marks.put(leaf, marking.facesOf(leaf)));
    selection.adding().forEach(leaf -> marking.checkIsOuter(leaf, diagnostics));
    remarkOn(coincidence, abutting.cardinality());
    wetted = new Selector(this).select(selection);
  }

  /** Whether these patches would give the same surface, as the next step's often do. */
  public boolean isMadeOf(List<PartFaces> others) {
    return patches.equals(others);
  }

  /** Whether a face is a 2-D cell that is taken for a shell. */
  public boolean isShell(int face) {
    return section == Section.SHELL && sheets.get(face);
  }

  public SurfaceView view() {
    return view.get();
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics.list();
  }

  /** The sites whose values the wetted faces use. They are shared, and not to be changed. */
  public BitSet wettedSites() {
    return wettedSites.get();
  }

  private BitSet findWettedSites() {
    var sites = new BitSet();
    wettedTriangles()
        .forEach(t -> Arrays.stream(triangles.sites, 3 * t, 3 * t + 3).forEach(sites::set));
    return sites;
  }

  public SiteNormals normalsOf(int patch) {
    return normals.get().get(patch);
  }

  /** The length of the diagonal of the box about the surface. */
  public double size() {
    return Points.distance(Points.bounds(triangles.coordinates), 0, 1);
  }

  /** The index of the patch that a site belongs to. */
  public int patchOf(int site) {
    return IntStream.range(0, patches.size())
        .filter(patch -> site < firstSites[patch + 1])
        .findFirst()
        .orElseThrow();
  }

  public int siteCount() {
    return firstSites[patches.size()];
  }

  /** The number of the first site of a patch. */
  public int firstSite(int patch) {
    return firstSites[patch];
  }

  /** Where a site of the wetted surface lies. */
  public Place placeOf(int site) {
    return locate(
        wettedTriangles()
            .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
            .filter(corner -> triangles.sites[corner] == site)
            .findFirst()
            .orElseThrow());
  }

  /** Where a corner's site lies. A cell lies at the centre of the corner's face. */
  public Place locate(int corner) {
    int site = triangles.sites[corner];
    PartFaces patch = patches.get(patchOf(site));
    Association association = Objects.requireNonNull(patch.association());
    int found = Arrays.binarySearch(triangles.starts, corner / 3);
    Vector3 position =
        association == Association.POINT
            ? onSection(triangles.place(corner))
            : centreOf(found >= 0 ? found : -found - 2);
    int rank = site - firstSites[patchOf(site)];
    Long id = patch.solverIds().isEmpty() ? null : patch.solverIds().get(rank);
    return new Place(patch.name(), association, patch.sites()[rank], id, position);
  }

  Vector3 centreOf(int face) {
    return onSection(triangles.centreOfFace(face));
  }

  public IntStream wettedTriangles() {
    return wetted.stream()
        .flatMap(face -> IntStream.range(triangles.starts[face], triangles.starts[face + 1]));
  }

  /** A place on a section's ribbon is reported in the section's plane. */
  Vector3 onSection(Vector3 place) {
    return section == Section.SHELL
        ? place
        : new Vector3(place.x(), place.y(), triangles.coordinates[2]);
  }

  private void remarkOn(Coincidence coincidence, int abutting) {
    if (section == Section.SHELL && !sheets.isEmpty()) {
      diagnostics.note(
          Topic.SURFACE,
          "2-D cells are screened as a shell: each is surface, and counts with one side. If they"
              + " are a cut through a body, set screening.section to plane or axisymmetric.");
    }
    if (coincidence.unmerged + abutting > 0) {
      diagnostics.note(
          Topic.SURFACE,
          "Cells touch without sharing their points at "
              + Numbers.count(2L * coincidence.unmerged + abutting, "face")
              + ". These are taken to be inside the material, even if they are a closed crack or"
              + " a contact.");
    }
    if (coincidence.repeated > 0) {
      diagnostics.warn(
          Topic.SURFACE,
          "Some cells stand twice and are not marked as ghosts. Where they overlap, inner faces"
              + " may count as surface. Export each cell once, or keep vtkGhostType.");
    }
    if (coincidence.atUnstressed > 0) {
      diagnostics.warn(
          Topic.SURFACE,
          "A part without stress covers "
              + Numbers.count(coincidence.atUnstressed, "face")
              + ", which are not screened. If it is the fluid, export the result without it.");
    }
  }
}
