package org.gbrisk.io.vtkxml;

import java.util.Arrays;
import org.gbrisk.mesh.ArrayBuilder;
import org.gbrisk.mesh.CellList;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Faces;
import org.gbrisk.mesh.IndexCursor;
import org.gbrisk.mesh.InvalidMeshException;
import org.gbrisk.mesh.ValueType;

/** The polyhedron layout of VTK 9.4 and later, in which cells refer to a common list of faces. */
final class SharedFaces {
  private SharedFaces() {}

  /** The same faces in the older layout, which every VTK reads. */
  static Faces expand(CellList storedFaces, CellList facesOfCells) {
    // Faces are visited out of order, which is slow on compressed blocks.
    var faces =
        new CellList(
            inMemory(storedFaces.connectivity(), false), inMemory(storedFaces.ends(), true));
    faces.check(Long.MAX_VALUE);
    var faceIds = new IndexCursor(facesOfCells.connectivity());
    var cellEnds = new IndexCursor(facesOfCells.ends());
    var stream = new ArrayBuilder(ValueType.ID);
    var ends = new ArrayBuilder(ValueType.ID);
    for (long done = 0; cellEnds.remaining() > 0; ) {
      long end = cellEnds.next();
      if (end <= done) {
        ends.add(-1);
        continue;
      }
      stream.add(end - done);
      for (; done < end; done++) {
        long face = faceIds.next();
        if (face < 0 || face >= faces.size()) {
          throw new InvalidMeshException(
              "cell " + ends.count() + " uses face " + face + " of " + faces.size());
        }
        long[] points = faces.pointsOf(face);
        stream.add(points.length);
        Arrays.stream(points).forEachOrdered(stream::add);
      }
      ends.add(stream.count());
    }
    return new Faces(stream.build("faces", 1), ends.build("faceoffsets", 1));
  }

  private static DataArray inMemory(DataArray indices, boolean dropLeadingZero) {
    var copy = new ArrayBuilder(ValueType.INT64);
    for (var cursor = new IndexCursor(indices); cursor.remaining() > 0; ) {
      long value = cursor.next();
      if (!dropLeadingZero || value != 0 || copy.count() > 0) {
        copy.add(value);
      }
    }
    return copy.build(indices.name(), 1);
  }
}
