package org.gbrisk.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DataArrayTest {
  @Test
  void readsABlockOfTuplesFromEachPrimitiveType() {
    for (DataArray array :
        List.of(
            DataArray.of("a", 2, new double[] {1, 2, 3, 200, 5, 6}),
            DataArray.of("a", 2, new float[] {1, 2, 3, 200, 5, 6}),
            DataArray.of("a", 2, new int[] {1, 2, 3, 200, 5, 6}),
            DataArray.of("a", 2, new long[] {1, 2, 3, 200, 5, 6}),
            DataArray.of("a", 2, new byte[] {1, 2, 3, (byte) 200, 5, 6}))) {
      double[] block = new double[5];
      array.read(1, 2, block);
      assertThat(block).containsExactly(3, 200, 5, 6, 0);
    }
  }

  @Test
  void readsBitsFromTheMiddleOfAByte() {
    var bits =
        DataArray.ofValues(
            "b", ValueType.BIT, 3, 12, Bytes.of(new byte[] {0b00000001, (byte) 0b10100000}));
    assertThat(bits.tuple(2)).containsExactly(0, 1, 1);
  }

  @Test
  void addressesValuesBeyondTwoGigabytes() {
    var array = DataArray.computed("big", ValueType.FLOAT64, 2, 3_000_000_000L, i -> (double) i);
    assertThat(array.tuple(2_999_999_999L)).containsExactly(5_999_999_998.0, 5_999_999_999.0);
  }

  @Test
  void builtValuesSpanPages() {
    var builder = new ArrayBuilder(ValueType.INT32);
    LongStream.range(0, 200_000).forEachOrdered(builder::add);
    long[] values = new long[200_000];
    builder.build("n", 1).read(0, values.length, values);
    assertThat(values).isEqualTo(LongStream.range(0, 200_000).toArray());
  }

  @Test
  void swappedBytesMayBeReadFromWithinAValue() {
    assertThat(Bytes.of(new byte[] {1, 2, 3, 4, 5, 6, 7, 8}).swapped(4).read(3, 3))
        .containsExactly(1, 8, 7);
  }

  @Test
  void keepsTexts() {
    assertThat(DataArray.ofStrings("t", List.of("é", "", "b")).strings())
        .containsExactly("é", "", "b");
  }

  @Test
  void refusesBrokenTuplesAndTooFewNames() {
    assertThatThrownBy(() -> DataArray.of("a", 2, new double[3])).hasMessageContaining("3 values");
    assertThatThrownBy(() -> DataArray.of("a", 2, new double[2], "x"))
        .hasMessageContaining("1 names");
  }
}
