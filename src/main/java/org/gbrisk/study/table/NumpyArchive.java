package org.gbrisk.study.table;

import com.google.common.io.ByteStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.text.TextFiles;

/** An .npz file, which is a zip archive of named arrays. */
public final class NumpyArchive {
  private NumpyArchive() {}

  public static boolean isNamedSo(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".npz");
  }

  static Map<String, NumpyArray> read(Path file) {
    Map<String, NumpyArray> arrays = new HashMap<>();
    try (var zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().replaceFirst("\\.npy$", "");
        if (entry.getSize() < 0 || entry.getSize() > Integer.MAX_VALUE - 8) {
          throw new BadInputException(
              file, name, "this array has over 2 GB. Give the stresses in several parts.");
        }
        byte[] bytes = new byte[(int) entry.getSize()];
        try (InputStream in = zip.getInputStream(entry)) {
          ByteStreams.readFully(in, bytes);
        }
        if (checksumOf(bytes) != entry.getCrc()) {
          throw new ZipException();
        }
        arrays.put(
            name,
            InputFault.placed(
                () -> NumpyArray.of(bytes), problem -> new BadInputException(file, name, problem)));
      }
    } catch (ZipException | EOFException e) {
      throw new BadInputException(file, "is no whole .npz file. Write one with numpy.savez.");
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
    return arrays;
  }

  /** Each as doubles, and not compressed. The arrays have one component. */
  public static void write(List<DataArray> arrays, OutputStream out) throws IOException {
    var zip = new ZipOutputStream(out);
    for (DataArray array : arrays) {
      double[] values = new double[Math.toIntExact(array.valueCount())];
      array.read(0, values.length, values);
      byte[] bytes = NumpyArray.bytesOf(values);
      var entry = new ZipEntry(array.name() + ".npy");
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(bytes.length);
      entry.setCrc(checksumOf(bytes));
      // So that the same stresses give the same bytes.
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      zip.write(bytes);
    }
    zip.finish();
  }

  private static long checksumOf(byte[] bytes) {
    var checksum = new CRC32();
    checksum.update(bytes);
    return checksum.getValue();
  }
}
