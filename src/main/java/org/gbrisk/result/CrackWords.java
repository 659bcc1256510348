package org.gbrisk.result;

import org.gbrisk.spec.Cracks;
import org.gbrisk.text.Numbers;

/** What the console and the pages say of cracks, in the same words. */
public final class CrackWords {
  private static final double NEARLY_CERTAIN = 0.999;
  private static final double LEAST_IN_PERCENT = 1e-4;

  private CrackWords() {}

  /** As in "10% chance of a 0.2 mm crack after 14 years". */
  public static String answer(RunResult run) {
    CrackResult cracks = run.counted();
    double probability = cracks.figures().probability();
    String when = run.isTimed() ? " within " + time(run.last().time(), run) : "";
    Life life = cracks.leadingLife().filter(Life::isReached).orElse(null);
    if (life != null && life.time() > cracks.history().firstKey()) {
      probability = life.probability();
      when = " after " + time(life.time(), run);
    } else if (life != null) {
      // At the first step the chance may be far past that of the life.
      probability = Cracks.probabilityOf(cracks.history().firstEntry().getValue());
      when = life.byFirstStep() ? " by " + time(life.time(), run) : " from the start";
    }
    if (cracks.leadingOrigin().isEmpty()) {
      return "No crack is expected" + when;
    }
    return (probability > NEARLY_CERTAIN
            ? "Over " + percent(NEARLY_CERTAIN) + " chance"
            : probability < LEAST_IN_PERCENT
                ? "A chance of " + Numbers.rounded(probability, 2)
                : Numbers.rounded(100 * probability, probability > 0.99 ? 3 : 2) + "% chance")
        + " of a "
        + Numbers.rounded(cracks.leadingOrigin().orElseThrow().length() / 1000, 3)
        + " mm crack"
        + when;
  }

  /** As in "Life to 10%". */
  public static String lifeName(double probability) {
    return "Life to " + percent(probability);
  }

  /** Without a unit. One that the study does not bracket is given as a bound. */
  public static String life(Life life, RunResult run) {
    return life.isReached()
        ? (life.byFirstStep() ? "under " : "") + Numbers.rounded(life.time(), 3)
        : "over " + Numbers.brief(run.last().time());
  }

  public static String share(double share) {
    return share > 0.985
        ? "nearly all"
        : share < 0.005 ? "under 1%" : Math.round(100 * share) + "%";
  }

  public static String percent(double probability) {
    return Numbers.rounded(100 * probability, 6) + "%";
  }

  private static String time(double time, RunResult run) {
    return (Numbers.rounded(time, 3) + " " + run.study().timeUnit()).strip();
  }
}
