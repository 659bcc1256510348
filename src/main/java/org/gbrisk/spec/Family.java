package org.gbrisk.spec;

import java.util.List;
import java.util.stream.Stream;
import org.gbrisk.model.FamilyStress;
import org.gbrisk.numerics.LinearTable;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Strength;
import org.gbrisk.strength.Clock;
import org.gbrisk.strength.Degradation;
import org.jspecify.annotations.Nullable;

/**
 * Boundaries of one type and one strength law, which make up a fraction of the boundary area.
 *
 * @param modelType the name by which the case chose its model
 * @param bandKey the key of the case that sets its band of the fluctuation, if one does
 * @param tested null unless the case says on which specimens the strength was fitted
 */
public record Family(
    String name,
    double fraction,
    String modelType,
    FamilyStress model,
    @Nullable String bandKey,
    Strength strength,
    List<Factor> factors,
    List<Degradation> degradation,
    @Nullable TestedRange tested) {
  /** Multiplies the strength by a function of an array of the mesh. */
  public record Factor(String array, LinearTable table) {}

  Family withStrength(Strength other) {
    return new Family(
        name, fraction, modelType, model, bandKey, other, factors, degradation, tested);
  }

  /** Those of its degradation laws that have one, in their order. */
  public List<Clock> clocks() {
    return degradation.stream().flatMap(one -> Stream.ofNullable(one.clock())).toList();
  }

  /** The law of σnn. The first call may simulate a polycrystal, so check all else before it. */
  public BoundaryStress stress() {
    return model.get();
  }
}
