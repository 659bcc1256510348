package org.gbrisk.run.load;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.field.StressField;
import org.gbrisk.field.StressFinder;
import org.gbrisk.io.Part;
import org.gbrisk.io.Step;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.result.StressReading;
import org.gbrisk.run.site.LoadStress;
import org.gbrisk.run.site.MeshSites;
import org.gbrisk.run.site.Sites;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.run.site.Yielding;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Load;
import org.gbrisk.text.Names;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Fetches each part's mesh and loads, step after step. What does not vary is read only once. */
public final class PartLoads {
  /**
   * One part at one step.
   *
   * @param stressed null if it has no stress
   * @param isShape whether its step is a mode or buckling shape, which is only passed through
   */
  public record Loaded(String name, Mesh mesh, @Nullable StressedPart stressed, boolean isShape) {
    public Loaded(String name, Mesh mesh, @Nullable StressedPart stressed) {
      this(name, mesh, stressed, false);
    }
  }

  /** One load on one part; its stress is null if the mesh has none. */
  private record Unit(Mesh mesh, @Nullable LoadStress stress) {
    Association association() {
      return Objects.requireNonNull(stress).field().candidate().association();
    }
  }

  private record Key(int load, int part) {}

  /** What is kept may fill one part in so many of the heap. */
  private static final int HEAP_SHARE = 5;

  /** At a site: the stress, and about as much again for the mesh that it came with. */
  private static final long BYTES_A_LOAD = 96;

  private final Case study;
  private final List<Load> loads;
  private final LoadSources sources;
  private final int steps;
  private final StressReadings readings;
  private final Map<Integer, Loaded> fixedParts = new HashMap<>();
  private final Map<Key, Unit> fixedUnits = new HashMap<>();
  private final IdentityHashMap<Step, List<Part>> partLists = new IdentityHashMap<>();
  private int keptParts;
  private long keptBytes;
  private int listedStep = -1;

  private @Nullable BadInputException absence;

  /** For a run of so many steps. With one, nothing is kept, so that its pieces stream. */
  public PartLoads(
      Case study,
      LoadSources sources,
      int steps,
      Set<StressReading> readings,
      Diagnostics diagnostics) {
    this.study = study;
    this.sources = sources;
    this.steps = steps;
    this.readings = new StressReadings(study, readings, diagnostics);
    loads = sources.loads();
    if (IntStream.range(0, loads.size())
        .noneMatch(
            load ->
                sources
                    .of(load)
                    .file()
                    .toAbsolutePath()
                    .equals(sources.host().file().toAbsolutePath()))) {
      diagnostics.warn(
          Topic.TIME,
          "No load reads the input, so its own stress is left out and it gives only the mesh. To"
              + " include it, list a load without a file, as in {name: main, factor: 1}.");
    }
  }

  public int count(int step) {
    return parts(sources.host(), step).size();
  }

  public Loaded load(int step, int part) {
    Loaded loaded = fixedParts.containsKey(part) ? fixedParts.get(part) : read(step, part);
    if (areFixed() && keeps(part, loaded.mesh())) {
      fixedParts.put(part, loaded);
    }
    return loaded;
  }

  /** The first parts are kept from step to step, as far as they fit. The others are read again. */
  private boolean keeps(int part, Mesh mesh) {
    if (steps > 1
        && part == keptParts
        && (part == 0 || keptBytes < Runtime.getRuntime().maxMemory() / HEAP_SHARE)) {
      keptParts++;
      keptBytes += BYTES_A_LOAD * loads.size() * Math.max(mesh.pointCount(), mesh.cellCount());
    }
    return part < keptParts;
  }

  /** Names a part of a step for messages. One that every step shares has no step in its name. */
  public String placeOf(int step, Loaded part) {
    return areFixed()
        ? PartsWithoutStress.place(0, 1, part.name())
        : PartsWithoutStress.place(step, steps, part.name());
  }

  /** Whether every step has the same parts. */
  public boolean areFixed() {
    return sources.varying().isEmpty();
  }

  /** Why no part had any stress. */
  public BadInputException absence() {
    return absence != null
        ? absence
        : new BadInputException(
            sources.host().file(), "the mesh is empty. Export the result again.");
  }

  /** Does some work on a part of the input, and names that part in any fault. */
  public <T> T placed(int step, int part, Supplier<T> work) {
    return InputFault.placed(work, problem -> fault(sources.host(), step, part, problem));
  }

  private Loaded read(int step, int part) {
    String name = nameOf(parts(sources.host(), step), part);
    Mesh mesh = OwnArrays.remove(parts(sources.host(), step).get(part).load());
    sources.saw(Math.max(mesh.pointCount(), mesh.cellCount()));
    // Only a static run keeps shapes among its steps, and its one load is the input.
    if (study.timing() == null
        && parts(sources.host(), step).stream().allMatch(PartLoads::isShape)) {
      return new Loaded(name, mesh, null, true);
    }
    List<Unit> units = new ArrayList<>();
    for (int load = 0; load < loads.size(); load++) {
      var key = new Key(load, part);
      units.add(
          sources.of(load).varies() || !keeps(part, mesh)
              ? unit(key, step, mesh)
              : fixedUnits.computeIfAbsent(key, absent -> unit(key, step, mesh)));
    }
    if (mesh.pointCount() == 0 && units.stream().allMatch(unit -> unit.mesh.pointCount() == 0)) {
      return new Loaded(name, mesh, null);
    }
    for (int load = 0; load < loads.size(); load++) {
      if (units.get(load).stress == null) {
        absence =
            loadFault(
                load,
                step,
                part,
                StressFinder.explainAbsence(units.get(load).mesh, loads.get(load).stress()));
        if (hasStressAtThisStep(units)) {
          throw absence;
        }
        if (sources.of(load).varies() || areFixed()) {
          return new Loaded(name, mesh, null);
        }
      }
    }
    for (int load = 0; load < loads.size(); load++) {
      checkMatch(units, load, step, part, mesh);
    }
    return placed(step, part, () -> new Loaded(name, mesh, stressed(part, name, mesh, units)));
  }

