package org.gbrisk.io.vtklegacy;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.gbrisk.mesh.ArrayBuilder;
import org.gbrisk.mesh.CellList;
import org.gbrisk.mesh.CellTypes;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Faces;
import org.gbrisk.mesh.IndexCursor;
import org.gbrisk.mesh.InvalidMeshException;
import org.gbrisk.mesh.UnstructuredGrid;
import org.gbrisk.mesh.ValueType;

/**
 * Converts cells to and from the legacy layouts, in which a polyhedron lists its faces as its
 * points.
 */
final class LegacyCells {
  private LegacyCells() {}

  /** From the layout before version 5, which puts each cell's point count before its points. */
  static CellList fromCounted(DataArray counted, long cellCount) {
    var values = new IndexCursor(counted);
    var connectivity = new ArrayBuilder(ValueType.INT32);
    var ends =
        new ArrayBuilder(counted.tuples() > Integer.MAX_VALUE ? ValueType.INT64 : ValueType.INT32);
    while (values.remaining() > 0) {
      long size = values.next();
      if (size < 0 || size > values.remaining()) {
        throw new InvalidMeshException("cell " + ends.count() + " cannot have " + size + " points");
      }
      for (; size > 0; size--) {
        connectivity.add(values.next());
      }
      ends.add(connectivity.count());
    }
    if (ends.count() != cellCount) {
      throw new InvalidMeshException(
          counted.name() + " declares " + cellCount + " cells but holds " + ends.count());
    }
    return new CellList(connectivity.build("connectivity", 1), ends.build("offsets", 1));
  }

  static UnstructuredGrid grid(DataArray points, CellList cells, DataArray storedTypes) {
    var types = new ArrayBuilder(ValueType.UINT8);
    boolean polyhedra = false;
    for (var cursor = new IndexCursor(storedTypes); cursor.remaining() > 0; ) {
      long type = cursor.next();
      if (type < 0 || type > 255) {
        throw new InvalidMeshException("cell " + types.count() + " has the unknown type " + type);
      }
      polyhedra |= type == CellTypes.POLYHEDRON;
      types.add(type);
    }
    var grid = new UnstructuredGrid(points, cells, types.build("types", 1), null);
    return polyhedra && types.count() == cells.size() ? withFacesApart(grid) : grid;
  }

  /** The cells as the file lists them. */
  static CellList withFacesInline(UnstructuredGrid grid) {
    Faces faces = grid.faces();
    if (faces == null) {
      return grid.cells();
    }
    var indices = new IndexCursor(grid.cells().connectivity());
    var cellEnds = new IndexCursor(grid.cells().ends());
    var stream = new IndexCursor(faces.stream());
    var faceEnds = new IndexCursor(faces.ends());
    var connectivity = new ArrayBuilder(ValueType.INT64);
    var ends = new ArrayBuilder(ValueType.INT64);
    long indicesRead = 0;
    long streamRead = 0;
    for (var types = new IndexCursor(grid.types()); types.remaining() > 0; ) {
      boolean polyhedron = types.next() == CellTypes.POLYHEDRON;
      for (long end = cellEnds.next(); indicesRead < end; indicesRead++) {
        copyIf(!polyhedron, indices, connectivity);
      }
      for (long end = faceEnds.next(); streamRead < end; streamRead++) {
        copyIf(polyhedron, stream, connectivity);
      }
      ends.add(connectivity.count());
    }
    return new CellList(connectivity.build("connectivity", 1), ends.build("offsets", 1));
  }

  private static void copyIf(boolean wanted, IndexCursor from, ArrayBuilder to) {
    long value = from.next();
    if (wanted) {
      to.add(value);
    }
  }

  private static UnstructuredGrid withFacesApart(UnstructuredGrid listed) {
    listed.cells().check(Long.MAX_VALUE);
    var values = new IndexCursor(listed.cells().connectivity());
    var cellEnds = new IndexCursor(listed.cells().ends());
    var connectivity = new ArrayBuilder(ValueType.INT64);
    var ends = new ArrayBuilder(ValueType.INT64);
    var stream = new ArrayBuilder(ValueType.ID);
    var faceEnds = new ArrayBuilder(ValueType.ID);
    long start = 0;
    for (var types = new IndexCursor(listed.types()); types.remaining() > 0; ) {
      long[] cell = new long[Math.toIntExact(cellEnds.next() - start)];
      Arrays.setAll(cell, i -> values.next());
      start += cell.length;
      boolean polyhedron = types.next() == CellTypes.POLYHEDRON;
      if (polyhedron) {
        Arrays.stream(cell).forEachOrdered(stream::add);
      }
      (polyhedron ? pointsOfFaces(cell) : Arrays.stream(cell)).forEachOrdered(connectivity::add);
      ends.add(connectivity.count());
      faceEnds.add(polyhedron ? stream.count() : -1);
    }
    return new UnstructuredGrid(
        listed.points(),
        new CellList(connectivity.build("connectivity", 1), ends.build("offsets", 1)),
        listed.types(),
        new Faces(stream.build("faces", 1), faceEnds.build("faceoffsets", 1)));
  }

  private static LongStream pointsOfFaces(long[] stream) {
    LongStream.Builder points = LongStream.builder();
    for (int at = 1; at < stream.length; ) {
      for (long left = stream[at++]; left > 0 && at < stream.length; left--) {
        points.add(stream[at++]);
      }
    }
    return points.build().sorted().distinct();
  }
}
