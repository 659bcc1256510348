package org.gbrisk.io.exodus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.io.Block;
import org.gbrisk.io.InputFile;
import org.gbrisk.io.Part;
import org.gbrisk.io.Result;
import org.gbrisk.io.ResultOpener;
import org.gbrisk.io.ResultReader;
import org.gbrisk.io.Step;
import org.gbrisk.mesh.Mesh;

/** Reads Exodus II. It claims every NetCDF or HDF5 file, so it is asked after VTKHDF's reader. */
public final class ExodusReader implements ResultReader {
  private static final byte[] HDF5 = {(byte) 0x89, 'H', 'D', 'F'};

  private record NamedBlock(String name, ElementBlock elements) {}

  @Override
  public String name() {
    return "exodus";
  }

  @Override
  public String description() {
    return "Exodus II (.e .exo), in classic NetCDF or HDF5";
  }

  @Override
  public boolean recognises(InputFile file) {
    byte[] magic = file.read(0, (int) Math.min(4, file.size()));
    return isHdf5(file)
        || (magic.length == 4
            && magic[0] == 'C'
            && magic[1] == 'D'
            && magic[2] == 'F'
            && magic[3] <= 5);
  }

  @Override
  public Result open(InputFile input, ResultOpener members) {
    Path path = input.path();
    Variables file = isHdf5(input) ? new Hdf5Variables(input) : new ClassicVariables(input);
    try {
      if (!file.has("eb_prop1")) {
        throw new BadInputException(
            path,
            "this NetCDF or HDF5 file is neither Exodus II with elements nor VTKHDF. Export it as"
                + " one of those, or as .vtu.");
      }
      List<String> notes =
          String.valueOf(path.getFileName()).matches(".*\\.\\d+\\.\\d+")
              ? List.of(
                  path.getFileName()
                      + " is named as one piece of a decomposed result, and only that piece is"
                      + " read. Join the pieces first, as with SEACAS's epu.")
              : List.of();
      return new Result(
          "Exodus II",
          guarded(path, "its mesh", () -> steps(path, file)),
          List.of(path),
          notes,
          file::close);
    } catch (BadInputException e) {
      file.close();
      throw e;
    }
  }

  private static boolean isHdf5(InputFile file) {
    return file.size() >= HDF5.length && Arrays.equals(file.read(0, HDF5.length), HDF5);
  }

  private static List<Step> steps(Path path, Variables file) {
    List<NamedBlock> blocks = blocks(file);
    double[] times = file.has("time_whole") ? file.numbers("time_whole") : new double[0];
    return (times.length == 0 ? IntStream.of(-1) : IntStream.range(0, times.length))
        .mapToObj(
            step -> {
              List<Block> datasets = new ArrayList<>();
              for (NamedBlock block : blocks) {
                Supplier<Mesh> loader =
                    () ->
                        guarded(
                            path,
                            "step " + (step + 1) + " of '" + block.name + "'",
                            () -> block.elements.at(step));
                datasets.add(
                    new Block.Dataset(block.name, List.of(new Part(block.name, path, loader))));
              }
              return new Step(
                  step < 0 ? OptionalDouble.empty() : OptionalDouble.of(times[step]),
                  new Block.Group("", datasets));
            })
        .toList();
  }

  private static List<NamedBlock> blocks(Variables file) {
    List<double[]> axes =
        file.has("coordx")
            ? Stream.of("coordx", "coordy", "coordz")
                .takeWhile(file::has)
                .map(file::numbers)
                .toList()
            : IntStream.range(0, file.shape("coord")[0])
                .mapToObj(axis -> file.numbers("coord", axis))
                .toList();
    double[] ids = file.numbers("eb_prop1");
    List<String> names = file.has("eb_names") ? file.texts("eb_names") : List.of();
    List<NamedBlock> blocks = new ArrayList<>();
    for (int index = 0; index < ids.length; index++) {
      // An empty block has no connectivity.
      if (file.has("connect" + (index + 1))) {
        boolean named = index < names.size() && !names.get(index).isEmpty();
        blocks.add(
            new NamedBlock(
                named ? names.get(index) : "block " + (long) ids[index],
                new ElementBlock(file, index + 1, ids[index], axes)));
      }
    }
    return blocks;
  }

  /** Variables whose shapes contradict each other surface as these exceptions. */
  private static <T> T guarded(Path path, String place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (UnsupportedOperationException e) {
      throw new BadInputException(path, place, String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
      throw new BadInputException(
          path,
          place,
          "its variables do not fit together (" + e.getMessage() + ")" + InputFile.EXPORT_AGAIN);
    }
  }
}
