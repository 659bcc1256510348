package org.gbrisk.study.calibrate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gbrisk.BadInputException;
import org.gbrisk.calibration.Laws;
import org.gbrisk.calibration.Laws.Slot;
import org.gbrisk.text.Names;
import org.gbrisk.text.TypedNumber;

/**
 * The parameters to fit and to hold, and the laws to start from. Those with a default are held
 * unless they are freed, since few sets of tests can fix them as well.
 */
record Unknowns(Laws start, List<Slot> free, List<Slot> held) {
  /**
   * Applies --hold and --free.
   *
   * @param isOpen whether the tests can say anything of a parameter
   */
  static Unknowns of(Laws given, List<Slot> slots, Request request, Predicate<Slot> isOpen) {
    Set<Slot> kept = new HashSet<>();
    Map<Slot, Double> values = new HashMap<>();
    Laws start;
    try {
      for (String entry : request.hold()) {
        String[] parts = entry.split("=", 2);
        Slot slot = find("--hold", parts[0], slots);
        kept.add(slot);
        if (parts.length == 2) {
          values.put(slot, TypedNumber.require(parts[1]));
        }
      }
      start = given.with(values);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--hold: " + e.getMessage());
    }
    List<Slot> freed = request.free().stream().map(name -> find("--free", name, slots)).toList();
    for (Slot slot : freed) {
      if (kept.contains(slot)) {
        throw new BadInputException(
            slot.name() + " is named by both --hold and --free. Remove one.");
      }
    }
    List<Slot> free =
        slots.stream()
            .filter(slot -> !kept.contains(slot))
            .filter(
                slot ->
                    freed.contains(slot)
                        || (StrengthBlock.parameter(given, slot).byDefault().isEmpty()
                            && isOpen.test(slot)))
            .toList();
    return new Unknowns(start, free, slots.stream().filter(slot -> !free.contains(slot)).toList());
  }

  /** A degradation's parameter needs its law's name only where the key alone is not clear. */
  private static Slot find(String option, String typed, List<Slot> slots) {
    List<String> names = slots.stream().map(Slot::name).toList();
    String ending = "." + typed.strip().toLowerCase(Locale.ROOT);
    List<String> matches =
        Names.match(typed, names)
            .map(List::of)
            .orElseGet(() -> names.stream().filter(name -> name.endsWith(ending)).toList());
    if (matches.size() != 1) {
      throw new BadInputException(
          option
              + " names an "
              + Names.unknown("parameter", typed, names)
              + (TypedNumber.parse(typed).isPresent() ? " " + TypedNumber.COMMA_MEND : ""));
    }
    return slots.get(names.indexOf(matches.get(0)));
  }
}
