package org.gbrisk.io.vtkxml;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gbrisk.io.FileCursor;
import org.gbrisk.io.InputFile;
import org.gbrisk.mesh.Bytes;
import org.gbrisk.mesh.BytesBuilder;

/**
 * The bytes of a base64 text, decoded when they are read. Writers encode an array's header and data
 * jointly or apart, so the text is taken as runs that may each end in padding.
 */
final class Base64Bytes implements Bytes {
  private record Run(long textStart, long start, long size) {}

  private static final int MAX_RUNS = 4;
  private static final int CHUNK = 1 << 16;
  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int[] DIGITS = IntStream.range(0, 256).map(ALPHABET::indexOf).toArray();

  private final InputFile file;
  private final List<Run> runs;
  private final long size;

  private Base64Bytes(InputFile file, List<Run> runs, long size) {
    this.file = file;
    this.runs = runs;
    this.size = size;
  }

  /**
   * Checks the text up to {@code to} or the next tag. Text broken into lines is decoded at once.
   */
  static Bytes of(InputFile file, long from, long to) {
    var cursor = new FileCursor(file, from, to);
    var runs = new ArrayList<Run>();
    long size = 0;
    for (cursor.skipSpace(); !atEnd(cursor); cursor.skipSpace()) {
      long start = cursor.position();
      while (cursor.peek() != FileCursor.END && DIGITS[cursor.peek()] >= 0) {
        cursor.next();
      }
      long digits = cursor.position() - start;
      while (cursor.peek() == '=') {
        cursor.next();
      }
      if (digits == 0
          || digits % 4 == 1
          || (cursor.position() - start) != (digits + 3) / 4 * 4
          || runs.size() == MAX_RUNS) {
        return decodeAll(new FileCursor(file, from, to));
      }
      runs.add(new Run(start, size, digits * 3 / 4));
      size += digits * 3 / 4;
    }
    return new Base64Bytes(file, runs, size);
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, byte[] into, int offset, int length) {
    Objects.checkFromIndexSize(position, length, size);
    for (Run run : runs) {
      long end = Math.min(position + length, run.start + run.size);
      for (long at = Math.max(position, run.start); at < end; at += CHUNK) {
        int count = (int) Math.min(CHUNK, end - at);
        int lead = (int) ((at - run.start) % 3);
        byte[] text =
            file.read(run.textStart + (at - run.start) / 3 * 4, (lead + count + 2) / 3 * 4);
        System.arraycopy(
            Base64.getDecoder().decode(text), lead, into, offset + (int) (at - position), count);
      }
    }
  }

  private static Bytes decodeAll(FileCursor cursor) {
    var bytes = new BytesBuilder();
    int pending = 0;
    int bits = 0;
    while (!atEnd(cursor)) {
      int character = cursor.next();
      if (DIGITS[character] >= 0) {
        pending = (pending << 6) | DIGITS[character];
        bits += 6;
        if (bits >= 8) {
          bits -= 8;
          bytes.write(pending >> bits);
        }
      } else if (character == '=') {
        bits = 0;
      } else if (!FileCursor.isSpace(character)) {
        throw cursor
            .file()
            .damaged(
                cursor.position() - 1,
                "an array's base64 text holds a character that is not base64");
      }
    }
    return bytes.build();
  }

  private static boolean atEnd(FileCursor cursor) {
    return cursor.peek() == FileCursor.END || cursor.peek() == '<';
  }
}
