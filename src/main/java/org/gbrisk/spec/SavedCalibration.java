package org.gbrisk.spec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gbrisk.BadInputException;
import org.gbrisk.text.Json;
import org.gbrisk.text.TextFiles;
import org.gbrisk.text.Version;

/**
 * The joint distribution of some fitted numbers, as {@code calibrate --save} stores it.
 *
 * @param keys of the case, as a {@link CaseKey} takes them
 * @param samples equally likely rows of their values, from the weakest boundaries to the strongest
 * @param given the case's other values that the fit holds for, by their keys
 */
public record SavedCalibration(
    List<String> keys, List<List<Double>> samples, Map<String, String> given) {
  private static final String FORMAT = "gbrisk-calibration";
  private static final int FORMAT_VERSION = 1;

  /** Throws BadInputException if the file is no such calibration. */
  public static SavedCalibration read(Path file) {
    JsonNode json;
    try {
      json = new ObjectMapper().readTree(TextFiles.decode(TextFiles.bytesOf(file)));
    } catch (JsonProcessingException e) {
      throw damaged(file);
    }
    if (!json.path("format").asText().equals(FORMAT)) {
      throw damaged(file);
    }
    if (json.path("format_version").asInt() != FORMAT_VERSION) {
      throw new BadInputException(
          file, "is of a newer gbrisk. Upgrade, or calibrate again with this one.");
    }
    List<String> keys = json.path("keys").valueStream().map(JsonNode::asText).toList();
    List<JsonNode> rows = json.path("samples").valueStream().toList();
    if (keys.isEmpty()
        || rows.isEmpty()
        || !rows.stream()
            .allMatch(
                row ->
                    row.size() == keys.size() && row.valueStream().allMatch(JsonNode::isNumber))) {
      throw damaged(file);
    }
    Map<String, String> given = new LinkedHashMap<>();
    json.path("given")
        .properties()
        .forEach(entry -> given.put(entry.getKey(), entry.getValue().asText()));
    return new SavedCalibration(
        keys,
        rows.stream().map(row -> row.valueStream().map(JsonNode::asDouble).toList()).toList(),
        given);
  }

  public String text() {
    ObjectNode json =
        Json.object()
            .put("format", FORMAT)
            .put("format_version", FORMAT_VERSION)
            .put("version", Version.current());
    given.forEach(json.putObject("given")::put);
    json.set("keys", Json.texts(keys));
    ArrayNode rows = json.putArray("samples");
    samples.forEach(row -> rows.add(Json.numbers(Doubles.toArray(row))));
    return Json.pretty(json);
  }

  private static BadInputException damaged(Path file) {
    return new BadInputException(
        file, "is no whole calibration. Write one with 'gbrisk calibrate --save FILE.json'.");
  }
}
