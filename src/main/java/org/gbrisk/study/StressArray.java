package org.gbrisk.study;

import java.util.List;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.field.StressBlocks;
import org.gbrisk.parallel.Progress;
import org.gbrisk.run.site.GivenSites;
import org.gbrisk.run.site.Sites;
import org.gbrisk.run.site.StaticModel;
import org.gbrisk.run.site.Yielding;
import org.gbrisk.spec.Case;

/** Applies a case to stresses in memory. */
final class StressArray {
  private static final String MEND = "An array of stresses has no mesh; run this case on a file.";

  private StressArray() {}

  /** P for each six numbers of {@code stress}. */
  static double[] probabilities(Case study, double[] stress) {
    if (stress.length % 6 != 0) {
      throw new BadInputException(
          "the array holds "
              + stress.length
              + " numbers. Give six a point: xx, yy, zz, xy, yz, xz.");
    }
    if (study.zoning() != null) {
      throw new BadInputException(study.file(), "the case has regions. " + MEND);
    }
    if (study.regions().get(0).dependsOnSurface()) {
      throw new BadInputException(
          study.file(),
          "grains.at_surface needs a surface. Remove it, or run this case on a file.");
    }
    Sites sites =
        InputFault.placed(
            () ->
                new Sites(
                    study,
                    new GivenSites(
                        stress.length / 6,
                        site -> 0,
                        (array, components) -> {
                          throw GivenSites.lacking(array, components, MEND);
                        }),
                    Yielding.NONE),
            problem -> new BadInputException(study.file(), problem));
    StressBlocks reader =
        (first, count, into) -> System.arraycopy(stress, 6 * first, into, 0, 6 * count);
    return new StaticModel(study).map(sites, () -> reader, List.of(), Progress.SILENT).overload();
  }
}
