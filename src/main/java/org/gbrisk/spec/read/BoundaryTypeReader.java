package org.gbrisk.spec.read;

import java.util.List;
import org.gbrisk.boundary.BoundaryType;
import org.gbrisk.boundary.Crystallography;
import org.gbrisk.boundary.Misorientation;
import org.gbrisk.crystal.Material;
import org.gbrisk.tensor.Vector3;

/** Reads the {@code planes}, {@code twist} and {@code misorientation} of a family. */
final class BoundaryTypeReader {
  private static final String RANDOM = "random";
  private static final String TWIN = "coherent-twin";
  static final List<String> WORDS = List.of(RANDOM, TWIN);

  private BoundaryTypeReader() {}

  static BoundaryType read(CaseNode family, Material material) {
    CaseNode planes =
        family
            .get("planes")
            .required(
                "Write random, coherent-twin, or the plane in each grain, as in [[1, 1, 1], [1, 1,"
                    + " 1]].");
    String word = planes.isList() ? "" : planes.choice("kind of planes", WORDS);
    List<Vector3> normals = planes.isList() ? normals(planes, material) : List.of();
    CaseNode twist = family.get("twist");
    CaseNode turn = family.get("misorientation");
    if (twist.isPresent() && (normals.size() != 2 || turn.isPresent())) {
      throw twist.error(
          "a twist goes only with a plane in each grain, and no misorientation. Remove it.");
    }
    if (turn.isPresent()) {
      Misorientation misorientation = misorientation(turn, material);
      if (word.equals(RANDOM)) {
        return new BoundaryType.Misoriented(misorientation);
      }
      if (normals.size() != 1) {
        throw planes.error(
            "with a misorientation, write random, or the plane in the first grain alone, as in [1,"
                + " 1, 1].");
      }
      return BoundaryType.Fixed.ofMisorientation(misorientation, normals.get(0));
    }
    if (!word.isEmpty()) {
      return word.equals(RANDOM)
          ? new BoundaryType.Random()
          : planes.check(() -> Crystallography.coherentTwin(material.lattice()));
    }
    if (normals.size() != 2) {
      throw planes.error("give the plane in each of the two grains, as in [[1, 1, 1], [1, 1, 1]].");
    }
    return twist.isPresent()
        ? BoundaryType.Fixed.ofPlanes(normals.get(0), normals.get(1), twist.number())
        : new BoundaryType.Planes(normals.get(0), normals.get(1));
  }

  private static List<Vector3> normals(CaseNode planes, Material material) {
    List<CaseNode> items = planes.items();
    return (items.stream().anyMatch(CaseNode::isList) ? items : List.of(planes))
        .stream()
            .map(
                plane ->
                    plane.check(
                        () -> Crystallography.planeNormal(plane.numbers(), material.lattice())))
            .toList();
  }

  private static Misorientation misorientation(CaseNode node, Material material) {
    if (node.isBlock()) {
      CaseNode axis = node.allow(PhysicsKeys.MISORIENTATION).get("axis");
      return new Misorientation(
          axis.check(() -> Crystallography.direction(axis.numbers(), material.lattice())),
          node.get("angle").number());
    }
    if (!material.stiffness().symmetry().isCubic()) {
      throw node.error(
          "names such as sigma3 hold for cubic crystals only. Write {axis: [...], angle: ...}.");
    }
    return node.check(() -> Misorientation.named(node.text()));
  }
}
