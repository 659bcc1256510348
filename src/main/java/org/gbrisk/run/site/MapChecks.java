package org.gbrisk.run.site;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gbrisk.BadInputException;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.field.ComponentLayout;
import org.gbrisk.spec.Family;
import org.gbrisk.text.Numbers;

/** Turns tallies into the diagnostics that they call for. Of several steps, the worst is told. */
public final class MapChecks {

  private static final double SUSPICIOUS_SHARE_UNLOADED = 0.1;

  /** A smaller shortfall of P_ever is within the quadrature's own error. */
  private static final double NOTABLY_FORGOTTEN = 0.02;

  private final Diagnostics diagnostics;

  public MapChecks(Diagnostics diagnostics) {

    this.diagnostics = diagnostics;
  }

  public void checkStep(Tally step) {
    warnAt(
        SiteFlag.NOT_FINITE,
        step.missing,
        step,
        "The stress is not finite at ",
        ". P is NaN there.");
    warnAt(
        SiteFlag.UNDEFINED,
        step.undefined,
        step,
        "A grain axis is zero, a texture's axes are askew, or the array of a strength factor or a"
            + " temperature is not finite at ",
        ". P is NaN there.");
    warnAt(
        SiteFlag.YIELD,
        step.aboveYield,
        step,
        "The von Mises stress exceeds yield_stress at ",
        ", marked in above_yield. The model is elastic and does not hold there.");
    warnAt(
        SiteFlag.PLASTIC,
        step.plastic,
        step,
        "The file's plastic strain shows yielding at ",
        ". The model is elastic and does not hold there.");
    if (step.outsideRegions > 0) {
      String text =
          "No listed region holds " + places(step.outsideRegions, step) + ". P is NaN there.";
      diagnostics.add(
          Diagnostic.note(Topic.UNLISTED_REGION, text)
              .sized(SiteFlag.UNLISTED.name(), (double) step.outsideRegions));
    }
    if (step.magnitude() > 0 && step.unloaded > SUSPICIOUS_SHARE_UNLOADED * step.count) {
      warn(
          Topic.MISSING_STRESS,
          "zeros",
          (double) step.unloaded,
          "The stress is exactly zero at "
              + places(step.unloaded, step)
              + ". Solvers write zeros where they have no result, as at mid-side nodes, so a low P"
              + " there may mean nothing.");
    }
    if (step.interrupted > 0) {
      warn(
          Topic.STRESS_NOT_FINITE,
          "P_ever",
          (double) step.interrupted,
          "P_ever is NaN at "
              + Numbers.count(step.interrupted, "place")
              + " that had no P at an earlier step, since what happened then is unknown.");
    }
    if (step.forgotten() > NOTABLY_FORGOTTEN) {
      warn(
          Topic.KEPT_STATES,
          SiteFlag.FORGOTTEN.name(),
          step.forgotten(),
          "The history has more extreme states than are kept, so P_ever may be too low, by up to "
              + Numbers.rounded(100 * step.forgotten(), 2)
              + "% of its value. Raise time.kept_states.");
    }
  }

  /** Takes those of all the parts of a step. */
  public void checkTables(List<Sites.Excess> excesses) {
    Map<Family.Factor, DoubleSummaryStatistics> byFactor = new LinkedHashMap<>();
    for (Sites.Excess excess : excesses) {
      byFactor
          .computeIfAbsent(excess.factor(), key -> new DoubleSummaryStatistics())
          .combine(excess.values());
    }
    byFactor.forEach(
        (factor, values) -> {
          String subject =
              "The array '"
                  + factor.array()
                  + "' lies outside its table of strength factors ("
                  + Numbers.brief(factor.table().first())
                  + " to "
                  + Numbers.brief(factor.table().last())
                  + ")";
          warn(
              Topic.FACTOR_TABLE,
              subject,
              (double) values.getCount(),
              subject
                  + " for "
                  + Numbers.count(values.getCount(), "value")
                  + ", from "
                  + Numbers.brief(values.getMin())
                  + " to "
                  + Numbers.brief(values.getMax())
                  + ". The factor at the nearer end is used there; extend the table.");
        });
  }

  /** Takes the tally of all steps. */
  public void checkRun(Tally total, Path input) {
    if (total.outsideRegions > 0 && total.outsideRegions + total.missing == total.count) {
      throw new BadInputException(
          input,
          "none of the ids or sets under regions occurs where there is stress. Check them, and"
              + " regions.array.");
    }

    if (!Double.isNaN(total.rivalPeaks[0])) {
      diagnostics.note(Topic.STRESS_READING, rivals(total));
    }
  }

  private void warnAt(SiteFlag flag, long count, Tally of, String lead, String tail) {
    if (count > 0) {
      warn(flag.topic, flag.name(), (double) count, lead + places(count, of) + tail);
    }
  }

  private void warn(Topic topic, String subject, double size, String text) {
    diagnostics.add(Diagnostic.warning(topic, text).sized(subject, size));
  }

  private static String rivals(Tally total) {
    String others =
        IntStream.range(0, ComponentLayout.RIVALS.size())
            .mapToObj(
                i -> Numbers.brief(total.rivalPeaks[i]) + " under " + ComponentLayout.RIVALS.get(i))
            .collect(Collectors.joining(", and "));
    return "The peak P is "
        + Numbers.brief(total.peak.value())
        + " under the assumed order. It would be "
        + others
        + ".";
  }

  private static String places(long count, Tally of) {
    return count + " of " + Numbers.count(of.count, "place");
  }
}
