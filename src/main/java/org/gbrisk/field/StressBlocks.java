package org.gbrisk.field;

/** Stress tensors in MPa, fetched a block at a time. */
@FunctionalInterface
public interface StressBlocks {
  /** Puts {@code count} tensors at the start of {@code into}, as xx, yy, zz, xy, yz, xz. */
  void read(int first, int count, double[] into);
}
