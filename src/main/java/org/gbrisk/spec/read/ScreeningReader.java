package org.gbrisk.spec.read;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gbrisk.numerics.Require;
import org.gbrisk.spec.Cracks;
import org.gbrisk.spec.Screening;
import org.gbrisk.surface.Section;
import org.gbrisk.surface.Selection;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Names;

/** Reads the {@code screening} block. */
final class ScreeningReader {
  private static final String FORMS =
      "all, {set: NAME}, {seed: [x, y, z]}, {box: [[x, y, z], [x, y, z]]}, {array: NAME, value: 1}"
          + " or {block: NAME}";

  /** Metals have grains of some nanometres to some centimetres. */
  private static final double FINEST_GRAIN = 0.001;

  enum LengthUnit {
    M(1e6),
    CM(1e4),
    MM(1e3),
    UM(1),
    IN(25_400),
    FT(304_800);

    final double micrometres;

    LengthUnit(double micrometres) {
      this.micrometres = micrometres;
    }
  }

  private ScreeningReader() {}

  static Screening read(CaseNode node, CaseNode threshold, boolean timed) {
    node.allow(CaseKeys.SCREENING);
    Selection wetted = union(node.get("surface").or("all"));
    if (node.get("exclude").isPresent()) {
      wetted = new Selection.Except(wetted, union(node.get("exclude")));
    }
    Section section = node.get("section").or("shell").choice("section", Section.values());
    CaseNode unit = node.get("length_unit");
    String unitName = unit.isPresent() ? Names.of(lengthUnit(unit)) : "";
    OptionalDouble grainSize = grainSize(node);
    Cracks cracks =
        node.get("cracks").isPresent()
            ? CracksReader.read(node, section, threshold.isPresent(), timed)
            : null;
    if (cracks == null || cracks.limit().isEmpty()) {
      threshold.required(
          "Screening measures against it; add, for example, 'threshold: 0.01'"
              + (cracks == null ? "." : ", or 'limit: 0.01' under screening.cracks."));
    }
    return new Screening(
        wetted,
        section,
        unitName,
        unit.isPresent() ? lengthUnit(unit).micrometres / 1000 : Double.NaN,
        grainSize,
        cracks,
        node.get("map").isPresent()
            && node.get("map").choice("extent", CaseKeys.EXTENTS).equals("surface"));
  }

  private static OptionalDouble grainSize(CaseNode node) {
    CaseNode size = node.get("grain_size_um");
    CaseNode unit = node.get("length_unit");
    if (size.isPresent()) {
      unit.required(
          "The grain size needs the mesh's unit of length, which files never say. Choose from: m,"
              + " cm, mm, um, in, ft.");
    }
    double perUnit = unit.isPresent() ? lengthUnit(unit).micrometres : 1;
    if (size.isPresent() && size.number() < FINEST_GRAIN) {
      throw size.error("give the grain size in micrometres, as in 50.");
    }
    return size.isPresent() ? OptionalDouble.of(size.number() / perUnit) : OptionalDouble.empty();
  }

  private static LengthUnit lengthUnit(CaseNode node) {
    if (node.text().matches("[\\u00B5\\u03BC]m")) {
      node.resolveTo("um");
      return LengthUnit.UM;
    }
    return node.choice("unit", LengthUnit.values());
  }

  private static Selection union(CaseNode list) {
    return new Selection.AnyOf(
        listed(list, "Give " + FORMS + ".").stream().map(ScreeningReader::selection).toList());
  }

  private static List<CaseNode> listed(CaseNode list, String mend) {
    List<CaseNode> items = list.items();
    if (items.isEmpty()) {
      throw list.error("the list is empty. " + mend);
    }
    return items;
  }

  private static Selection selection(CaseNode node) {
    if (!node.isBlock()) {
      if (node.isList() || !node.text().equalsIgnoreCase("all")) {
        throw node.error("expected " + FORMS + ", or a list of those.");
      }
      return new Selection.All();
    }
    node.allow(CaseKeys.SELECTION);
    List<Selection> conditions = new ArrayList<>();
    if (node.get("seed").isPresent() || node.get("angle").isPresent()) {
      conditions.add(seed(node));
    }
    if (node.get("box").isPresent()) {
      conditions.add(box(node.get("box")));
    }
    if (node.get("array").isPresent()
        || node.get("value").isPresent()
        || node.get("range").isPresent()) {
      conditions.add(byArray(node));
    }
    if (node.get("block").isPresent()) {
      conditions.add(named(node.get("block"), "Name a block of the file.", Selection.ByBlock::new));
    }
    if (node.get("set").isPresent()) {
      conditions.add(named(node.get("set"), "Name a set of the FE model.", Selection.BySet::new));
    }
    if (conditions.isEmpty()) {
      throw node.error("this selects nothing. Give " + FORMS + ".");
    }
    return new Selection.EachOf(conditions);
  }

  private static Selection named(CaseNode names, String mend, Function<String, Selection> leaf) {
    return new Selection.AnyOf(listed(names, mend).stream().map(CaseNode::text).map(leaf).toList());
  }

  private static Selection seed(CaseNode node) {
    Vector3 point = point(node.get("seed").required("Give a point on the wetted face."));
    CaseNode angle = node.get("angle").or("30");
    if (angle.check(() -> Require.positive("angle", angle.number())) > 180) {
      throw angle.error("this is the sharpest bend to pass over, in degrees: at most 180.");
    }
    return new Selection.Seed(point, angle.number());
  }

  private static Selection box(CaseNode node) {
    List<CaseNode> corners = node.items();
    if (corners.size() != 2 || !corners.get(0).isList()) {
      throw node.error("give two opposite corners, as in [[0, 0, 0], [10, 10, 5]].");
    }
    return new Selection.Box(point(corners.get(0)), point(corners.get(1)));
  }

  private static Selection byArray(CaseNode node) {
    String array = node.get("array").required("Name the array of the mesh to select by.").text();
    CaseNode range = node.get("range");
    if (range.isPresent() == node.get("value").isPresent()) {
      throw node.error("give the array either a value, as in 1 or [1, 2], or a range.");
    }
    if (!range.isPresent()) {
      return new Selection.AnyOf(
          listed(node.get("value"), "Give a value of the array.").stream()
              .map(CaseNode::number)
              .<Selection>map(value -> new Selection.ByArray(array, value, value))
              .toList());
    }
    Range<Double> ends = range.range();
    return new Selection.ByArray(array, ends.lowerEndpoint(), ends.upperEndpoint());
  }

  private static Vector3 point(CaseNode node) {
    double[] xyz = node.numbers();
    if (xyz.length != 3) {
      throw node.error("give x, y and z, as in [0, 10, 0].");
    }
    return new Vector3(xyz[0], xyz[1], xyz[2]);
  }
}
