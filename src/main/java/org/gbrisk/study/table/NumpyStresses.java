package org.gbrisk.study.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gbrisk.BadInputException;
import org.gbrisk.run.site.GivenSites;
import org.gbrisk.text.Names;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Stresses in the array {@code stress} of an .npz file. Any other array has a value for each row,
 * or one for all.
 */
final class NumpyStresses implements StressTable {
  private final Path file;
  private final Map<String, NumpyArray> arrays;
  private final double[] stress;

  NumpyStresses(Path file) {
    this.file = file;
    arrays = NumpyArchive.read(file);
    NumpyArray given = arrays.get("stress");
    if (given == null || given.isText() || given.shape().size() != 2 || given.shape().get(1) != 6) {
      throw new BadInputException(
          file,
          "needs an array 'stress' of n rows and 6 columns: xx, yy, zz, xy, yz and xz, in MPa.");
    }
    stress = given.numbers();
  }

  @Override
  public double[] stress() {
    return stress;
  }

  @Override
  public double @Nullable [] numbers(String name, int components) {
    NumpyArray array = checked(name, components);
    if (array != null && array.isText()) {
      throw new BadInputException(file, "the array '" + name + "' holds text. Give numbers.");
    }
    return array == null
        ? null
        : GivenSites.forEach(stress.length / 6, components, array.numbers());
  }

  @Override
  public @Nullable IntFunction<String> texts(String name) {
    NumpyArray array = checked(name, 1);
    return array == null ? null : row -> array.text(array.shape().isEmpty() ? 0 : row);
  }

  @Override
  public String mend(String name, int components) {
    return "Add an array '"
        + name
        + "' with "
        + Numbers.count(components, "value")
        + " for each stress.";
  }

  @Override
  public BadInputException error(int row, String name, String problemAndMend) {
    return new BadInputException(file, name + "[" + row + "]", problemAndMend);
  }

  private @Nullable NumpyArray checked(String name, int components) {
    NumpyArray array = Names.match(name, arrays.keySet()).map(arrays::get).orElse(null);
    int rows = stress.length / 6;
    List<List<Integer>> shapes =
        components == 1
            ? List.of(List.of(), List.of(rows))
            : List.of(List.of(components), List.of(rows, components));
    if (array != null && !shapes.contains(array.shape())) {
      throw new BadInputException(
          file,
          "the array '"
              + name
              + "' has the shape "
              + array.shape()
              + ". It needs "
              + shapes.get(1)
              + ", or "
              + (components == 1 ? "one value" : "one vector")
              + " for all stresses.");
    }
    return array;
  }
}
