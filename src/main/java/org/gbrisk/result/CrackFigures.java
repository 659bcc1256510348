package org.gbrisk.result;

import java.io.Serializable;
import org.gbrisk.spec.Cracks;

/**
 * The cracks of the whole component at one step.
 *
 * @param expected how many; in a time study, so far
 * @param margin the factor on the stress that puts P_crack at the limit; NaN without a limit, or if
 *     the step is not written
 * @param equivalentThreshold the peak P on the surface under that factor
 */
public record CrackFigures(double expected, double margin, double equivalentThreshold)
    implements Serializable {
  /** Of at least one crack. */
  public double probability() {
    return Cracks.probabilityOf(expected);
  }
}
