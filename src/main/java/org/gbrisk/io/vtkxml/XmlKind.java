package org.gbrisk.io.vtkxml;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gbrisk.mesh.MeshKind;

/** What the XML formats call each kind of mesh. */
public enum XmlKind {
  VTU(MeshKind.UNSTRUCTURED_GRID, "UnstructuredGrid"),
  VTP(MeshKind.POLY_DATA, "PolyData"),
  VTS(MeshKind.STRUCTURED_GRID, "StructuredGrid"),
  VTR(MeshKind.RECTILINEAR_GRID, "RectilinearGrid"),
  VTI(MeshKind.IMAGE_DATA, "ImageData");

  private final MeshKind meshKind;
  private final String tag;

  XmlKind(MeshKind meshKind, String tag) {
    this.meshKind = meshKind;
    this.tag = tag;
  }

  public static XmlKind of(MeshKind kind) {
    return Stream.of(values()).filter(each -> each.meshKind == kind).findFirst().orElseThrow();
  }

  static Optional<XmlKind> tagged(String tag) {
    return Stream.of(values()).filter(each -> each.tag.equals(tag)).findFirst();
  }

  /** The file suffix, with its dot. */
  public String suffix(boolean parallel) {
    return (parallel ? ".p" : ".") + name().toLowerCase(Locale.ROOT);
  }

  MeshKind meshKind() {
    return meshKind;
  }

  String tag() {
    return tag;
  }
}
