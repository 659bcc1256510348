package org.gbrisk.run.site;

import java.util.function.Function;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.spec.Family;

/** What is held against the threshold, at any factor on the load. For one thread. */
public interface SiteRisk {
  /** Makes one for a thread, of a part that has been mapped. */
  interface Source {
    /** With each family's own boundary stress, or with another in its place. */
    SiteRisk forThread(Function<Family, BoundaryStress> stresses);

    /**
     * The same for some sites only, so that the rest of the part can be freed.
     *
     * @param sites ascending
     * @param stress what {@link #worstStress} gave for each
     */
    default Source keeping(int[] sites, double[] stress) {
      return this;
    }

    /** The same at a time since the step before, in a time study that keeps its steps' starts. */
    default Source at(double time) {
      throw new IllegalStateException("these sites have no past");
    }
  }

  /** Announces that the next moves are to these sites, at most a block of them. */
  default void expect(int first, int count) {}

  /** Only to a site that has a risk. Sites in ascending order are the quickest. */
  void moveTo(int site);

  /** With every stress times this factor. The outcome holds until the next call. */
  SiteOutcome at(double load);

  /** Whether {@link #at} is so slow at this site that a search should use {@link #estimate}. */
  default boolean hasEstimate() {
    return false;
  }

  /** Makes the estimate exact at this factor. At a factor of 1 that costs nothing. */
  default void anchorEstimate(double load) {}

  /** Near its anchor, this is off by less than the relative distance from there. */
  default SiteOutcome estimate(double load) {
    return at(load);
  }

  /**
   * The same as {@link #at} at a factor of 1, for the families' own boundary stresses. It may be
   * quicker.
   */
  default SiteOutcome asMapped() {
    return at(1);
  }

  /**
   * Writes the stresses that decide P of one of a region's families, each over the factor on the
   * strength at its time, and returns how many there are.
   */
  int states(int region, int family, double[] into);

  /** Writes the stress with the highest tension so far. A history keeps it only for cracks. */
  void peakStress(double[] into);

  /** Writes the stress that is worst for one of a region's families. */
  void worstStress(int region, int family, double[] into);

  /** The factor on that family's strength. */
  double factor(int region, int family);
}
