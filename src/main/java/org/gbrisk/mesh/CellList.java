package org.gbrisk.mesh;

/**
 * Lists of point indices, one a cell.
 *
 * @param connectivity all the lists, joined
 * @param ends where each cell's list ends in {@code connectivity}; there is no leading zero
 */
public record CellList(DataArray connectivity, DataArray ends) {
  public static final CellList EMPTY =
      new CellList(
          DataArray.of("connectivity", 1, new long[0]), DataArray.of("offsets", 1, new long[0]));

  public long size() {
    return ends.tuples();
  }

  /** The point indices of one cell. To visit many, walk both arrays with an {@link IndexCursor}. */
  public long[] pointsOf(long cell) {
    long start = cell == 0 ? 0 : (long) ends.tuple(cell - 1)[0];
    long[] points = new long[Math.toIntExact((long) ends.tuple(cell)[0] - start)];
    connectivity.read(start, points.length, points);
    return points;
  }

  /** Checks that the lists fill the connectivity and that every index is below the point count. */
  public void check(long pointCount) {
    var endCursor = new IndexCursor(ends);
    var points = new IndexCursor(connectivity);
    long start = 0;
    for (long cell = 0; cell < size(); cell++) {
      long end = endCursor.next();
      if (end < start || end > connectivity.tuples()) {
        throw new InvalidMeshException(
            "cell "
                + cell
                + " runs from offset "
                + start
                + " to "
                + end
                + " in a connectivity of "
                + connectivity.tuples()
                + " values");
      }
      for (; start < end; start++) {
        checkIndex(cell, points.next(), pointCount);
      }
    }
    if (points.remaining() > 0) {
      throw new InvalidMeshException(
          "the "
              + size()
              + " cells use "
              + start
              + " of the "
              + connectivity.tuples()
              + " connectivity values");
    }
  }

  static void checkIndex(long cell, long point, long pointCount) {
    if (point < 0 || point >= pointCount) {
      throw new InvalidMeshException(
          "cell "
              + cell
              + " uses point "
              + point
              + ", but there are "
              + pointCount
              + " points, counted from 0");
    }
  }
}
