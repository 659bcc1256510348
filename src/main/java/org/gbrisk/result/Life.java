package org.gbrisk.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * When P_crack reaches a probability.
 *
 * @param time NaN if it does not within the study
 * @param byFirstStep whether it had by the first step, so that the true life may be shorter
 * @param origin at that time; null if there is none
 */
public record Life(
    double probability, double time, boolean byFirstStep, @Nullable CrackOrigin origin)
    implements Serializable {
  public boolean isReached() {
    return !Double.isNaN(time);
  }
}
