package org.gbrisk.boundary;

import java.util.List;

/**
 * Predicts the normal stress on a family of boundaries from the stress in the component.
 *
 * <p>A plugin implements this with a record, whose components are the model's parameters. It is
 * asked once a family, before any point is computed.
 */
public interface StressModel {
  /**
   * The family as a mixture of responses, whose weights sum to 1.
   *
   * @throws IllegalArgumentException if the model does not hold for this material or family; the
   *     user sees the message, so it should name the mend
   */
  List<Response> responses(ModelContext context);
}
