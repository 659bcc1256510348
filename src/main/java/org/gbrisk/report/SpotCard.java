package org.gbrisk.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.text;
import static org.gbrisk.report.Html.fact;
import static org.gbrisk.report.Html.number;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gbrisk.report.Html.Column;
import org.gbrisk.report.plot.DistributionCurves;
import org.gbrisk.report.plot.DistributionPlot;
import org.gbrisk.report.plot.Panel;
import org.gbrisk.report.plot.Panel.Range;
import org.gbrisk.report.plot.Svg;
import org.gbrisk.result.CrackWords;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.Spot;
import org.gbrisk.result.StressState;
import org.gbrisk.result.StressState.FamilyState;
import org.gbrisk.tensor.Invariants;

/** One hot spot in full: a close-up, its stress, and the boundaries' stress against strength. */
final class SpotCard {
  static final String PEAK_MARK = "▲";

  private static final int CURVE_STEPS = 160;
  private static final int WIDTH = 290;
  private static final int HEIGHT = 180;

  private SpotCard() {}

  static DomContent of(Spot spot, StressState state, DomContent closeUp, RunResult run) {
    var plot = new DistributionPlot(new DistributionCurves(state, CURVE_STEPS));
    return section(
            h3(
                text(title(spot) + ": P = " + number(spot.probability(), run.threshold()) + " "),
                flag(spot)),
            facts(spot, state, run),
            div(
                    closeUp,
                    drawing("Density of the boundaries' stress", plot::drawDensity),
                    drawing("Tails of the boundaries' stress and strength", plot::drawExceedance))
                .withClass("plots"),
            families(state.families()))
        .withClass("hot-spot")
        .withId(anchor(spot));
  }

  static String mark(Spot spot) {
    return spot.rank() == 0 ? PEAK_MARK : Integer.toString(spot.rank());
  }

  static String title(Spot spot) {
    return spot.rank() == 0 ? "Peak" : "Hot spot " + spot.rank();
  }

  static String anchor(Spot spot) {
    return spot.rank() == 0 ? "peak" : "hot-spot-" + spot.rank();
  }

  /** Marks a hot spot whose P depends on the mesh. */
  static DomContent flag(Spot spot) {
    return spot.isResolved() ? Html.NOTHING : Html.tag("unsure", "mesh-dependent");
  }

  private static DomContent facts(Spot spot, StressState state, RunResult run) {
    Invariants stress = Invariants.of(state.stress());
    double[] principal = {stress.largest(), stress.middle(), stress.smallest()};
    return dl(
            fact(
                Html.titled("Position", run.screeningSettings().lengthUnit()),
                Html.position(spot.position())),
            spot.place().solverName().map(id -> fact("In the FE model", id)).orElse(Html.NOTHING),
            spot.place().part().isEmpty() ? Html.NOTHING : fact("Part", spot.place().part()),
            spot.region().isEmpty() ? Html.NOTHING : fact("Region", spot.region()),
            spot.area() > 0
                ? fact(Html.titled("Area", Html.areaUnit(run)), number(spot.area()))
                : Html.NOTHING,
            fact(run.screened().marginName(), Html.margin(spot.margin())),
            Double.isNaN(spot.crackShare())
                ? Html.NOTHING
                : fact("Share of the cracks", CrackWords.share(spot.crackShare())),
            fact("Governing family", spot.family()),
            fact("Von Mises (MPa)", number(stress.mises())),
            fact("Principal (MPa)", Html.numbers(principal, 3)),
            fact("xx, yy, zz, xy, yz, xz (MPa)", Html.numbers(state.stress().toArray(), 3)))
        .withClass("facts");
  }

  private static DomContent drawing(String title, Consumer<BiFunction<Range, Range, Panel>> draw) {
    var svg = new Svg(WIDTH + 66, HEIGHT + 68, title);
    draw.accept((x, y) -> new Panel(svg, 50, 22, WIDTH, HEIGHT, x, y));
    return rawHtml(svg.element());
  }

  private static DomContent families(List<FamilyState> families) {
    return Html.table(
        IntStream.range(0, families.size()).boxed().toList(),
        List.of(
            Column.of(
                "Family",
                i -> each(Html.swatch(DistributionPlot.colour(i)), text(families.get(i).name()))),
            Column.figures("Boundary area", i -> Html.percent(families.get(i).fraction())),
            Column.figures("Mean stress (MPa)", i -> number(families.get(i).distribution().mean())),
            Column.figures(
                "Deviation (MPa)", i -> number(families.get(i).distribution().deviation())),
            Column.figures("Median strength (MPa)", i -> number(families.get(i).medianStrength())),
            Column.figures("P", i -> number(families.get(i).probability()))));
  }
}
