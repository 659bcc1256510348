package org.gbrisk.cli.console;

import static org.gbrisk.cli.console.RunAccount.figure;

import java.util.Locale;
import org.gbrisk.result.CrackFigures;
import org.gbrisk.result.CrackResult;
import org.gbrisk.result.CrackWords;
import org.gbrisk.result.Life;
import org.gbrisk.result.RunResult;

/** The part of a run's account that tells of its cracks. */
public final class CrackAccount {
  private CrackAccount() {}

  static void addTo(TextTable text, RunResult result) {
    CrackResult cracks = result.counted();
    CrackFigures figures = cracks.figures();
    text.row("Cracks", CrackWords.answer(result));
    cracks
        .leadingOrigin()
        .ifPresent(
            origin ->
                text.row(
                    "  where",
                    CrackWords.share(origin.share())
                        + " of that chance on "
                        + ScreeningAccount.area(origin.area(), result)
                        + " around "
                        + ScreeningAccount.placeOf(origin.place())));
    text.row(
        "  P_crack",
        figure(figures.probability())
            + (result.isTimed() ? " by " + RunAccount.time(result.last().time(), result) : "")
            + ", from "
            + figure(figures.expected())
            + " expected cracks");
    for (Life life : cracks.lives()) {
      text.row(
          "  " + CrackWords.lifeName(life.probability()).toLowerCase(Locale.ROOT),
          life(life, result));
    }
    cracks
        .settings()
        .limit()
        .ifPresent(
            limit ->
                text.row(
                    "  limit",
                    figure(limit)
                        + (figures.equivalentThreshold() > 0
                            ? ", which amounts to a threshold of "
                                + figure(figures.equivalentThreshold())
                                + " on P"
                            : ", which no load reaches")));
    text.blankLine();
  }

  public static String life(Life life, RunResult result) {
    return (CrackWords.life(life, result) + " " + result.study().timeUnit()).strip();
  }
}
