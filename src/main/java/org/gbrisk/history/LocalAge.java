package org.gbrisk.history;

import org.gbrisk.strength.DegradationLaw;

/** The age that one site has under one degradation law. A workspace for one thread. */
interface LocalAge {
  DegradationLaw law();

  /** A site before its first step. */
  void clear();

  void read(StateBuffer buffer);

  void write(StateBuffer buffer);

  /**
   * Moves on to the end of the load's span.
   *
   * @param continuous whether the site was known at the span's start
   * @param since when it began to age, if it was not
   */
  void advance(StepLoad load, boolean continuous, double since);

  double age();

  /** At a time within the span that it last advanced over. */
  double ageAt(StepLoad load, double time);

  /** Whether the law's factor was nowhere in that span lower than at its end. */
  default boolean falls() {
    return true;
  }

  /**
   * The share by which the factor may fall short of its chord between two times of that span,
   * because it rises there. Where it only falls or barely rises, it is 0.
   */
  default double sagOfRise(StepLoad load, double from, double to) {
    return 0;
  }
}
