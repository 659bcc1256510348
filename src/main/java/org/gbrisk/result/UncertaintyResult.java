package org.gbrisk.result;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.gbrisk.numerics.SaltelliDesign;
import org.gbrisk.numerics.SaltelliDesign.Statistic;
import org.gbrisk.spec.Cracks;
import org.jspecify.annotations.Nullable;

/**
 * What is not known of a case's numbers, carried to its answer.
 *
 * @param places how many sites of the surface stood for all
 * @param placeError about the most that this costs in the logarithm of the expected cracks
 * @param exceedance the chance that the threshold or the limit is exceeded
 * @param expected the cracks; null unless the case counts them
 * @param life to the leading probability; null unless the case has lives
 * @param history the expected cracks at some times; empty likewise
 */
public record UncertaintyResult(
    int places,
    double placeError,
    Statistic exceedance,
    UncertainFigure peak,
    UncertainFigure margin,
    @Nullable UncertainFigure expected,
    @Nullable UncertainFigure life,
    NavigableMap<Double, UncertainFigure> history) {
  public long evaluations() {
    return margin.pooled().count();
  }

  /** The figure that the inputs are ranked by: the first of life, cracks and margin that can be. */
  public UncertainFigure ranked() {
    return Stream.of(life, expected)
        .filter(one -> one != null && !one.influences().isEmpty())
        .findFirst()
        .orElse(margin);
  }

  /** What people are to call that one. */
  public String rankedName() {
    return ranked().equals(life)
        ? "the life"
        : ranked().equals(expected) ? "the expected cracks" : "the margin";
  }

  /** P_crack over both the scatter between boundaries and the lack of knowledge. */
  public Statistic overallProbability() {
    return SaltelliDesign.mean(Objects.requireNonNull(expected).values(), Cracks::probabilityOf);
  }

  /**
   * The share of the samples in which this design is safer than another, by the rule of a
   * comparison. Both have the same values of the inputs in each sample. A tie counts half.
   */
  public double chanceOfBeating(UncertaintyResult other) {
    double[] order = differences(margin, other.margin);
    if (life != null && other.life != null) {
      double[] byLife = differences(life, other.life);
      double[] byCracks =
          differences(Objects.requireNonNull(other.expected), Objects.requireNonNull(expected));
      Arrays.setAll(
          order, i -> byLife[i] != 0 ? byLife[i] : byCracks[i] != 0 ? byCracks[i] : order[i]);
    }
    return Arrays.stream(order).map(sign -> (1 + sign) / 2).average().orElseThrow();
  }

  /** The sign of each. */
  private static double[] differences(UncertainFigure one, UncertainFigure other) {
    return Streams.zip(one.pooled().boxed(), other.pooled().boxed(), Double::compare)
        .mapToDouble(Integer::signum)
        .toArray();
  }
}
