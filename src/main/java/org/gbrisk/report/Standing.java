package org.gbrisk.report;

import static j2html.TagCreator.h2;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;

import j2html.tags.DomContent;
import java.util.List;
import org.gbrisk.Doubt;
import org.gbrisk.Verdict;
import org.gbrisk.result.RunResult;
import org.gbrisk.text.Names;

/**
 * How a page shows a verdict. A likely crack is never shown in green.
 *
 * @param judgedBy "threshold", or "limit" if it is that on P_crack
 */
record Standing(String tone, String judgedBy, String headline) {
  static Standing of(RunResult run) {
    boolean ofLimit =
        run.hasCrackLimit() && (run.study().hasLimitAlone() || !run.exceedsOwnThreshold());
    String limit = ofLimit ? "limit" : "threshold";
    return switch (run.verdict().orElseThrow()) {
      case ABOVE -> new Standing("bad", limit, (ofLimit ? "Limit" : "Threshold") + " exceeded");
      case BELOW ->
          new Standing(
              run.cracks() != null && run.counted().isLikelyButNotJudged() ? "unsure" : "good",
              limit,
              "Below the " + limit);
      case UNSURE -> new Standing("unsure", limit, "Unsure: the " + limit + " could be exceeded");
    };
  }

  /** The verdict's own word, and what it is unsure of. */
  static DomContent tag(RunResult run) {
    Verdict verdict = run.verdict().orElseThrow();
    return Html.tag(
        of(run).tone,
        Names.of(verdict)
            + (verdict == Verdict.UNSURE ? ": " + String.join(", ", run.openTopics()) : ""));
  }

  /** With the doubts of a run under the finding. */
  DomContent banner(String title, String finding, List<Doubt> doubts, DomContent caveats) {
    List<String> listed =
        doubts.stream()
            .map(
                doubt ->
                    (doubt.accepted() ? "Accepted, " : "Doubt, ")
                        + doubt.topic()
                        + ": "
                        + doubt.text())
            .toList();
    return section(
            h2(title), p(finding), listed.isEmpty() ? Html.NOTHING : Html.list(listed), caveats)
        .withClasses("verdict", tone);
  }
}
