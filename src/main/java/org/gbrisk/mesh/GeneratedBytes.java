package org.gbrisk.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** The little-endian bytes of values that are produced only when read. */
record GeneratedBytes(long values, int width, Generator generator) implements Bytes {
  interface Generator {
    void put(long firstValue, int count, ByteBuffer into);
  }

  @Override
  public long size() {
    return values * width;
  }

  @Override
  public void read(long position, byte[] into, int offset, int length) {
    Objects.checkFromIndexSize(position, length, size());
    int lead = (int) (position % width);
    int count = (lead + length + width - 1) / width;
    boolean aligned = lead == 0 && length % width == 0;
    ByteBuffer buffer =
        aligned
            ? ByteBuffer.wrap(into, offset, length).slice()
            : ByteBuffer.allocate(count * width);
    generator.put(position / width, count, buffer.order(ByteOrder.LITTLE_ENDIAN));
    if (!aligned) {
      buffer.get(lead, into, offset, length);
    }
  }
}
