package org.gbrisk.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;
import static org.gbrisk.report.Html.number;

import com.fasterxml.jackson.databind.JsonNode;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gbrisk.Verdict;
import org.gbrisk.report.Html.Column;
import org.gbrisk.report.plot.LogScale;
import org.gbrisk.report.scene.Scene;
import org.gbrisk.report.scene.View;
import org.gbrisk.result.Comparison;
import org.gbrisk.result.CrackWords;
import org.gbrisk.result.Report;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.SurfaceFigures;
import org.gbrisk.text.Numbers;

/** Writes the page of one or more ranked designs, with every map on one colour scale. */
public final class ComparisonPage {
  private static final int MOST_DRAWN = 12;

  /** Over all the designs. */
  private static final int MOST_TRIANGLES = 240_000;

  private static final int PICTURE_HEIGHT = 450;

  private record Design(int rank, Report report, Standing outcome) {
    RunResult run() {
      return report.result();
    }

    SurfaceFigures surface() {
      return run().screened().figures();
    }

    String name() {
      return report.name();
    }

    Scene scene() {
      return Scene.of(report).still();
    }

    String margin() {
      return Html.margin(surface().margin());
    }

    String peak() {
      return number(surface().peak(), run().threshold());
    }

    String life() {
      return CrackWords.life(run().counted().leadingLife().orElseThrow(), run());
    }

    String figures() {
      if (run().cracks() != null && run().isTimed()) {
        return "a life of "
            + (life() + " " + run().study().timeUnit()).strip()
            + " to a "
            + CrackWords.percent(run().counted().settings().leadingProbability())
            + " chance of a crack";
      }
      return "a "
          + run().screened().marginName().toLowerCase(Locale.ROOT)
          + " of "
          + margin()
          + " and a peak P of "
          + peak();
    }

    DomContent label() {
      return each(span(Integer.toString(rank)).withClass("rank"), text(" " + name()));
    }
  }

  private final Comparison comparison;
  private final List<Design> designs = new ArrayList<>();

  private ComparisonPage(Comparison comparison) {
    this.comparison = comparison;
    for (Report report : comparison.ranked()) {

      designs.add(new Design(designs.size() + 1, report, Standing.of(report.result())));
    }
  }

  public static String html(String name, Comparison comparison) {
    var page = new ComparisonPage(comparison);
    List<String> warnings = comparison.merged(RunResult::warnings);
    return Page.of(
        "Comparison of designs",
        comparison.ranked().get(0).result().study().heading(),
        name,
        Numbers.count(page.designs.size() + comparison.failures().size(), "design"),
        () ->
            each(
                page.verdict(warnings.size()),
                page.ranking(),
                page.failures(),
                page.maps(),
                Caveats.warnings(warnings),
                Caveats.assumptions(comparison.merged(RunResult::assumptions)),
                page.inputs()));
  }

  private DomContent verdict(int warnings) {

    Design best = designs.get(0);
    long exceeding = comparison.count(Verdict.ABOVE);
    long unsure = comparison.count(Verdict.UNSURE);
    String finding =
        "It has "
            + best.figures()
            + ". "
            + (designs.size() > 1
                ? "Next is "
                    + designs.get(1).name()
                    + (designs.get(1).run().verdict().orElseThrow() == Verdict.UNSURE
                        ? ", which is unsure"
                        : ", with " + designs.get(1).figures())
                    + ". "
                : "")
            + "The "
            + (best.run().hasCrackLimit() ? "limit" : "threshold")
            + " is exceeded by "
            + (exceeding == 0 ? "none" : exceeding + " of " + designs.size())
            + (unsure == 0 ? "." : ", and " + unsure + (unsure == 1 ? " is" : " are") + " unsure.");
    List<String> doubts = new ArrayList<>();
    if (!comparison.failures().isEmpty()) {
      doubts.add(Numbers.count(comparison.failures().size(), "design") + " gave no result.");
    }
    if (designs.stream().anyMatch(design -> !design.run().screened().isPeakResolved())) {
      doubts.add("A rank that rests on a hot spot which the mesh does not resolve is uncertain.");
    }
    return best.outcome.banner(
        best.name()
            + " ranks first"
            + switch (best.run().verdict().orElseThrow()) {
              case ABOVE -> ", but exceeds the " + best.outcome.judgedBy();
              case UNSURE -> ", but its verdict is unsure";
              case BELOW -> "";
            },
        finding,
        best.run().doubts(),
        Caveats.pointer(doubts, warnings));
  }

