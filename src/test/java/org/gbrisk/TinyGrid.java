package org.gbrisk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gbrisk.io.Result;
import org.gbrisk.io.ResultOpener;
import org.gbrisk.io.vtklegacy.LegacyReader;
import org.gbrisk.io.vtkxml.VtkXmlReader;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;

/** An ASCII .vtu of points at x = 0, 1, 2 and so on, joined by lines, for tests to fill. */
public final class TinyGrid {
  private final int points;
  private final StringBuilder pointData = new StringBuilder();
  private final StringBuilder cellData = new StringBuilder();

  public TinyGrid(int points) {
    this.points = points;
  }

  public TinyGrid onPoints(String name, String values, String... componentNames) {
    pointData.append(array(name, values, points, componentNames));
    return this;
  }

  public TinyGrid onCells(String name, String values, String... componentNames) {
    cellData.append(array(name, values, points - 1, componentNames));
    return this;
  }

  public Path write(Path file) {
    String text =
        """
        <VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">
        <UnstructuredGrid><Piece NumberOfPoints="%d" NumberOfCells="%d">
        <PointData>%s</PointData><CellData>%s</CellData>
        <Points><DataArray type="Float64" NumberOfComponents="3" format="ascii">%s</DataArray></Points>
        <Cells><DataArray type="Int32" Name="connectivity" format="ascii">%s</DataArray>
        <DataArray type="Int32" Name="offsets" format="ascii">%s</DataArray>
        <DataArray type="UInt8" Name="types" format="ascii">%s</DataArray></Cells>
        </Piece></UnstructuredGrid></VTKFile>
        """
            .formatted(
                points,
                points - 1,
                pointData,
                cellData,
                IntStream.range(0, points)
                    .mapToObj(i -> i + " 0 0")
                    .collect(Collectors.joining(" ")),
                IntStream.range(1, points)
                    .mapToObj(i -> (i - 1) + " " + i)
                    .collect(Collectors.joining(" ")),
                IntStream.range(1, points)
                    .mapToObj(i -> "" + 2 * i)
                    .collect(Collectors.joining(" ")),
                "3 ".repeat(points - 1));
    return writeText(file, text);
  }

  public static Path writeText(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Result open(Path file) {
    return ResultOpener.open(file, List.of(new VtkXmlReader(), new LegacyReader()));
  }

  /** An array of a file's last mesh, from its points or else its cells. */
  public static double[] values(Path file, String name) {
    try (Result result = open(file)) {
      Mesh mesh = result.steps().get(result.steps().size() - 1).parts().get(0).load();
      DataArray array =
          mesh.array(Association.POINT, name)
              .or(() -> mesh.array(Association.CELL, name))
              .orElseThrow();
      double[] values = new double[(int) array.valueCount()];
      array.read(0, (int) array.tuples(), values);
      return values;
    }
  }

  private static String array(String name, String values, int tuples, String... componentNames) {
    String names =
        IntStream.range(0, componentNames.length)
            .mapToObj(i -> " ComponentName" + i + "=\"" + componentNames[i] + "\"")
            .collect(Collectors.joining());
    int components = values.strip().split("\\s+", -1).length / tuples;
    return "<DataArray type=\"Float64\" Name=\"%s\" NumberOfComponents=\"%d\"%s format=\"ascii\">%s</DataArray>\n"
        .formatted(name, components, names, values);
  }
}
