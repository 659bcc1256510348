package org.gbrisk.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.List;
import org.gbrisk.report.Html.Column;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.UncertainFigure;
import org.gbrisk.result.UncertaintyResult;
import org.gbrisk.result.UncertaintyWords;

/** The bounds on a run's figures, and which inputs they come from. */
final class UncertaintySection {
  private UncertaintySection() {}

  static DomContent of(RunResult run) {
    UncertaintyResult result = run.uncertainty();
    if (result == null) {
      return Html.NOTHING;
    }
    return section(
        h2("How sure"),
        p(
            (run.cracks() == null ? "P is" : "P and P crack are")
                + " the scatter between boundaries, which no test would narrow. The bounds below"
                + " are lack of knowledge of the case's inputs, which more tests would. With it, "
                + UncertaintyWords.exceedance(run, result)
                + "."
                + (result.expected() == null
                    ? ""
                    : " Over both together, the probability of a crack is "
                        + Html.number(result.overallProbability().value())
                        + ".")),
        div(bounds(run, result), influences(result)).withClasses("plots", "cracks", "bounds"));
  }

  /** A sentence for the banner, after a space, with the bounds of the leading figure. */
  static String finding(RunResult run) {
    UncertaintyResult result = run.uncertainty();
    if (result == null) {
      return "";
    }
    UncertaintyWords.Row leading = UncertaintyWords.rows(run, result).get(0);
    String name =
        leading
            .name()
            .replace('_', ' ')
            .replace("Life", "life")
            .replace("Load", "load")
            .replace("Strength", "strength");
    return " With what is not known of the inputs, the "
        + name
        + " lies between "
        + leading.low()
        + " and "
        + leading.high()
        + " in nine samples of ten.";
  }

  private static DomContent bounds(RunResult run, UncertaintyResult result) {
    return Html.table(
        UncertaintyWords.rows(run, result),
        List.of(
            Column.of("Figure", row -> text(row.name().replace('_', ' '))),
            Column.figures("5%", UncertaintyWords.Row::low),
            Column.figures("50%", UncertaintyWords.Row::median),
            Column.figures("95%", UncertaintyWords.Row::high)));
  }

  private static DomContent influences(UncertaintyResult result) {
    List<UncertainFigure.Influence> influences = result.ranked().influences();
    if (influences.size() < 2) {
      return Html.NOTHING;
    }
    return div(
        Html.table(
            influences,
            List.of(
                Column.of(
                    "Input",
                    one -> div(div(one.input()), bar(one.total().value())).withClass("influence")),
                Column.figures("Alone", one -> UncertaintyWords.percent(one.firstOrder())),
                Column.figures("In all", one -> UncertaintyWords.percent(one.total())))),
        Html.note(
            "Each input's share of the variance of the logarithm of "
                + result.rankedName()
                + ": alone, and with its interactions. These are Sobol indices, with the errors of"
                + " the sampling."));
  }

  private static DomContent bar(double share) {
    return div().withClass("bar").withStyle("width:" + Html.along(Math.min(1, share)));
  }
}
