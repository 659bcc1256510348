package org.gbrisk.run.site;

import java.util.List;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Grains;
import org.jspecify.annotations.Nullable;

/** Where {@link Sites} get their regions and arrays: from a mesh, or from the user. */
public interface SiteSource {
  int count();

  /** One bit for each of the case's regions that the site lies in. */
  long regionsAt(int site);

  /**
   * For each factor, the value of its array that governs at each site, as one region sees it; NaN
   * where there is none.
   */
  double[][] factorValues(List<Family.Factor> factors, int region);

  /** The highest value of an array that each site meets; null if the sites have no history. */
  default double @Nullable [] temperatures(String array, int region) {
    return null;
  }

  /** For grains whose frame comes from one or two arrays. */
  GrainFrames frames(Grains grains, int region);

  /** Whether a site is a point of no cell, and so no material. */
  default boolean isLoose(int site) {
    return false;
  }
}
