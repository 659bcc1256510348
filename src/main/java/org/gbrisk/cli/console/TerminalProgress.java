package org.gbrisk.cli.console;

import com.google.common.base.Stopwatch;
import com.google.common.base.Ticker;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Function;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.gbrisk.parallel.Progress;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Tells of a job on stderr: its news, and on a terminal a bar that leaves no trace. In a log, a
 * long job says once how long it will take.
 */
public final class TerminalProgress implements Progress, AutoCloseable {
  private static final int COLUMNS = 76;
  private static final int STEPS = 1000;

  /** Java is still compiling at first, so the pace is measured between these two times. */
  private static final Duration WARM = Duration.ofSeconds(1);

  private static final Duration MEASURED = Duration.ofSeconds(4);
  private static final Duration WORTH_TELLING = Duration.ofSeconds(5);

  private final Ticker clock;
  private final Stopwatch watch;
  private Duration warmAt = Duration.ZERO;
  private double warmShare = Double.NaN;
  private boolean estimated;
  private final PrintWriter err;
  private final String task;
  private final boolean onTerminal;
  private @Nullable ProgressBar bar;

  public TerminalProgress(String task, PrintWriter err, boolean onTerminal, Ticker clock) {
    this.clock = clock;
    watch = Stopwatch.createStarted(clock);
    this.task = task;
    this.err = err;
    this.onTerminal = onTerminal;
  }

  @Override
  public void reached(double share) {
    if (onTerminal) {
      ProgressBar shown = started();
      shown.stepTo(Math.max(shown.getCurrent(), (long) (share * STEPS)));
    } else {
      estimate(share);
    }
  }

  @Override
  public void note(String news) {
    close();
    err.println("note: " + Console.printable(news));
    err.flush();
  }

  @Override
  public <T> T detour(String name, String announcement, Function<Progress, T> work) {
    note(announcement);
    try (var own = new TerminalProgress(name, err, onTerminal, clock)) {
      own.reached(0);
      return work.apply(own);
    } finally {
      restart();
    }
  }

  /** Clears the bar. The next progress would draw it again. */
  @Override
  public void close() {
    ProgressBar shown;
    synchronized (this) {
      show(" ".repeat(COLUMNS));
      shown = bar;
      bar = null;
    }
    if (shown != null) {
      shown.close();
    }
  }

  private synchronized void restart() {
    watch.reset().start();
    warmShare = Double.NaN;
  }

  private synchronized void estimate(double share) {
    Duration now = watch.elapsed();
    if (estimated || now.compareTo(WARM) < 0) {
      return;
    }
    if (Double.isNaN(warmShare)) {
      warmShare = share;
      warmAt = now;
    } else if (now.minus(warmAt).compareTo(MEASURED.minus(WARM)) >= 0 && share > warmShare) {
      long seconds =
          Math.round(now.minus(warmAt).toMillis() / 1000.0 * (1 - share) / (share - warmShare));
      if (seconds >= WORTH_TELLING.toSeconds()) {
        estimated = true;
        note(
            task
                + " will take about "
                + (seconds < 120
                    ? seconds + " s"
                    : seconds < 7200
                        ? Math.round(seconds / 60.0) + " min"
                        : Numbers.rounded(seconds / 3600.0, 2) + " h")
                + " more.");
      }
    }
  }

  private synchronized ProgressBar started() {
    ProgressBar shown = bar;
    if (shown == null) {
      shown =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(STEPS)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::show, COLUMNS))
              .build();
      bar = shown;
    }
    return shown;
  }

  private synchronized void show(String line) {
    if (bar != null) {
      err.print(line + "\r");
      err.flush();
    }
  }
}
