package org.gbrisk.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.gbrisk.study.run.Progress;

/** A progress bar that leaves no trace once it is closed. */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final int COLUMNS = 76;
  private static final int STEPS = 1000;

  private final PrintWriter err;
  private final ProgressBar bar;
  private boolean closed;

  TerminalProgress(PrintWriter err) {
    this.err = err;
    bar =
        new ProgressBarBuilder()
            .setTaskName("Mapping")
            .setInitialMax(STEPS)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(200)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::show, COLUMNS))
            .build();
  }

  /** Java cannot tell whether stderr is a terminal, so the launcher says. */
  static boolean isWanted() {
    return Boolean.getBoolean("gbrisk.terminal");
  }

  @Override
  public void reached(double share) {
    bar.stepTo(Math.max(bar.getCurrent(), (long) (share * STEPS)));
  }

  @Override
  public void close() {
    synchronized (this) {
      show(" ".repeat(COLUMNS));
      closed = true;
    }
    bar.close();
  }

  private synchronized void show(String line) {
    if (!closed) {
      err.print(line + "\r");
      err.flush();
    }
  }
}
