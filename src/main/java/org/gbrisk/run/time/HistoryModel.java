package org.gbrisk.run.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.history.Cycle;
import org.gbrisk.history.LoadPath;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.parallel.ParallelSites;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.site.PartMap;
import org.gbrisk.run.site.SiteModel;
import org.gbrisk.run.site.SiteRisk;
import org.gbrisk.run.site.Sites;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Load;
import org.gbrisk.spec.Timing;
import org.gbrisk.tensor.Vector3;
import org.jspecify.annotations.Nullable;

/** Follows each site through the steps of a time study, under the sum of its loads. */
final class HistoryModel implements SiteModel {
  /** The share of a load by which a product of two ramps may stray from its straight pieces. */
  private static final double CURVATURE = 1e-4;

  /** A part is another's successor if it lies this much nearer to that than to its own. */
  private static final double FAR_NEARER = 0.01;

  /** The memories may fill one part in so many of the heap. */
  private static final int HEAP_SHARE = 5;

  private final Case study;
  private final Timing timing;
  private final IntPredicate isSeries;
  private final Map<Integer, PartMemory> memories;

  /** The indices of the loads by their names, so that their order in the case changes no digit. */
  private final int[] order;

  private final Cycle cycle;
  private final boolean forCracks;
  private @Nullable PartMemory latest;

  /** The times at which a load or a strength may turn, ascending. */
  private final NavigableSet<Double> turns;

  /**
   * Prepares a study.
   *
   * @param isSeries whether the load of an index has a stress of its own at each step
   * @param memories those of the parts, which are moved on with each step
   * @param forCracks whether the maps also give the risk at any time since the step before, and the
   *     peak stress. That doubles the memory
   */
  HistoryModel(
      Case study,
      Timing timing,
      IntPredicate isSeries,
      Map<Integer, PartMemory> memories,
      boolean forCracks) {
    this.forCracks = forCracks;
    this.study = study;
    this.timing = timing;
    this.isSeries = isSeries;
    this.memories = memories;
    List<Load> loads = timing.loads();
    order =
        IntStream.range(0, loads.size())
            .boxed()
            .sorted(Comparator.comparing(load -> loads.get(load).name()))
            .mapToInt(load -> load)
            .toArray();
    double[][] factors =
        new double[loads.stream().mapToInt(load -> load.cycle().size()).max().orElseThrow()][];
    Arrays.setAll(
        factors,
        i -> Arrays.stream(order).mapToDouble(load -> loads.get(load).cycleFactor(i)).toArray());
    cycle = new Cycle(factors);
    turns =
        new TreeSet<>(
            DoubleStream.concat(timing.historyRows(), study.lowPoints())
                .map(time -> time + 0.0)
                .boxed()
                .toList());
  }

