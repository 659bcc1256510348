package org.gbrisk.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.gbrisk.parallel.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexCursorTest {
  @ParameterizedTest
  @CsvSource({"true, 1", "true, 3", "false, 3"})
  void walksThroughManyBlocksAndThenEnds(boolean readsAhead, int threads) {
    long[] values = LongStream.range(0, 1_000_003).toArray();
    var cursor = new IndexCursor(DataArray.of("ids", 1, values), readsAhead);
    long[] found =
        Job.onAllCores()
            .withThreads(threads)
            .run(() -> LongStream.generate(cursor::next).limit(values.length).toArray());
    assertThat(Arrays.mismatch(found, values)).isEqualTo(-1);
    assertThatThrownBy(cursor::next).hasMessageContaining("ends too early");
  }
}
