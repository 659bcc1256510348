package org.gbrisk.run.site;

import java.util.List;
import org.gbrisk.field.Slot;
import org.gbrisk.field.StressBlocks;
import org.gbrisk.field.StressField;
import org.gbrisk.parallel.ParallelSites;
import org.jspecify.annotations.Nullable;

/** One load's stress on one part. A static run streams it; a history needs it whole. */
public final class LoadStress {
  private final StressField field;
  private final boolean isExcerpt;
  private double @Nullable [] whole;
  private double peak = Double.NaN;

  public LoadStress(StressField field) {
    this.field = field;
    isExcerpt = false;
  }

  private LoadStress(StressField field, double[] excerpt) {
    this.field = field;
    whole = excerpt;
    isExcerpt = true;
  }

  /** A reader for one thread. */
  StressBlocks newReader() {
    return isExcerpt
        ? (first, count, into) -> System.arraycopy(whole(), 6 * first, into, 0, 6 * count)
        : field.newReader();
  }

  /** The tensors of some of the points or cells. */
  LoadStress only(int[] some) {
    int each = field.tensorsPerTuple();
    double[] excerpt = new double[6 * each * some.length];
    double[] own = new double[6 * each];
    StressBlocks reader = newReader();
    for (int i = 0; i < some.length; i++) {
      reader.read(some[i] * each, each, own);
      System.arraycopy(own, 0, excerpt, i * own.length, own.length);
    }
    return new LoadStress(field, excerpt);
  }

  /** The same numbers, taken to be stored in another order. */
  LoadStress reordered(List<Slot> order) {
    double[] given = whole();
    double[] moved = new double[given.length];
    for (int at = 0; at < given.length; at++) {
      moved[at - at % 6 + order.get(at % 6).index()] = given[at];
    }
    return new LoadStress(field, moved);
  }

  public StressField field() {
    return field;
  }

  /** The largest finite component in size. */
  public double peak() {
    if (Double.isNaN(peak)) {
      peak = 0;
      for (double component : whole()) {
        peak =
            Math.abs(component) > peak && Double.isFinite(component) ? Math.abs(component) : peak;
      }
    }
    return peak;
  }

  /** Six components a site, decoded once. */
  public double[] whole() {
    if (whole == null) {
      whole = new double[Math.toIntExact(6 * field.size())];
      double[] block = new double[6 * ParallelSites.LARGEST];
      StressBlocks reader = field.newReader();
      for (int first = 0; first < field.size(); first += ParallelSites.LARGEST) {
        int count = (int) Math.min(ParallelSites.LARGEST, field.size() - first);
        reader.read(first, count, block);
        System.arraycopy(block, 0, whole, 6 * first, 6 * count);
      }
    }
    return whole;
  }
}
