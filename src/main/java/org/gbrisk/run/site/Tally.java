package org.gbrisk.run.site;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.gbrisk.field.ComponentLayout;
import org.gbrisk.result.MapFigures;
import org.gbrisk.result.Peak;
import org.gbrisk.spec.Case;

/**
 * Counts and peaks over some sites. Merging is exact, so the figures do not depend on how the sites
 * were shared among threads. A peak is NaN until a site gives it a value.
 */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MISES = 0;
  private static final int PRINCIPAL = 1;
  private static final int MAGNITUDE = 2;
  private static final int DAMAGE = 3;
  private static final int FORGOTTEN = 4;

  final double[] familyPeaks;
  final double[] regionPeaks;
  final double[] rivalPeaks = unset(ComponentLayout.RIVALS.size());
  final Highest peak = new Highest();
  private final Highest ever = new Highest();

  /** Of the negative time, so the earliest. Of sites that start together, the worst counts. */
  private final Highest initiation = new Highest();

  /** Of P_ever where a new extreme lay between two steps, with its time as the tie-break. */
  private final Highest between = new Highest();

  private final double[] peaks = unset(5);

  long count;

  /** Sites whose stress is not finite. */
  long missing;

  long unloaded;
  long outsideRegions;

  /** Sites that lack a value which their region takes from the mesh. */
  long undefined;

  /** Sites that have a P now, but a gap in their past. */
  long interrupted;

  long aboveThreshold;

  /** Those of them that have no P at this step. */
  long aboveWithoutP;

  /** Sites that the file's plastic strain marks. */
  long plastic;

  long aboveYield;

  public Tally(Case study) {
    familyPeaks = unset(study.familyNames().size());
    regionPeaks = unset(study.regions().size());
  }

  static double[] unset(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  static void raise(double[] peaks, int index, double value) {
    if (value > peaks[index] || Double.isNaN(peaks[index])) {
      peaks[index] = value;
    }
  }

  void addMissing() {
    count++;
    missing++;
  }

  public void addInterrupted() {
    interrupted++;
  }

  /** Takes the share of its P_ever that a site may lack, for the states that were not kept. */
  public void addForgotten(double share) {
    raise(peaks, FORGOTTEN, share);
  }

  public void addPeakBetween(int site, double soFar, double time) {
    between.offer(soFar, time, site);
  }

  public double highestEver() {
    return ever.value();
  }

  /** Whether a P_ever of at most this could be a peak, of the step or of the moments before it. */
  public boolean couldRaiseEver(double most, boolean peaksBetween) {
    return !(most < ever.value()) || (peaksBetween && !(most < between.value()));
  }

  void addStress(double mises, double largest, double smallest) {
    double magnitude = Math.max(largest, -smallest);
    addSite(magnitude == 0);
    raise(peaks, MISES, mises);
    raise(peaks, PRINCIPAL, largest);
    raise(peaks, MAGNITUDE, magnitude);
  }

  void addSite(boolean isUnloaded) {
    count++;
    unloaded += isUnloaded ? 1 : 0;
  }

  void addRival(int order, double probability) {
    raise(rivalPeaks, order, probability);
  }

  void addHistory(int site, double soFar, double started, double damage) {
    ever.offer(soFar, 0, site);
    initiation.offer(-started, Double.isNaN(soFar) ? 0 : soFar, site);
    raise(peaks, DAMAGE, damage);
  }

  /** Takes the tally of the next part of a step. */
  public void addPart(Tally other, StressedPart part) {
    merge(other);
    List.of(peak, ever, initiation).forEach(highest -> highest.locate(part));
  }

  public void merge(Tally other) {
    count += other.count;
    missing += other.missing;
    unloaded += other.unloaded;
    outsideRegions += other.outsideRegions;
    undefined += other.undefined;
    interrupted += other.interrupted;
    aboveThreshold += other.aboveThreshold;
    aboveWithoutP += other.aboveWithoutP;
    plastic += other.plastic;
    aboveYield += other.aboveYield;

    peak.merge(other.peak);
    ever.merge(other.ever);
    initiation.merge(other.initiation);
    raiseAll(familyPeaks, other.familyPeaks);
    takePeaks(other);
  }

  /** Takes those peaks of another tally that belong to no site of its map. */
  void takePeaks(Tally other) {
    between.merge(other.between);
    raiseAll(regionPeaks, other.regionPeaks);
    raiseAll(rivalPeaks, other.rivalPeaks);
    raiseAll(peaks, other.peaks);
  }

  public MapFigures figures() {
    return new MapFigures(
        count,
        missing,
        count - missing - outsideRegions - undefined,
        aboveThreshold,
        (double) aboveThreshold
            / (double) (count - missing - outsideRegions - undefined + aboveWithoutP),
        aboveYield,
        new Peak(peak.value(), peak.place()),
        peaks[MISES],
        peaks[PRINCIPAL],
        Arrays.stream(familyPeaks).boxed().toList(),
        Arrays.stream(regionPeaks).boxed().toList(),
        new Peak(ever.value(), ever.place()),
        new Peak(-initiation.value(), initiation.place()),
        peaks[DAMAGE],
        new MapFigures.Moment(between.value(), between.tieBreak()));
  }

  /** The largest principal stress of either sign. */
  public double magnitude() {
    return peaks[MAGNITUDE];
  }

  public boolean showsYielding() {
    return aboveYield + plastic > 0;
  }

  public double forgotten() {
    return peaks[FORGOTTEN];
  }

  private static void raiseAll(double[] peaks, double[] values) {
    for (int index = 0; index < peaks.length; index++) {
      raise(peaks, index, values[index]);
    }
  }
}
