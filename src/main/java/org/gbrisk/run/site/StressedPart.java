package org.gbrisk.run.site;

import java.util.List;
import java.util.function.Supplier;
import org.gbrisk.InputFault;
import org.gbrisk.field.ComponentLayout;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.spec.Case;
import org.gbrisk.surface.Place;
import org.gbrisk.text.Numbers;

/**
 * One piece or block at one step, with its stress.
 *
 * @param index among the parts of its step
 * @param name empty for a step's only part
 * @param loads one for each of the case's, before any factor
 * @param numbering a digest of the sites' cells and regions, which a history must not change
 */
public record StressedPart(
    int index,
    String name,
    Mesh mesh,
    Association association,
    Sites sites,
    List<LoadStress> loads,
    Supplier<Long> numbering) {
  public Place place(int site) {
    return Place.of(name, mesh, association, site);
  }

  /** How many tensors each site has. Throws InputFault if the loads differ in that. */
  public int tensorsPerSite() {
    int[] counts =
        loads.stream().mapToInt(load -> load.field().tensorsPerTuple()).distinct().toArray();
    if (counts.length > 1) {
      throw new InputFault(
          "one load has "
              + Numbers.count(counts[0], "tensor")
              + " a cell and another "
              + counts[1]
              + ", so they cannot be added. Export all loads at the same points.");
    }
    return counts[0];
  }

  /** Some of its points or cells, as sites from 0. {@link #place} does not know them. */
  public StressedPart only(int[] some) {
    return with(sites.only(some), loads.stream().map(load -> load.only(some)).toList());
  }

  /** The same part in a variant of its case. */
  public StressedPart under(Case variant) {
    return with(sites.under(variant), loads);
  }

  /** Whether the order of its first load's components is only assumed. */
  public boolean hasRivals() {
    return loads.get(0).field().layout().hasRivals();
  }

  /** The part of a static run, under one of {@link ComponentLayout#RIVALS}. */
  public StressedPart inRivalOrder(int order) {
    return with(sites, List.of(loads.get(0).reordered(ComponentLayout.RIVALS.get(order))));
  }

  private StressedPart with(Sites otherSites, List<LoadStress> otherLoads) {
    return new StressedPart(index, name, mesh, association, otherSites, otherLoads, numbering);
  }

  /** The same part with a site for each tensor. */
  StressedPart byTensor() {
    int each = tensorsPerSite();
    return new StressedPart(
        index, name, mesh, association, sites.repeated(each), loads, () -> numbering.get() + each);
  }
}
