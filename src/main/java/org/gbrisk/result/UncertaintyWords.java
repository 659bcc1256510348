package org.gbrisk.result;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.gbrisk.numerics.SaltelliDesign.Statistic;
import org.gbrisk.spec.Cracks;
import org.gbrisk.text.Numbers;

/** What the console and the page say of a run's uncertainty, in the same words. */
public final class UncertaintyWords {
  /** A figure's name, and its 5%, 50% and 95% values. */
  public record Row(String name, String low, String median, String high) {}

  private UncertaintyWords() {}

  public static List<Row> rows(RunResult run, UncertaintyResult result) {
    List<Row> rows = new ArrayList<>();
    if (result.life() != null) {
      String unit = run.study().timeUnit();
      rows.add(
          row(
              CrackWords.lifeName(run.counted().settings().leadingProbability())
                  + (unit.isEmpty() ? "" : " (" + unit + ")"),
              result.life(),
              life ->
                  Double.isFinite(life)
                      ? brief(life)
                      : "over " + Numbers.brief(run.last().time())));
    }
    if (result.expected() != null) {
      rows.add(row("P_crack", result.expected(), cracks -> brief(Cracks.probabilityOf(cracks))));
    }
    rows.add(
        row(
            run.screened().marginName(),
            result.margin(),
            margin -> Double.isFinite(margin) ? brief(margin) : "unlimited"));
    rows.add(row("Peak P", result.peak(), UncertaintyWords::brief));
    return rows;
  }

  /** As in "the limit is exceeded with a chance of 12% ± 1%". */
  public static String exceedance(RunResult run, UncertaintyResult result) {
    String judge =
        run.study().hasLimitAlone()
            ? "the limit"
            : run.hasCrackLimit() ? "the threshold or the limit" : "the threshold";
    double chance = result.exceedance().value();
    return chance == 0 || chance == 1
        ? judge
            + " is exceeded in "
            + (chance == 0 ? "none" : "all")
            + " of the "
            + result.evaluations()
            + " samples"
        : judge + " is exceeded with a chance of " + percent(result.exceedance());
  }

  /** Within 0 and 100%, which an estimate of an index can leave. */
  public static String percent(Statistic share) {
    double value = 100 * Doubles.constrainToRange(share.value(), 0, 1);
    return Numbers.rounded(value < 0.05 ? 0 : value, value > 99 ? 3 : 2)
        + "%"
        + (share.error() >= 5e-4 ? " ± " + Numbers.rounded(100 * share.error(), 1) + "%" : "");
  }

  private static Row row(String name, UncertainFigure figure, DoubleFunction<String> words) {
    return new Row(
        name,
        words.apply(figure.low().value()),
        words.apply(figure.median().value()),
        words.apply(figure.high().value()));
  }

  private static String brief(double value) {
    return Numbers.rounded(value, 3);
  }
}
