package org.gbrisk.strength;

/**
 * The distribution of the strength σc over the boundaries of one family.
 *
 * <p>A plugin implements this with a record, whose components are the law's parameters. It is
 * called from many threads at once.
 */
public interface StrengthLaw {
  /**
   * Prob(σc &lt; stress), for any stress in MPa. It must rise from 0 to 1 and never fall; it may
   * jump.
   *
   * <p>Small probabilities decide the far tail of P, so compute them directly, never as 1 minus
   * something.
   */
  double probabilityBelow(double stress);
}
