package org.gbrisk.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "300, 300",
    "0.29587, 0.2959",
    "-2.2e-7, -2.2e-7",
    "8019583.8, 8020000",
    "99999999, 1e8",
    "NaN, NaN"
  })
  void printsFourDigits(double value, String expected) {
    assertThat(Numbers.brief(value)).isEqualTo(expected);
  }
}
