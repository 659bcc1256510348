package org.gbrisk.run.time;

import java.io.Serializable;
import java.util.Arrays;
import org.gbrisk.tensor.Vector3;

/** What the sites of one part remember from step to step, in pages that threads share out. */
public final class PartMemory implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Few, since a site can take milliseconds. */
  static final int SITES_A_PAGE = 32;

  final long numbering;

  /** Where its first site lay at its last step, by which it is known if the parts change order. */
  Vector3 anchor;

  /** Each load's stress at its last step, if a series changes it; else empty. */
  double[][] fields = {};

  /** Empty before the part's first step. */
  final double[][] pages;

  /** Of the part's last step; NaN before its first. */
  double time = Double.NaN;

  /** Whether each site also remembers the stress with its highest tension. */
  final boolean keepsPeakStress;

  PartMemory(long numbering, Vector3 anchor, int sites, boolean keepsPeakStress) {
    this.keepsPeakStress = keepsPeakStress;
    this.anchor = anchor;
    this.numbering = numbering;
    pages = new double[(sites + SITES_A_PAGE - 1) / SITES_A_PAGE][0];
  }

  /** The pages as they are now, which later steps leave alone. */
  PartMemory copyOfPages() {
    var copy = new PartMemory(numbering, anchor, pages.length * SITES_A_PAGE, keepsPeakStress);
    Arrays.setAll(copy.pages, page -> pages[page].clone());
    return copy;
  }
}
