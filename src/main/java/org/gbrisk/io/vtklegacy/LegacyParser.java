package org.gbrisk.io.vtklegacy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.gbrisk.io.ArrayNames;
import org.gbrisk.io.InputFile;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.HigherOrderHexahedra;
import org.gbrisk.mesh.InvalidMeshException;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.mesh.MeshKind;
import org.gbrisk.mesh.Role;

/** Reads the sections of a legacy file into a mesh. */
final class LegacyParser {
  private final LegacyScanner in;
  private final MeshKind kind;
  private final List<DataArray> fields = new ArrayList<>();

  /** Reads no further than the dataset's type. */
  LegacyParser(InputFile file) {
    in = new LegacyScanner(file);
    String keyword = in.keyword();
    if (!keyword.equals("DATASET")) {
      throw in.unexpected(keyword, "DATASET");
    }
    String type = in.keyword();
    kind =
        switch (type) {
          case "UNSTRUCTURED_GRID" -> MeshKind.UNSTRUCTURED_GRID;
          case "POLYDATA" -> MeshKind.POLY_DATA;
          case "STRUCTURED_GRID" -> MeshKind.STRUCTURED_GRID;
          case "RECTILINEAR_GRID" -> MeshKind.RECTILINEAR_GRID;
          case "STRUCTURED_POINTS" -> MeshKind.IMAGE_DATA;
          default ->
              throw in.unexpected(
                  type,
                  "UNSTRUCTURED_GRID, POLYDATA, STRUCTURED_GRID, RECTILINEAR_GRID or"
                      + " STRUCTURED_POINTS");
        };
  }

  MeshKind kind() {
    return kind;
  }

  boolean isBinary() {
    return in.isBinary();
  }

  Mesh read() {
    var geometry = new LegacyGeometry(in);
    try {
      String keyword = in.keyword();
      for (; !endsSection(keyword); keyword = in.keyword()) {
        if (keyword.equals("FIELD")) {
          readField(fields, OptionalLong.empty());
        } else {
          geometry.read(keyword);
        }
      }
      Mesh mesh = geometry.mesh(kind);
      while (!keyword.isEmpty()) {
        Association association =
            keyword.equals("POINT_DATA") ? Association.POINT : Association.CELL;
        long count = in.count();
        if (count != mesh.count(association)) {
          throw in.damaged(
              keyword
                  + " declares "
                  + count
                  + " tuples, but the mesh has "
                  + mesh.count(association));
        }
        for (keyword = in.keyword(); !endsSection(keyword); keyword = in.keyword()) {
          mesh = withAttribute(mesh, association, keyword);
        }
      }
      return (in.isBeforeVersion5() ? HigherOrderHexahedra.renumbered(mesh) : mesh)
          .withFieldArrays(fields);
    } catch (InvalidMeshException e) {
      throw in.damaged(e.getMessage());
    }
  }

  private static boolean endsSection(String keyword) {
    return keyword.isEmpty() || keyword.equals("POINT_DATA") || keyword.equals("CELL_DATA");
  }

  private Mesh withAttribute(Mesh mesh, Association association, String keyword) {
    long count = mesh.count(association);
    var arrays = new ArrayList<>(mesh.arrays(association));
    if (keyword.equals("FIELD")) {
      readField(arrays, OptionalLong.of(count));
      return mesh.withArrays(association, arrays);
    }
    if (keyword.equals("LOOKUP_TABLE")) {
      ArrayNames.addDistinct(fields, in.colours(in.name(), 4, in.count()));
      return mesh;
    }
    Role role =
        switch (keyword) {
          case "SCALARS", "COLOR_SCALARS" -> Role.SCALARS;
          case "TENSORS6" -> Role.TENSORS;
          case "VECTORS",
              "NORMALS",
              "TENSORS",
              "TEXTURE_COORDINATES",
              "GLOBAL_IDS",
              "PEDIGREE_IDS",
              "EDGE_FLAGS",
              "PROCESS_IDS" ->
              Role.valueOf(keyword);
          default -> throw in.unexpected(keyword, "a keyword such as SCALARS or FIELD");
        };
    String name = ArrayNames.addDistinct(arrays, attribute(keyword, in.name(), count));
    Mesh extended = mesh.withArrays(association, arrays);
    return mesh.roles(association).containsKey(role)
        ? extended
        : extended.withRole(association, role, name);
  }

  private DataArray attribute(String keyword, String name, long count) {
    return switch (keyword) {
      case "SCALARS" -> {
        String type = in.type();
        int components = in.optionalComponents();
        if (in.accept("LOOKUP_TABLE")) {
          in.name();
        }
        yield in.array(name, type, components, count);
      }
      case "COLOR_SCALARS" -> in.colours(name, in.components(), count);
      case "TEXTURE_COORDINATES" -> {
        int components = in.components();
        yield in.array(name, in.type(), components, count);
      }
      case "VECTORS", "NORMALS" -> in.array(name, in.type(), 3, count);
      case "TENSORS" -> in.array(name, in.type(), 9, count);
      case "TENSORS6" -> in.array(name, in.type(), 6, count);
      default -> in.array(name, in.type(), 1, count);
    };
  }

  private void readField(List<DataArray> into, OptionalLong expectedTuples) {
    in.name();
    for (long left = in.count(); left > 0; left--) {
      if (in.accept("NULL_ARRAY")) {
        continue;
      }
      String name = in.name();
      int components = in.components();
      long tuples = in.count();
      String type = in.type();
      if (tuples != expectedTuples.orElse(tuples)) {
        throw in.damaged(
            "array '"
                + name
                + "' declares "
                + tuples
                + " tuples in a section of "
                + expectedTuples.getAsLong());
      }
      ArrayNames.addDistinct(into, in.array(name, type, components, tuples));
    }
  }
}
