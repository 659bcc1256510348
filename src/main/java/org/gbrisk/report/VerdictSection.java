package org.gbrisk.report;

import static j2html.TagCreator.dl;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static org.gbrisk.report.Html.number;
import static org.gbrisk.report.Html.tile;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.ScreeningResult;
import org.gbrisk.result.SurfaceFigures;
import org.gbrisk.text.Numbers;

/** The answer at the top of a run's page, in words and then in figures. */
final class VerdictSection {
  private final RunResult run;
  private final ScreeningResult screening;
  private final SurfaceFigures surface;
  private final Timeline timeline;
  private final Standing outcome;

  private VerdictSection(RunResult run, Timeline timeline) {
    this.run = run;
    screening = run.screened();
    surface = screening.figures();
    this.timeline = timeline;
    outcome = Standing.of(run);
  }

  static DomContent of(RunResult run, Timeline timeline) {
    var verdict = new VerdictSection(run, timeline);
    return each(
        verdict.outcome.banner(
            run.cracks() == null ? verdict.outcome.headline() : CrackSection.headline(run),
            (run.cracks() == null
                    ? ""
                    : verdict.outcome.headline() + ". " + CrackSection.finding(run) + " ")
                + verdict.finding()
                + UncertaintySection.finding(run),
            run.doubts(),
            Caveats.pointer(verdict.caveats(), run.warnings().size())),
        run.cracks() == null ? Html.NOTHING : CrackSection.of(run),
        UncertaintySection.of(run),
        Double.isNaN(verdict.surface.peak()) ? Html.NOTHING : verdict.tiles());
  }

  private String finding() {
    if (Double.isNaN(surface.peak())) {
      return "P is not known anywhere on the screened surface.";
    }

    String finding =
        "The share P of grain boundaries "
            + (run.isTimed() ? "ever " : "")
            + "overloaded reaches "
            + number(surface.peak(), run.threshold())
            + " on the screened surface"
            + (run.study().hasLimitAlone()
                ? "."
                : ", against a threshold of " + Numbers.rounded(run.threshold(), 12) + ".");
    if (surface.hotSpotCount() > 0) {
      finding +=
          (surface.hotSpotCount() == 1 ? " There is " : " There are ")
              + Numbers.count(surface.hotSpotCount(), "hot spot")
              + ".";
    }
    if (run.steps().size() > 1) {
      double time = screening.step().time();
      finding +=
          " The figures are of step "
              + run.screened().step().number()
              + (Double.isNaN(time) ? "" : " (" + timeline.when(time) + ")")
              + (run.isTimed() ? ", the last." : ", which has the least margin.");
    }
    return finding;
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (!screening.isPeakResolved()) {
      caveats.add(
          "The mesh does not resolve the worst hot spot, so its P may change with the mesh.");
    }
    if (!run.exceedsThreshold() && screening.mostOfBands() > run.threshold()) {
      caveats.add("Under another fluctuation band it is exceeded.");
    }
    double anywhere = run.riskIn(screening.step()).value();
    if (!run.exceedsThreshold() && anywhere > run.threshold()) {
      caveats.add(
          "Away from the screened surface P reaches " + number(anywhere, run.threshold()) + ".");
    }
    if (surface.areaWithoutP() > 0) {
      caveats.add(
          "P is not known on "
              + Html.percent(surface.areaWithoutP() / surface.area())
              + " of the surface.");
    }
    if (!screening.yields()
        && run.allSteps().stream().anyMatch(step -> step.map().aboveYield() > 0)) {
      caveats.add("Away from the screened surface the stress exceeds yield.");
    }
    return caveats;
  }

  private DomContent tiles() {
    List<DomContent> tiles = new ArrayList<>();
    tiles.add(
        tile(
            run.isTimed() ? "Peak P ever" : "Peak P",
            number(surface.peak(), run.threshold()),
            Double.isNaN(screening.leastOfBands())
                ? "on the screened surface"
                : number(screening.leastOfBands())
                    + " to "
                    + number(screening.mostOfBands())
                    + " over the fluctuation bands"));
    if (run.isTimed()) {
      double first = surface.initiation().value();
      double anywhere = run.last().map().initiation().value();
      tiles.add(
          tile(
              Html.titled("Initiation", run.study().timeUnit()),
              Double.isNaN(first) ? "none" : number(first),
              "on the screened surface"
                  + (Double.isNaN(anywhere) || anywhere == first
                      ? ""
                      : "; " + number(anywhere) + " elsewhere")));
    }
    tiles.add(
        tile(
            screening.marginName(),
            Html.margin(surface.margin()),
            Double.isInfinite(surface.margin())
                ? "no load reaches the " + (run.hasCrackLimit() ? "limit" : "threshold")
                : (screening.marginScales()
                        ? "times the load puts "
                        : "times weaker boundaries put ")
                    + (run.cracks() != null && run.counted().figures().margin() == surface.margin()
                        ? "P crack at the limit"
                        : "P at the threshold")));
    tiles.add(
        tile(
            "Required strength (MPa)",
            number(surface.requiredStrength()),
            Double.isInfinite(surface.requiredStrength())
                ? "no strength is enough"
                : "median of the first family"));
    tiles.add(
        tile(
            Html.titled("Area above", Html.areaUnit(run)),
            number(surface.areaAbove()),
            Html.percent(surface.areaAbove() / surface.area())
                + " of the "
                + number(surface.area())
                + " screened"));
    tiles.add(tile("Mean P", number(surface.mean()), "weighted by area"));
    if (!Double.isNaN(surface.expectedBoundaries())) {
      tiles.add(
          tile(
              "Overloaded boundaries",
              number(surface.expectedBoundaries()),
              "expected on the surface"));
    }
    return each(
        run.cracks() == null && run.uncertainty() == null
            ? Html.NOTHING
            : h2("Margin and overloaded boundaries"),
        dl().with(tiles).withClass("tiles"));
  }
}