  /** A solver may write a step without stress, which a constant load does not make up for. */
  private boolean hasStressAtThisStep(List<Unit> units) {
    boolean anyVaries = !sources.varying().isEmpty();
    for (int load = 0; load < units.size(); load++) {
      if (units.get(load).stress != null && sources.of(load).varies() == anyVaries) {
        return true;
      }
    }
    return false;
  }

  private Unit unit(Key key, int step, Mesh host) {
    LoadSources.Series series = sources.of(key.load());
    List<Part> parts = parts(series, step);
    if (parts.size() != count(step)) {
      throw mismatch(
          key.load(),
          step,
          0,
          "it has " + Numbers.count(parts.size(), "block") + " or pieces, not " + count(step));
    }
    Mesh mesh = isHost(series, step) ? host : OwnArrays.remove(parts.get(key.part()).load());
    if (mesh.pointCount() == 0 || isShape(parts.get(key.part()))) {
      return new Unit(mesh, null);
    }
    Optional<StressField> field =
        InputFault.placed(
            () -> readings.find(mesh, loads.get(key.load())),
            problem -> loadFault(key.load(), step, key.part(), problem));
    return new Unit(mesh, field.map(LoadStress::new).orElse(null));
  }

  private void checkMatch(List<Unit> units, int load, int step, int part, Mesh host) {
    Unit unit = units.get(load);
    Association association = unit.association();
    if (association != units.get(0).association()) {
      throw loadFault(
          load,
          step,
          part,
          "its stress is on "
              + Names.of(association)
              + "s, and that of '"
              + loads.get(0).name()
              + "' is not. Export all loads in the same way.");
    }
    if (!isHost(sources.of(load), step)) {
      Optional<String> difference =
          MeshMatch.difference(unit.mesh.geometry(), host.geometry(), association);
      if (difference.isPresent()) {
        throw mismatch(load, step, part, difference.get());
      }
    }
  }

  private StressedPart stressed(int index, String name, Mesh mesh, List<Unit> units) {
    Association association = units.get(0).association();
    sources.saw(Objects.requireNonNull(units.get(0).stress).field().size());
    var source = new MeshSites(mesh, association, study);
    boolean isOneSolve =
        study.timing() == null || (areFixed() && loads.size() == 1 && loads.get(0).isPlain());
    List<Mesh> solved = units.stream().map(Unit::mesh).distinct().toList();
    var sites = new Sites(study, source, Yielding.in(solved, source, isOneSolve));
    return new StressedPart(
        index,
        name,
        mesh,
        association,
        sites,
        units.stream().map(unit -> Objects.requireNonNull(unit.stress)).toList(),
        Suppliers.memoize(() -> MeshMatch.numbering(mesh.geometry(), association, sites)));
  }

  private static boolean isShape(Part part) {
    return part.solution() == Part.Solution.SHAPE;
  }

  /** A step's only part needs no name. */
  private static String nameOf(List<Part> parts, int part) {
    return parts.size() > 1 ? parts.get(part).name() : "";
  }

  private boolean isHost(LoadSources.Series series, int step) {
    return LoadSources.isSame(series.at(step), sources.host().at(step));
  }

  private List<Part> parts(LoadSources.Series series, int step) {
    if (step != listedStep) {
      listedStep = step;
      partLists.clear();
    }
    return partLists.computeIfAbsent(series.at(step), Step::parts);
  }

  private BadInputException mismatch(int load, int step, int part, String difference) {
    return loadFault(
        load,
        step,
        part,
        "its mesh is not that of "
            + sources.host().file()
            + ": "
            + difference
            + ". Export every load on the same undeformed mesh, with the same numbering and unit"
            + " of length.");
  }

  private BadInputException loadFault(int load, int step, int part, String problemAndMend) {
    Load own = loads.get(load);
    return fault(
        sources.of(load),
        step,
        part,
        own.name().isEmpty()
            ? problemAndMend
            : "for the load '" + own.name() + "', " + problemAndMend);
  }

  private BadInputException fault(
      LoadSources.Series series, int step, int part, String problemAndMend) {
    List<Part> parts = parts(series, step);
    String name = nameOf(parts, part);
    return series.varies() || !name.isEmpty()
        ? new BadInputException(
            parts.get(part).source(),
            PartsWithoutStress.place(step, series.steps().size(), name),
            problemAndMend)
        : new BadInputException(parts.get(part).source(), problemAndMend);
  }
}
