package org.gbrisk.overload;

import org.gbrisk.tensor.SymmetricTensor;

/**
 * The distribution of the normal stress σnn on one family of boundaries, for any load. The map,
 * histories, margins and calibration know a family through this alone. It is thread-safe.
 *
 * <p>Each boundary must be linearly elastic: σnn = W : Σ, with a tensor W that it keeps through
 * time. Margins rest on that, since scaling the load then equals dividing the strength; so do
 * histories, which keep only the corners of the convex hull of the loads.
 */
public interface BoundaryStress {
  /** The mean and the standard deviation of σnn, in MPa. */
  record Spread(double mean, double deviation) {}

  /** A workspace for one thread. */
  Evaluator newEvaluator();

  /** A workspace for one thread, for histories whose loads are not proportional. */
  Overlap newOverlap(Strength strength);

  /** A workspace for one thread, for counting cracks. */
  TraceScan newTraceScan(Strength strength);

  Spread spreadUnder(SymmetricTensor load, Site site);
}
