package org.gbrisk.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches a typed name against the valid ones. */
public final class Names {
  private Names() {}

  /** The word for a constant in a case: its own text if it has one, else its name in lower case. */
  public static String of(Enum<?> constant) {
    String text = constant.toString();
    return text.equals(constant.name()) ? text.toLowerCase(Locale.ROOT).replace('_', '-') : text;
  }

  /**
   * The valid name that was typed, or else the only one that differs just in case or Unicode form.
   */
  public static Optional<String> match(String typed, Collection<String> valid) {
    if (valid.contains(typed)) {
      return Optional.of(typed);
    }
    var matches =
        valid.stream().filter(name -> plain(name).equalsIgnoreCase(plain(typed))).toList();
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }

  /** A message for a name that matches none, with the nearest valid one and the whole choice. */
  public static String unknown(String kind, String typed, Collection<String> valid) {
    String lowerCase = typed.toLowerCase(Locale.ROOT);
    var distance = LevenshteinDistance.getDefaultInstance();
    String mend =
        valid.stream()
            .min(
                Comparator.comparing(
                    name -> distance.apply(lowerCase, name.toLowerCase(Locale.ROOT))))
            .map(name -> "Did you mean '" + name + "'? Choose from: " + String.join(", ", valid))
            .orElse("There is none to choose from; remove it");
    return "unknown " + kind + " '" + typed + "'. " + mend + ".";
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
  }
}
