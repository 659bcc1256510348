package org.gbrisk.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gbrisk.Verdict;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.text.Names;
import org.gbrisk.text.Numbers;

/**
 * Screened designs, safest first. They are ranked by load margin, since that still tells designs
 * apart where P is 0 or 1 in all of them, and does not depend on how much surface each has. Time
 * studies that count cracks are ranked by life.
 */
public record Comparison(List<Report> ranked, List<Failure> failures) {
  private static final String BY_MARGIN =
      "Ranked by load margin, largest first; then by area above the threshold, and by peak P.";

  private static final String BY_LIFE =
      "Ranked by life, longest first; then by P_crack at the end of the study, and by load margin.";

  /** A design that gave no result, with the message that the user was given. */
  public record Failure(String name, String message) {}

  /** Takes the designs in any order. */
  public Comparison {
    Comparator<SurfaceFigures> safestFirst =
        Comparator.<SurfaceFigures>comparingDouble(surface -> -surface.margin())
            .thenComparingDouble(SurfaceFigures::areaAbove)
            .thenComparingDouble(SurfaceFigures::peak);
    // A doubt may hide a worse margin, but one on the inputs is shared by all designs.
    Comparator<Report> order =
        Comparator.comparing(
            design ->
                verdictOf(design) == Verdict.UNSURE
                    && !design.result().openTopics().equals(List.of(Names.of(Topic.UNCERTAINTY))));
    if (haveLives(ranked)) {
      order =
          order
              .thenComparingDouble(design -> -lifeOf(design.result()))
              .thenComparingDouble(design -> design.result().counted().figures().expected());
    }
    ranked =
        ranked.stream()
            .sorted(
                order.thenComparing(design -> design.result().screened().figures(), safestFirst))
            .toList();
    failures = List.copyOf(failures);
  }

  /** How they are ranked, in whole sentences. */
  public String rule() {
    return (hasLives() ? BY_LIFE : BY_MARGIN)
        + " Unsure designs come last, unless only their inputs are uncertain.";
  }

  /**
   * The chance that a design is safer than the one ranked next; NaN for the last, or without
   * uncertainty.
   */
  public double chanceOfBeatingNext(int index) {
    UncertaintyResult own = ranked.get(index).result().uncertainty();
    UncertaintyResult next =
        index + 1 < ranked.size() ? ranked.get(index + 1).result().uncertainty() : null;
    return own == null || next == null ? Double.NaN : own.chanceOfBeating(next);
  }

  /** A sentence for each pair of neighbours that has such a chance. */
  public List<String> orderInWords() {
    return IntStream.range(0, ranked.size())
        .filter(index -> !Double.isNaN(chanceOfBeatingNext(index)))
        .mapToObj(
            index ->
                ranked.get(index).name()
                    + " is safer than "
                    + ranked.get(index + 1).name()
                    + " in "
                    + Numbers.rounded(100 * chanceOfBeatingNext(index), 3)
                    + "% of the samples of the uncertain inputs.")
        .toList();
  }

  public boolean countsCracks() {
    return !ranked.isEmpty()
        && ranked.stream().allMatch(design -> design.result().cracks() != null);
  }

  public boolean hasLives() {
    return haveLives(ranked);
  }

  /** What people are to call the leading life, whose probability a sweep may vary. */
  public String lifeName() {
    double[] leading =
        ranked.stream()
            .mapToDouble(design -> design.result().counted().settings().leadingProbability())
            .distinct()
            .toArray();
    return leading.length == 1 ? CrackWords.lifeName(leading[0]) : "Life";
  }

  private static boolean haveLives(List<Report> designs) {
    return !designs.isEmpty()
        && designs.stream()
            .map(Report::result)
            .allMatch(run -> run.cracks() != null && run.isTimed());
  }

  /** One that is not reached is known to last to the end of its study, and no longer. */
  private static double lifeOf(RunResult run) {
    return run.counted()
        .leadingLife()
        .filter(Life::isReached)
        .map(Life::time)
        .orElse(run.last().time());
  }

  /** Above if any design is, and else unsure if any is. */
  public Verdict verdict() {
    return count(Verdict.ABOVE) > 0
        ? Verdict.ABOVE
        : count(Verdict.UNSURE) > 0 ? Verdict.UNSURE : Verdict.BELOW;
  }

  /** What people are to call the margins: one on the load only if it is so in every design. */
  public String marginName() {
    return ScreeningResult.marginName(
        ranked.stream().allMatch(design -> design.result().screened().marginScales()));
  }

  public long count(Verdict verdict) {
    return ranked.stream().filter(design -> verdictOf(design) == verdict).count();
  }

  private static Verdict verdictOf(Report design) {
    return design.result().verdict().orElseThrow();
  }

  /** Each sentence once, with the names of its designs unless it holds for all. */
  public List<String> merged(Function<RunResult, List<String>> sentences) {
    Map<String, List<String>> designs = new LinkedHashMap<>();
    for (Report design : ranked) {
      for (String sentence : sentences.apply(design.result())) {
        designs.computeIfAbsent(sentence, key -> new ArrayList<>()).add(design.name());
      }
    }
    List<String> merged = new ArrayList<>();
    designs.forEach(
        (sentence, names) ->
            merged.add(
                names.size() == ranked.size()
                    ? sentence
                    : String.join("; ", names) + ": " + sentence));
    return merged;
  }
}
