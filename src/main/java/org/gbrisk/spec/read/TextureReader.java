package org.gbrisk.spec.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.gbrisk.boundary.Crystallography;
import org.gbrisk.crystal.Lattice;
import org.gbrisk.crystal.Material;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.tensor.Rotation;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.texture.CrystalRotations;
import org.gbrisk.texture.Measurement;
import org.gbrisk.texture.Texture;
import org.gbrisk.texture.read.AngleUnit;
import org.gbrisk.texture.read.OrientationFile;

/** Reads {@code grains.texture}. It keeps what files gave, for a case's regions and variants. */
final class TextureReader {
  private static final int WIDEST_SPREAD = 180;

  private record Placed(OrientationFile file, Rotation toMaterial) {}

  private final Path caseFile;
  private final Map<OrientationFile, Measurement> measurements = new ConcurrentHashMap<>();
  private final Map<Placed, Texture.Measured> textures = new ConcurrentHashMap<>();

  TextureReader(Path caseFile) {
    this.caseFile = caseFile;
  }

  /** Also refuses a texture that is of neither kind, or of both. */
  static boolean isMeasured(CaseNode node) {
    if (!node.isPresent()) {
      return false;
    }
    if (node.isBlock()) {
      node.allow(PhysicsKeys.TEXTURE);
    }
    if (!node.isBlock() || node.get("file").isPresent() == node.get("fibre").isPresent()) {
      throw node.error(
          "give either {fibre: [1, 0, 0], spread: 10}, or measured orientations as {file: map.ang,"
              + " axes: {x: [1, 0, 0], z: [0, 0, 1]}}. For random grains, remove the key.");
    }
    return node.get("file").isPresent();
  }

  static Texture fibre(CaseNode node, Material material) {
    CaseNode fibre = node.allow(PhysicsKeys.FIBRE).get("fibre");
    double[] indices = fibre.numbers();
    Vector3 direction = fibre.check(() -> Crystallography.direction(indices, material.lattice()));
    // Only along a1 and c do Cartesian indices and those of a hexagonal cell agree.
    if (material.lattice() instanceof Lattice.Hexagonal
        && indices.length == 3
        && (indices[1] != 0 || indices[0] * indices[2] != 0)) {
      throw fibre.error(
          "in this crystal, three indices could be Cartesian or those of its cell. Give four, as in"
              + " [1, 0, -1, 0].");
    }
    CaseNode spread =
        node.get("spread").required("Give the deviation of the tilt from the axis, in degrees.");
    if (spread.number() < 0 || spread.number() > WIDEST_SPREAD) {
      throw spread.error("this is in degrees, and must lie from 0 to " + WIDEST_SPREAD + ".");
    }
    return new Texture.Fibre(
        new CrystalRotations(material.stiffness().symmetry()).representative(direction),
        spread.number());
  }

  Texture measured(CaseNode node, Material material, Rotation toMaterial, Diagnostics diagnostics) {
    node.allow(PhysicsKeys.MEASURED);
    Path path = new InputReader(caseFile, List.of(), diagnostics).absolutePath(node.get("file"));
    CaseNode phase = node.get("phase");
    CaseNode angles = node.get("angles");
    var file =
        new OrientationFile(
            Objects.requireNonNull(path),
            phase.isPresent() ? phase.text() : null,
            angles.isPresent() ? angles.choice("unit", AngleUnit.values()) : null,
            material.stiffness().symmetry(),
            material.lattice());
    Measurement source =
        node.check(() -> measurements.computeIfAbsent(file, OrientationFile::read));
    source.warnings().forEach(warning -> diagnostics.warn(Topic.CASE, warning));
    return textures.computeIfAbsent(
        new Placed(file, toMaterial), unused -> Texture.Measured.of(source, toMaterial));
  }
}
