package org.gbrisk.run.crack;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.result.CrackFigures;
import org.gbrisk.spec.Cracks;
import org.gbrisk.spec.Family;
import org.gbrisk.text.Numbers;

/** Tries what could lift P_crack over its limit, for as long as no step has exceeded that. */
final class LimitDoubts {
  /** The cracks lie where P is typically so many times lower than at its peak. */
  private static final double BELOW_PEAK = 3;

  private final Cracks cracks;
  private final Diagnostics found = new Diagnostics();
  private boolean exceeded;

  LimitDoubts(Cracks cracks) {
    this.cracks = cracks;
  }

  /** Takes a step, and its fields under the other orders that its stress may be in. */
  void judge(CrackField field, CrackCount count, CrackFigures figures, Stream<CrackField> rivals) {
    exceeded |= figures.probability() > cracks.limit().orElse(1);
    if (exceeded || cracks.limit().isEmpty()) {
      return;
    }
    if (count.expected() > 0) {
      doubtIfOver(
          Topic.CRACKS,
          figures.expected() * count.correlationFactor() * Math.exp(2 * count.error()),
          "With the correlation between neighbouring boundaries, and twice the standard error of"
              + " the table of densities",
          "The design needs more margin to be sure.");
    }
    doubtIfOver(
        Topic.CRACKS,
        count.expectedIfLinear(),
        "If the stress has a rounded peak that the mesh does not resolve",
        "Refine the mesh.");
    if (field.forgotten() > 0) {
      doubtIfOver(
          Topic.KEPT_STATES,
          field.count(CrackTrial.inflatedBy(1 + field.forgotten())).expected(),
          "With the extreme states that were not kept",
          "Raise time.kept_states.");
    }
    rivals.forEach(
        rival ->
            doubtIfOver(
                Topic.STRESS_READING,
                rival.asMapped().expected(),
                "Under another usual order of the stress's components",
                "Set input.order."));
    judgeTails(field, figures);
  }

  void report(Diagnostics diagnostics) {
    if (!exceeded) {
      diagnostics.addAll(found.list());
    }
  }

  private void judgeTails(CrackField field, CrackFigures figures) {
    if (!(figures.equivalentThreshold() > 0)) {
      return;
    }
    // Rounded down to a power of 2, so that the steps of a run share the heavier models' tables.
    double level = Math.scalb(1.0, Math.getExponent(figures.equivalentThreshold() / BELOW_PEAK));
    Function<Family, Optional<BoundaryStress>> heavier =
        family -> family.model().withHeavierTail(level);
    if (field.regions().stream()
        .flatMap(region -> region.families().stream())
        .map(heavier)
        .anyMatch(Optional::isPresent)) {
      doubtIfOver(
          Topic.MODEL_TAIL,
          field
              .count(
                  new CrackTrial(
                      1, Double.NaN, family -> heavier.apply(family).orElseGet(family::stress), 1))
              .expected(),
          "The tail of the boundary stress is too thin in the paper's models, and extrapolated far"
              + " out in aggregate. With a tail as heavy as the true one may be",
          "Use the model aggregate, with a crack long enough that it needs no P beyond the"
              + " simulation.");
    }
  }

  private void doubtIfOver(Topic topic, double expected, String condition, String mend) {
    double probability = Cracks.probabilityOf(expected);
    if (probability > cracks.limit().orElseThrow()) {
      found.add(
          Diagnostic.doubt(
                  topic,
                  condition + ", P_crack reaches " + Numbers.rounded(probability, 3) + ". " + mend)
              .sized(condition, expected));
    }
  }
}
