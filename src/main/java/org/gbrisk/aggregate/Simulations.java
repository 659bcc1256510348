package org.gbrisk.aggregate;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gbrisk.BadInputException;
import org.gbrisk.HeapTooSmall;
import org.gbrisk.aggregate.fit.FittedSample;
import org.gbrisk.aggregate.solver.ElasticSolver;
import org.gbrisk.aggregate.solver.Grid;
import org.gbrisk.aggregate.solver.Sampler;
import org.gbrisk.aggregate.solver.SimulatedBoundary;
import org.gbrisk.aggregate.solver.SimulationSetup;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.model.FamilyName;
import org.gbrisk.model.ModelCache;
import org.gbrisk.parallel.Job;
import org.gbrisk.parallel.Progress;
import org.gbrisk.texture.Texture;
import org.jspecify.annotations.Nullable;

/**
 * The simulations of one study. None starts before its result is asked for, so that the case and
 * its input are checked first, and none runs twice. Thread-safe.
 */
@Singleton
public final class Simulations {
  /** Where a result came from. */
  public enum Origin {
    SHIPPED,
    CACHED,
    SIMULATED,
    EXACT
  }

  /** A result, where it came from, and any trouble with keeping it. */
  public record Found(FittedSample sample, Origin origin, List<Diagnostic> diagnostics) {}

  /** The solves' share of the work; the rest is the fit. */
  private static final double SOLVING = 0.95;

  private static final int FEWEST_BOUNDARIES = 50;

  private final ModelCache cache;
  private final Provider<Job> job;
  private final Map<String, Found> results = new HashMap<>();

  @Inject
  Simulations(ModelCache cache, Provider<Job> job) {
    this.cache = cache;
    this.job = job;
  }

  /** With {@code afresh}, a result that is shipped or cached does not count. */
  synchronized Found resultOf(SimulationSetup setup, FamilyName name, boolean afresh) {
    if (setup.isUniform()) {
      return new Found(FittedSample.uniform(setup.elongation()), Origin.EXACT, List.of());
    }
    FittedSample bulk =
        setup.surface() == null ? null : resultOf(setup.slabs(null), name, afresh).sample();
    return results.computeIfAbsent(
        setup.key(),
        key ->
            (afresh ? Optional.<Found>empty() : stored(key))
                .orElseGet(() -> simulate(setup, name, bulk)));
  }

  /** The boundaries of a setup on each of some grids, passed on while the listener waits. */
  <T> T sample(
      String announcement,
      SimulationSetup setup,
      List<Grid> grids,
      Function<List<List<SimulatedBoundary>>, T> use) {
    try {
      return watch(
          announcement,
          progress ->
              use.apply(Sampler.sample(setup, grids, share -> progress.reached(SOLVING * share))));
    } catch (OutOfMemoryError e) {
      throw new HeapTooSmall(Sampler.heapForOneThread(grids));
    }
  }

  <T> T watch(String announcement, Function<Progress, T> work) {
    try {
      return job.get().progress().detour("Simulating", announcement, work);
    } catch (ElasticSolver.NoConvergence e) {
      throw new BadInputException(
          "material: the crystal is so anisotropic, or the grains at a surface so elongated, that"
              + " the model aggregate does not converge. Check its elastic constants and"
              + " grains.elongation.");
    }
  }

  private Optional<Found> stored(String key) {
    return ResultFile.shipped(key)
        .map(sample -> new Found(sample, Origin.SHIPPED, List.of()))
        .or(() -> cached(key).map(sample -> new Found(sample, Origin.CACHED, List.of())));
  }

  private Optional<FittedSample> cached(String key) {
    return cache.read(ResultFile.name(key)).flatMap(text -> ResultFile.read(key, text));
  }

  /** A texture can leave hardly any face for a special type, and a small slab has few traces. */
  private static void requireEnough(int found, SimulationSetup setup, FamilyName name) {
    if (found < FEWEST_BOUNDARIES
        && (setup.surface() != null || !setup.texture().equals(Texture.UNIFORM))) {
      throw new BadInputException(
          "model: in "
              + setup.size()
              + " there are only "
              + found
              + " boundaries of "
              + name.label()
              + ", too few to give P. Raise the model's aggregates. If the texture hardly allows"
              + " that type on these grains' faces, widen its spread or remove the family.");
    }
  }

  private Found simulate(SimulationSetup setup, FamilyName name, @Nullable FittedSample bulk) {
    String key = setup.key();
    boolean damaged = cache.read(ResultFile.name(key)).isPresent() && cached(key).isEmpty();
    String text =
        sample(
            (damaged ? "The cached result is damaged or unreadable. " : "")
                + "Simulating "
                + setup.size()
                + " for "
                + name.label()
                + ". The result is kept in "
                + cache.folder()
                + " for later runs.",
            setup,
            List.of(setup.grid(), setup.coarseGrid()),
            samples -> {
              requireEnough(samples.get(0).size(), setup, name);
              return ResultFile.write(
                  key, FittedSample.of(setup, samples.get(0), samples.get(1), bulk));
            });
    List<Diagnostic> trouble = new ArrayList<>();
    try {
      cache.save(ResultFile.name(key), text);
    } catch (IOException e) {
      trouble.add(
          Diagnostic.warning(
              Topic.FILE,
              "The simulation could not be saved in "
                  + cache.folder()
                  + ", so the next run will repeat it. Set GBRISK_CACHE to a folder that you can"
                  + " write to."));
    }
    // Read back, so that this run has the very digits that later ones will.
    return new Found(
        ResultFile.read(key, text).orElseThrow(), Origin.SIMULATED, List.copyOf(trouble));
  }
}
