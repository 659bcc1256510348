package org.gbrisk.study.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.gbrisk.field.Slot;
import org.gbrisk.field.StressBlocks;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.study.spec.Case;
import org.gbrisk.tensor.Invariants;
import org.jspecify.annotations.Nullable;

/** P and the other outputs at every site of one mesh. */
final class OverloadMap {
  static final String OVERLOAD = "P_overload";

  private final Case study;
  private final Sites sites;
  private final List<List<Slot>> rivalOrders;
  private final List<String> familyNames;
  private final List<@Nullable LocalRegion> locals = new ArrayList<>();
  private final double[] yieldStresses;
  private final double[] overload;
  private final double[][] families;
  private final double[] mises;
  private final double[] principal;
  private final byte[] aboveThreshold;
  private final byte[] aboveYield;

  /** Prepares the map; the peak P is also found for each of the rival orders of the components. */
  OverloadMap(Case study, Sites sites, List<List<Slot>> rivalOrders, Remarks remarks) {
    this.study = study;
    this.sites = sites;
    this.rivalOrders = rivalOrders;
    familyNames = study.familyNames();
    int count = sites.count();
    long present = 0;
    for (int site = 0; site < count; site++) {
      present |= sites.regionsAt(site);
    }
    // A block need not have the arrays of regions that lie elsewhere.
    for (int index = 0; index < study.regions().size(); index++) {
      locals.add(
          (present >> index & 1) == 0
              ? null
              : new LocalRegion(study.regions().get(index), index, sites, remarks));
    }
    yieldStresses =
        study.regions().stream()
            .mapToDouble(region -> region.yieldStress().orElse(Double.POSITIVE_INFINITY))
            .toArray();
    overload = undefined(count);
    families = familyNames.stream().map(name -> undefined(count)).toArray(double[][]::new);
    mises = undefined(count);
    principal = undefined(count);
    aboveThreshold = new byte[count];
    aboveYield = new byte[count];
  }

  /** Fills the map; each thread takes a reader of its own. */
  Tally compute(Supplier<StressBlocks> readers, int threads, Progress progress) {
    Tally total = new Tally(study);
    Blocks.run(sites.count(), threads, progress, () -> new Worker(readers.get()))
        .forEach(worker -> total.merge(worker.tally));
    return total;
  }

  double[] overload() {
    return overload;
  }

  List<DataArray> arrays() {
    List<DataArray> arrays = new ArrayList<>();
    arrays.add(DataArray.of(OVERLOAD, 1, overload));
    for (int family = 0; family < families.length; family++) {
      arrays.add(DataArray.of("P_" + familyNames.get(family), 1, families[family]));
    }
    arrays.add(DataArray.of("mises_MPa", 1, mises));
    arrays.add(DataArray.of("principal_max_MPa", 1, principal));
    if (study.threshold().isPresent()) {
      arrays.add(DataArray.of("above_threshold", 1, aboveThreshold));
    }
    if (study.hasYieldStress()) {
      arrays.add(DataArray.of("above_yield", 1, aboveYield));
    }
    return arrays;
  }

  private static double[] undefined(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private final class Worker implements Blocks.Worker {
    final Tally tally = new Tally(study);
    private final StressBlocks reader;
    private final SiteEvaluator evaluator = new SiteEvaluator(sites, locals, familyNames);
    private final Invariants stress = new Invariants();
    private final double threshold = study.threshold().orElse(Double.POSITIVE_INFINITY);
    private final double[] block = new double[6 * Math.min(Blocks.LARGEST, sites.count())];
    private final double[] rival = new double[6];

    Worker(StressBlocks reader) {
      this.reader = reader;
    }

    @Override
    public void work(int first, int count) {
      reader.read(first, count, block);
      tally.count += count;
      for (int i = 0; i < count; i++) {
        if (stress.set(block, 6 * i).isFinite()) {
          computeSite(first + i);
          tryRivalOrders(first + i, 6 * i);
        } else {
          tally.missing++;
        }
      }
    }

    private void computeSite(int site) {
      mises[site] = stress.mises();
      principal[site] = stress.largest();
      tally.addStress(stress);
      double probability = evaluator.probability(site, stress);
      overload[site] = probability;
      aboveThreshold[site] = (byte) (probability > threshold ? 1 : 0);
      tally.aboveThreshold += aboveThreshold[site];
      evaluator.copyFamilies(families, site);
      for (int family = 0; family < families.length; family++) {
        Tally.raise(tally.familyPeaks, family, families[family][site]);
      }
      long regions = sites.regionsAt(site);
      for (long bits = regions; bits != 0; bits &= bits - 1) {
        int region = Long.numberOfTrailingZeros(bits);
        Tally.raise(tally.regionPeaks, region, evaluator.probabilityIn(region));
        aboveYield[site] = stress.mises() > yieldStresses[region] ? 1 : aboveYield[site];
      }
      tally.aboveYield += aboveYield[site];
      if (regions == 0) {
        tally.outsideRegions++;
      } else if (Double.isNaN(probability)) {
        tally.undefined++;
      } else {
        tally.offerPeak(probability, site);
      }
    }

    private void tryRivalOrders(int site, int offset) {
      for (int order = 0; order < rivalOrders.size(); order++) {
        for (int slot = 0; slot < 6; slot++) {
          rival[rivalOrders.get(order).get(slot).index()] = block[offset + slot];
        }
        boolean same = Arrays.equals(rival, 0, 6, block, offset, offset + 6);
        Tally.raise(
            tally.rivalPeaks,
            order,
            same ? overload[site] : evaluator.probability(site, stress.set(rival, 0)));
      }
    }
  }
}
