package org.gbrisk.spec;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gbrisk.crystal.Lattice;
import org.gbrisk.crystal.Material;
import org.gbrisk.overload.Strength;
import org.gbrisk.strength.Degradation;

/**
 * A part of the component with one material and one set of boundaries.
 *
 * @param ids its values of the array that divides the component
 * @param sets the FE model's sets that it holds besides
 */
public record Region(
    String name,
    Set<Long> ids,
    List<String> sets,
    Material material,
    Grains grains,
    List<Family> families,
    OptionalDouble yieldStress) {
  /** A site's regions are held as the bits of a long, whose last bit marks an unlisted id. */
  public static final int MOST = Long.SIZE - 1;

  /** The stress above which the model does not hold; infinite if none is given. */
  public double elasticLimit() {
    return yieldStress.orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether P at the screened surface differs from that in the bulk. */
  public boolean dependsOnSurface() {
    return families.stream().anyMatch(family -> family.model().dependsOnSurface());
  }

  /** Whether P at the screened surface is an upper bound, though the material yields a little. */
  public boolean boundsYielding() {
    return material.lattice() == Lattice.Cubic.FCC
        && families.stream().allMatch(family -> family.model().boundsYielding());
  }

  /** The family with the least median strength; of equals, the first by name. */
  public Family weakest() {
    return Collections.min(
        families,
        Comparator.<Family>comparingDouble(one -> one.strength().median())
            .thenComparing(Family::name));
  }

  Region withStrengths(UnaryOperator<Strength> exchange) {
    List<Family> others =
        families.stream()
            .map(family -> family.withStrength(exchange.apply(family.strength())))
            .toList();
    return new Region(name, ids, sets, material, grains, others, yieldStress);
  }

  /** The laws of every family of some regions. */
  public static List<Degradation> degradationOf(List<Region> regions) {
    return regions.stream()
        .flatMap(region -> region.families().stream())
        .flatMap(family -> family.degradation().stream())
        .toList();
  }
}
