package org.gbrisk.boundary;

import org.gbrisk.numerics.Require;
import org.gbrisk.tensor.SymmetricTensor;

/**
 * How some boundaries answer a load Σ: σnn = M : (R Σ Rᵀ) + f. R turns the component's frame into
 * the boundary's, whose z is the normal, and f is normal with mean 0 and deviation s·Σmises.
 *
 * @param weight the share of the family's boundary area
 * @param tensor M; diag(0, 0, 1) is the plain projection of the load on the normal
 * @param fluctuation s, which may be 0
 */
public record Response(double weight, SymmetricTensor tensor, double fluctuation) {
  /** Refuses a weight that is not positive, a negative fluctuation and anything not finite. */
  public Response {
    Require.positive("a response's weight", weight);
    Require.notNegative("a response's fluctuation", fluctuation);
    for (double component : tensor.toArray()) {
      Require.finite("each component of a response", component);
    }
  }
}
