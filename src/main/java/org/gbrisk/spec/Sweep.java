package org.gbrisk.spec;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;

/** One value of a case, and what to try in its place. */
public final class Sweep {
  private static final String EXAMPLE = "as in boundaries.twin.fraction=0.2,0.4,0.6";

  /** Designs are ranked against one threshold, and files are compared by naming them. */
  private static final Set<String> FIXED = Set.of("threshold", "input.file", "output.file");

  private static final Set<String> OF_THE_METAL =
      Set.of("boundaries", "material", "model", "grains");

  private final String typedKey;
  private final List<String> values;
  private final CaseKey key;

  /** Reads KEY=VALUE,VALUE. */
  public Sweep(String typed, Case study) {
    String[] sides = typed.split("=", 2);
    values =
        sides.length < 2
            ? List.of()
            : Stream.of(sides[1].split(",", -1)).map(String::strip).toList();
    if (values.isEmpty() || values.contains("")) {
      throw fault("give a key and its values, " + EXAMPLE + ".");
    }
    if (values.stream().distinct().count() < values.size()) {
      throw fault("a value stands twice. Write decimals with a point, " + EXAMPLE + ".");
    }
    String named = sides[0].strip();
    typedKey = named;
    key = InputFault.placed(() -> new CaseKey(named, study.resolved()), Sweep::fault);
    if (FIXED.contains(key.path())) {
      throw fault(key.path() + " cannot be swept. Choose another key.");
    }
    Uncertainty uncertainty = study.uncertainty();
    if (uncertainty != null
        && !Collections.disjoint(uncertainty.keys(), overrides(values.get(0)).keySet())) {
      throw fault(
          "the case's uncertainty sets "
              + typedKey
              + " in every sample. Sweep another key, or do not vary this one.");
    }
  }

  public List<String> values() {
    return values;
  }

  /** Whether the screened surface is sure to be the same under all the values. */
  public boolean keepsSurface() {
    return OF_THE_METAL.contains(key.path().split("\\.", 2)[0]) || key.path().endsWith(".factor");
  }

  public String label(String value) {
    return typedKey + " = " + value;
  }

  /** What to read in place of which keys. */
  public Map<String, String> overrides(String value) {
    return InputFault.placed(() -> key.overrides(value), Sweep::fault);
  }

  private static BadInputException fault(String problemAndMend) {
    return new BadInputException("--sweep: " + problemAndMend);
  }
}
