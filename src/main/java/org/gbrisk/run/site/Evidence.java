package org.gbrisk.run.site;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.spec.Case;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What the sites that can govern the verdict have shown so far: those of the screened surface, or
 * else all that are material.
 */
public final class Evidence implements Serializable {
  private static final long serialVersionUID = 1L;

  private int flags;

  /** Those of the flags that raise a doubt. */
  private int doubted;

  private long regions;
  private boolean exceeded;

  /** The highest risk under the heavier tails that the models offer. */
  private double cautiousPeak;

  /** The parts of a time study whose heavier tails are still to be tried. */
  private final BitSet untried = new BitSet();

  /** Those trials, by part. A checkpoint does not hold them. */
  private transient @Nullable Map<Integer, Runnable> trials;

  /** An observer for a case that does not screen. */
  public StepObserver ofWholeMesh(Case study) {
    return new StepObserver() {
      @Override
      public List<DataArray> partMapped(
          StepTime step, StressedPart part, PartMap map, Progress progress) {
        SiteValues values = map.values();
        int unknown = SiteFlag.NOT_FINITE.bit() | SiteFlag.UNDEFINED.bit();
        // The user has chosen to skip unlisted regions, and solvers leave loose points empty.
        IntPredicate counts =
            site ->
                part.sites().regionsAt(site) != 0
                    && ((values.flags()[site] & unknown) == 0 || !part.sites().isLoose(site));
        add(study, values, counts);
        judgeTails(study, part.index(), values, site -> true);
        return List.of();
      }

      @Override
      public StepResult stepEnded(StepResult step) {
        return step;
      }
    };
  }

  /** Takes the sites that count among some, and returns their flags. */
  public int add(Case study, SiteValues values, IntPredicate counts) {
    double threshold = study.threshold().orElseThrow();
    int found = 0;
    for (int i = 0; i < values.risk().length; i++) {
      if (counts.test(i)) {
        exceeded |= values.risk()[i] > threshold;
        int site = values.siteOf().applyAsInt(i);
        int own = Byte.toUnsignedInt(values.flags()[i]);
        found |= own;
        boolean bounded = SiteFlag.showYielding(own) && values.sites().isBoundedThoughYielded(site);
        doubted |= bounded ? own & ~SiteFlag.YIELDING : own;
        regions |= values.sites().regionsAt(site);
      }
    }
    flags |= found;
    return found;
  }

  /**
   * Tries the heavier tails on a part. Its P_ever holds all earlier steps, so in a time study only
   * the last map of each part is tried, at the end.
   */
  public void judgeTails(Case study, int part, SiteValues values, IntPredicate counts) {
    if (study.timing() == null) {
      tryHeavierTails(study, values, counts);
    } else if (exceeded) {
      trials = null; // They hold on to their parts.
    } else {
      trials = trials == null ? new TreeMap<>() : trials;
      trials.put(part, () -> tryHeavierTails(study, values, counts));
      untried.set(part);
    }
  }

  /** This costs a map, so it is done only while its outcome can still matter. */
  private void tryHeavierTails(Case study, SiteValues values, IntPredicate counts) {
    double threshold = study.threshold().orElseThrow();
    if (exceeded || cautiousPeak > threshold) {
      return;
    }
    boolean anyHeavier =
        IntStream.range(0, study.regions().size())
            .filter(values.sites()::holds)
            .boxed()
            .flatMap(region -> study.regions().get(region).families().stream())
            .anyMatch(family -> family.model().withHeavierTail(threshold).isPresent());
    if (anyHeavier) {
      double peak =
          values.highestUnder(
              family -> family.model().withHeavierTail(threshold).orElseGet(family::stress),
              counts);
      cautiousPeak = Math.max(cautiousPeak, peak);
    }
  }

  /** Whether any site that counts lies in this region. */
  public boolean holds(int region) {
    return (regions >> region & 1) != 0;
  }

  public boolean showsYielding() {
    return SiteFlag.showYielding(flags);
  }

  /** Raises a doubt for each flag that was met, and for a tail on which the answer rests. */
  public void report(double threshold, Diagnostics diagnostics) {
    int moot = exceeded ? SiteFlag.FORGOTTEN.bit() | SiteFlag.RIVAL_ORDER.bit() : 0;
    for (SiteFlag flag : SiteFlag.values()) {
      if ((doubted & ~moot & flag.bit()) != 0) {
        diagnostics.raise(Diagnostic.doubt(flag.topic, flag.text).sized(flag.name(), 0));
      }
    }
    if (showsYielding() && !SiteFlag.showYielding(doubted)) {
      diagnostics.note(
          Topic.YIELD,
          "The screened surface yields, by a plastic strain of at most 1%. At the surface of an fcc"
              + " metal under a rising load, P is then an upper bound, so this is no doubt.");
    }
    if (trials != null) {
      trials.values().forEach(Runnable::run);
      trials.keySet().forEach(untried::clear);
    }
    diagnostics.soften(Topic.MODEL_TAIL);
    if (!exceeded && !untried.isEmpty()) {
      diagnostics.add(
          Diagnostic.doubt(
              Topic.MODEL_TAIL,
              "A part has had no stress since this run resumed, so the tail of its boundary stress"
                  + " was not judged. Run without --resume."));
    }
    if (!exceeded && cautiousPeak > threshold) {
      diagnostics.add(
          Diagnostic.doubt(
              Topic.MODEL_TAIL,
              "The answer rests on a tail of the boundary stress that is too thin in the paper's"
                  + " models, or extrapolated in aggregate. With a tail as heavy as the true one"
                  + " may be, P reaches "
                  + Numbers.brief(cautiousPeak)
                  + " or more. Use the model aggregate, with a threshold that its simulation"
                  + " supports."));
    }
  }
}
