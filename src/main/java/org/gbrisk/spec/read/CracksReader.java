package org.gbrisk.spec.read;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.gbrisk.numerics.Require;
import org.gbrisk.spec.Cracks;
import org.gbrisk.surface.Section;

/** Reads {@code screening.cracks}. */
final class CracksReader {
  /** In MPa√m. No metal resists stress corrosion up to this, so such a value is in MPa√mm. */
  private static final double MOST_INTENSITY = 150;

  /** In grains. A shorter length was meant in millimetres. */
  private static final double SHORTEST = 0.05;

  private CracksReader() {}

  static Cracks read(CaseNode screening, Section section, boolean hasThreshold, boolean timed) {
    CaseNode node = screening.get("cracks").allow(CaseKeys.CRACKS);
    CaseNode length = node.get("length_um");
    CaseNode intensity = node.get("k_iscc");
    if (length.isPresent() == intensity.isPresent()) {
      throw node.error(
          "say what counts as a crack: either a length, as in {length_um: 200}, or a threshold"
              + " intensity in MPa√m, as in {k_iscc: 9}.");
    }
    double grainSize =
        screening
            .get("grain_size_um")
            .required("Cracks are counted by grains; give their size in micrometres.")
            .number();
    if (length.isPresent() && positive(length, "length_um") < SHORTEST * grainSize) {
      throw length.error(
          "this is a small part of one grain. Give the length in micrometres, as in 200.");
    }
    if (intensity.isPresent() && positive(intensity, "k_iscc") > MOST_INTENSITY) {
      throw intensity.error("give this in MPa√m. If it is in MPa√mm, divide it by 31.6.");
    }
    CaseNode symmetry = node.get("symmetry").or("1");
    if (symmetry.number() < 1) {
      throw symmetry.error(
          "give how many copies of the mesh make the component, as in 4 for a quarter.");
    }
    OptionalDouble limit = CaseReader.probability(node.get("limit"));
    return new Cracks(
        length.optionalNumber().orElse(Double.NaN),
        intensity.optionalNumber().orElse(Double.NaN),
        grainSize,
        symmetry.number(),
        depth(node.get("depth"), section),
        limit,
        limit.isPresent() && !hasThreshold,
        lives(node.get("lives_at"), limit, timed));
  }

  private static double positive(CaseNode node, String name) {
    return node.check(() -> Require.positive(name, node.number()));
  }

  private static double depth(CaseNode node, Section section) {
    if (section == Section.PLANE) {
      return positive(
          node.required(
              "A plane section has no area of its own. Give the component's depth, in the mesh's"
                  + " unit."),
          "depth");
    }
    if (node.isPresent()) {
      throw node.error("this serves only with 'section: plane'. Remove it, or set that.");
    }
    return 1;
  }

  private static List<Double> lives(CaseNode node, OptionalDouble limit, boolean timed) {
    if (!timed) {
      if (node.isPresent()) {
        throw node.error("lives need a time study. Add 'time' and a degradation, or remove this.");
      }
      return List.of();
    }
    List<CaseNode> items = node.or("[0.01, 0.1, 0.5]").items();
    if (items.isEmpty()) {
      throw node.error("the list is empty. Give probabilities, as in [0.01, 0.1, 0.5].");
    }
    return DoubleStream.concat(
            items.stream().flatMapToDouble(item -> CaseReader.probability(item).stream()),
            limit.stream())
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }
}