  private DomContent ranking() {

    RunResult first = designs.get(0).run();
    List<Column<Design>> columns = new ArrayList<>();
    columns.add(Column.of("Design", Design::label));
    columns.add(Column.of("Verdict", ComparisonPage::standing));
    if (comparison.hasLives()) {
      columns.add(
          Column.figures(
              Html.titled(comparison.lifeName(), first.study().timeUnit()), Design::life));
    }
    if (comparison.countsCracks()) {
      columns.add(
          Column.figures(
              "P crack", design -> number(design.run().counted().figures().probability())));
    }
    columns.add(Column.figures("Peak P", Design::peak));
    columns.add(Column.figures(comparison.marginName(), Design::margin));
    addIfKnown(columns, "Required strength (MPa)", design -> design.surface().requiredStrength());
    addIfKnown(
        columns,
        Html.titled("Initiation", first.study().timeUnit()),
        design -> design.surface().initiation().value());
    addIfKnown(
        columns,
        Html.titled("Area above", Html.areaUnit(first)),
        design -> design.surface().areaAbove());
    // Cracks say more than these, and the table has no room for all.
    if (!comparison.countsCracks()) {
      addIfKnown(columns, "Mean P", design -> design.surface().mean());
      addIfKnown(columns, "Overloaded boundaries", design -> design.surface().expectedBoundaries());
    }
    return section(
        h2("Ranking"),
        Html.table(designs, columns),
        Html.note(comparison.rule()),
        each(comparison.orderInWords(), sentence -> p(sentence)));
  }

  private void addIfKnown(
      List<Column<Design>> columns, String title, ToDoubleFunction<Design> figure) {
    if (designs.stream().anyMatch(design -> Double.isFinite(figure.applyAsDouble(design)))) {
      columns.add(Column.figures(title, design -> number(figure.applyAsDouble(design))));
    }
  }

  private static DomContent standing(Design design) {
    return each(
        Standing.tag(design.run()),
        text(" "),
        each(design.run().screened().places(1), SpotCard::flag));
  }

  private DomContent failures() {
    if (comparison.failures().isEmpty()) {
      return Html.NOTHING;
    }
    return section(
        h2("Without a result"),
        Inputs.pairs(
            comparison.failures().stream()
                .map(failure -> Inputs.row(failure.name(), text(failure.message())))
                .toList()));
  }

  private DomContent maps() {

    List<Design> drawn =
        IntStream.range(0, designs.size())
            .filter(i -> i < MOST_DRAWN - 1 || i == designs.size() - 1)
            .mapToObj(designs::get)
            .toList();
    LogScale scale = sharedScale(drawn);
    int budget = Math.min(ReportPage.MOST_TRIANGLES, MOST_TRIANGLES / drawn.size());
    List<ViewerFigure> figures = new ArrayList<>();
    List<DomContent> cards = new ArrayList<>();
    for (Design design : drawn) {
      View like = figures.isEmpty() ? null : figures.get(0).overview;
      var figure =
          new ViewerFigure(design.scene(), budget, scale, design.run().screened().places(1), like);
      figures.add(figure);
      cards.add(
          section(
              h3(design.label()),
              figure.whole(design.name(), PICTURE_HEIGHT, new Timeline(design.run()), false),
              Html.note(
                  design.run().screened().marginName()
                      + " "
                      + design.margin()
                      + ", peak P "
                      + design.peak())));
    }
    return section(
        h2("On one scale"),
        Legend.of(scale, figures),
        div().with(cards).withClass("designs"),
        ViewerControls.camera(figures.stream().anyMatch(ViewerFigure::hasUnscreened), true),
        ViewerFigure.caption(
            figures,
            "A pin marks each peak."
                + (drawn.size() < designs.size()
                    ? " The first " + (MOST_DRAWN - 1) + " designs and the last are drawn."
                    : "")));
  }

  /** A sweep of the threshold itself has none to mark. */
  private static LogScale sharedScale(List<Design> drawn) {
    double[] thresholds =
        drawn.stream().mapToDouble(design -> design.run().threshold()).distinct().toArray();
    return LogScale.of(
        drawn.stream().mapToDouble(design -> design.scene().peak()).max().orElse(0),
        thresholds.length == 1 ? thresholds[0] : Double.NaN);
  }

  /** The first design's case, and how each of the others differs from it. */
  private DomContent inputs() {

    JsonNode first = Inputs.settingsOf(designs.get(0).run());
    List<DomContent> rows = new ArrayList<>();
    for (Design design : designs) {

      rows.add(
          Inputs.row(
              design.name(),
              Inputs.files(design.run().provenance().inputs()),
              Inputs.differences(Inputs.settingsOf(design.run()), first)));
    }
    return section(
        h2("Inputs"),
        Inputs.pairs(rows),
        h3("The case of " + designs.get(0).name()),
        Inputs.pairs(Inputs.settings(first)));
  }
}
