package org.gbrisk.run.crack;

import org.gbrisk.crack.CrackTable;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.result.CrackOrigin;
import org.gbrisk.result.CrackResult;
import org.gbrisk.result.Life;
import org.gbrisk.spec.Cracks;
import org.gbrisk.text.Numbers;

/** The assumptions, notes and warnings that a count of cracks calls for. */
final class CrackChecks {
  private static final double NOTABLE_SHARE = 0.1;
  private static final double COARSE = 1.5;

  /** A part is seldom fewer grains across, unless its unit of length is wrong. */
  private static final double FEWEST_GRAINS_ACROSS = 100;

  private final CrackResult result;
  private final Cracks cracks;
  private final CrackField field;
  private final Diagnostics diagnostics;

  CrackChecks(CrackResult result, CrackField field, Diagnostics diagnostics) {
    this.result = result;
    this.field = field;
    this.diagnostics = diagnostics;
    cracks = result.settings();
  }

  void check() {
    diagnostics.add(
        Diagnostic.detail(
            Topic.CRACKS,
            "Cracked boundaries shed no load on their neighbours, so the count is too low for long"
                + " cracks."));
    if (result.isLikelyButNotJudged()) {
      diagnostics.warn(
          Topic.CRACKS,
          "P_crack reaches "
              + Numbers.rounded(result.figures().probability(), 3)
              + ", but the verdict judges only P against the threshold. To judge P_crack too, set"
              + " screening.cracks.limit.");
    }
    if (cracks.symmetry() == 1) {
      diagnostics.note(
          Topic.CRACKS,
          "Cracks are counted on the mesh as given. If it is a half or a quarter of the component,"
              + " set screening.cracks.symmetry to 2 or 4.");
    }
    if (field.regions().stream().anyMatch(region -> region.grains().elongation() != 1)) {
      diagnostics.note(
          Topic.CRACKS,
          "Where elongated grains lie along the surface, every crack is taken to run along them."
              + " Cracks across them are far rarer than that count.");
    }
    double across = field.surface.size() / field.grainSize;
    if (across < FEWEST_GRAINS_ACROSS && cracks.limit().isPresent()) {
      diagnostics.add(
          Diagnostic.doubt(
              Topic.UNIT,
              "The whole part is only "
                  + Numbers.brief(across)
                  + " grains across, and P_crack grows with its area. Check screening.length_unit"
                  + " and screening.grain_size_um."));
    }
    result.lives().stream()
        .filter(Life::byFirstStep)
        .findFirst()
        .ifPresent(
            life ->
                diagnostics.warn(
                    Topic.CRACKS,
                    "P_crack has passed "
                        + Numbers.brief(life.probability())
                        + " by the first step, so that life is shorter than stated. Start the study"
                        + " at time 0."));
    result.leadingOrigin().ifPresent(this::checkCount);
  }

  private void checkCount(CrackOrigin origin) {
    diagnostics.add(
        Diagnostic.detail(
            Topic.CRACKS,
            "The density of cracks comes from a table of the simulated network, whose standard"
                + " error is about "
                + percent(origin.error())
                + " here."));
    if (origin.correlation() > 1 + NOTABLE_SHARE) {
      diagnostics.note(
          Topic.CRACKS,
          "Each boundary is taken to fail independently of the next. On simulated surfaces of a"
              + " steel their stresses are correlated, which suggests about "
              + Numbers.rounded(origin.correlation(), 2)
              + " times as many cracks here.");
    }
    if (origin.coarseness() > COARSE) {
      diagnostics.warn(
          Topic.CRACKS,
          "The density of cracks changes steeply within an element. If the stress has a rounded"
              + " peak there, up to "
              + Numbers.rounded(origin.coarseness(), 2)
              + " times as many are expected. Refine the mesh where they are.");
    }
    if (origin.shortenedShare() > NOTABLE_SHARE) {
      diagnostics.warn(
          Topic.CRACKS,
          "A crack is counted once it is "
              + Numbers.brief(CrackTable.LONGEST)
              + " grains long, though the case asks for a longer one. That errs on the safe side;"
              + " how it grows from there is a matter for fracture mechanics.");
    }
    if (origin.mergingShare() > NOTABLE_SHARE) {
      diagnostics.note(
          Topic.CRACKS,
          "So many boundaries are overloaded that cracks merge into a network. expected_cracks then"
              + " measures the damage, and is no count of separate cracks.");
    }
    double length = origin.length() / cracks.grainSize() * field.grainSize;
    if (origin.area() * cracks.depth() < length * length) {
      diagnostics.note(
          Topic.CRACKS,
          "The zone that holds the cracks is smaller than a crack is long. Each place is counted as"
              + " if its stress held along the whole crack, which errs on the safe side.");
    }
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 1) + "%";
  }
}
