package org.gbrisk.study.calibrate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.gbrisk.calibration.Laws;
import org.gbrisk.calibration.Laws.Slot;
import org.gbrisk.plugin.PluginParameter;
import org.gbrisk.spec.Case;
import org.gbrisk.strength.Clock;
import org.gbrisk.text.Json;
import org.gbrisk.text.Numbers;

/** A family's {@code strength} as the case has it, which names the laws and their parameters. */
final class StrengthBlock {
  private static final int DIGITS = 6;
  private static final List<String> CLOCK_KEYS = List.of("activation_energy", "stress_exponent");
  private static final Pattern PLAIN_WORD = Pattern.compile("(?!(?i:null)$)\\p{Alpha}[\\w-]*");

  private final ObjectNode strength;
  private final String modelType;

  /** That of the block, as a {@link CaseKey} takes it. */
  private final String key;

  private final List<ObjectNode> laws = new ArrayList<>();

  StrengthBlock(Case study, int region, int family) {
    JsonNode own = item(study.resolved().path("regions").path("list"), region).path("boundaries");
    JsonNode families = own.isMissingNode() ? study.resolved().path("boundaries") : own;
    strength = (ObjectNode) item(families, family).path("strength").deepCopy();
    key =
        (own.isMissingNode() ? "" : "regions.list." + (region + 1) + ".")
            + "boundaries."
            + (study
                    .regions()
                    .get(region)
                    .families()
                    .get(family)
                    .name()
                    .matches("[\\p{L}][\\p{L}\\d _-]*")
                ? study.regions().get(region).families().get(family).name()
                : family + 1)
            + ".strength.";
    modelType = study.regions().get(region).families().get(family).modelType();
    laws.add(strength);
    JsonNode degradation = strength.path("degradation");
    for (JsonNode law : degradation.isObject() ? List.of(degradation) : degradation) {
      laws.add((ObjectNode) law);
    }
  }

  /** Adds the first degradation law, whose values {@link #with} fills in. */
  void degradeBy(String law) {
    ArrayNode list = strength.putArray("degradation");
    laws.add(list.addObject().put("law", law));
  }

  /** The real parameters: a strength's by their keys, and a degradation's as in power.exponent. */
  List<Slot> slots(Laws values) {
    List<Slot> slots = new ArrayList<>();
    List<String> earlier = new ArrayList<>();
    for (int law = 0; law < laws.size(); law++) {
      String type = laws.get(law).path("law").asText();
      long namesakes = earlier.stream().filter(type::equals).count();
      String prefix = law == 0 ? "" : type + (namesakes == 0 ? "" : namesakes + 1) + ".";
      earlier.add(law == 0 ? "" : type);
      List<PluginParameter> parameters = PluginParameter.of(values.law(law).getClass());
      for (int component = 0; component < parameters.size(); component++) {
        var slot = new Slot(prefix + parameters.get(component).key(), law, component);
        if (!Double.isNaN(values.value(slot))) {
          slots.add(slot);
        }
      }
      Clock clock = values.clocks().get(law);
      for (String name : clock == null ? List.<String>of() : CLOCK_KEYS) {
        if (laws.get(law).path("clock").has(name)) {
          int component =
              PluginParameter.of(Clock.class).stream()
                  .map(PluginParameter::key)
                  .toList()
                  .indexOf(name);
          slots.add(new Slot(prefix + "clock." + name, -law, component));
        }
      }
    }
    return slots;
  }

  static PluginParameter parameter(Laws values, Slot slot) {
    return PluginParameter.of(values.law(slot.law()).getClass()).get(slot.component());
  }

  /** The block with these values, and the model that they hold for. */
  ObjectNode with(Laws values) {
    for (Slot slot : slots(values)) {
      ObjectNode law = laws.get(Math.abs(slot.law()));
      (slot.law() < 0 ? law.withObjectProperty("clock") : law)
          .put(parameter(values, slot).key(), values.value(slot));
    }
    return strength.deepCopy().put("fitted_with", modelType);
  }

  /** Records the conditions of whole specimens, so that a run can tell when it leaves them. */
  void setTested(
      DoubleSummaryStatistics stress, DoubleSummaryStatistics kelvin, Optional<Clock> clock) {
    ObjectNode tested = strength.putObject("tested");
    tested.set("stress", Json.numbers(stress.getMin(), stress.getMax()));
    clock
        .filter(any -> kelvin.getCount() > 0)
        .map(Clock::unit)
        .ifPresent(
            unit ->
                tested.set(
                    "temperature",
                    Json.numbers(
                        unit.fromKelvin(kelvin.getMin()), unit.fromKelvin(kelvin.getMax()))));
  }

  /** A parameter's key in the case. */
  String keyOf(Laws values, Slot slot) {
    return keyOf(Math.abs(slot.law()))
        + (slot.law() < 0 ? "clock." : "")
        + parameter(values, slot).key();
  }

  /** By their keys in the case, the words and numbers of the laws that a fit holds for. */
  Map<String, String> allValues() {
    Map<String, String> all = new LinkedHashMap<>();
    for (int law = 0; law < laws.size(); law++) {
      addValues(keyOf(law), laws.get(law), all);
      addValues(keyOf(law) + "clock.", laws.get(law).path("clock"), all);
    }
    all.keySet()
        .removeIf(one -> one.endsWith(".fitted_with") || one.endsWith(".clock.temperature"));
    return all;
  }

  private String keyOf(int law) {
    return law == 0 ? key : key + "degradation." + law + ".";
  }

  private static void addValues(String prefix, JsonNode block, Map<String, String> into) {
    block
        .propertyStream()
        .filter(entry -> entry.getValue().isValueNode())
        .forEach(entry -> into.put(prefix + entry.getKey(), entry.getValue().asText()));
  }

  /** YAML on one line, which pastes at any indentation. */
  static String yaml(JsonNode node) {
    if (node.isObject()) {
      var entries = new StringJoiner(", ", "{", "}");
      node.properties()
          .forEach(entry -> entries.add(word(entry.getKey()) + ": " + yaml(entry.getValue())));
      return entries.toString();
    }
    if (node.isArray()) {
      var items = new StringJoiner(", ", "[", "]");
      node.forEach(item -> items.add(yaml(item)));
      return items.toString();
    }
    if (node.isTextual()) {
      return word(node.asText());
    }
    return node.isDouble() ? Numbers.rounded(node.asDouble(), DIGITS) : node.toString();
  }

  private static String word(String text) {
    return PLAIN_WORD.matcher(text).matches() ? text : TextNode.valueOf(text).toString();
  }

  /** A case may give a list of one as that one alone. */
  private static JsonNode item(JsonNode list, int index) {
    return list.isArray() ? list.path(index) : list;
  }
}
