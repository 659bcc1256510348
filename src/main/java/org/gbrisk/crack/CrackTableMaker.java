package org.gbrisk.crack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.gbrisk.crack.network.ClusterSampler;
import org.gbrisk.parallel.Workers;
import org.gbrisk.tensor.Vector3;

/** Samples the network under many {@link TrialPattern}s, and writes the {@link CrackTable}. */
public final class CrackTableMaker {
  static final int PATTERNS = 160;

  /** What one pattern gave at one level of P. */
  record Sample(TraceFabric fabric, ClusterSampler.Densities densities) {}

  private CrackTableMaker() {}

  /** Takes the file to write. It needs about half an hour of one core. */
  public static void main(String[] arguments) throws IOException {
    List<List<Sample>> samples =
        IntStream.range(0, CrackTable.LEVELS.length)
            .mapToObj(level -> Workers.mapEach(PATTERNS, pattern -> sample(level, pattern)))
            .toList();
    Files.writeString(Path.of(arguments[0]), new CrackTableFit(samples).text());
  }

  static Sample sample(int level, int pattern) {
    double probability = CrackTable.probabilityOf(CrackTable.LEVELS[level]);
    ToDoubleFunction<Vector3> chance =
        TrialPattern.of(new SobolSequenceGenerator(TrialPattern.DIMENSIONS).skipTo(pattern + 1))
            .at(probability);
    // Rare cracks need more effort, and each of those near percolation costs more.
    int effort = probability < 0.04 ? 16_000 : probability < 0.55 ? 4800 : 1200;
    return new Sample(
        TrialPattern.fabricOf(chance),
        ClusterSampler.sample(chance, effort, (long) level * PATTERNS + pattern));
  }
}
