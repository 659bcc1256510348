package org.gbrisk.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import org.gbrisk.BadInputException;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;

/**
 * Copies results for test_vtk_formats.py, adding the values and positions as we decode them. Takes
 * lines of "input TAB output" and answers each with "ok" or the refusal.
 */
public final class CopyDriver {
  private CopyDriver() {}

  public static void main(String[] args) throws IOException {
    for (String job : new String(System.in.readAllBytes(), UTF_8).lines().toList()) {
      String[] paths = job.split("\t", -1);
      try {
        TestFiles.copy(
            Path.of(paths[0]), Path.of(paths[1]), 2, (step, part, mesh) -> decoded(mesh));
        System.out.println("ok");
      } catch (BadInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private static Mesh decoded(Mesh mesh) {
    for (Association association : Association.values()) {
      var added = new ArrayList<DataArray>();
      for (DataArray array : mesh.arrays(association)) {
        if (array.isNumeric()) {
          added.add(
              DataArray.of("decoded " + array.name(), array.components(), TestFiles.values(array)));
        }
      }
      double[] positions = new double[3 * (int) mesh.count(association)];
      for (int i = 0; i < Math.min(50, mesh.count(association)); i++) {
        System.arraycopy(mesh.position(association, i), 0, positions, 3 * i, 3);
      }
      added.add(DataArray.of("first 50 positions", 3, positions));
      mesh = mesh.withArrays(association, added);
    }
    return mesh;
  }
}
