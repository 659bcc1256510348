package org.gbrisk.spec;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gbrisk.InputFault;
import org.gbrisk.text.Names;
import org.gbrisk.text.Numbers;
import org.gbrisk.text.TypedNumber;

/**
 * One value of a case, named by a path through the case with its defaults filled in. An entry of a
 * list goes by its name, or by its number from 1. Faults are {@link InputFault}s.
 */
public final class CaseKey {
  private final String key;
  private final JsonNode value;

  /** The families beside a fraction, by the key of theirs. */
  private final Map<String, Double> otherFractions = new LinkedHashMap<>();

  public CaseKey(String typed, JsonNode resolved) {
    List<String> steps = List.of(typed.replaceAll("\\[([^]]*)]", ".$1").split("\\.", -1));
    List<JsonNode> nodes = new ArrayList<>(List.of(resolved));
    List<String> keys = new ArrayList<>(List.of(""));
    steps.forEach(step -> descend(step, nodes, keys));
    key = keys.get(steps.size());
    value = nodes.get(steps.size());
    if (value.isContainerNode()) {
      throw new InputFault(
          "'"
              + typed
              + "' is no single value. Add one of: "
              + String.join(", ", names(value))
              + ".");
    }
    if (key.matches("(.*\\.)?boundaries(\\[\\d+])?\\.fraction")) {
      findOtherFractions(nodes.get(steps.size() - 2), keys.get(steps.size() - 2));
    }
  }

  /** As {@link Case#with} takes it, such as {@code boundaries[1].strength.scale}. */
  public String path() {
    return key;
  }

  /** The case's own. */
  public JsonNode value() {
    return value;
  }

  /** What to read in place of which keys. Other fractions keep their ratios, and the sum at 1. */
  public Map<String, String> overrides(String other) {
    Map<String, String> overrides = new HashMap<>(Map.of(key, other));
    if (!otherFractions.isEmpty()) {
      double fraction = TypedNumber.parse(other).orElse(Double.NaN);
      if (!(fraction >= 0 && fraction <= 1)) {
        throw new InputFault("a fraction is a number from 0 to 1, which '" + other + "' is not.");
      }
      double sum = otherFractions.values().stream().mapToDouble(share -> share).sum();
      otherFractions.forEach(
          (family, share) ->
              overrides.put(
                  family,
                  Numbers.rounded(
                      (1 - fraction) * (sum > 0 ? share / sum : 1.0 / otherFractions.size()), 14)));
    }
    return overrides;
  }

  private void findOtherFractions(JsonNode families, String listKey) {
    for (int i = 0; families.isArray() && i < families.size(); i++) {
      otherFractions.put(
          listKey + "[" + (i + 1) + "].fraction", families.get(i).path("fraction").asDouble());
    }
    otherFractions.remove(key);
    if (otherFractions.isEmpty()) {
      throw new InputFault(
          "a single family has the whole area. Add a second to vary its fraction.");
    }
  }

  private static void descend(String step, List<JsonNode> nodes, List<String> keys) {
    JsonNode node = nodes.get(nodes.size() - 1);
    String key = keys.get(keys.size() - 1);
    if (!node.isContainerNode()) {
      throw new InputFault(
          key + " is a single value in the case, with no '" + step + "'. Shorten the key.");
    }
    List<String> names = names(node);
    int index = Names.match(step, names).map(names::indexOf).orElse(-1);
    if (index < 0 && node.isArray() && step.matches("\\d{1,9}")) {
      index = Integer.parseInt(step) - 1;
    }
    // A case may give a list of one as that one alone.
    if (index < 0
        && node.isObject()
        && (step.equals("1") || step.equalsIgnoreCase(node.path("name").asText()))) {
      nodes.add(node);
      keys.add(key);
      return;
    }
    if (index < 0 || index >= node.size()) {
      throw new InputFault(
          (key.isEmpty() ? "the case" : key) + " has an " + Names.unknown("entry", step, names));
    }
    String name = names.get(index);
    nodes.add(node.isArray() ? node.get(index) : node.get(name));
    keys.add(
        node.isArray() ? key + "[" + (index + 1) + "]" : key.isEmpty() ? name : key + "." + name);
  }

  private static List<String> names(JsonNode node) {
    return node.isArray()
        ? IntStream.range(0, node.size())
            .mapToObj(i -> node.get(i).path("name").asText(Integer.toString(i + 1)))
            .toList()
        : node.propertyStream().map(Map.Entry::getKey).toList();
  }
}
