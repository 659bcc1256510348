package org.gbrisk.strength;

import org.gbrisk.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One of a family's degradation laws, as the case has it.
 *
 * @param clock by which each place ages; null if all age with the study's time
 */
@Internal
public record Degradation(DegradationLaw law, @Nullable Clock clock) {
  /** Whether each place has an age of its own, which must be summed through its whole past. */
  public boolean isLocal() {
    return clock != null || law instanceof DamageLaw;
  }
}
