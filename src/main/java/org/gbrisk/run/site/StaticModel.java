package org.gbrisk.run.site;

import java.util.List;
import java.util.function.Supplier;
import org.gbrisk.field.ComponentLayout;
import org.gbrisk.field.Slot;
import org.gbrisk.field.StressBlocks;
import org.gbrisk.parallel.ParallelSites;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.StepTime;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.tensor.Invariants;

/** Maps each step on its own. The stress is read a block at a time, and nothing is kept. */
public final class StaticModel implements SiteModel {
  private final Case study;

  public StaticModel(Case study) {
    this.study = study;
  }

  @Override
  public PartMap map(StepTime step, StressedPart part, Progress progress) {

    List<List<Slot>> rivals = part.hasRivals() ? ComponentLayout.RIVALS : List.of();
    return map(part.sites(), part.loads().get(0)::newReader, rivals, progress);
  }

  /**
   * Maps some sites; each thread takes a reader of its own.
   *
   * @param rivals other orders of the components, under each of which the peak P is also found
   */
  public PartMap map(
      Sites sites, Supplier<StressBlocks> readers, List<List<Slot>> rivals, Progress progress) {
    var map = new PartMap(study, sites, false, new StaticSite.Source(study, sites, readers));
    int[][] orders =
        rivals.stream()
            .map(order -> order.stream().mapToInt(Slot::index).toArray())
            .toArray(int[][]::new);
    ParallelSites.run(sites.count(), progress, () -> new Worker(map, readers.get(), orders))
        .forEach(worker -> map.tally().merge(worker.tally));
    return map;
  }

  private final class Worker implements ParallelSites.Worker {
    final Tally tally = new Tally(study);
    private final PartMap map;
    private final StaticSite model;
    private final Invariants stress = new Invariants();
    private final double[] rival = new double[6];

    /** For each rival order, where it puts each stored number. */
    private final int[][] rivalOrders;

    Worker(PartMap map, StressBlocks reader, int[][] rivalOrders) {
      this.map = map;
      this.rivalOrders = rivalOrders;
      model = new StaticSite(study, Family::stress, map.sites(), reader);
    }

    @Override
    public void work(int first, int count) {
      model.expect(first, count);
      for (int i = 0; i < count; i++) {
        if (stress.set(model.block, 6 * i).isFinite()) {
          mapSite(first + i, 6 * i);
        } else {
          map.setMissing(first + i, tally);
        }
      }
    }

    private void mapSite(int site, int offset) {
      map.setStress(site, stress.mises(), stress.largest(), stress.smallest(), tally);
      SiteOutcome outcome = model.under(site, stress);
      double probability = outcome.probability();
      map.setOutcome(site, outcome, tally);
      map.setRisk(site, probability, outcome.known(), tally);
      for (int order = 0; order < rivalOrders.length; order++) {
        boolean same = true;
        for (int slot = 0; slot < 6; slot++) {
          int place = rivalOrders[order][slot];
          rival[place] = model.block[offset + slot];
          same &= rival[place] == model.block[offset + place];
        }
        map.setRival(
            site,
            order,
            same ? probability : model.under(site, stress.set(rival, 0)).probability(),
            tally);
      }
    }
  }
}
