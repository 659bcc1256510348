package org.gbrisk.report;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.gbrisk.text.Numbers;

/** One pair of axes in a drawing. */
record Panel(Svg svg, double left, double top, Range x, Range y) {
  static final double WIDTH = 400;
  static final double HEIGHT = 290;
  private static final String GRID = "stroke='#e4e4e4'";

  /** The values at the two ends of an axis. */
  record Range(double from, double to) {
    double share(double value) {
      return (value - from) / (to - from);
    }

    /** About six round numbers. */
    DoubleStream ticks() {
      double rough = (to - from) / 8;
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(m -> m * power)
              .filter(s -> s >= rough)
              .findFirst()
              .orElse(rough);
      return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
          .mapToDouble(i -> i * step);
    }
  }

  void drawAxes(String title, String xTitle, DoubleFunction<String> yLabel) {
    x.ticks()
        .forEach(
            tick -> {
              svg.line(GRID, across(tick), top, across(tick), top + HEIGHT);
              svg.text(
                  across(tick),
                  top + HEIGHT + 18,
                  "text-anchor='middle'",
                  Numbers.rounded(tick, 8));
            });
    y.ticks()
        .forEach(
            tick -> {
              svg.line(GRID, left, down(tick), left + WIDTH, down(tick));
              svg.text(left - 7, down(tick) + 4, "text-anchor='end'", yLabel.apply(tick));
            });
    svg.rectangle(left, top, WIDTH, HEIGHT, "fill='none' stroke='#555'");
    svg.text(left, top - 9, "font-weight='bold'", title);
    svg.text(left + WIDTH / 2, top + HEIGHT + 38, "text-anchor='middle'", xTitle);
  }

  /** Draws the stretch of a curve that is above the panel's floor. */
  void curve(double[] xs, double[] ys, String style) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i < xs.length; i++) {
      double highestNearby =
          Math.max(ys[i], Math.max(ys[Math.max(0, i - 1)], ys[Math.min(xs.length - 1, i + 1)]));
      if (highestNearby >= y.from()) {
        points.add(across(xs[i])).add(down(ys[i]));
      }
    }
    svg.line(style, points.build().toArray());
  }

  void marker(double at, String style) {
    if (at >= x.from() && at <= x.to()) {
      svg.line(style, across(at), top, across(at), top + HEIGHT);
    }
  }

  void band(double from, double to, String style) {
    svg.rectangle(across(from), top, across(to) - across(from), HEIGHT, style);
  }

  private double across(double value) {
    return left + WIDTH * clamped(x.share(value));
  }

  private double down(double value) {
    return top + HEIGHT * (1 - clamped(y.share(value)));
  }

  private static double clamped(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
