package org.gbrisk.calibration;

import java.util.List;

/**
 * Like specimens that were judged whole: so many of them had a crack by the exposure's age, and the
 * others were still sound then. If the exposure gives an earlier age at which all were sound, the
 * cracks came between the two.
 */
public record SpecimenBatch(Exposure exposure, int specimens, int failed) {
  /**
   * The likelihood's binomial factors: being sound at the earlier age, and failing or not since.
   */
  public List<Specimen> asCounts() {
    var since = new Specimen(exposure, specimens, failed);
    return Double.isNaN(exposure.soundAt())
        ? List.of(since)
        : List.of(new Specimen(exposure.withAge(exposure.soundAt()), specimens, 0), since);
  }
}
