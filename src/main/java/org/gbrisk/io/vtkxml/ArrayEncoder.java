package org.gbrisk.io.vtkxml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import org.gbrisk.mesh.Bytes;

/** Writes arrays as raw appended data. The bytes do not depend on the number of threads. */
public final class ArrayEncoder implements AutoCloseable {
  private static final int BLOCK = 1 << 15;
  private static final int BATCH = 8 * BLOCK;

  private final ExecutorService workers;
  private final int batchesInFlight;

  public ArrayEncoder(int threads) {
    workers = Executors.newFixedThreadPool(threads);
    batchesInFlight = 4 * threads;
  }

  /** Writes header and data at the channel's position, and leaves it behind them. */
  void write(Bytes bytes, Optional<Codec> codec, FileChannel channel) throws IOException {
    OutputStream out = Channels.newOutputStream(channel);
    if (codec.isEmpty()) {
      out.write(words(LongStream.of(bytes.size())));
      for (long at = 0; at < bytes.size(); at += BATCH) {
        out.write(batch(bytes, at));
      }
    } else if (bytes instanceof CompressedBytes stored && stored.codec() == codec.get()) {
      out.write(blockTable(bytes.size(), stored.blockSize(), stored.packedSizes()));
      stored.copyTo(out);
    } else {
      long[] packedSizes = new long[Math.toIntExact((bytes.size() + BLOCK - 1) / BLOCK)];
      long tableStart = channel.position();
      out.write(blockTable(bytes.size(), BLOCK, packedSizes));
      compress(bytes, codec.get(), packedSizes, out);
      long end = channel.position();
      channel.position(tableStart);
      out.write(blockTable(bytes.size(), BLOCK, packedSizes));
      channel.position(end);
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private void compress(Bytes bytes, Codec codec, long[] packedSizes, OutputStream out)
      throws IOException {
    var pending = new ArrayDeque<Future<byte[]>>();
    for (long at = 0; at < bytes.size(); at += BATCH) {
      long start = at;
      pending.add(
          workers.submit(
              () -> compressBatch(batch(bytes, start), codec, packedSizes, (int) (start / BLOCK))));
      if (pending.size() == batchesInFlight) {
        out.write(await(pending.remove()));
      }
    }
    for (Future<byte[]> batch : pending) {
      out.write(await(batch));
    }
  }

  private static byte[] compressBatch(byte[] batch, Codec codec, long[] packedSizes, int firstBlock)
      throws IOException {
    var packed = new ByteArrayOutputStream(batch.length);
    for (int at = 0; at < batch.length; at += BLOCK) {
      byte[] block =
          codec.compress(Arrays.copyOfRange(batch, at, Math.min(batch.length, at + BLOCK)));
      packedSizes[firstBlock + at / BLOCK] = block.length;
      packed.writeBytes(block);
    }
    return packed.toByteArray();
  }

  private static byte[] await(Future<byte[]> batch) throws IOException {
    try {
      return batch.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException(e.getCause());
    }
  }

  private static byte[] batch(Bytes bytes, long start) {
    return bytes.read(start, (int) Math.min(BATCH, bytes.size() - start));
  }

  private static byte[] blockTable(long size, long blockSize, long[] packedSizes) {
    return words(
        LongStream.concat(
            LongStream.of(packedSizes.length, blockSize, size % blockSize),
            LongStream.of(packedSizes)));
  }

  private static byte[] words(LongStream values) {
    long[] words = values.toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(Long.BYTES * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(words);
    return bytes.array();
  }
}
