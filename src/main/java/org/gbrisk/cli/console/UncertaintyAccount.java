package org.gbrisk.cli.console;

import java.util.List;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.UncertainFigure;
import org.gbrisk.result.UncertaintyResult;
import org.gbrisk.result.UncertaintyWords;

/** The part of a run's account that tells what lack of knowledge leaves open. */
final class UncertaintyAccount {
  private UncertaintyAccount() {}

  static void addTo(TextTable text, RunResult run, UncertaintyResult result) {
    text.row(
            "With what is not known of the inputs, "
                + UncertaintyWords.exceedance(run, result)
                + ".")
        .blankLine();
    text.row("Bounds", "5%", "50%", "95%");
    UncertaintyWords.rows(run, result)
        .forEach(row -> text.row(row.name(), row.low(), row.median(), row.high()));
    text.blankLine();
    List<UncertainFigure.Influence> influences = result.ranked().influences();
    if (influences.size() > 1) {
      text.row("Share of the variance of " + result.rankedName(), "Alone", "In all");
      influences.forEach(
          one ->
              text.row(
                  one.input(),
                  UncertaintyWords.percent(one.firstOrder()),
                  UncertaintyWords.percent(one.total())));
      text.blankLine();
    }
  }
}
