package org.gbrisk.spec.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.field.Slot;
import org.gbrisk.field.StressRequest;
import org.gbrisk.field.StressRequest.Plane;
import org.gbrisk.field.StressRequest.Shears;
import org.gbrisk.field.StressUnit;
import org.gbrisk.mesh.Association;
import org.gbrisk.numerics.Require;
import org.gbrisk.spec.Load;
import org.gbrisk.spec.Region;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads where a stress is found: the paths of a case, and the keys that describe a result. */
final class InputReader {

  private final Path file;
  private final List<Region> regions;
  private final Diagnostics diagnostics;

  InputReader(Path file, List<Region> regions, Diagnostics diagnostics) {
    this.file = file;
    this.regions = regions;
    this.diagnostics = diagnostics;
  }

  /** Also puts the whole path in the resolved case, which may be saved anywhere. */
  @Nullable Path absolutePath(CaseNode node) {
    Path path = path(node);
    if (path != null) {
      node.resolveTo(path.toAbsolutePath().toString());
    }
    return path;
  }

  @Nullable Path path(CaseNode node) {
    if (!node.isPresent()) {
      return null;
    }
    // A case from Windows works anywhere, since Windows takes forward slashes too.
    String typed = node.text().replace('\\', '/');
    try {
      Path path =
          typed.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), typed.substring(2))
              : file.resolveSibling(typed);
      // Dropping ".." by its text alone would lead elsewhere behind a linked folder.
      return leadsThroughLink(path) ? path : path.normalize();
    } catch (InvalidPathException e) {
      throw node.error("this is no valid path here (" + e.getReason() + "). Rename the file.");
    }
  }

  private static boolean leadsThroughLink(Path path) {
    return Stream.iterate(path, step -> step != null, Path::getParent)
        .anyMatch(Files::isSymbolicLink);
  }

  /** The number of one step of a file, or one of {@link Load}'s constants. */
  static int step(CaseNode node) {
    if (!node.isPresent()) {
      return Load.EACH_STEP;
    }
    return node.text().equalsIgnoreCase("last")
        ? Load.LAST_STEP
        : node.count(1, Integer.MAX_VALUE, "the number of one of the file's steps, or 'last'");
  }

  StressRequest stress(CaseNode block) {
    return stress(block, block);
  }

  /** A key that the block lacks is taken from the other. */
  StressRequest stress(CaseNode block, CaseNode other) {
    Function<String, CaseNode> input =
        key -> block.get(key).isPresent() ? block.get(key) : other.get(key);
    StressUnit unit =
        input
            .apply("unit")
            .required(
                "Result files never say their unit of stress. Choose from: Pa, kPa, MPa, GPa, psi,"
                    + " ksi.")
            .choice("unit", StressUnit.values());
    CaseNode association = input.apply("association");
    CaseNode shears = input.apply("shears");
    Plane plane =
        input.apply("plane").isPresent()
            ? input.apply("plane").choice("plane", Plane.values())
            : null;
    CaseNode poisson = input.apply("poisson_ratio");
    if (poisson.isPresent() && plane != Plane.STRAIN) {
      throw poisson.error("this serves only with 'plane: strain'. Remove it.");
    }
    return new StressRequest(
        block.key(),
        unit,
        input.apply("stress").items().stream().map(CaseNode::text).toList(),
        association.isPresent() ? association.choice("association", Association.values()) : null,
        input.apply("order").items().stream()
            .map(slot -> slot.choice("component", Slot.values()))
            .toList(),
        shears.isPresent() ? shears.choice("convention", Shears.values()) : Shears.TENSOR,
        plane,
        plane == Plane.STRAIN ? poissonRatio(poisson) : 0);
  }

  private double poissonRatio(CaseNode node) {
    List<Double> own =
        regions.stream().map(region -> region.material().poissonRatio()).distinct().toList();
    if (!node.isPresent() && own.size() == 1) {
      diagnostics.note(
          Topic.CASE,
          "In plane strain, zz is worked out with the material's Poisson's ratio, "
              + Numbers.brief(own.get(0))
              + ". If the FE model had another, set input.poisson_ratio.");
      return node.or(own.get(0).toString()).number();
    }
    node.required("The regions differ in material, so give the Poisson's ratio of the FE model.");
    return node.check(() -> Require.poissonRatio("poisson_ratio", node.number()));
  }
}
