package org.gbrisk.cli.console;

import static org.gbrisk.cli.console.RunAccount.figure;
import static org.gbrisk.cli.console.RunAccount.position;

import java.util.ArrayList;
import java.util.List;
import org.gbrisk.result.CrackWords;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.ScreeningResult;
import org.gbrisk.result.Spot;
import org.gbrisk.result.SurfaceFigures;
import org.gbrisk.surface.Place;
import org.gbrisk.surface.Section;
import org.gbrisk.text.Numbers;

/** The part of a run's account that tells of its screening. */
public final class ScreeningAccount {
  private static final int MOST_SHOWN = 5;

  private ScreeningAccount() {}

  static void addTo(TextTable text, RunResult result) {
    ScreeningResult screening = result.screened();
    SurfaceFigures surface = screening.figures();
    String measure = result.isTimed() ? "P_ever" : "P";
    text.blankLine()
        .row(
            "Screened surface",
            area(surface.area(), result)
                + (result.steps().size() > 1 ? ", in step " + screening.step().number() : ""));
    text.row(
        "  above threshold",
        area(surface.areaAbove(), result)
            + " ("
            + Numbers.rounded(100 * surface.areaAbove() / surface.area(), 3)
            + "%)");
    String bands =
        Double.isNaN(screening.lowBand())
            ? ""
            : " (low band "
                + figure(screening.lowBand())
                + ", high "
                + figure(screening.highBand())
                + ")";
    Spot peak = screening.peak();
    text.row(
        "  peak " + measure,
        figure(surface.peak()) + (peak == null ? "" : bands + " at " + placeOf(peak.place())));
    if (result.isTimed()) {
      text.row("  first initiation", RunAccount.initiation(surface.initiation(), result));
    }
    text.row("  mean " + measure, figure(surface.mean()));
    if (!Double.isNaN(surface.expectedBoundaries())) {
      text.row(
          "  overloaded",
          figure(surface.expectedBoundaries())
              + " boundaries expected"
              + (isPerDepth(result) ? " per unit of depth" : ""));
    }
    text.row(screening.marginName(), margin(surface.margin()))
        .row("Required strength", strength(surface.requiredStrength()))
        .blankLine();
    if (!screening.hotSpots().isEmpty()) {
      listHotSpots(text, result, measure);
      text.blankLine();
    }
  }

  public static String margin(double margin) {
    return Double.isInfinite(margin) ? "unlimited" : figure(margin);
  }

  public static String strength(double strength) {
    return Double.isFinite(strength)
        ? figure(strength) + " MPa"
        : Double.isNaN(strength) ? "none" : "none is enough";
  }

  public static String area(double area, RunResult result) {
    String unit = result.screeningSettings().lengthUnit();
    return figure(area) + (unit.isEmpty() ? "" : " " + unit + (isPerDepth(result) ? "" : "²"));
  }

  private static void listHotSpots(TextTable text, RunResult result, String measure) {
    boolean cracks = result.cracks() != null;
    text.row(
        cells(
            cracks,
            "Of the cracks",
            "Hot spot",
            "Peak " + measure,
            "Margin",
            "Area",
            "Family",
            "At"));
    for (Spot spot : result.screened().places(MOST_SHOWN)) {
      String flag = spot.extent().singleElement() ? ", on one element" : ", one element wide";
      text.row(
          cells(
              cracks,
              Double.isNaN(spot.crackShare()) ? "none" : CrackWords.share(spot.crackShare()),
              Integer.toString(spot.rank()),
              figure(spot.probability()),
              margin(spot.margin()),
              area(spot.area(), result),
              spot.family(),
              placeOf(spot.place()) + (spot.isResolved() ? "" : flag)));
    }
    int more = result.screened().figures().hotSpotCount() - MOST_SHOWN;
    if (more > 0) {
      text.row("and " + more + " more");
    }
  }

  /**
   * The cells of a hot spot's row, with its share of the cracks after its area if they are counted.
   */
  private static String[] cells(boolean cracks, String share, String... others) {
    List<String> cells = new ArrayList<>(List.of(others));
    if (cracks) {
      cells.add(4, share);
    }
    return cells.toArray(String[]::new);
  }

  static String placeOf(Place place) {
    return position(place.position()) + place.solverName().map(id -> ", " + id).orElse("");
  }

  private static boolean isPerDepth(RunResult result) {
    return result.screeningSettings().section() == Section.PLANE;
  }
}
