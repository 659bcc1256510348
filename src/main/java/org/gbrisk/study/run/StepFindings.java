package org.gbrisk.study.run;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.study.spec.Case;
import org.jspecify.annotations.Nullable;

/** What one step of a result gave, over all its blocks and pieces. */
final class StepFindings {
  /** Where the highest P lies. */
  record Peak(String part, Association association, int index, List<Double> position) {}

  final int index;
  final OptionalDouble time;
  final Tally tally;
  private @Nullable Peak peak;

  StepFindings(Case study, int index, OptionalDouble time) {
    this.index = index;
    this.time = time;
    this.tally = new Tally(study);
  }

  void add(Tally part, String name, Mesh mesh, Association association) {
    if (part.peakSite >= 0 && !(part.peak <= tally.peak)) {
      List<Double> position =
          Arrays.stream(mesh.position(association, part.peakSite)).boxed().toList();
      peak = new Peak(name, association, part.peakSite, position);
    }
    tally.merge(part);
  }

  @Nullable Peak peak() {
    return peak;
  }
}
