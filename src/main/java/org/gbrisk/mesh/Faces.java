package org.gbrisk.mesh;

/**
 * The faces of a grid's polyhedra.
 *
 * @param stream for each polyhedron its face count, then for each face its point count and points
 * @param ends for every cell of the grid, where its part of the stream ends; -1 if it has none
 */
public record Faces(DataArray stream, DataArray ends) {
  void check(DataArray cellTypes, long pointCount) {
    var values = new IndexCursor(stream);
    var endCursor = new IndexCursor(ends);
    var types = new IndexCursor(cellTypes);
    for (long cell = 0; cell < cellTypes.tuples(); cell++) {
      long end = endCursor.next();
      boolean polyhedron = types.next() == CellTypes.POLYHEDRON;
      if (!polyhedron && end <= stream.tuples() - values.remaining()) {
        continue;
      }
      for (long faces = values.next(); faces > 0; faces--) {
        for (long points = values.next(); points > 0; points--) {
          CellList.checkIndex(cell, values.next(), pointCount);
        }
      }
      if (end != stream.tuples() - values.remaining()) {
        throw new InvalidMeshException(
            "the faces of cell " + cell + " do not end at their offset, " + end);
      }
    }
  }
}