  @Override
  public PartMap map(StepTime step, StressedPart part, Progress progress) {
    Sites sites = part.sites();
    PartMemory memory = memoryOf(part, step.time());
    makeRoomFor(memory);
    LoadPath path = pathOf(part, memory, step.time());
    double[] ends = spanEnds(path);
    var risks =
        new Risks(
            sites, memory, forCracks ? new StepStart(memory.copyOfPages(), path, ends) : null);
    var map = new PartMap(study, sites, true, risks);
    // Bounds would not tell which point governs a cell.
    boolean needsAll = forCracks || step.written() || sites.areRepeated();
    InputFault.placed(
            () ->
                ParallelSites.run(
                    memory.pageCount(),
                    progress,
                    () -> new HistoryStep(study, map, memory, path, ends, needsAll)),
            problem -> new BadInputException(study.file(), problem))
        .forEach(worker -> map.tally().merge(worker.tally));
    memory.time = step.time();
    memory.peak = map.tally().highestEver();
    memory.setFields(
        IntStream.range(0, order.length)
            .mapToObj(i -> isSeries.test(order[i]) ? path.now().get(i) : new double[0])
            .toArray(double[][]::new));
    return map;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record StepStart(PartMemory memory, LoadPath path, double[] spanEnds) {}

  /** Those of one part at one step. */
  private final class Risks implements SiteRisk.Source {
    private final Sites sites;
    private final PartMemory memory;
    private final @Nullable StepStart start;

    Risks(Sites sites, PartMemory memory, @Nullable StepStart start) {
      this.sites = sites;
      this.memory = memory;
      this.start = start;
    }

    @Override
    public SiteRisk forThread(Function<Family, BoundaryStress> stresses) {
      return new SiteHistory(study, stresses, sites, memory);
    }

    @Override
    public SiteRisk.Source at(double time) {
      StepStart from = Objects.requireNonNull(start);
      // A part that has its first stress at this step has no earlier time.
      return time <= from.path.from()
          ? this
          : stresses -> {
            var history = new SiteHistory(study, stresses, sites, from.memory);
            var advance = new SiteAdvance(history, from.path, from.spanEnds);
            history.onArrival(site -> advance.to(site, time));
            return history;
          };
    }
  }

  /** The part that was mapped before goes to disk, if the memories in the heap are too many. */
  private void makeRoomFor(PartMemory next) {
    PartMemory before = latest;
    latest = next;
    if (before != null
        && !before.equals(next)
        && memories.values().stream().mapToLong(PartMemory::bytesInHeap).sum()
            > Runtime.getRuntime().maxMemory() / HEAP_SHARE) {
      before.moveToDisk();
    }
    next.moveToHeap();
  }

  /** That of the same index, unless this step lists its parts in another order. */
  private PartMemory memoryOf(StressedPart part, double time) {
    long numbering = part.numbering().get() + part.sites().limitDigest();
    Vector3 anchor = part.sites().count() == 0 ? Vector3.Z : part.place(0).position();
    ToDoubleFunction<PartMemory> distance =
        memory ->
            memory.numbering == numbering && memory.time != time
                ? memory.anchor.minus(anchor).length()
                : Double.POSITIVE_INFINITY;
    PartMemory own =
        memories.computeIfAbsent(
            part.index(),
            key -> new PartMemory(numbering, anchor, part.sites().count(), forCracks));
    double ownDistance = distance.applyAsDouble(own);
    if (ownDistance > 0) {
      PartMemory nearest = Collections.min(memories.values(), Comparator.comparingDouble(distance));
      if (distance.applyAsDouble(nearest) < FAR_NEARER * ownDistance) {
        own = nearest;
      } else if (Double.isInfinite(ownDistance)) {
        throw new InputFault(
            "its cells, regions, mapped surface or the places of its stress differ from those of"
                + " the earlier steps, so its points have no history. Export all steps on one mesh,"
                + " with input.order for several unnamed tensors a cell, or remove 'time' and any"
                + " degradation to map each step on its own.");
      }
    }
    own.anchor = anchor;
    return own;
  }

  private LoadPath pathOf(StressedPart part, PartMemory memory, double time) {
    boolean first = Double.isNaN(memory.time);
    List<DoubleUnaryOperator> factors = new ArrayList<>();
    List<double[]> before = new ArrayList<>();
    List<double[]> now = new ArrayList<>();
    for (int load : order) {
      double[] field = part.loads().get(load).whole();
      before.add(first || !isSeries.test(load) ? field : memory.field(now.size()));
      now.add(field);
      factors.add(timing.loads().get(load)::factorAt);
    }
    return new LoadPath(
        cycle, first ? time : memory.time, time, factors, before, now, timing.period().orElse(1));
  }

  /** Cuts a step into spans over which the stress is linear in time, and returns their ends. */
  private double[] spanEnds(LoadPath path) {
    List<Double> kinks = new ArrayList<>(turns.subSet(path.from(), false, path.to(), false));
    kinks.add(path.to());
    DoubleStream.Builder ends = DoubleStream.builder();
    double from = path.from();
    for (double to : kinks) {
      int pieces = straightPieces(from, to, (to - from) / (path.to() - path.from()));
      for (int piece = 1; piece < pieces; piece++) {
        ends.add(from + (to - from) * piece / pieces);
      }
      ends.add(to);
      from = to;
    }
    return ends.build().toArray();
  }

  /**
   * A series times a ramp is a parabola. Cut into n pieces, it strays from them by Δfactor ·
   * Δstress / 4n², where the stress changes by at most its own size over the whole step.
   */
  private int straightPieces(double from, double to, double shareOfStep) {
    double change = 0;
    for (int index : order) {
      Load load = timing.loads().get(index);
      double step = Math.abs(load.factorAt(to) - load.factorAt(from));
      if (isSeries.test(index) && step > 0) {
        change =
            Math.max(
                change,
                step / Math.max(Math.abs(load.factorAt(to)), Math.abs(load.factorAt(from))));
      }
    }
    return change == 0 ? 1 : (int) Math.ceil(Math.sqrt(change * shareOfStep / (4 * CURVATURE)));
  }
}
