package org.gbrisk.io.vtklegacy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gbrisk.mesh.ValueType;
import org.gbrisk.text.TextFiles;

/** How the legacy format spells types and names. */
final class LegacyNames {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  private LegacyNames() {}

  static String of(ValueType type) {
    return switch (type) {
      case INT8 -> "signed_char";
      case UINT8 -> "unsigned_char";
      case INT16 -> "short";
      case UINT16 -> "unsigned_short";
      case INT32 -> "int";
      case UINT32 -> "unsigned_int";
      case INT64 -> "vtktypeint64";
      case UINT64 -> "vtktypeuint64";
      case ID -> "vtkIdType";
      case FLOAT32 -> "float";
      case FLOAT64 -> "double";
      case BIT -> "bit";
      case STRING -> "string";
    };
  }

  static Optional<ValueType> type(String lowerCase) {
    return switch (lowerCase) {
      case "char" -> Optional.of(ValueType.INT8);
      case "long", "long_long" -> Optional.of(ValueType.INT64);
      case "unsigned_long", "unsigned_long_long" -> Optional.of(ValueType.UINT64);
      case "utf8_string" -> Optional.of(ValueType.STRING);
      default ->
          Stream.of(ValueType.values())
              .filter(
                  type ->
                      of(type).equalsIgnoreCase(lowerCase)
                          || ("vtktype" + type.name()).equalsIgnoreCase(lowerCase))
              .findFirst();
    };
  }

  static String escape(String name) {
    var escaped = new StringBuilder();
    for (byte value : name.getBytes(UTF_8)) {
      // A name that reads like a keyword must not be taken for one.
      boolean keyword =
          escaped.isEmpty() && name.matches("(?is)metadata.*|null_array|information.*");
      if (value <= ' ' || value > '~' || value == '%' || value == '"' || keyword) {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(value));
      } else {
        escaped.append((char) value);
      }
    }
    return escaped.toString();
  }

  static String unescape(String name) {
    return TextFiles.decodeNarrow(unescape(name.getBytes(UTF_8)));
  }

  static byte[] unescape(byte[] text) {
    return ESCAPE
        .matcher(new String(text, ISO_8859_1))
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(match.group(1)))))
        .getBytes(ISO_8859_1);
  }
}
