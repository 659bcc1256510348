package org.gbrisk.run;

import java.nio.file.Path;
import java.util.List;
import org.gbrisk.HeapTooSmall;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Timing;

/**
 * Estimates the bulk data of a run. The bytes are those of docs/performance.md and docs/fatigue.md.
 */
final class HeapNeed {
  /** A compressed file's points take up more than this. */
  private static final int LEAST_BYTES_A_POINT = 30;

  /** The outer faces, the margins and the page, for each site of a compact part. */
  private static final int SCREENING = 260;

  /** The histories of the other parts can wait on disk. */
  private static final int PARTS_IN_HEAP = 4;

  private HeapNeed() {}

  /**
   * Takes the files that are read.
   *
   * @param largestPart its points or cells; 0 if not even one part could be loaded
   * @param parts of a step
   */
  static HeapTooSmall of(Case study, List<Path> files, long largestPart, int parts) {
    long largestFile = files.stream().mapToLong(file -> file.toFile().length()).max().orElse(0);
    double sites =
        largestPart > 0 ? (double) largestPart : (double) largestFile / LEAST_BYTES_A_POINT;
    // Text is parsed into the heap. A part that was loaded has fitted into the present one.
    double meshes =
        largestPart > 0
            ? Math.min(Runtime.getRuntime().maxMemory(), 2 * largestFile)
            : 2.0 * largestFile;
    int loads = study.timing() == null ? 1 : study.timing().loads().size();
    double kept = study.timing() == null ? 0 : historyBytes(study, study.timing());
    double screened = study.screening() == null ? 0 : SCREENING;
    return new HeapTooSmall(
        loads * meshes
            + sites * (mapBytes(study) + Math.min(parts, PARTS_IN_HEAP) * kept + parts * screened));
  }

  private static double mapBytes(Case study) {
    long factors = study.families().mapToLong(family -> family.factors().size()).sum();
    long axes = study.regions().stream().mapToLong(region -> region.grains().arrays().size()).sum();
    return 8.0 * (5 + study.familyNames().size())
        + (study.zoning() == null ? 0 : 24)
        + 48.0 * factors
        + 96.0 * axes;
  }

  private static double historyBytes(Case study, Timing timing) {
    // One field gives proportional stresses unless it is a series; half the kept states is usual.
    int states =
        timing.loads().size() == 1 && !timing.steps().isEmpty() ? 2 : timing.keptStates() / 2;
    int families =
        study.regions().stream().mapToInt(region -> region.families().size()).max().orElseThrow();
    return 40
        + 96.0 * timing.loads().size()
        + families * (144 + 56.0 * states + (study.countsDamage() ? 240 : 0));
  }
}
