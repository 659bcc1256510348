package org.gbrisk.study.spec;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.gbrisk.field.Slot;
import org.gbrisk.field.StressRequest;
import org.gbrisk.field.StressRequest.Plane;
import org.gbrisk.field.StressUnit;
import org.gbrisk.mesh.Association;
import org.gbrisk.numerics.Require;
import org.gbrisk.plugin.Plugins;
import org.gbrisk.text.Numbers;
import org.gbrisk.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads and checks a whole case. */
public final class CaseReader {
  private final Path file;
  private final CaseNode top;
  private final Plugins plugins;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private CaseReader(Path file, String text, Plugins plugins) {
    this.file = file;
    this.top = CaseNode.root(file, text);
    this.plugins = plugins;
  }

  /** Reads the text of a case. Paths in it are relative to {@code file}, which messages name. */
  public static Case read(Path file, byte[] text, Plugins plugins) {
    return new CaseReader(file, TextFiles.decode(text), plugins).read(TextFiles.isCodePage(text));
  }

  private Case read(boolean inCodePage) {
    top.allow(withRegionKeys("input", "regions", "threshold", "output"));
    CaseNode input =
        top.get("input")
            .allow("file", "unit", "stress", "association", "order", "plane", "poisson_ratio");
    Path inputFile = path(input.get("file"));
    CaseNode regionsNode = top.get("regions").allow("array", "unlisted", "list");
    Case.Zoning zoning = regionsNode.isPresent() ? zoning(regionsNode) : null;
    List<Region> regions =
        zoning == null
            ? List.of(new RegionReader(top, top, plugins, warnings::add).read("", Set.of()))
            : regions(regionsNode.get("list"));
    StressRequest stress = input.isPresent() ? stress(input, regions) : null;
    OptionalDouble threshold = threshold(top.get("threshold"));
    Path output = path(top.get("output").allow("file").get("file"));
    if (inCodePage && top.resolved().toString().chars().anyMatch(letter -> letter > 127)) {
      warnings.add(
          "The case is not in UTF-8, and is read as Windows-1252. If its names or paths come out"
              + " garbled, save it as UTF-8.");
    }
    return new Case(
        file,
        inputFile,
        stress,
        output,
        zoning,
        regions,
        threshold,
        top.resolved(),
        List.copyOf(notes),
        List.copyOf(warnings));
  }

  private static List<String> withRegionKeys(String... others) {
    return Stream.concat(Stream.of(others), RegionReader.KEYS.stream()).toList();
  }

  private @Nullable Path path(CaseNode node) {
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

  private static OptionalDouble threshold(CaseNode node) {
    OptionalDouble threshold = node.optionalNumber();
    if (threshold.stream().anyMatch(value -> value <= 0 || value >= 1)) {
      throw node.error(
          "this is a probability, and must lie above 0 and below 1. For 1% write 0.01.");
    }
    return threshold;
  }

  private StressRequest stress(CaseNode input, List<Region> regions) {
    StressUnit unit =
        input
            .get("unit")
            .required(
                "Result files never say their unit of stress. Choose from: Pa, kPa, MPa, GPa, psi,"
                    + " ksi.")
            .choice("unit", StressUnit.values());
    CaseNode association = input.get("association");
    Plane plane =
        input.get("plane").isPresent() ? input.get("plane").choice("plane", Plane.values()) : null;
    CaseNode poisson = input.get("poisson_ratio");
    if (poisson.isPresent() && plane != Plane.STRAIN) {
      throw poisson.error("this serves only with 'plane: strain'. Remove it.");
    }
    return new StressRequest(
        unit,
        input.get("stress").items().stream().map(CaseNode::text).toList(),
        association.isPresent() ? association.choice("association", Association.values()) : null,
        input.get("order").items().stream()
            .map(slot -> slot.choice("component", Slot.values()))
            .toList(),
        plane,
        plane == Plane.STRAIN ? poissonRatio(poisson, regions) : 0);
  }

  private double poissonRatio(CaseNode node, List<Region> regions) {
    List<Double> own =
        regions.stream().map(region -> region.material().poissonRatio()).distinct().toList();
    if (!node.isPresent() && own.size() == 1) {
      notes.add(
          "In plane strain, zz is worked out with the material's Poisson's ratio, "
              + Numbers.brief(own.get(0))
              + ". If the FE model had another, set input.poisson_ratio.");
      return node.or(own.get(0).toString()).number();
    }
    node.required("The regions differ in material, so give the Poisson's ratio of the FE model.");
    return node.check(() -> Require.poissonRatio("poisson_ratio", node.number()));
  }

  private static Case.Zoning zoning(CaseNode node) {
    String array =
        node.get("array").required("Name the array of the mesh that holds the ids.").text();
    return new Case.Zoning(
        array,
        node.get("unlisted").or("refuse").choice("rule", List.of("refuse", "skip")).equals("skip"));
  }

  private List<Region> regions(CaseNode list) {
    List<CaseNode> nodes = list.items();
    if (nodes.isEmpty() || nodes.size() > Region.MOST) {
      throw list.error("list from 1 to " + Region.MOST + " regions, each with its name and ids.");
    }
    Set<String> names = new HashSet<>();
    Set<Long> taken = new HashSet<>();
    List<Region> regions = new ArrayList<>();
    for (CaseNode node : nodes) {
      String name = node.allow(withRegionKeys("name", "ids")).get("name").text();
      if (!names.add(name)) {
        throw node.get("name").error("another region has this name. Rename one.");
      }
      regions.add(
          new RegionReader(top, node, plugins, warnings::add)
              .read(name, ids(node.get("ids"), taken)));
    }
    return List.copyOf(regions);
  }

  private static Set<Long> ids(CaseNode list, Set<Long> taken) {
    Set<Long> ids = new HashSet<>();
    for (CaseNode item : list.items()) {
      double id = item.number();
      if (id % 1 != 0 || !taken.add((long) id)) {
        throw item.error("each id must be a whole number, and stand in one region only.");
      }
      ids.add((long) id);
    }
    if (ids.isEmpty()) {
      throw list.error("this is missing. List the region's values of the id array, as in [1, 2].");
    }
    return Set.copyOf(ids);
  }
}
