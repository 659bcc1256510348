package org.gbrisk.spec.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.numerics.LinearTable;
import org.gbrisk.spec.read.YamlValue.KeyValue;
import org.gbrisk.spec.read.YamlValue.Mapping;
import org.gbrisk.spec.read.YamlValue.Scalar;
import org.gbrisk.spec.read.YamlValue.Sequence;
import org.gbrisk.spec.read.YamlValue.Span;
import org.gbrisk.text.Names;
import org.gbrisk.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/**
 * A value in a case, present or not, that knows its file, line and key.
 *
 * <p>Whatever is read from it, defaults included, is also copied to a JSON tree. That tree is the
 * resolved case, and so cannot differ from what the run used.
 */
final class CaseNode {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private final Path file;
  private final Map<String, String> overrides;
  private final String key;
  private final int line;
  private final @Nullable YamlValue node;
  private final Consumer<JsonNode> resolve;
  private final ObjectNode resolved = JSON.objectNode();
  private final Map<String, CaseNode> entries = new HashMap<>();

  private CaseNode(
      Path file,
      Map<String, String> overrides,
      String key,
      int line,
      @Nullable YamlValue node,
      Consumer<JsonNode> resolve) {
    this.file = file;
    this.overrides = overrides;
    this.key = key;
    this.line = line;
    YamlValue given = isOverridden() ? new Scalar(Span.NONE, overrides.get(key)) : node;
    this.node = given instanceof Scalar scalar && scalar.text() == null ? null : given;
    this.resolve = resolve;
  }

  /** The overrides are values to read in place of those at some keys, such as {@code a.b[1].c}. */
  static CaseNode root(Path file, YamlValue tree, Map<String, String> overrides) {
    return new CaseNode(file, overrides, "", 1, tree, json -> {});
  }

  /** The path to this value, as an override names it. */
  String key() {
    return key;
  }

  boolean isOverridden() {
    return overrides.containsKey(key);
  }

  /** What has been read from this block so far. */
  ObjectNode resolved() {
    return resolved;
  }

  boolean isPresent() {
    return node != null;
  }

  boolean isBlock() {
    return node instanceof Mapping;
  }

  boolean isList() {
    return node instanceof Sequence;
  }

  BadInputException error(String problemAndMend) {
    return new BadInputException(
        file, key.isEmpty() ? "line " + line : "line " + line + ", " + key, problemAndMend);
  }

  /** This value, which must be there. */
  CaseNode required(String mend) {
    if (node == null) {
      throw error("this is missing. " + mend);
    }
    return this;
  }

  /** This value, or a default written as YAML. */
  CaseNode or(String yaml) {
    return node != null
        ? this
        : new CaseNode(file, overrides, key, line, CaseText.parse(file, yaml), resolve);
  }

  /** Runs a check that throws an {@link InputFault}, and places its message here. */
  <T> T check(Supplier<T> construction) {
    try {
      return construction.get();
    } catch (InputFault fault) {
      CaseNode named = isBlock() ? get(fault.key()) : this;
      throw (named.isPresent() ? named : this).error(fault.getMessage());
    }
  }

  /** Refuses any other key, and any key that stands twice. */
  CaseNode allow(Collection<String> valid) {
    Set<String> seen = new HashSet<>();
    for (KeyValue entry : tuples()) {
      String typed = entry.key();
      CaseNode place = new CaseNode(file, overrides, key, entry.line(), null, json -> {});
      String name =
          Names.match(typed, valid).orElseThrow(() -> place.error(unknownKey(typed, valid)));
      if (!seen.add(name)) {
        throw place.error("the key '" + name + "' stands twice. Remove one.");
      }
    }
    return this;
  }

  CaseNode allow(KeyShape.Block block) {
    return allow(block.names());
  }

  CaseNode get(String name) {
    return entries.computeIfAbsent(name, this::entry);
  }

  /** The entries of a list. Anything else that is present counts as a list of one. */
  List<CaseNode> items() {
    if (!(node instanceof Sequence sequence)) {
      return node == null ? List.of() : List.of(this);
    }
    checkCommas(sequence.items());
    ArrayNode list = JSON.arrayNode();
    resolve.accept(list);
    List<CaseNode> items = new ArrayList<>();
    for (YamlValue item : sequence.items()) {
      int index = items.size();
      list.addNull();
      items.add(
          new CaseNode(
              file,
              overrides,
              key + "[" + (index + 1) + "]",
              item.span().line(),
              item,
              json -> list.set(index, json)));
    }
    return items;
  }

  String text() {
    return resolveTo(scalar("a name"));
  }

  /** Puts a text in this value's place in the resolved case. */
  String resolveTo(String text) {
    resolve.accept(JSON.textNode(text));
    return text;
  }

  double number() {
    String text = scalar("a number");
    double value = check(() -> TypedNumber.require(text));
    resolve.accept(value == (long) value ? JSON.numberNode((long) value) : JSON.numberNode(value));
    return value;
  }

  /** A whole number within bounds. */
  int count(int least, int most, String expected) {
    boolean numeric = TypedNumber.parse(scalar(expected)).isPresent();
    if (!numeric || number() % 1 != 0 || number() < least || number() > most) {
      throw error("expected " + expected + ".");
    }
    return (int) number();
  }

