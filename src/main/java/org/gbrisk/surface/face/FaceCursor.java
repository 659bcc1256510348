package org.gbrisk.surface.face;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.CellTypes;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Faces;
import org.gbrisk.mesh.IndexCursor;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.mesh.Role;
import org.gbrisk.mesh.UnstructuredGrid;
import org.gbrisk.numerics.KeyTable;
import org.jspecify.annotations.Nullable;

/** Walks once through the cells of a mesh and the faces of each, allocating nothing on the way. */
final class FaceCursor {
  private final IndexCursor types;
  private final IndexCursor ends;
  private final IndexCursor connectivity;
  private final @Nullable IndexCursor faceStream;
  private final @Nullable IndexCursor faceEnds;
  private final long[] allDegrees;
  private final Map<List<Integer>, CellShape> shapes = new HashMap<>();

  private final int[] degrees = new int[3];
  private CellShape.Face[] faces = {};
  private long cellStart;
  private long streamAt;
  private long streamEnd;
  private int cell = -1;
  private int type = -1;
  private int[] points = new int[32];
  private int size;
  private int faceCount;
  private int nextFace;

  /** The points of the current face, corners first. */
  int[] nodes = new int[32];

  int nodeCount;
  long key;
  int cornerSum;

  /** Null for a polygon. */
  @Nullable FaceShape shape;

  FaceCursor(Mesh mesh) {
    UnstructuredGrid grid = mesh.geometry().unstructured();
    types = new IndexCursor(grid.types());
    ends = new IndexCursor(grid.cells().ends());
    connectivity = new IndexCursor(grid.cells().connectivity(), true);
    Faces polyhedra = grid.faces();
    faceStream = polyhedra == null ? null : new IndexCursor(polyhedra.stream());
    faceEnds = polyhedra == null ? null : new IndexCursor(polyhedra.ends());
    String name =
        mesh.roles(Association.CELL)
            .getOrDefault(Role.HIGHER_ORDER_DEGREES, Role.HIGHER_ORDER_DEGREES.vtkName());
    allDegrees =
        mesh.array(Association.CELL, name)
            .filter(array -> array.isNumeric() && array.components() == 3)
            .map(FaceCursor::whole)
            .orElse(new long[0]);
  }

  boolean nextCell() {
    if (types.remaining() == 0) {
      return false;
    }
    cell++;
    int newType = (int) types.next();
    long end = ends.next();
    boolean changed = newType != type || end - cellStart != size;
    type = newType;
    size = Math.toIntExact(end - cellStart);
    cellStart = end;
    points = size > points.length ? new int[2 * size] : points;
    for (int i = 0; i < size; i++) {
      points[i] = (int) connectivity.next();
    }
    for (int axis = 0; axis < 3 && allDegrees.length > 0; axis++) {
      changed |= degrees[axis] != (int) allDegrees[3 * cell + axis];
      degrees[axis] = (int) allDegrees[3 * cell + axis];
    }
    while (streamAt < streamEnd) {
      nextInStream();
    }
    streamEnd = faceEnds == null ? 0 : Math.max(streamEnd, faceEnds.next());
    if (changed && type != CellTypes.POLYHEDRON) {
      faces =
          shapes.computeIfAbsent(
                  List.of(type, size, degrees[0], degrees[1], degrees[2]),
                  key -> CellShape.of(type, size, degrees))
              .faces;
    }
    faceCount = type == CellTypes.POLYHEDRON ? nextInStream() : faces.length;
    nextFace = 0;
    return true;
  }

  boolean nextFace() {
    if (nextFace == faceCount) {
      return false;
    }
    CellShape.Face face = type == CellTypes.POLYHEDRON ? null : faces[nextFace];
    nextFace++;
    shape = face == null ? null : face.shape();
    nodeCount = face == null ? nextInStream() : face.nodes().length;
    nodes = nodeCount > nodes.length ? new int[2 * nodeCount] : nodes;
    for (int i = 0; i < nodeCount; i++) {
      nodes[i] = face == null ? nextInStream() : points[face.nodes()[i]];
    }
    return true;
  }

  int cell() {
    return cell;
  }

  int faceCount() {
    return faceCount;
  }

  boolean isSheet() {
    return CellShape.isSheet(type);
  }

  /**
   * Sets the face's key and corner sum, which are the same for both cells at it.
   *
   * @return false if it is no more than a line, as in a cell that is collapsed to a simpler one
   */
  boolean identify() {
    int distinct = 0;
    key = 0;
    cornerSum = 0;
    for (int i = 0, corners = corners(); i < corners; i++) {
      if (KeyTable.isFirst(nodes, i)) {
        distinct++;
        key += KeyTable.mix(nodes[i]);
        cornerSum += nodes[i];
      }
    }
    return distinct >= 3;
  }

  /** The first of the cell's points that is not on the face, or else its first. */
  int pointBehind() {
    for (int i = 0; i < size; i++) {
      int on = 0;
      while (on < nodeCount && nodes[on] != points[i]) {
        on++;
      }
      if (on == nodeCount) {
        return points[i];
      }
    }
    return nodes[0];
  }

  boolean usesAny(BitSet marked) {
    return !marked.isEmpty() && Arrays.stream(points, 0, size).anyMatch(marked::get);
  }

  private int corners() {
    return shape == null ? nodeCount : shape.corners();
  }

  private int nextInStream() {
    streamAt++;
    return (int) Objects.requireNonNull(faceStream).next();
  }

  private static long[] whole(DataArray array) {
    long[] values = new long[Math.toIntExact(array.valueCount())];
    array.read(0, (int) array.tuples(), values);
    return values;
  }
}
