package org.gbrisk.io.exodus;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.lang.ref.SoftReference;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gbrisk.BadInputException;
import org.gbrisk.io.InputFile;

/** NetCDF-4, whose variables are HDF5 datasets. Each fault of the library becomes a message. */
final class Hdf5Variables implements Variables {
  /** Deflate packs at most about a thousand bytes into one. */
  private static final long GREATEST_EXPANSION = 1100;

  private final InputFile input;
  private final HdfFile file;

  /** A dataset holds every step, so it is kept for the next one while memory allows. */
  private final Map<String, SoftReference<Object>> cache = new HashMap<>();

  Hdf5Variables(InputFile input) {
    this.input = input;
    file = guarded("its HDF5 header", () -> new HdfFile(input.path()));
  }

  @Override
  public boolean has(String name) {
    return guarded(name, () -> file.getChildren().containsKey(name));
  }

  @Override
  public int[] shape(String name) {
    return guarded(name, () -> file.getDatasetByPath(name).getDimensions());
  }

  @Override
  public double[] numbers(String name, int... leading) {
    long[] range = Variables.range(shape(name), leading);
    if (range[1] == 0) {
      return new double[0];
    }
    Object all = guarded(name, () -> flat(name));
    double[] values = new double[(int) range[1]];
    Arrays.setAll(values, i -> Array.getDouble(all, (int) range[0] + i));
    return values;
  }

  @Override
  public List<String> texts(String name) {
    String[] letters = guarded(name, () -> (String[]) flat(name));
    int rows = shape(name)[0];
    int width = letters.length / rows;
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                Arrays.stream(letters, row * width, (row + 1) * width)
                    .takeWhile(letter -> !letter.isEmpty())
                    .collect(Collectors.joining())
                    .strip())
        .toList();
  }

  @Override
  public String textAttribute(String name, String key) {
    return guarded(
        name,
        () -> {
          Attribute attribute = file.getDatasetByPath(name).getAttribute(key);
          Object text = attribute == null || attribute.isEmpty() ? "" : attribute.getData();
          return (text instanceof String[] parts ? String.join("", parts) : text.toString())
              .strip();
        });
  }

  @Override
  public void close() {
    file.close();
  }

  private synchronized Object flat(String name) {
    SoftReference<Object> kept = cache.get(name);
    Object values = kept == null ? null : kept.get();
    if (values == null) {
      Dataset dataset = file.getDatasetByPath(name);
      if (dataset.getSizeInBytes() > GREATEST_EXPANSION * input.size()) {
        throw new IllegalArgumentException("it declares more values than the file can hold");
      }
      values = dataset.getDataFlat();
      cache.put(name, new SoftReference<>(values));
    }
    return values;
  }

  private <T> T guarded(String place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RuntimeException e) {
      throw new BadInputException(
          input.path(),
          place,
          "this is damaged, or stored in a way that gbrisk cannot read ("
              + e.getMessage()
              + ")"
              + InputFile.EXPORT_AGAIN);
    }
  }
}