  OptionalDouble optionalNumber() {
    return isPresent() ? OptionalDouble.of(number()) : OptionalDouble.empty();
  }

  LinearTable table() {
    double[][] rows = items().stream().map(CaseNode::numbers).toArray(double[][]::new);
    return check(() -> new LinearTable(rows));
  }

  double[] numbers() {
    if (!isList()) {
      throw error("expected a list of numbers in brackets, as in [0, 0, 1].");
    }
    return items().stream().mapToDouble(CaseNode::number).toArray();
  }

  Range<Double> range() {
    double[] ends = numbers();
    if (ends.length != 2 || ends[0] > ends[1]) {
      throw error("give the lowest and the highest value, as in [0.5, 1].");
    }
    return Range.closed(ends[0], ends[1]);
  }

  boolean flag() {
    boolean value =
        switch (scalar("true or false").toLowerCase(Locale.ROOT)) {
          case "true", "yes", "on" -> true;
          case "false", "no", "off" -> false;
          default -> throw error("expected true or false.");
        };
    resolve.accept(JSON.booleanNode(value));
    return value;
  }

  /** The valid name that was typed, in any letter case. */
  String choice(String kind, Collection<String> valid) {
    required("Choose from: " + String.join(", ", valid) + ".");
    String typed = scalar("one of " + String.join(", ", valid));
    return resolveTo(
        Names.match(typed, valid).orElseThrow(() -> error(Names.unknown(kind, typed, valid))));
  }

  <E extends Enum<E>> E choice(String kind, E[] constants) {
    List<String> names = Arrays.stream(constants).map(Names::of).toList();
    return constants[names.indexOf(choice(kind, names))];
  }

  /** The value whatever its shape, for a plugin's parameter. */
  JsonNode json() {
    JsonNode json;
    if (isList()) {
      json = JSON.arrayNode().addAll(items().stream().map(CaseNode::json).toList());
    } else if (isBlock()) {
      List<String> keys =
          tuples().stream().map(KeyValue::key).filter(name -> !isSplitNumber(name)).toList();
      allow(keys);
      keys.forEach(name -> get(name).json());
      json = resolved;
    } else {
      String text = scalar("a value");
      boolean numeric = TypedNumber.parse(text).isPresent() || TypedNumber.hasComma(text);
      json = numeric ? JSON.numberNode(number()) : JSON.textNode(text);
    }
    resolve.accept(json);
    return json;
  }

  private CaseNode entry(String name) {
    KeyValue found =
        tuples().stream()
            .filter(entry -> entry.key().equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
    return new CaseNode(
        file,
        overrides,
        key.isEmpty() ? name : key + "." + name,
        found == null ? line : found.line(),
        found == null ? impliedBlock(name) : found.value(),
        json -> resolve.accept(resolved.set(name, json)));
  }

  /** An override such as {@code screening.surface} adds its block, if the case lacks it. */
  private @Nullable YamlValue impliedBlock(String name) {
    return key.isEmpty()
            && overrides.keySet().stream().anyMatch(path -> path.startsWith(name + "."))
        ? new Mapping(Span.NONE, List.of())
        : null;
  }

  private List<KeyValue> tuples() {
    if (node != null && !isBlock()) {
      throw error("expected keys with values, as in {key: value}, with a space after each colon.");
    }
    return node instanceof Mapping mapping ? mapping.entries() : List.of();
  }

  private String scalar(String expected) {
    if (node instanceof Scalar scalar) {
      return Objects.requireNonNull(scalar.text());
    }
    throw error(
        node == null
            ? "this is missing. Give " + expected + "."
            : "expected " + expected + ", but found a " + (isList() ? "list." : "block."));
  }

  private static String unknownKey(String typed, Collection<String> valid) {
    if (isSplitNumber(typed)) {
      return "a decimal comma splits a number before '" + typed + "'. " + TypedNumber.COMMA_MEND;
    }
    return typed.contains(":")
        ? "'" + typed + "' needs a space after its colon."
        : Names.unknown("key", typed, valid);
  }

  /** In {value: 0,5}, YAML takes the 5 for a key. */
  private static boolean isSplitNumber(String key) {
    return key.matches("\\d+([eE][+-]?\\d+)?");
  }

  /** In [0,5, 1], a comma without a space among commas with one is a decimal comma. */
  private void checkCommas(List<YamlValue> items) {
    String split = null;
    boolean spaced = false;
    for (int i = 1; i < items.size(); i++) {
      boolean tight = items.get(i).span().start() == items.get(i - 1).span().end() + 1;
      spaced |= !tight;
      if (tight
          && items.get(i - 1) instanceof Scalar whole
          && items.get(i) instanceof Scalar rest
          && String.valueOf(whole.text()).matches("[+-]?\\d+")
          && isSplitNumber(String.valueOf(rest.text()))) {
        split = whole.text() + "," + rest.text();
      }
    }
    if (spaced && split != null) {
      throw error(
          "'"
              + split
              + "' seems to have a decimal comma. "
              + TypedNumber.COMMA_MEND
              + " If it is two numbers, put a space after the comma.");
    }
  }
}
