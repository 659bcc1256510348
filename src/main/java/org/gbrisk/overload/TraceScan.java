package org.gbrisk.overload;

/**
 * Tells which of a family's traces on a free surface are overloaded, by the normals of their
 * boundaries. The sum over them is near P, but only an {@link Evaluator} gives P to its stated
 * accuracy. It serves one thread.
 */
public interface TraceScan {
  /** Takes the traces whose boundaries have about one normal. */
  interface Visitor {
    /**
     * Takes a unit normal in the component's frame.
     *
     * @param weight their share of the family's trace length
     * @param chance that such a boundary is overloaded, by the load that is the worst for it
     */
    void visit(double x, double y, double z, double weight, double chance);
  }

  /** Takes so many loads of six components each, which it may change, at a site with a normal. */
  void scan(double[] loads, int count, Site site, Visitor visitor);
}
