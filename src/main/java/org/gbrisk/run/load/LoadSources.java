package org.gbrisk.run.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.io.Part;
import org.gbrisk.io.Result;
import org.gbrisk.io.ResultOpener;
import org.gbrisk.io.Step;
import org.gbrisk.io.deck.DeckSets;
import org.gbrisk.result.StepTime;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Load;
import org.gbrisk.spec.Timing;
import org.gbrisk.text.Numbers;

/** The opened results of a run: the input, whose mesh is written, and those of its loads. */
public final class LoadSources implements AutoCloseable {
  /** The steps of a file that are used: one for all times, or one for each. */
  record Series(Path file, List<Step> steps) {
    boolean varies() {
      return steps.size() > 1;
    }

    Step at(int step) {
      return steps.get(varies() ? step : 0);
    }
  }

  private final Map<Path, Result> results = new LinkedHashMap<>();
  private final Case study;
  private final List<Load> loads;
  private final List<Series> series = new ArrayList<>();
  private final Series host;
  private long largestPart;

  public LoadSources(Case study, Path input) {
    this.study = study;
    loads = study.loads();
    try {
      Result own = open(input);
      Path deck = study.deck();
      if (deck != null) {
        results.put(input.toAbsolutePath(), DeckSets.attach(deck, own));
      }
      for (Load load : loads) {
        Path file = Objects.requireNonNullElse(load.file(), input);
        series.add(new Series(file, chosen(load.step(), load.stress().block(), file, open(file))));
      }
      for (int load = 0; load < loads.size(); load++) {
        LoadedSteps.check(load, loads, series, open(series.get(load).file()).steps());
      }
      host = hostOf(input, open(input));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  void saw(long sites) {
    largestPart = Math.max(largestPart, sites);
  }

  /** The most points, cells or tensors of any part that has been loaded. */
  public long largestPart() {
    return largestPart;
  }

  public int partsOfAStep() {
    return host.at(0).parts().size();
  }

  List<Load> loads() {
    return loads;
  }

  Series host() {
    return host;
  }

  Series of(int load) {
    return series.get(load);
  }

  /** Those that bring times of their own. */
  List<Series> varying() {
    return series.stream()
        .filter(Series::varies)
        .sorted(Comparator.comparing(Series::file))
        .toList();
  }

  /** The steps of the run: those of the input, unless a time study has times of its own. */
  public List<StepTime> schedule(Diagnostics diagnostics) {
    notes().forEach(note -> diagnostics.note(Topic.FILE, note));
    Timing timing = study.timing();
    if (timing != null) {
      return new StudyTimes(study, timing, varying(), diagnostics).steps();
    }
    return IntStream.range(0, host.steps().size())
        .mapToObj(i -> new StepTime(i, i + 1, host.at(i).time().orElse(Double.NaN), true, true))
        .toList();
  }

  /** The blocks and pieces that a step's map has, at its time. */
  public Step layoutOf(StepTime step) {
    Step own = host.at(step.index());
    return study.timing() == null ? own : new Step(OptionalDouble.of(step.time()), own.content());
  }

  /** Every file that is read, tables and textures too. */
  public List<Path> files() {
    return Stream.of(
            results.values().stream().flatMap(result -> result.sources().stream()),
            loads.stream().flatMap(load -> load.tables().stream()),
            study.regions().stream().flatMap(region -> region.grains().files()),
            Stream.ofNullable(study.uncertainty()).flatMap(block -> block.files().stream()))
        .flatMap(paths -> paths)
        .distinct()
        .toList();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Result result : results.values()) {
      notes.addAll(result.notes());
      if (result.steps().stream().anyMatch(LoadedSteps::isShape)) {
        notes.add(
            study.timing() == null
                ? "Mode and buckling shapes are no loads, so they get no P."
                : "Mode and buckling shapes are no loads, so the history leaves them out.");
      }
      result
          .reordering()
          .filter(entry -> study.timing() != null && entry.time() < entry.earlier())
          .ifPresent(
              entry ->
                  notes.add(
                      "In "
                          + entry.file().getFileName()
                          + " the time "
                          + words(entry)
                          + ". Its steps are counted in the order of their times."));
    }
    return notes;
  }

  @Override
  public void close() {
    results.values().forEach(Result::close);
  }

  /**
   * The steps of the input that give the mesh and its arrays: the one that the case names, or else
   * those that the loads read. The order of the loads has no say in it.
   */
  private Series hostOf(Path input, Result result) {
    List<Series> ofInput = series.stream().filter(one -> isSame(one.file(), input)).toList();
    if (study.inputStep() != Load.EACH_STEP || ofInput.isEmpty()) {
      int step = study.inputStep() == Load.EACH_STEP ? Load.LAST_STEP : study.inputStep();
      return new Series(input, chosen(step, "input", input, result));
    }
    Optional<Series> varying = ofInput.stream().filter(Series::varies).findFirst();
    if (varying.isPresent()) {
      return varying.get();
    }
    List<Integer> read =
        IntStream.range(0, result.steps().size())
            .filter(
                step ->
                    ofInput.stream().anyMatch(one -> isSame(one.at(0), result.steps().get(step))))
            .boxed()
            .toList();
    int last = read.get(read.size() - 1);
    read.subList(0, read.size() - 1).forEach(step -> requireSameArrays(result, step, last));
    return new Series(input, List.of(result.steps().get(last)));
  }

  private void requireSameArrays(Result result, int first, int second) {
    List<Part> some = result.steps().get(first).parts();
    List<Part> others = result.steps().get(second).parts();
    for (int part = 0;
        !study.meshArrays().isEmpty() && part < Math.min(some.size(), others.size());
        part++) {
      Optional<String> differing =
          MeshMatch.differingArray(
              study.meshArrays(), some.get(part).load(), others.get(part).load());
      if (differing.isPresent()) {
        throw new BadInputException(
            study.file(),
            "input.step",
            "this is missing. The loads read steps "
                + (first + 1)
                + " and "
                + (second + 1)
                + " of the input, between which the array '"
                + differing.get()
                + "' differs. Name the step whose values hold, as in 'step: "
                + (second + 1)
                + "' under input.");
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equal steps would be compared part by part.
  static boolean isSame(Step first, Step second) {
    return first == second;
  }

  /** Whether the load of this index has a stress of its own at each step. */
  public boolean isSeries(int load) {
    return series.get(load).varies();
  }

  private Result open(Path file) {
    return results.computeIfAbsent(
        file.toAbsolutePath(), key -> ResultOpener.open(file, study.plugins().readers()));
  }

  private static String words(Result.Reordering entry) {
    return Numbers.rounded(entry.time(), 9) + " follows " + Numbers.rounded(entry.earlier(), 9);
  }

  private static boolean isSame(Path first, Path second) {
    return first.toAbsolutePath().equals(second.toAbsolutePath());
  }

  private List<Step> chosen(int step, String block, Path file, Result result) {
    if (study.timing() != null && step == Load.EACH_STEP && result.reordering().isPresent()) {
      Result.Reordering entry = result.reordering().get();
      throw new BadInputException(
          entry.file(),
          entry.place().get(),
          "times must increase, but "
              + words(entry)
              + ". List the steps in order, each with its total time"
              + (entry.time() == entry.earlier()
                  ? ", and give the blocks of one step different parts."
                  : "."));
    }
    List<Step> steps = result.steps();
    if (step > steps.size()) {
      throw new BadInputException(
          study.file(),
          block + ".step",
          file + " has only " + Numbers.count(steps.size(), "step") + ". Choose one of those.");
    }
    List<Step> loaded = LoadedSteps.withoutShapes(steps);
    if (step == Load.EACH_STEP) {
      return study.timing() == null ? steps : loaded;
    }
    return List.of(step == Load.LAST_STEP ? loaded.get(loaded.size() - 1) : steps.get(step - 1));
  }
}
