package org.gbrisk.mesh;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Vertices, lines, polygons and triangle strips; cells are numbered in that order. */
public final class PolyData implements Geometry {
  /** The four lists of cells. */
  public enum Shape {
    VERTICES,
    LINES,
    POLYGONS,
    STRIPS
  }

  private final DataArray points;
  private final Map<Shape, CellList> cells;
  private @Nullable UnstructuredGrid unstructured;

  /** A shape that the map lacks has no cells. */
  public PolyData(DataArray points, Map<Shape, CellList> cells) {
    this.points = points;
    this.cells = Map.copyOf(cells);
  }

  public DataArray points() {
    return points;
  }

  public CellList cells(Shape shape) {
    return cells.getOrDefault(shape, CellList.EMPTY);
  }

  @Override
  public MeshKind kind() {
    return MeshKind.POLY_DATA;
  }

  @Override
  public long pointCount() {
    return points.tuples();
  }

  @Override
  public long cellCount() {
    return cells.values().stream().mapToLong(CellList::size).sum();
  }

  @Override
  public void check() {
    UnstructuredGrid.checkPoints(points);
    for (Shape shape : Shape.values()) {
      cells(shape).check(pointCount());
    }
  }

  @Override
  public synchronized UnstructuredGrid unstructured() {
    if (unstructured == null) {
      var connectivity = new ArrayBuilder(ValueType.INT64);
      var ends = new ArrayBuilder(ValueType.INT64);
      var types = new ArrayBuilder(ValueType.UINT8);
      for (Shape shape : Shape.values()) {
        var indices = new IndexCursor(cells(shape).connectivity());
        var shapeEnds = new IndexCursor(cells(shape).ends());
        long base = connectivity.count();
        while (shapeEnds.remaining() > 0) {
          long size = base + shapeEnds.next() - connectivity.count();
          for (long i = 0; i < size; i++) {
            connectivity.add(indices.next());
          }
          ends.add(connectivity.count());
          types.add(size == 0 ? 0 : cellType(shape, size));
        }
      }
      unstructured =
          new UnstructuredGrid(
              points,
              new CellList(connectivity.build("connectivity", 1), ends.build("offsets", 1)),
              types.build("types", 1),
              null);
    }
    return unstructured;
  }

  private static int cellType(Shape shape, long size) {
    return switch (shape) {
      case VERTICES -> size == 1 ? CellTypes.VERTEX : CellTypes.POLY_VERTEX;
      case LINES -> size == 2 ? CellTypes.LINE : CellTypes.POLY_LINE;
      case POLYGONS ->
          size == 3 ? CellTypes.TRIANGLE : size == 4 ? CellTypes.QUAD : CellTypes.POLYGON;
      case STRIPS -> CellTypes.TRIANGLE_STRIP;
    };
  }
}
