package org.gbrisk.parallel;

import java.util.function.Function;

/** Hears how far a job has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = share -> {};

  /** The share of the work that is done, from 0 to 1. */
  void reached(double share);

  /** News of this run alone, which has no place in its summary. */
  default void note(String news) {}

  /** Does a long task that the job did not foresee, such as a simulation, with its own progress. */
  default <T> T detour(String name, String announcement, Function<Progress, T> task) {
    return task.apply(SILENT);
  }

  /** The progress of one of so many equal portions of the work, numbered from 0. */
  default Progress portion(int index, int count) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void reached(double share) {
        whole.reached((index + share) / count);
      }

      @Override
      public <T> T detour(String name, String announcement, Function<Progress, T> task) {
        return whole.detour(name, announcement, task);
      }
    };
  }
}
