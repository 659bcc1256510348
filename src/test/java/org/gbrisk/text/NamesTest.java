package org.gbrisk.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void letterCaseMattersOnlyWhereItTellsNamesApart() {
    assertThat(Names.match("GAMMA-FE", List.of("Al", "gamma-Fe"))).contains("gamma-Fe");
    assertThat(Names.match("ab", List.of("Ab", "ab"))).contains("ab");
    assertThat(Names.match("AB", List.of("Ab", "ab"))).isEmpty();
  }

  @Test
  void unicodeFormDoesNotMatter() {
    assertThat(Names.match("ＭＰａ", List.of("Pa", "MPa"))).contains("MPa");
    assertThat(Names.match("re\u0301gion", List.of("région"))).contains("région");
  }

  @Test
  void unknownNameGetsTheNearestValidOne() {
    assertThat(Names.unknown("law", "wiebull", List.of("normal", "weibull")))
        .isEqualTo("unknown law 'wiebull'. Did you mean 'weibull'? Choose from: normal, weibull.");
  }
}
