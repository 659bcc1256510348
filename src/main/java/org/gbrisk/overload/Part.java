package org.gbrisk.overload;

import org.gbrisk.tensor.SymmetricTensor;

/**
 * One response of a group, split by how its terms change with the twist of the boundary's frame.
 *
 * @param weight its share of the group
 */
record Part(double weight, SymmetricTensor tensor) {
  private static final double ROUNDING = 1e-11;

  /** A - B: the factor on the deviator's normal component. */
  double normal() {
    return tensor.zz() - (tensor.xx() + tensor.yy()) / 2;
  }

  double split() {
    return (tensor.xx() - tensor.yy()) / 2;
  }

  /** The size of the terms that turn with the twist. */
  double traction() {
    return Math.hypot(tensor.xz(), tensor.yz());
  }

  /** The size of the terms that turn twice as fast. */
  double inPlane() {
    return Math.hypot(split(), tensor.xy());
  }

  boolean ignoresTwist() {
    return traction() + inPlane() < ROUNDING;
  }

  /** A bound on |M : N| over the deviators N with a von Mises value of 1. */
  double reach() {
    double twisting = traction() * traction() + inPlane() * inPlane();
    return 2.0 / 3 * Math.sqrt(normal() * normal() + 3 * twisting);
  }
}
