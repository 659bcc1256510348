package org.gbrisk.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static org.gbrisk.report.Html.number;
import static org.gbrisk.report.Html.tile;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import org.gbrisk.result.CrackFigures;
import org.gbrisk.result.CrackResult;
import org.gbrisk.result.CrackWords;
import org.gbrisk.result.Life;
import org.gbrisk.result.RunResult;
import org.gbrisk.spec.Cracks;
import org.gbrisk.strength.Clock;
import org.gbrisk.surface.Section;
import org.gbrisk.text.Numbers;

/** The chance of a crack at the top of a run's page: in words, in figures, and what it rests on. */
final class CrackSection {
  private final RunResult run;
  private final CrackResult cracks;
  private final Cracks settings;

  private CrackSection(RunResult run) {
    this.run = run;
    cracks = run.counted();
    settings = cracks.settings();
  }

  static String headline(RunResult run) {
    return CrackWords.answer(run)
        + run.counted()
            .leadingOrigin()
            .map(
                origin ->
                    ", "
                        + CrackWords.share(origin.share())
                        + " of it around "
                        + origin.place().solverName().map(name -> name + " at ").orElse("")
                        + "("
                        + Html.numbers(origin.place().position().toArray(), 3)
                        + ")")
            .orElse("");
  }

  static String finding(RunResult run) {
    CrackResult cracks = run.counted();
    double limit = cracks.settings().limit().orElse(Double.NaN);
    return "The probability P crack of at least one crack is "
        + number(cracks.figures().probability(), limit)
        + (run.isTimed()
            ? " at the end of the study"
            : run.steps().size() > 1 ? " in the worst step" : "")
        + (Double.isNaN(limit)
            ? ", and the case sets no limit on it."
            : ", against a limit of " + Numbers.rounded(limit, 12) + ".");
  }

  static DomContent of(RunResult run) {
    var section = new CrackSection(run);
    return each(
        section.tiles(),
        div(LifePlot.of(run), div(h3("What this rests on"), Html.list(section.assumptions())))
            .withClasses("plots", "cracks"));
  }

  private DomContent tiles() {
    List<DomContent> tiles = new ArrayList<>();
    for (Life life : cracks.lives()) {
      tiles.add(
          tile(
              Html.titled(CrackWords.lifeName(life.probability()), run.study().timeUnit()),
              CrackWords.life(life, run),
              life.isReached() ? "until a crack is that likely" : "not reached in the study"));
    }
    CrackFigures figures = cracks.figures();
    tiles.add(
        tile(
            "P crack",
            number(figures.probability(), settings.limit().orElse(Double.NaN)),
            number(figures.expected())
                + " cracks expected"
                + (run.isTimed() ? " at the end" : "")));
    cracks
        .leadingOrigin()
        .ifPresent(
            origin ->
                tiles.add(
                    tile(
                        Html.titled("Zone at risk", Html.areaUnit(run)),
                        number(origin.area()),
                        "of the mesh holds "
                            + CrackWords.share(origin.share())
                            + " of the chance")));
    if (figures.equivalentThreshold() > 0) {
      tiles.add(
          tile(
              "Equivalent threshold",
              number(figures.equivalentThreshold()),
              "the peak P that the limit amounts to"));
    }
    return dl().with(tiles).withClass("tiles");
  }

  private List<String> assumptions() {
    List<String> texts = new ArrayList<>();
    texts.add(
        "A crack is a connected set of overloaded boundaries on the screened surface that reaches "
            + (settings.followsStress()
                ? "a stress intensity of " + Numbers.brief(settings.intensity()) + " MPa√m"
                : "a length of " + Numbers.brief(settings.length()) + " µm")
            + ", among grains of "
            + Numbers.brief(settings.grainSize())
            + " µm. Its further growth is not modelled.");
    texts.add(
        (settings.symmetry() == 1
                ? "The mesh is the whole component"
                : "The component is " + Numbers.brief(settings.symmetry()) + " copies of the mesh")
            + (run.screeningSettings().section() == Section.PLANE
                ? ", with a depth of " + Numbers.brief(settings.depth()) + "."
                : "."));
    texts.add(
        "Cracked boundaries shed no load, and each boundary fails independently of the next. So"
            + " long cracks are more common than they are counted to be.");
    for (Clock clock : run.study().clocks()) {
      texts.add(
          "Boundaries age by "
              + (clock.array() == null
                  ? "a temperature of " + clock.unit().words(clock.temperature())
                  : "the temperature " + clock.array())
              + ", with an activation energy of "
              + Numbers.brief(clock.activationEnergy())
              + " kJ/mol"
              + (clock.stressExponent() > 0
                  ? ", and by the tension to the power "
                      + Numbers.brief(clock.stressExponent())
                      + "."
                  : "."));
    }
    texts.add(
        "The strengths"
            + (run.isTimed() ? " and their loss with time" : "")
            + " are those of the case. The chance is that of the scatter between boundaries, and"
            + " holds no uncertainty of those inputs"
            + (run.uncertainty() == null
                ? ", to which it is very sensitive."
                : ". The band and the next section do."));
    return texts;
  }
}
