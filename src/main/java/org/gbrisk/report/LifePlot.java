package org.gbrisk.report;

import static j2html.TagCreator.rawHtml;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import j2html.tags.DomContent;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gbrisk.overload.Accuracy;
import org.gbrisk.report.plot.DistributionPlot;
import org.gbrisk.report.plot.Panel;
import org.gbrisk.report.plot.Panel.Range;
import org.gbrisk.report.plot.Svg;
import org.gbrisk.result.CrackResult;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.UncertainFigure;
import org.gbrisk.spec.Cracks;

/** Draws P_crack against time, with its lives and its limit. */
final class LifePlot {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 220;
  private static final int FEWEST_DECADES = 4;
  private static final int MOST_DECADES = 12;
  private static final int PARTS = 6;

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
    var panel =
        new Panel(
            svg,
            58,
            26,
            WIDTH,
            HEIGHT,
            run.uncertainty() == null
                ? timesOf(cracks)
                : new Range(history.firstKey(), history.lastKey()),
            new Range(bottom, 0));
    panel.drawAxes(
        "Probability of a crack" + (run.uncertainty() == null ? "" : ", with its 5% to 95% band"),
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
    if (run.uncertainty() != null) {
      drawBand(panel, run.uncertainty().history(), colour);
    }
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

  private static void drawBand(
      Panel panel, NavigableMap<Double, UncertainFigure> history, String colour) {
    double[] upper = curve(panel, Maps.transformValues(history, cracks -> cracks.high().value()));
    double[] lower = curve(panel, Maps.transformValues(history, cracks -> cracks.low().value()));
    // The outline returns along the lower curve, so its points are taken from the last.
    double[] back =
        IntStream.range(0, lower.length)
            .mapToDouble(i -> lower[(lower.length - 1 - i) ^ 1])
            .toArray();
    panel.svg().line("style='fill:" + colour + ";fill-opacity:0.18'", Doubles.concat(upper, back));
  }

  /** The history's line, which enters the panel where it passes the floor. */
  private static double[] curve(Panel panel, NavigableMap<Double, Double> history) {
    DoubleStream.Builder points = DoubleStream.builder();
    double floor = panel.y().from();
    double timeBefore = Double.NaN;
    double before = Double.NaN;
    for (Map.Entry<Double, Double> point : withBetween(history).entrySet()) {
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

  /**
   * The logarithm of the expected cracks is near to straight between two times, but not P_crack.
   */
  private static Map<Double, Double> withBetween(NavigableMap<Double, Double> history) {
    Map<Double, Double> all = new TreeMap<>(history);
    history.forEach(
        (time, cracks) -> {
          Map.Entry<Double, Double> next = history.higherEntry(time);
          for (int part = 1; next != null && cracks > 0.1 && part < PARTS; part++) {
            double share = (double) part / PARTS;
            all.put(
                time + share * (next.getKey() - time),
                cracks * Math.pow(next.getValue() / cracks, share));
          }
        });
    return all;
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
