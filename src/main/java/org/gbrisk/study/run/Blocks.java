package org.gbrisk.study.run;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Shares a range of sites among threads, a block at a time. */
final class Blocks {
  static final int LARGEST = 4096;

  /** One thread's work. What it computes for a site must not depend on the block. */
  interface Worker {
    void work(int first, int count);
  }

  private Blocks() {}

  /** Returns the workers once all sites are done, so that their tallies can be merged. */
  static <W extends Worker> List<W> run(
      int sites, int threads, Progress progress, Supplier<W> factory) {
    int size = (int) Math.max(1, Math.min(LARGEST, sites / (32L * threads)));
    var next = new AtomicLong();
    var done = new AtomicLong();
    List<W> workers = new ArrayList<>();
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int thread = 0; thread < Math.min(threads, sites); thread++) {
      W worker = factory.get();
      workers.add(worker);
      Runnable loop =
          () -> {
            try {
              for (long first = next.getAndAdd(size); first < sites; first = next.getAndAdd(size)) {
                int count = (int) Math.min(size, sites - first);
                worker.work((int) first, count);
                progress.reached((double) done.addAndGet(count) / sites);
              }
            } finally {
              next.set(sites); // After a failure, the others stop too.
            }
          };
      running.add(
          CompletableFuture.runAsync(loop, task -> new Thread(task, "gbrisk-sites").start()));
    }
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw e;
    }
    return workers;
  }
}
