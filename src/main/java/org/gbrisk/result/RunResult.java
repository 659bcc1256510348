package org.gbrisk.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gbrisk.Doubt;
import org.gbrisk.Verdict;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Screening;
import org.gbrisk.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found. The console, the summary, the page, the CSV files and the Java API read
 * this, and decide nothing of their own.
 *
 * @param allSteps those with stress, written or not; at least one
 * @param screening null unless the case screens
 * @param cracks null unless it counts them
 * @param uncertainty null unless it has such a block
 */
public record RunResult(
    Case study,
    List<StepResult> allSteps,
    @Nullable ScreeningResult screening,
    @Nullable CrackResult cracks,
    @Nullable UncertaintyResult uncertainty,
    List<StressReading> readings,
    List<Diagnostic> diagnostics,
    Provenance provenance) {
  /** With its uncertainty, and what there is to say of that. */
  public RunResult with(@Nullable UncertaintyResult bounds, List<Diagnostic> more) {
    return new RunResult(
        study,
        allSteps,
        screening,
        cracks,
        bounds,
        readings,
        Stream.concat(diagnostics.stream(), more.stream()).toList(),
        provenance);
  }

  public boolean isTimed() {
    return study.timing() != null;
  }

  /** NaN if the case sets none. */
  public double threshold() {
    return study.threshold().orElse(Double.NaN);
  }

  public StepResult last() {
    return allSteps.get(allSteps.size() - 1);
  }

  /** The steps that were written, and the last. */
  public List<StepResult> steps() {
    return allSteps.stream().filter(step -> step.when().written() || step.equals(last())).toList();
  }

  /** What is held against the threshold in a step, at its peak on the whole mesh. */
  public Peak riskIn(StepResult step) {
    return isTimed() ? step.map().peakEver() : step.map().peak();
  }

  /**
   * The governing step: that with the least margin if each step is screened on its own, and else
   * that with the highest P. Of equals, the one with the higher stress counts, and then the later.
   */
  public StepResult worst() {
    if (screening != null && !isTimed()) {
      return screening.step();
    }
    Comparator<StepResult> severity =
        Comparator.<StepResult>comparingDouble(step -> orLeast(step.map().severity()))
            .thenComparingDouble(step -> orLeast(step.map().mises()))
            .thenComparingInt(step -> step.when().index());
    return Collections.max(allSteps, severity);
  }

  /** For a case that is known to screen. */
  public ScreeningResult screened() {
    return Objects.requireNonNull(screening);
  }

  /** For a case that is known to count cracks. */
  public CrackResult counted() {
    return Objects.requireNonNull(cracks);
  }

  public boolean hasCrackLimit() {
    return cracks != null && cracks.settings().limit().isPresent();
  }

  public Screening screeningSettings() {
    return Objects.requireNonNull(study.screening());
  }

  /** The one place where the verdict is decided. Empty if the case sets no threshold. */
  public Optional<Verdict> verdict() {
    if (study.threshold().isEmpty()) {
      return Optional.empty();
    }
    boolean exceeded = exceedsOwnThreshold() || (cracks != null && cracks.exceedsLimit());
    return Optional.of(
        exceeded ? Verdict.ABOVE : openTopics().isEmpty() ? Verdict.BELOW : Verdict.UNSURE);
  }

  /**
   * Whether P exceeds a threshold that the case states. One that follows from a limit is no test.
   */
  public boolean exceedsOwnThreshold() {
    return !study.hasLimitAlone()
        && allSteps.stream()
            .anyMatch(
                step ->
                    screening == null
                        ? step.map().aboveThreshold() > 0
                        : step.surface() != null && step.screened().hotSpotCount() > 0);
  }

  /** Whether the verdict is above, by the threshold or by the limit on P_crack. */
  public boolean exceedsThreshold() {
    return verdict().equals(Optional.of(Verdict.ABOVE));
  }

  /** Accepted ones too. */
  public List<Doubt> doubts() {
    return diagnostics.stream()
        .filter(one -> one.severity() == Diagnostic.Severity.DOUBT)
        .map(one -> new Doubt(Names.of(one.topic()), one.text(), isAccepted(one)))
        .toList();
  }

  /** The topics of the doubts that are not accepted. */
  public List<String> openTopics() {
    return doubts().stream()
        .filter(doubt -> !doubt.accepted())
        .map(Doubt::topic)
        .distinct()
        .toList();
  }

  public List<String> details() {
    return Diagnostic.texts(diagnostics, Diagnostic.Severity.DETAIL);
  }

  public List<String> notes() {
    return Diagnostic.texts(diagnostics, Diagnostic.Severity.NOTE);
  }

  /** The notes, and then the details. */
  public List<String> assumptions() {
    return Stream.concat(notes().stream(), details().stream()).toList();
  }

  /** With the doubts that are not accepted. */
  public List<String> warnings() {
    return Diagnostic.texts(
        diagnostics.stream().filter(one -> !isAccepted(one)).toList(), Diagnostic.Severity.WARNING);
  }

  private boolean isAccepted(Diagnostic one) {
    return one.severity() == Diagnostic.Severity.DOUBT && study.accepted().contains(one.topic());
  }

  private static double orLeast(double value) {
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
  }
}
