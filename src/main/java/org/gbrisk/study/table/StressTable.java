package org.gbrisk.study.table;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import org.gbrisk.BadInputException;
import org.jspecify.annotations.Nullable;

/** Stresses without a mesh, one a row, with what a case needs to know of each. */
public interface StressTable {
  /** Six numbers a row, in MPa: xx, yy, zz, xy, yz, xz. */
  double[] stress();

  /** So many numbers a row; null if the table has nothing of that name. */
  double @Nullable [] numbers(String name, int components);

  /** The text of each row; null likewise. */
  @Nullable IntFunction<String> texts(String name);

  /** How a user adds such values to this kind of table. */
  String mend(String name, int components);

  /** A fault in a row, counted from 0. */
  BadInputException error(int row, String name, String problemAndMend);

  /** Text of the table's own, such as node numbers, that nothing has asked for. */
  default Map<String, IntFunction<String>> labels() {
    return Map.of();
  }

  static StressTable read(Path file, boolean directed) {
    return NumpyArchive.isNamedSo(file) ? new NumpyStresses(file) : new CsvStresses(file, directed);
  }
}
