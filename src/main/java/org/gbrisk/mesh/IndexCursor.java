package org.gbrisk.mesh;

import java.util.concurrent.FutureTask;
import org.gbrisk.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** Walks through a one-component array of integers, fetching them in blocks. For one thread. */
public final class IndexCursor {
  private final DataArray array;
  private final boolean readsAhead;
  private long[] block;
  private long[] spare;
  private @Nullable FutureTask<long[]> ahead;
  private long fetched;
  private int length;
  private int next;

  public IndexCursor(DataArray array) {
    this(array, false);
  }

  /** One that reads ahead has another thread fetch the next block, which pays on a long walk. */
  public IndexCursor(DataArray array, boolean readsAhead) {
    requireIndices(array);
    this.array = array;
    this.readsAhead = readsAhead;
    block = new long[(int) Math.min(readsAhead ? 1 << 18 : 1 << 15, array.tuples())];
    spare = new long[readsAhead ? block.length : 0];
  }

  static void requireIndices(DataArray array) {
    if (array.components() != 1 || !array.isNumeric()) {
      throw new InvalidMeshException(
          "array '" + array.name() + "' must hold integers of one component");
    }
  }

  public long remaining() {
    return array.tuples() - fetched + length - next;
  }

  public long next() {
    if (next == length) {
      fetch();
    }
    return block[next++];
  }

  private void fetch() {
    if (remaining() == 0) {
      throw new InvalidMeshException("array '" + array.name() + "' ends too early");
    }
    length = (int) Math.min(block.length, remaining());
    if (ahead == null) {
      read(fetched, block);
    } else {
      spare = block;
      block = Workers.await(ahead);
    }
    fetched += length;
    next = 0;
    long first = fetched;
    long[] into = spare;
    ahead = readsAhead && first < array.tuples() ? Workers.start(() -> read(first, into)) : null;
  }

  private long[] read(long first, long[] into) {
    array.read(first, (int) Math.min(into.length, array.tuples() - first), into);
    return into;
  }
}
