package org.gbrisk.result;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.gbrisk.spec.Cracks;
import org.jspecify.annotations.Nullable;

/**
 * What a run found of cracks.
 *
 * @param figures of the step with the most expected cracks, which in a time study is the last. The
 *     margin is the least of all steps
 * @param origin in that step; null if no crack is expected
 * @param lives by rising probability; empty unless it is a time study
 * @param history the expected cracks by time, at the steps and between them; empty likewise
 */
public record CrackResult(
    Cracks settings,
    CrackFigures figures,
    @Nullable CrackOrigin origin,
    List<Life> lives,
    NavigableMap<Double, Double> history) {
  private static final double NOTABLE = 0.01;

  /** Whether a crack is too likely to pass over, in a case that sets no limit on it. */
  public boolean isLikelyButNotJudged() {
    return settings.limit().isEmpty() && figures.probability() > NOTABLE;
  }

  public boolean exceedsLimit() {
    return figures.probability() > settings.limit().orElse(1);
  }

  /** The life that a page leads with, and that designs are ranked by. */
  public Optional<Life> leadingLife() {
    return lives.stream()
        .filter(life -> life.probability() == settings.leadingProbability())
        .findFirst();
  }

  /** That at the leading life if it is reached, and else that of the figures. */
  public Optional<CrackOrigin> leadingOrigin() {
    return leadingLife().map(Life::origin).or(() -> Optional.ofNullable(origin));
  }
}
