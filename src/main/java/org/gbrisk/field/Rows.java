package org.gbrisk.field;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gbrisk.mesh.DataArray;

/** Reads arrays of equal length side by side, as rows of numbers. It serves one thread. */
final class Rows {
  private static final int BLOCK = 4096;

  /** Takes each row in turn, in an array that is reused. */
  interface Visitor {
    void visit(double[] row);
  }

  private final List<DataArray> arrays;
  private final int width;
  private double[] rows = new double[0];
  private double[] column = new double[0];

  Rows(List<DataArray> arrays) {
    this.arrays = arrays;
    this.width = arrays.stream().mapToInt(DataArray::components).sum();
  }

  /** The rows, one after the other, in an array that the next call reuses. */
  double[] read(long first, int count) {
    if (rows.length < count * width) {
      rows = new double[count * width];
      column = arrays.size() == 1 ? rows : new double[count * width];
    }
    int start = 0;
    for (DataArray array : arrays) {
      array.read(first, count, column);
      int components = array.components();
      for (int row = 0; arrays.size() > 1 && row < count; row++) {
        System.arraycopy(column, row * components, rows, row * width + start, components);
      }
      start += components;
    }
    return rows;
  }

  void forEach(Visitor visitor) {
    long tuples = arrays.get(0).tuples();
    double[] row = new double[width];
    for (long first = 0; first < tuples; first += BLOCK) {
      int count = (int) Math.min(BLOCK, tuples - first);
      double[] block = read(first, count);
      for (int i = 0; i < count; i++) {
        System.arraycopy(block, i * width, row, 0, width);
        visitor.visit(row);
      }
    }
  }

  /** For each measure, its largest finite magnitude over the rows. */
  double[] largest(List<ToDoubleFunction<double[]>> measures) {
    double[] largest = new double[measures.size()];
    forEach(
        row -> {
          for (int i = 0; i < largest.length; i++) {
            double size = Math.abs(measures.get(i).applyAsDouble(row));
            if (size > largest[i] && Double.isFinite(size)) {
              largest[i] = size;
            }
          }
        });
    return largest;
  }
}
