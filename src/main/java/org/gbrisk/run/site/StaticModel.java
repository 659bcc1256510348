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
    ParallelSites.run(sites.count(), progress, () -> new Worker(map, readers.get(), rivals))
        .forEach(worker -> map.tally().merge(worker.tally));
    return map;
  }

  private final class Worker implements ParallelSites.Worker {
    final Tally tally = new Tally(study);
    private final PartMap map;
    private final StaticSite model;
    private final Invariants stress = new Invariants();
    private final RivalOrders rivals;

    Worker(PartMap map, StressBlocks reader, List<List<Slot>> orders) {
      this.map = map;
      model = new StaticSite(study, Family::stress, map.sites(), reader);
      rivals = new RivalOrders(study, orders, map, model, tally);
    }

    @Override
    public void work(int first, int count) {
      model.expect(first, count);
      for (int i = 0; i < count; i++) {
        if (map.sites().isLeftOut(first + i)) {
          continue;
        }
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
      rivals.tryAt(site, offset, stress, probability);
    }
  }
}
