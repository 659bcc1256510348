package org.gbrisk.report;

import static j2html.TagCreator.rawHtml;

import com.google.common.primitives.Doubles;
import j2html.tags.DomContent;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.gbrisk.overload.Accuracy;
import org.gbrisk.report.plot.DistributionPlot;
import org.gbrisk.report.plot.Panel;
import org.gbrisk.report.plot.Panel.Range;
import org.gbrisk.report.plot.Svg;
import org.gbrisk.result.CrackResult;
import org.gbrisk.result.RunResult;
import org.gbrisk.spec.Cracks;

/** Draws P_crack against time, with its lives and its limit. */
final class LifePlot {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 220;
  private static final int FEWEST_DECADES = 4;
  private static final int MOST_DECADES = 12;

  private LifePlot() {}

  /** Nothing for a run without a history of cracks. */
  static DomContent of(RunResult run) {
    CrackResult cracks = run.counted();
    NavigableMap<Double, Double> history = cracks.history();
    if (history.size() < 2) {
      return Html.NOTHING;
    }
    double least =
        Math.min(cracks.settings().lifeProbabilities().get(0), cracks.figures().probability());
    double bottom =
        Doubles.constrainToRange(Math.floor(Math.log10(least)) - 1, -MOST_DECADES, -FEWEST_DECADES);
    var svg = new Svg(WIDTH + 90, HEIGHT + 72, "P crack over time");
    var panel = new Panel(svg, 58, 26, WIDTH, HEIGHT, timesOf(cracks), new Range(bottom, 0));
    panel.drawAxes(
        "Probability of a crack",
        Html.titled("Time", run.study().timeUnit()),
        tick -> (tick == bottom ? "≤" : "") + Panel.power(tick));
    cracks
        .settings()
        .limit()
        .ifPresent(
            limit -> {
              double y = panel.down(Math.log10(limit));
              svg.line(DistributionPlot.dashed("#444"), panel.left(), y, panel.left() + WIDTH, y);
              svg.text(panel.left() + 6, y - 5, "fill='#444'", "Limit");
            });
    String colour = DistributionPlot.colour(0);
    svg.line(DistributionPlot.solid(colour), curve(panel, history.headMap(panel.x().to(), true)));
    cracks.lives().stream()
        .filter(life -> life.isReached() && !life.byFirstStep())
        .forEach(
            life ->
                svg.rectangle(
                    panel.across(life.time()) - 4,
                    panel.down(Math.log10(life.probability())) - 4,
                    8,
                    8,
                    "rx='4' fill='" + colour + "'"));
    return rawHtml(svg.element());
  }

  /** The history's line, which enters the panel where it passes the floor. */
  private static double[] curve(Panel panel, Map<Double, Double> history) {
    DoubleStream.Builder points = DoubleStream.builder();
    double floor = panel.y().from();
    double timeBefore = Double.NaN;
    double before = Double.NaN;
    for (Map.Entry<Double, Double> point : history.entrySet()) {
      double time = point.getKey();
      double level =
          Math.log10(Math.max(Accuracy.SMALLEST, Cracks.probabilityOf(point.getValue())));
      if (before < floor && level > floor) {
        double entry = time - (time - timeBefore) * (level - floor) / (level - before);
        points.add(panel.across(entry)).add(panel.down(floor));
      }
      points.add(panel.across(time)).add(panel.down(level));
      timeBefore = time;
      before = level;
    }
    return points.build().toArray();
  }

  /** The axis ends with the study, or at about twice the time by which a crack is all but sure. */
  private static Range timesOf(CrackResult cracks) {
    NavigableMap<Double, Double> history = cracks.history();
    double first = history.firstKey();
    double certain =
        history.entrySet().stream()
            .filter(
                point -> point.getKey() > first && Cracks.probabilityOf(point.getValue()) > 0.999)
            .mapToDouble(Map.Entry::getKey)
            .findFirst()
            .orElse(history.lastKey());
    return new Range(
        first,
        Objects.requireNonNullElse(history.ceilingKey(2 * certain - first), history.lastKey()));
  }
}
