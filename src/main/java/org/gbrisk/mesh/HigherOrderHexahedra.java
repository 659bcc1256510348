package org.gbrisk.mesh;

import java.util.Arrays;
import java.util.Optional;

/**
 * In XML files before version 2.1 and legacy files before version 5, Lagrange and Bézier hexahedra
 * list their last two edges the other way round. VTK swaps them on reading, and so do we.
 */
public final class HigherOrderHexahedra {
  private HigherOrderHexahedra() {}

  public static boolean occurIn(Geometry geometry) {
    if (geometry instanceof UnstructuredGrid grid) {
      for (var types = new IndexCursor(grid.types()); types.remaining() > 0; ) {
        if (isOne(types.next())) {
          return true;
        }
      }
    }
    return false;
  }

  public static Mesh renumbered(Mesh mesh) {
    if (!occurIn(mesh.geometry())) {
      return mesh;
    }
    UnstructuredGrid grid = mesh.geometry().unstructured();
    Optional<DataArray> degrees =
        mesh.array(
                Association.CELL,
                mesh.roles(Association.CELL).getOrDefault(Role.HIGHER_ORDER_DEGREES, ""))
            .filter(array -> array.isNumeric() && array.components() == 3);
    var types = new IndexCursor(grid.types());
    var ends = new IndexCursor(grid.cells().ends());
    var indices = new IndexCursor(grid.cells().connectivity());
    var renumbered = new ArrayBuilder(grid.cells().connectivity().type());
    for (long cell = 0; cell < grid.cellCount(); cell++) {
      long[] points = new long[Math.toIntExact(ends.next() - renumbered.count())];
      Arrays.setAll(points, i -> indices.next());
      if (isOne(types.next())) {
        double even = Math.rint(Math.cbrt(points.length)) - 1;
        swapEdges(
            points,
            degrees.isPresent() ? degrees.get().tuple(cell) : new double[] {even, even, even});
      }
      Arrays.stream(points).forEachOrdered(renumbered::add);
    }
    return mesh.withGeometry(
        new UnstructuredGrid(
            grid.points(),
            new CellList(renumbered.build("connectivity", 1), grid.cells().ends()),
            grid.types(),
            grid.faces()));
  }

  private static void swapEdges(long[] points, double[] degree) {
    double start = 8 + 4 * (degree[0] + degree[1] - 2) + 2 * (degree[2] - 1);
    int perEdge = (int) (degree[2] - 1);
    if (start >= 8 && start + 2.0 * perEdge <= points.length) {
      for (int i = 0; i < perEdge; i++) {
        int at = (int) start + i;
        long point = points[at];
        points[at] = points[at + perEdge];
        points[at + perEdge] = point;
      }
    }
  }

  private static boolean isOne(long type) {
    return type == CellTypes.LAGRANGE_HEXAHEDRON || type == CellTypes.BEZIER_HEXAHEDRON;
  }
}
