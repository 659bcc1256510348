package org.gbrisk.run.time;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.gbrisk.tensor.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * What the sites of one part remember from step to step, in pages that threads share out. It lies
 * in the heap, or between its part's turns on disk.
 */
public final class PartMemory implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Few, since a site can take milliseconds. */
  static final int SITES_A_PAGE = 32;

  private static final int AT_ONCE = 1 << 13;

  final long numbering;

  /** Where its first site lay at its last step, by which it is known if the parts change order. */
  Vector3 anchor;

  private final int pageCount;
  private long bytes;

  /**
   * The pages, which are empty before the part's first step. Then each load's stress at its last
   * step, which is empty unless a series changes it. Null while they are on disk.
   */
  private transient double @Nullable [][] arrays;

  private transient @Nullable ArraysOnDisk onDisk;

  /** What was last read from disk, for as long as some thread uses it. */
  private transient @Nullable WeakReference<double[][]> inUse;

  /** Of the part's last step; NaN before its first. */
  double time = Double.NaN;

  /** The highest P_ever at that step; NaN if there was none. */
  double peak = Double.NaN;

  /** Whether each site also remembers the stress with its highest tension. */
  final boolean keepsPeakStress;

  PartMemory(long numbering, Vector3 anchor, int sites, boolean keepsPeakStress) {
    this.keepsPeakStress = keepsPeakStress;
    this.anchor = anchor;
    this.numbering = numbering;
    pageCount = (sites + SITES_A_PAGE - 1) / SITES_A_PAGE;
    arrays = new double[pageCount][0];
  }

  int pageCount() {
    return pageCount;
  }

  /**
   * The first {@link #pageCount} are the pages. A change to them lasts only if the memory is in the
   * heap.
   */
  synchronized double[][] pages() {
    double[][] found = arrays != null ? arrays : inUse == null ? null : inUse.get();
    if (found == null) {
      found = Objects.requireNonNull(onDisk).read();
      inUse = new WeakReference<>(found);
    }
    return found;
  }

  double[] field(int load) {
    return pages()[pageCount + load];
  }

  synchronized void setFields(double[][] fields) {
    arrays = Arrays.copyOf(pages(), pageCount + fields.length);
    System.arraycopy(fields, 0, arrays, pageCount, fields.length);
    bytes = Stream.of(arrays).mapToLong(array -> (long) Double.BYTES * array.length).sum();
  }

  synchronized long bytesInHeap() {
    return arrays == null ? 0 : bytes;
  }

  synchronized void moveToDisk() {
    if (arrays != null) {
      onDisk = new ArraysOnDisk(arrays);
      arrays = null;
    }
  }

  synchronized void moveToHeap() {
    arrays = pages();
    if (onDisk != null) {
      onDisk.close();
    }
    onDisk = null;
    inUse = null;
  }

  /** The pages as they are now, which later steps leave alone. */
  PartMemory copyOfPages() {
    var copy = new PartMemory(numbering, anchor, pageCount * SITES_A_PAGE, keepsPeakStress);
    double[][] own = pages();
    Arrays.setAll(copy.pages(), page -> own[page].clone());
    return copy;
  }

  /** As plain numbers, since the stream would hold on to every array that it is given. */
  private synchronized void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeBoolean(arrays == null);
    double[][] all = pages();
    out.writeInt(all.length);
    for (double[] array : all) {
      out.writeInt(array.length);
      for (int from = 0; from < array.length; from += AT_ONCE) {
        int count = Math.min(AT_ONCE, array.length - from);
        ByteBuffer block = ByteBuffer.allocate(Double.BYTES * count);
        block.asDoubleBuffer().put(array, from, count);
        out.write(block.array());
      }
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    boolean wasOnDisk = in.readBoolean();
    double[][] all = new double[in.readInt()][];
    for (int i = 0; i < all.length; i++) {
      all[i] = new double[in.readInt()];
      for (int k = 0; k < all[i].length; k++) {
        all[i][k] = in.readDouble();
      }
    }
    arrays = all;
    if (wasOnDisk) {
      moveToDisk();
    }
  }
}
