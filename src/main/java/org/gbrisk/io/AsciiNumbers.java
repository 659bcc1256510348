package org.gbrisk.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gbrisk.BadInputException;
import org.gbrisk.mesh.ArrayBuilder;
import org.gbrisk.mesh.ValueType;

/** Reads numbers as C, C++ and Fortran programs print them. */
public final class AsciiNumbers {
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("(?i)[-+]?(nan[qs]?(\\(\\w*\\))?|1\\.#(ind|qnan|snan)\\d*(e[-+]\\d+)?)");
  private static final Pattern INFINITY =
      Pattern.compile("(?i)[-+]?(inf(inity)?|1\\.#inf\\d*(e[-+]\\d+)?)");

  /** Fortran marks an exponent by D, or by its sign alone once it has three digits. */
  private static final Pattern FORTRAN =
      Pattern.compile("([-+]?\\d*\\.\\d*)(?:[dD]([-+]?\\d+)|([-+]\\d{3}))");

  private AsciiNumbers() {}

  /**
   * Appends numbers until there are {@code most} or the cursor is at its end.
   *
   * @param array the array's name, for messages
   */
  public static void read(FileCursor cursor, ArrayBuilder into, long most, String array) {
    ValueType type = into.type();
    byte[] word = cursor.wordBytes();
    while (into.count() < most) {
      int length = cursor.nextWord();
      if (length == 0) {
        return;
      }
      try {
        if (type.isFloatingPoint()) {
          into.addReal(real(word, length, type));
        } else {
          into.add(integer(word, length, type));
        }
      } catch (NumberFormatException | ArithmeticException e) {
        throw notANumber(cursor, new String(word, 0, Math.min(length, 40), UTF_8), into, array);
      }
    }
  }

  /** One number; throws {@link NumberFormatException} if the text is none. */
  public static double parse(String text) {
    byte[] word = text.strip().getBytes(UTF_8);
    return real(word, word.length, ValueType.FLOAT64);
  }

  private static double real(byte[] word, int length, ValueType type) {
    // Java's own syntax would also take a closing letter, as in the cut-off "1.5D".
    if (length > 0 && word[length - 1] <= '9') {
      try {
        return type == ValueType.FLOAT32
            ? JavaFloatParser.parseFloat(word, 0, length)
            : JavaDoubleParser.parseDouble(word, 0, length);
      } catch (NumberFormatException e) {
        return unusualReal(new String(word, 0, length, ISO_8859_1));
      }
    }
    return unusualReal(new String(word, 0, length, ISO_8859_1));
  }

  private static double unusualReal(String text) {
    if (NOT_A_NUMBER.matcher(text).matches()) {
      return Double.NaN;
    }
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    Matcher fortran = FORTRAN.matcher(text);
    if (!fortran.matches()) {
      throw new NumberFormatException(text);
    }
    return Double.parseDouble(
        fortran.group(1) + "e" + fortran.group(fortran.group(2) == null ? 3 : 2));
  }

  private static long integer(byte[] word, int length, ValueType type) {
    int start = word[0] == '-' ? 1 : 0;
    boolean plain = length > start && length <= 18;
    long value = 0;
    for (int i = start; plain && i < length; i++) {
      plain = word[i] >= '0' && word[i] <= '9';
      value = 10 * value + (word[i] - '0');
    }
    value =
        plain
            ? (start == 1 ? -value : value)
            : unusualInteger(new String(word, 0, length, ISO_8859_1), type);
    // C++ leaves the sign of a char open, and reads -1 into an unsigned type as its largest value.
    boolean fits =
        switch (type) {
          case INT8, UINT8 -> value >= Byte.MIN_VALUE && value <= 0xff;
          case INT16 -> value == (short) value;
          case UINT16 -> value >= -1 && value <= 0xffff;
          case INT32 -> value == (int) value;
          case UINT32 -> value >= -1 && value <= 0xffffffffL;
          default -> true;
        };
    if (!fits) {
      throw new ArithmeticException();
    }
    return value;
  }

  private static long unusualInteger(String text, ValueType type) {
    var decimal = new BigDecimal(text);
    return type == ValueType.UINT64 && text.matches("\\d+")
        ? Long.parseUnsignedLong(text)
        : decimal.longValueExact();
  }

  private static BadInputException notANumber(
      FileCursor cursor, String word, ArrayBuilder values, String array) {
    InputFile file = cursor.file();
    if (word.matches("[-+]?\\d[\\d.]*,\\d.*")) {
      return new BadInputException(
          file.path(),
          file.place(cursor.wordStart()),
          "array '"
              + array
              + "' has a comma in '"
              + word
              + "'. Export the result with a decimal point and spaces between numbers.");
    }
    return file.damaged(
        cursor.wordStart(),
        "after "
            + values.count()
            + " values, array '"
            + array
            + "' has '"
            + word
            + "' where a number of type "
            + values.type()
            + " should be");
  }
}
