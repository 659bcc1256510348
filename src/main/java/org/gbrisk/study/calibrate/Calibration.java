package org.gbrisk.study.calibrate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gbrisk.calibration.Fit;
import org.gbrisk.calibration.Laws.Slot;
import org.gbrisk.calibration.SpecimenBatch;
import org.gbrisk.parallel.Progress;
import org.gbrisk.spec.SavedCalibration;
import org.gbrisk.text.Numbers;

/**
 * One family's strength, fitted to tests.
 *
 * @param held the parameters that were not fitted
 * @param rows on which the fit's specimens stand
 * @param wholeTests those of whole specimens, as their tables have them
 * @param files that were read
 * @param saved the joint distribution of the parameters, which takes a while to sample
 * @param strength the fitted laws, as a case holds them; not to be changed
 * @param ageUnit of the specimens' ages
 */
public record Calibration(
    String family,
    Fit fit,
    List<Slot> held,
    List<Row> rows,
    List<SpecimenBatch> wholeTests,
    List<Path> files,
    Function<Progress, SavedCalibration> saved,
    ObjectNode strength,
    String ageUnit,
    List<String> notes,
    List<String> warnings) {

  /** A line of a table, whose name is empty if there is only one. */
  public record Row(String table, int line) {
    String words() {
      return line + (table.isEmpty() ? "" : " of " + table);
    }
  }

  /** Text to take the place of the family's {@code strength} in the case. */
  public List<String> yaml() {
    List<String> text = new ArrayList<>();
    List<Slot> dependent = new ArrayList<>(fit.vague());
    for (Fit.StandIn standIn : fit.standIns()) {
      String meaning =
          switch (standIn.kind()) {
            case START -> "the starting value: the tests do not fix it.";
            case LOWER_BOUND ->
                "a bound at "
                    + Numbers.brief(100 * fit.confidence())
                    + "% confidence"
                    + (text.isEmpty() ? "" : " given that")
                    + ", not an estimate.";
            case ONE_OF_MANY -> "one of many values that fit as well.";
          };
      text.add("# " + standIn.slot().name() + " is " + meaning);
      dependent.remove(standIn.slot());
    }
    dependent.forEach(slot -> text.add("# " + slot.name() + " is fitted given that."));
    text.add("strength: " + StrengthBlock.yaml(strength));
    return List.copyOf(text);
  }
}
