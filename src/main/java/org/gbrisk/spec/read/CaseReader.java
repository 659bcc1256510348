package org.gbrisk.spec.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.field.StressRequest;
import org.gbrisk.plugin.Plugins;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Region;
import org.gbrisk.spec.ReportHeading;
import org.gbrisk.spec.SavedCalibration;
import org.gbrisk.spec.Screening;
import org.gbrisk.spec.Timing;
import org.gbrisk.spec.Uncertainty;
import org.gbrisk.text.TextFiles;

/** Reads and checks a whole case. */
public final class CaseReader {
  private final Path file;
  private final CaseNode top;

  private final Source source;
  private final Map<String, String> overrides;
  private final List<Family> originals;
  private final Diagnostics diagnostics = new Diagnostics();

  /** The parsed text, from which the case and all its variants are read. */
  private record Source(
      Path file,
      YamlValue tree,
      boolean inCodePage,
      Plugins plugins,
      TextureReader textures,
      Map<Path, SavedCalibration> calibrations,
      boolean uncertain) {}

  private CaseReader(Source source, Map<String, String> overrides, List<Family> originals) {
    this.source = source;
    this.overrides = overrides;
    this.originals = originals;
    file = source.file();
    top = CaseNode.root(file, source.tree(), overrides);
  }

  /** Reads the text of a case. Paths in it are relative to {@code file}, which messages name. */
  public static Case read(Path file, byte[] text, Plugins plugins) {
    return read(file, text, plugins, true);
  }

  /** The same, but any block {@code uncertainty} is passed over. */
  public static Case readCertain(Path file, byte[] text, Plugins plugins) {
    return read(file, text, plugins, false);
  }

  private static Case read(Path file, byte[] text, Plugins plugins, boolean uncertain) {
    YamlValue tree = CaseText.parse(file, TextFiles.decode(text));
    var source =
        new Source(
            file,
            tree,
            TextFiles.isCodePage(text),
            plugins,
            new TextureReader(file),
            new ConcurrentHashMap<>(),
            uncertain);
    return new CaseReader(source, Map.of(), List.of()).read();
  }

  private Case derive(Case original, Map<String, String> more) {
    Map<String, String> all = new HashMap<>(overrides);
    all.putAll(more);
    return new CaseReader(source, all, original.families().toList()).read();
  }

  private RegionReader regionReader(CaseNode region) {
    return new RegionReader(
        top, region, source.plugins(), source.textures(), diagnostics, originals);
  }

  private Case read() {
    top.allow(CaseKeys.TOP);
    CaseNode input = top.get("input").allow(LoadKeys.INPUT);
    CaseNode regionsNode = top.get("regions").allow(CaseKeys.REGIONS);
    Case.Zoning zoning = regionsNode.isPresent() ? zoning(regionsNode) : null;
    List<Region> regions =
        zoning == null
            ? List.of(regionReader(top).read("", Set.of(), List.of()))
            : regions(regionsNode.get("list"));
    var inputs = new InputReader(file, regions, diagnostics);
    Path inputFile = inputs.path(input.get("file"));
    StressRequest stress = input.isPresent() ? inputs.stress(input) : null;
    OptionalDouble threshold = probability(top.get("threshold"));
    Path output = inputs.path(top.get("output").allow(CaseKeys.OUTPUT).get("file"));
    Timing timing = TimingReader.read(top, inputs, Region.degradationOf(regions), diagnostics);
    Screening screening =
        top.get("screening").isPresent()
            ? ScreeningReader.read(top.get("screening"), top.get("threshold"), timing != null)
            : null;
    if (source.inCodePage() && top.resolved().toString().chars().anyMatch(letter -> letter > 127)) {
      diagnostics.warn(
          Topic.CASE,
          "The case is not in UTF-8, and is read as Windows-1252. If its names or paths come out"
              + " garbled, save it as UTF-8.");
    }
    CaseNode unknown = top.get("uncertainty");
    boolean uncertain = unknown.isPresent() && source.uncertain();
    if (uncertain && screening == null) {
      throw unknown.error(
          "this needs screening, whose figures it bounds. Add, for example, 'screening: {surface:"
              + " all}'.");
    }
    Path deck = inputs.absolutePath(input.get("sets"));
    var uncertainties = new UncertaintyReader(unknown, top.resolved(), diagnostics);
    Uncertainty uncertainty =
        uncertain
            ? uncertainties.read(
                inputs, path -> source.calibrations().computeIfAbsent(path, SavedCalibration::read))
            : null;
    var study =
        new Case(
            file,
            inputFile,
            InputReader.step(input.get("step")),
            deck,
            stress,
            output,
            zoning,
            regions,
            threshold,
            accepted(top.get("accept")),
            timing,
            screening,
            uncertainty,
            heading(top.get("report").allow(CaseKeys.REPORT)),
            top.resolved(),
            source.plugins(),
            diagnostics.list(),
            this::derive);
    if (originals.isEmpty()) {
      uncertainties.checkEnds(study);
    }
    return study;
  }

  private static ReportHeading heading(CaseNode node) {
    UnaryOperator<String> text = key -> node.get(key).isPresent() ? node.get(key).text() : "";
    return new ReportHeading(text.apply("title"), text.apply("author"), text.apply("revision"));
  }

  static OptionalDouble probability(CaseNode node) {
    OptionalDouble probability = node.optionalNumber();
    if (probability.stream().anyMatch(value -> value <= 0 || value >= 1)) {
      throw node.error(
          "this is a probability, and must lie above 0 and below 1. For 1% write 0.01.");
    }
    return probability;
  }

  private static Set<Topic> accepted(CaseNode list) {

    return Set.copyOf(
        list.items().stream().map(item -> item.choice("topic", Topic.ofDoubts())).toList());
  }

  private static Case.Zoning zoning(CaseNode node) {
    CaseNode array = node.get("array");
    if (node.get("list").items().stream()
        .anyMatch(one -> one.isBlock() && one.get("ids").isPresent())) {
      array.required("Name the array of the mesh that holds the ids.");
    }
    return new Case.Zoning(
        array.isPresent() ? array.text() : null,
        node.get("unlisted").or("refuse").choice("rule", List.of("refuse", "skip")).equals("skip"));
  }

  private List<Region> regions(CaseNode list) {
    List<CaseNode> nodes = list.items();
    if (nodes.isEmpty() || nodes.size() > Region.MOST) {
      throw list.error(
          "list from 1 to " + Region.MOST + " regions, each with its name, and its set or ids.");
    }
    Set<String> names = new HashSet<>();
    Set<Long> taken = new HashSet<>();
    List<Region> regions = new ArrayList<>();
    for (CaseNode node : nodes) {
      String name = node.allow(CaseKeys.REGION).get("name").text();
      if (!names.add(name)) {
        throw node.get("name").error("another region has this name. Rename one.");
      }
      Set<Long> ids = ids(node.get("ids"), taken);
      List<String> sets = node.get("set").items().stream().map(CaseNode::text).toList();
      if (ids.isEmpty() && sets.isEmpty()) {
        throw node.get("ids")
            .error(
                "this is missing. List the region's values of the id array, as in [1, 2], or name a"
                    + " set of the FE model, as in 'set: WELD'.");
      }
      regions.add(regionReader(node).read(name, ids, sets));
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
    return Set.copyOf(ids);
  }
}
