package org.gbrisk.report;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.section;
import static j2html.TagCreator.text;
import static org.gbrisk.report.Html.number;

import j2html.tags.DomContent;
import java.util.List;
import org.gbrisk.parallel.Workers;
import org.gbrisk.report.Html.Column;
import org.gbrisk.report.plot.LogScale;
import org.gbrisk.report.scene.Scene;
import org.gbrisk.result.Report;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.Spot;
import org.gbrisk.surface.Section;

/** Writes NAME.html: the verdict, the map, the hot spots, and what they rest on. */
public final class ReportPage {
  private static final String KIND = "Grain-boundary screening";

  /** Stands near the start of every such page. */
  public static final String TITLE_ENDING = " · " + KIND + "</title>";

  static final int MOST_TRIANGLES = 100_000;

  /** Triangles times fields: a study of many steps gets a coarser surface. */
  private static final int MOST_PAINTED = 2_000_000;

  private static final int PICTURE_HEIGHT = 750;
  private static final int MOST_LISTED = 32;

  private final Report report;
  private final RunResult run;
  private final Timeline timeline;
  private final Scene scene;
  private final LogScale scale;
  private final List<Spot> spots;

  private ReportPage(Report report) {
    this.report = report;
    run = report.result();
    timeline = new Timeline(run);
    scene = Scene.of(report);
    scale = LogScale.of(scene.peak(), run.threshold());
    spots = run.screened().places(Report.MOST_HOT_SPOTS);
  }

  public static String html(Report report) {
    var page = new ReportPage(report);
    return Page.of(
        KIND,
        report.result().study().heading(),
        report.name(),
        Inputs.fileName(report.result()),
        () ->
            each(
                VerdictSection.of(page.run, page.timeline),
                page.findings(),
                Caveats.assumptions(page.run.assumptions()),
                section(h2("Inputs"), Inputs.of(report.result()))));
  }

  private DomContent findings() {

    int budget = Math.min(MOST_TRIANGLES, MOST_PAINTED / scene.fields().size());
    var figure = new ViewerFigure(scene, budget, scale, spots, null);
    return Html.together(
        List.of(
            () -> each(map(figure), HistoryPlot.of(run, timeline, scale, scene.opening())),
            () -> each(Caveats.warnings(run.warnings()), cards(figure), others())));
  }

  private DomContent map(ViewerFigure figure) {
    List<ViewerFigure> figures = List.of(figure);
    String steps =
        scene.frames().size() < run.steps().size()
            ? "The map holds "
                + scene.frames().size()
                + " of the "
                + run.steps().size()
                + " steps. "
            : "";
    return section(
        h2("Where"),
        div(
                div(
                    figure.whole(report.name(), PICTURE_HEIGHT, timeline, true),
                    Legend.of(scale, figures),
                    ViewerControls.time(scene, timeline),
                    ViewerControls.camera(figure.hasUnscreened(), false)),
                div(
                    index(),
                    ViewerFigure.caption(
                        figures,
                        steps
                            + (run.screeningSettings().section() != Section.SHELL
                                ? "The outline of the section is drawn as a ribbon. "
                                : "")
                            + (run.screeningSettings().lengthUnit().isEmpty()
                                ? "Lengths are in the mesh's unit."
                                : ""))))
            .withClass("map"));
  }

  private DomContent index() {
    if (spots.isEmpty()) {
      return Html.NOTHING;
    }

    boolean hot = spots.get(0).rank() > 0;
    int more = run.screened().figures().hotSpotCount() - spots.size();
    return each(
        Html.table(
            spots,
            List.of(
                Column.of(hot ? "Hot spot" : "Peak", this::link),
                Column.figures("Peak P", spot -> number(spot.probability(), run.threshold())),
                Column.figures(
                    Html.titled("Area", Html.areaUnit(run)),
                    spot -> hot ? number(spot.area()) : "–"),
                Column.figures(run.screened().marginName(), spot -> Html.margin(spot.margin())))),
        more > 0 ? Html.note("And " + more + " more, with lower peaks.") : Html.NOTHING,
        Html.note(
            (run.steps().size() > 1
                    ? "These are of step " + run.screened().step().number() + ". "
                    : "")
                + "A pin is pale while its place is out of sight."));
  }

  private DomContent link(Spot spot) {
    return each(
        a(SpotCard.mark(spot))
            .withHref("#" + SpotCard.anchor(spot))
            .withClass("rank")
            .attr("aria-label", "Show: " + SpotCard.title(spot))
            .withData("spot", Integer.toString(spots.indexOf(spot))),
        div(SpotCard.flag(spot)));
  }

  private DomContent cards(ViewerFigure figure) {
    if (spots.isEmpty()) {
      return Html.NOTHING;
    }

    List<DomContent> cards =
        Workers.mapEach(
            spots.size(),
            i -> SpotCard.of(spots.get(i), report.hotSpots().get(i), figure.closeUp(i), run));
    return section(
            h2("Stress against strength"),
            Html.note(
                "Solid curves are the normal stress on each family of boundaries. Dashed ones are"
                    + " its strength: in the density plot the median, with 5% to 95% shaded, and in"
                    + " the other the share of boundaries that are weaker. P comes from their"
                    + " overlap."
                    + (run.isTimed()
                        ? " The curves show the worst moment of the place's history, scaled to the"
                            + " strength at the end. Other moments overload other boundaries, so"
                            + " a family's P may lie below P ever."
                        : "")))
        .with(cards);
  }

  private DomContent others() {
    List<Spot> rest =
        run.screened().hotSpots().stream().skip(spots.size()).limit(MOST_LISTED).toList();
    if (rest.isEmpty()) {
      return Html.NOTHING;
    }
    int unlisted = run.screened().figures().hotSpotCount() - spots.size() - rest.size();
    return section(
        h3("Further hot spots"),
        Html.table(
            rest,
            List.of(
                Column.of(
                    "Hot spot", spot -> each(text(SpotCard.mark(spot) + " "), SpotCard.flag(spot))),
                Column.of(
                    Html.titled("Position", run.screeningSettings().lengthUnit()),
                    spot -> text(Html.position(spot.position()))),
                Column.of("Family", spot -> text(spot.family())),
                Column.figures("Peak P", spot -> number(spot.probability(), run.threshold())),
                Column.figures(
                    Html.titled("Area", Html.areaUnit(run)), spot -> number(spot.area())))),
        unlisted > 0 ? Html.note("And " + unlisted + " more.") : Html.NOTHING);
  }
}
