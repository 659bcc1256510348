package org.gbrisk.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;

/**
 * Decodes text as people save it: UTF-16 or UTF-32 with or without a byte-order mark, UTF-8 with or
 * without one, and otherwise Windows-1252.
 */
public final class TextFiles {
  private static final int MAX_MEGABYTES = 64;
  private static final int BYTES_TO_JUDGE = 32;
  private static final List<Charset> WIDE =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE").map(Charset::forName).toList();

  private TextFiles() {}

  /** The text of a small file, without a byte-order mark. Line ends stay as they are. */
  public static String read(Path file) {
    return decode(bytesOf(file));
  }

  /** The bytes of a small text file. */
  public static byte[] bytesOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new BadInputException(
            file,
            "is larger than " + MAX_MEGABYTES + " MB. Check that this is the text file you meant.");
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The text of a file's bytes, without a byte-order mark. */
  public static String decode(byte[] bytes) {
    String text =
        wideEncoding(bytes)
            .map(wide -> new String(bytes, wide))
            .orElseGet(() -> decodeNarrow(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Whether the bytes are in some code page, so that to take it for Windows-1252 is a guess. */
  public static boolean isCodePage(byte[] bytes) {
    return wideEncoding(bytes).isEmpty() && !Utf8.isWellFormed(bytes);
  }

  /** The form of UTF-16 or UTF-32 in which a file with these first bytes is written, if any. */
  public static Optional<Charset> wideEncoding(byte[] head) {
    for (Charset charset : WIDE) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
        return Optional.of(charset);
      }
    }
    // Without a mark: text begins with some ASCII, whose zero bytes give the layout away.
    int length = Math.min(head.length, BYTES_TO_JUDGE);
    return WIDE.stream()
        .filter(charset -> looksLikeText(new String(head, 0, length, charset)))
        .max(
            Comparator.comparingDouble(
                charset -> asciiShare(new String(head, 0, length, charset))));
  }

  /** The message for an input that the system would not let us read. */
  public static BadInputException unreadable(Path file, IOException cause) {
    if (Files.isDirectory(file)) {
      return new BadInputException(file, "is a folder. Name a file in it.");
    }
    if (cause instanceof NoSuchFileException) {
      return new BadInputException(file, "no such file. Check the path.");
    }
    if (cause instanceof AccessDeniedException) {
      return new BadInputException(file, "may not be read. Check its permissions.");
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return new BadInputException(
        file, "cannot be read (" + reason + "). Check the path and the disk.");
  }

  private static boolean looksLikeText(String text) {
    return asciiShare(text) > 0 && text.indexOf('\0') < 0;
  }

  private static double asciiShare(String text) {
    return text.chars()
        .map(c -> (c >= ' ' && c < 127) || c == '\n' || c == '\r' ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** The text of bytes in UTF-8 or, if they are not that, in Windows-1252. */
  public static String decodeNarrow(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      String text = new String(bytes, Charset.forName("windows-1252"));
      return text.startsWith("ï»¿") ? text.substring(3) : text;
    }
  }
}
