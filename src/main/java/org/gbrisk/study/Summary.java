package org.gbrisk.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gbrisk.Doubt;
import org.gbrisk.Internal;
import org.gbrisk.Verdict;
import org.gbrisk.result.MapFigures;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.SummaryJson;
import org.gbrisk.text.Json;

/**
 * What a run found. Its {@link #verdict} is that of the whole run. Its figures are those of the
 * last step that has stress, and {@link #worst} has those of the governing one.
 */
public final class Summary {
  private final RunResult result;
  private final Path output;
  private final MapFigures figures;

  Summary(RunResult result, Path output) {
    this(result, output, result.last());
  }

  private Summary(RunResult result, Path output, StepResult step) {
    figures = step.map();
    this.result = result;
    this.output = output;
  }

  /**
   * How the run stands against the case's threshold and its limit on cracks; empty if it sets
   * neither.
   */
  public Optional<Verdict> verdict() {
    return result.verdict();
  }

  /** What could change the verdict, with the doubts that the case accepts. */
  public List<Doubt> doubts() {
    return result.doubts();
  }

  /** This summary with the figures of the governing step, in place of those of the last. */
  public Summary worst() {
    return new Summary(result, output, result.worst());
  }

  /** The map that was written. */
  public Path output() {
    return output;
  }

  /** The highest {@code P_overload}; NaN if no point has one. */
  public double maxProbability() {
    return figures.peak().value();
  }

  /** The highest {@code P_ever}; NaN unless the run was a time study. */
  public double maxProbabilityEver() {
    return figures.peakEver().value();
  }

  /** The earliest {@code t_initiation}; NaN if no point has one. */
  public double firstInitiation() {
    return figures.initiation().value();
  }

  /**
   * {@code P_crack}: the probability that the component has a crack, in the step that has the most.
   * NaN unless the case counts cracks.
   */
  public double crackProbability() {
    return result.cracks() == null ? Double.NaN : result.counted().figures().probability();
  }

  /**
   * The time at which {@code P_crack} reaches each of the case's probabilities; NaN where it does
   * not within the study. Empty unless the run was a time study that counts cracks.
   */
  public SortedMap<Double, Double> lives() {
    SortedMap<Double, Double> lives = new TreeMap<>();
    if (result.cracks() != null) {
      result.counted().lives().forEach(life -> lives.put(life.probability(), life.time()));
    }
    return lives;
  }

  /** The highest von Mises stress, in MPa. */
  public double maxMises() {
    return figures.mises();
  }

  /** The highest first principal stress, in MPa. */
  public double maxPrincipal() {
    return figures.principal();
  }

  /** How many stress tuples are not finite. P is NaN there. */
  public long missing() {
    return figures.missing();
  }

  /**
   * Whether P exceeds the case's threshold in any step: on the screened surface, or anywhere if the
   * case does not screen; or whether {@code P_crack} exceeds its limit. False if it sets neither.
   * False does not mean safe; for that, ask {@link #verdict}.
   */
  public boolean exceedsThreshold() {
    return result.exceedsThreshold();
  }

  /** What was assumed or passed over. */
  public List<String> notes() {
    return result.notes();
  }

  /** Reasons to doubt the result. Show these to whoever reads it. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** The text of the summary file, which holds every figure. */
  public String toJson() {
    return Json.pretty(SummaryJson.of(result));
  }

  @Internal
  public RunResult result() {
    return result;
  }
}
