package org.gbrisk.run.time;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gbrisk.io.OutputException;

/** Arrays in a temporary file, which goes when it is closed or the program ends. */
final class ArraysOnDisk {
  private static final int BUFFER = 1 << 16;

  private final FileChannel file;
  private final int[] lengths;

  ArraysOnDisk(double[][] arrays) {
    lengths = Stream.of(arrays).mapToInt(array -> array.length).toArray();
    try {
      file =
          FileChannel.open(
              Files.createTempFile("gbrisk-", ".history"), READ, WRITE, DELETE_ON_CLOSE);
      ByteBuffer bytes = newBuffer();
      for (double[] array : arrays) {
        for (double value : array) {
          if (!bytes.hasRemaining()) {
            write(bytes);
          }
          bytes.putDouble(value);
        }
      }
      write(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  double[][] read() {
    double[][] arrays = new double[lengths.length][];
    ByteBuffer bytes = newBuffer().limit(0);
    long position = 0;
    try {
      for (int i = 0; i < arrays.length; i++) {
        arrays[i] = new double[lengths[i]];
        for (int k = 0; k < lengths[i]; k++) {
          while (bytes.remaining() < Double.BYTES) {
            int read = file.read(bytes.compact(), position);
            if (read < 0) {
              throw new EOFException();
            }
            position += read;
            bytes.flip();
          }
          arrays[i][k] = bytes.getDouble();
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return arrays;
  }

  void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void write(ByteBuffer bytes) throws IOException {
    bytes.flip();
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
    bytes.clear();
  }

  private static ByteBuffer newBuffer() {
    return ByteBuffer.allocate(BUFFER).order(ByteOrder.nativeOrder());
  }

  private static OutputException failure(IOException cause) {
    return new OutputException(
        Path.of(System.getProperty("java.io.tmpdir")),
        cause,
        "The histories of a large study wait there. Name a folder with room in"
            + " GBRISK_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
  }
}
