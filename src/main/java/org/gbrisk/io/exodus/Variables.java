package org.gbrisk.io.exodus;

import java.util.List;

/** The variables of a NetCDF file, in either of its containers. */
interface Variables extends AutoCloseable {
  boolean has(String name);

  int[] shape(String name);

  /** The values at these leading indices; all of them for none. */
  double[] numbers(String name, int... leading);

  /** The rows of a table of characters. */
  List<String> texts(String name);

  /** Empty if there is none. */
  String textAttribute(String name, String key);

  @Override
  void close();

  /** Where those values start and how many there are, if the indices fit the shape. */
  static long[] range(int[] shape, int... leading) {
    long first = 0;
    long count = 1;
    for (int axis = 0; axis < Math.max(shape.length, leading.length); axis++) {
      if (axis < leading.length && (axis >= shape.length || leading[axis] >= shape[axis])) {
        throw new IllegalArgumentException("it is smaller than the file's other variables demand");
      }
      first = first * shape[axis] + (axis < leading.length ? leading[axis] : 0);
      count *= axis < leading.length ? 1 : shape[axis];
    }
    return new long[] {first, count};
  }
}
