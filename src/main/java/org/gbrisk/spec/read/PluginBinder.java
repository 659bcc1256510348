package org.gbrisk.spec.read;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.google.common.primitives.Primitives;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gbrisk.InputFault;
import org.gbrisk.numerics.LinearTable;
import org.gbrisk.plugin.PluginParameter;
import org.jspecify.annotations.Nullable;

/** Builds a plugin's record from a block of the case, one parameter at a time. */
final class PluginBinder {
  /** Loaded only when a plugin has a parameter that needs it, since it is slow to start. */
  private static final class Structured {
    static final ObjectMapper MAPPER =
        new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
  }

  private PluginBinder() {}

  /**
   * Reads a block such as {@code {law: weibull, scale: 450}}.
   *
   * @param selector the key that names the plugin
   * @param others keys of the block that the caller reads
   */
  static <T> T bind(
      CaseNode block,
      String selector,
      Map<String, Class<? extends T>> types,
      KeyShape.Block others) {
    if (block.isPresent() && !block.isBlock()) {
      throw block.error(
          "expected a block such as {"
              + selector
              + ": "
              + types.keySet().iterator().next()
              + ", ...}.");
    }
    if (!block.get(selector).isPresent()) {
      // A misspelt selector is better told as that than as a missing one.
      List<String> anyKey = new ArrayList<>(List.of(selector));
      types
          .values()
          .forEach(
              type -> PluginParameter.of(type).forEach(parameter -> anyKey.add(parameter.key())));
      anyKey.addAll(others.names());
      block.allow(anyKey.stream().distinct().toList());
    }
    Class<? extends T> type = types.get(block.get(selector).choice(selector, types.keySet()));
    if (type == null) {
      throw new AssertionError("the name was chosen among the keys");
    }
    List<PluginParameter> parameters = PluginParameter.of(type);
    List<String> keys = new ArrayList<>(List.of(selector));
    parameters.forEach(parameter -> keys.add(parameter.key()));
    keys.addAll(others.names());
    block.allow(keys);
    Object[] arguments =
        parameters.stream()
            .map(parameter -> value(block.get(parameter.key()), parameter))
            .toArray();
    return block.check(() -> InputFault.ofPlugin(() -> construct(type, parameters, arguments)));
  }

  /** Null for a parameter of the plugin's own form. */
  static @Nullable KeyShape shapeOf(PluginParameter parameter) {
    Class<?> type = Primitives.wrap(parameter.component().getType());
    return type.isEnum()
        ? new KeyShape.Words(parameter.choices())
        : Map.<Class<?>, KeyShape>of(
                Double.class,
                KeyShape.NUMBER,
                Integer.class,
                KeyShape.WHOLE,
                Long.class,
                KeyShape.WHOLE,
                Boolean.class,
                KeyShape.FLAG,
                String.class,
                KeyShape.NAME,
                LinearTable.class,
                KeyShape.ROWS)
            .get(type);
  }

  private static @Nullable Object value(CaseNode given, PluginParameter parameter) {
    CaseNode node = parameter.byDefault().isEmpty() ? given : given.or(parameter.byDefault());
    Class<?> type = parameter.component().getType();
    if (!node.isPresent() && !parameter.required() && !type.isPrimitive()) {
      return null;
    }
    node.required(
        parameter.meaning().isEmpty()
            ? "Give it a value."
            : "Give it a value: " + parameter.meaning() + ".");
    if (type == double.class || type == Double.class) {
      return node.number();
    } else if (type == boolean.class || type == Boolean.class) {
      return node.flag();
    } else if (type == String.class) {
      return node.text();
    } else if (type == LinearTable.class) {
      return node.table();
    } else if (type.isEnum()) {
      return type.getEnumConstants()[
          parameter.choices().indexOf(node.choice("value", parameter.choices()))];
    } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)
        && node.number() % 1 != 0) {
      throw node.error("expected a whole number.");
    }
    try {
      ObjectMapper mapper = Structured.MAPPER;
      return mapper.treeToValue(
          node.json(), mapper.constructType(parameter.component().getGenericType()));
    } catch (JsonProcessingException e) {
      throw node.error(
          e.getCause() instanceof IllegalArgumentException cause
              ? String.valueOf(cause.getMessage())
              : "this does not fit the parameter ("
                  + e.getOriginalMessage()
                  + "). 'gbrisk plugins' describes it.");
    }
  }

  private static <T> T construct(
      Class<T> type, List<PluginParameter> parameters, Object[] arguments) {
    try {
      Constructor<T> canonical =
          type.getDeclaredConstructor(
              parameters.stream()
                  .map(parameter -> parameter.component().getType())
                  .toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw refusal;
      }
      throw new IllegalStateException(
          "the plugin " + type.getName() + " failed: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName() + " has no canonical constructor", e);
    }
  }
}
