package org.gbrisk.spec.read;

import org.gbrisk.crystal.Material;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.overload.mixture.ResponseMixture;
import org.gbrisk.spec.Grains;
import org.gbrisk.spec.MaterialDirection;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.texture.Texture;

/** Reads the {@code grains} block. */
final class GrainsReader {
  private GrainsReader() {}

  static Grains read(
      CaseNode node,
      Material material,
      boolean countsCracks,
      TextureReader textures,
      Diagnostics diagnostics) {
    node.allow(PhysicsKeys.GRAINS);
    double elongation =
        node.check(() -> ResponseMixture.checkElongation(node.get("elongation").or("1").number()));
    CaseNode surface = countsCracks ? node.get("at_surface").or("true") : node.get("at_surface");
    boolean atSurface = surface.isPresent() && surface.flag();
    if (countsCracks && !atSurface) {
      throw surface.error(
          "cracks are counted on the grains at the surface. Remove this, or screening.cracks.");
    }
    CaseNode given = node.get("texture");
    if (TextureReader.isMeasured(given)) {
      SpecimenFrame frame =
          SpecimenFrame.read(given.get("axes"), node.get("axis"), elongation != 1);
      Texture measured = textures.measured(given, material, frame.toMaterial(), diagnostics);
      return new Grains(elongation, measured, frame.axis(), frame.across(), atSurface);
    }
    Texture texture = given.isPresent() ? TextureReader.fibre(given, material) : Texture.UNIFORM;
    MaterialDirection axis = direction(node.get("axis").or("[0, 0, 1]"));
    boolean needsAxis = elongation != 1 || given.isPresent();
    return new Grains(
        elongation,
        texture,
        needsAxis ? axis : new MaterialDirection(axis.fixed(), null),
        null,
        atSurface);
  }

  static MaterialDirection direction(CaseNode node) {
    if (!node.isList()) {
      return new MaterialDirection(Vector3.Z, node.text());
    }
    double[] xyz = node.numbers();
    if (xyz.length != 3) {
      throw node.error("give three numbers, as in [0, 0, 1], or the name of a vector array.");
    }
    return new MaterialDirection(node.check(() -> Vector3.of(xyz).unit()), null);
  }
}
