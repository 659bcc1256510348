package org.gbrisk.study.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gbrisk.InputFault;
import org.gbrisk.text.Numbers;

/**
 * One array in NumPy's .npy format (numpy.lib.format), of floats, signed integers or text.
 *
 * @param kind NumPy's letter for its type
 * @param width the bytes of one value
 * @param byColumn whether it is stored in Fortran's order
 */
record NumpyArray(char kind, int width, boolean byColumn, List<Integer> shape, ByteBuffer data) {
  private static final String MAGIC = "\223NUMPY";
  private static final int ALIGNMENT = 64;
  private static final Pattern HEADER =
      Pattern.compile(
          "\\{'descr': '([<>])(f[48]|i[48]|U\\d{1,4})', 'fortran_order': (True|False), 'shape':"
              + " \\(((?:\\d{1,9},? ?){0,2})\\), }\\s*");

  /** Throws InputFault for any other array. */
  static NumpyArray of(byte[] bytes) {
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int start = MAGIC.length() + 4;
    int end =
        bytes.length > start && new String(bytes, 0, start, ISO_8859_1).startsWith(MAGIC + "\1")
            ? start + all.getChar(start - 2)
            : start;
    Matcher header =
        HEADER.matcher(end > bytes.length ? "" : new String(bytes, start, end - start, ISO_8859_1));
    if (!header.matches()) {
      throw new InputFault(
          "this is no array of floats, integers or text with up to two axes. Convert it, as with"
              + " astype(float).");
    }
    char kind = header.group(2).charAt(0);
    int width = Integer.parseInt(header.group(2).substring(1)) * (kind == 'U' ? 4 : 1);
    List<Integer> shape =
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(header.group(4))
            .map(Integer::valueOf)
            .toList();
    if (shape.stream().mapToDouble(size -> size).reduce(width, (a, b) -> a * b)
        != bytes.length - end) {
      throw new InputFault("this array is cut short. Save the file again.");
    }
    return new NumpyArray(
        kind,
        width,
        header.group(3).equals("True"),
        shape,
        all.slice(end, bytes.length - end)
            .order(header.group(1).equals("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN));
  }

  /** The file of an array with one axis. */
  static byte[] bytesOf(double[] values) {
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + values.length + ",), }";
    String padded = Strings.padEnd(header, 2 * ALIGNMENT - MAGIC.length() - 5, ' ') + "\n";
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * ALIGNMENT + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put((MAGIC + "\1\0").getBytes(ISO_8859_1))
        .putChar((char) padded.length())
        .put(padded.getBytes(ISO_8859_1));
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }

  boolean isText() {
    return kind == 'U';
  }

  /** Row after row. */
  double[] numbers() {
    double[] values = new double[data.capacity() / width];
    int columns = byColumn && shape.size() == 2 ? shape.get(1) : 1;
    if (columns == 1 && kind == 'f' && width == 8) {
      data.asDoubleBuffer().get(values);
    } else {
      Arrays.setAll(values, i -> number(i % columns * (values.length / columns) + i / columns));
    }
    return values;
  }

  String text(int index) {
    if (!isText()) {
      return Numbers.rounded(number(index), 15);
    }
    var text = new StringBuilder();
    for (int at = index * width; at < (index + 1) * width && data.getInt(at) != 0; at += 4) {
      text.appendCodePoint(Character.isValidCodePoint(data.getInt(at)) ? data.getInt(at) : '?');
    }
    return text.toString();
  }

  private double number(int index) {
    if (kind == 'f') {
      return width == 8 ? data.getDouble(8 * index) : data.getFloat(4 * index);
    }
    return width == 8 ? (double) data.getLong(8 * index) : data.getInt(4 * index);
  }
}
