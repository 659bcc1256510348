package org.gbrisk.history;

import java.util.Arrays;

/** Numbers in a row, written or read in order: what some sites remember between two steps. */
public final class StateBuffer {
  private double[] values = new double[0];
  private int position;

  /** Starts to read these values. */
  public void play(double[] recorded) {
    values = recorded;
    position = 0;
  }

  public int position() {
    return position;
  }

  public void seek(int to) {
    position = to;
  }

  public double take() {
    return values[position++];
  }

  public void take(double[] into, int count) {
    System.arraycopy(values, position, into, 0, count);
    position += count;
  }

  public void put(double value) {
    reserve(1);
    values[position++] = value;
  }

  public void put(double[] from, int count) {
    reserve(count);
    System.arraycopy(from, 0, values, position, count);
    position += count;
  }

  /** What has been put, in the spare array if that has the right length. The tape starts again. */
  public double[] cut(double[] spare) {
    double[] recorded = spare.length == position ? spare : new double[position];
    System.arraycopy(values, 0, recorded, 0, position);
    position = 0;
    return recorded;
  }

  private void reserve(int count) {
    if (position + count > values.length) {
      values = Arrays.copyOf(values, 2 * (position + count));
    }
  }
}
