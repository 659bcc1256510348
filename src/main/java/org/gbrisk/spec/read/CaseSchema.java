package org.gbrisk.spec.read;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gbrisk.Description;
import org.gbrisk.plugin.PluginParameter;
import org.gbrisk.plugin.Plugins;
import org.gbrisk.text.Json;

/**
 * Turns {@link CaseKeys} and the plugins' parameters into a JSON Schema of draft 7, which editors
 * know.
 */
public final class CaseSchema {
  private final Plugins plugins;
  private final ObjectNode definitions = Json.object();

  /** A block stands once, under the name of the first key that has it. */
  private final Map<KeyShape, String> defined = new HashMap<>();

  private CaseSchema(Plugins plugins) {
    this.plugins = plugins;
  }

  public static ObjectNode of(Plugins plugins) {
    var schema = new CaseSchema(plugins);
    ObjectNode json =
        Json.object()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "A gbrisk case");
    json.setAll(schema.block(CaseKeys.TOP));
    return json.set("definitions", schema.definitions);
  }

  private ObjectNode shape(KeyShape shape, String key) {
    ObjectNode json = Json.object();
    if (shape.equals(KeyShape.NAME)) {
      json.set("type", Json.texts(List.of("string", "number")));
    } else if (shape instanceof KeyShape.Plain plain) {
      json.put("type", plain.type());
    } else if (shape instanceof KeyShape.Words words) {
      json.set("enum", Json.texts(words.words()));
    } else if (shape instanceof KeyShape.ListOf list) {
      json.put("type", "array").set("items", shape(list.item(), key));
    } else if (shape instanceof KeyShape.Either either) {
      json.putArray("anyOf").addAll(either.shapes().stream().map(one -> shape(one, key)).toList());
    } else {
      // Draft 7 passes over a description that stands beside a reference.
      json.putArray("allOf").addObject().put("$ref", "#/definitions/" + define(shape, key));
    }
    return json;
  }

  private String define(KeyShape shape, String key) {
    if (!defined.containsKey(shape)) {
      String name = defined.containsValue(key) ? key + defined.size() : key;
      defined.put(shape, name);
      definitions.set(
          name,
          shape instanceof KeyShape.OfPlugin plugin
              ? ofPlugin(plugin)
              : block((KeyShape.Block) shape));
    }
    return Objects.requireNonNull(defined.get(shape));
  }

  private ObjectNode block(KeyShape.Block block) {
    ObjectNode json = Json.object().put("type", "object").put("additionalProperties", false);
    ObjectNode properties = json.putObject("properties");
    block
        .keys()
        .forEach(
            key ->
                properties.set(
                    key.name(), shape(key.shape(), key.name()).put("description", key.help())));
    return json;
  }

  /** The selector's value decides which keys an editor offers. */
  private ObjectNode ofPlugin(KeyShape.OfPlugin plugin) {
    Map<String, ? extends Class<?>> types =
        switch (plugin.kind()) {
          case MODEL -> plugins.modelParameters();
          case STRENGTH -> plugins.laws();
          case DEGRADATION -> plugins.degradations();
        };
    ObjectNode json = Json.object().put("type", "object");
    json.putArray("required").add(plugin.selector());
    json.putObject("properties")
        .putObject(plugin.selector())
        .set("enum", Json.texts(List.copyOf(types.keySet())));
    ArrayNode cases = json.putArray("allOf");
    types.forEach(
        (name, type) -> {
          ObjectNode one = cases.addObject();
          one.putObject("if")
              .putObject("properties")
              .putObject(plugin.selector())
              .put("const", name);
          one.withObjectProperty("if").putArray("required").add(plugin.selector());
          one.set("then", withParameters(block(plugin.others()), plugin.selector(), type));
        });
    return json;
  }

  private ObjectNode withParameters(ObjectNode block, String selector, Class<?> type) {
    ObjectNode properties = block.withObjectProperty("properties");
    Description about = type.getAnnotation(Description.class);
    properties.putObject(selector).put("description", about == null ? "" : about.value());
    List<PluginParameter> parameters = PluginParameter.of(type);
    for (PluginParameter parameter : parameters) {
      KeyShape shape = PluginBinder.shapeOf(parameter);
      String byDefault =
          parameter.byDefault().isEmpty() ? "" : " (default " + parameter.byDefault() + ")";
      properties.set(
          parameter.key(),
          (shape == null ? Json.object() : shape(shape, parameter.key()))
              .put("description", parameter.meaning() + byDefault));
    }
    return block.set(
        "required",
        Json.texts(
            parameters.stream()
                .filter(PluginParameter::required)
                .map(PluginParameter::key)
                .toList()));
  }
}
