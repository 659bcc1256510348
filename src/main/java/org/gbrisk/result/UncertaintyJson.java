package org.gbrisk.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.DoubleUnaryOperator;
import org.gbrisk.numerics.SaltelliDesign.Statistic;
import org.gbrisk.spec.Cracks;
import org.gbrisk.text.Json;

/** Lays out the summary's {@code uncertainty}. Scripts read these keys, so none may be renamed. */
final class UncertaintyJson {
  private UncertaintyJson() {}

  /** A surface that yields has no margin on its load. */
  static ObjectNode of(UncertaintyResult result, boolean yields) {
    ObjectNode json =
        Json.object().put("evaluations", result.evaluations()).put("places", result.places());
    put(json, "chance_of_exceedance", result.exceedance());
    putFigure(json, "max_surface_P", result.peak(), value -> value);
    putFigure(
        json, "load_margin", result.margin(), margin -> SurfaceFigures.loadMargin(margin, yields));
    putFigure(json, "strength_margin", result.margin(), value -> value);
    if (result.expected() != null) {
      json.put("place_error", result.placeError());
      putFigure(json, "expected_cracks", result.expected(), value -> value);
      put(
          putFigure(json, "P_crack", result.expected(), Cracks::probabilityOf),
          "mean",
          result.overallProbability());
    }
    if (result.life() != null) {
      putFigure(json, "life", result.life(), value -> value);
      ArrayNode history = json.putArray("crack_history");
      result
          .history()
          .forEach(
              (time, cracks) ->
                  putQuantiles(
                      history.addObject().put("time", time), cracks, Cracks::probabilityOf));
    }
    return json;
  }

  private static ObjectNode putFigure(
      ObjectNode json, String name, UncertainFigure figure, DoubleUnaryOperator shown) {
    ObjectNode entry = json.putObject(name);
    putQuantiles(entry, figure, shown);
    ArrayNode indices = entry.putArray("sobol");
    for (UncertainFigure.Influence influence : figure.influences()) {
      ObjectNode input = indices.addObject().put("input", influence.input());
      put(input, "first_order", influence.firstOrder());
      put(input, "total", influence.total());
    }
    return entry;
  }

  private static void putQuantiles(
      ObjectNode json, UncertainFigure figure, DoubleUnaryOperator shown) {
    put(json, "p05", through(figure.low(), shown));
    put(json, "p50", through(figure.median(), shown));
    put(json, "p95", through(figure.high(), shown));
  }

  private static Statistic through(Statistic given, DoubleUnaryOperator function) {
    double value = function.applyAsDouble(given.value());
    return new Statistic(value, function.applyAsDouble(given.value() + given.error()) - value);
  }

  private static void put(ObjectNode json, String key, Statistic statistic) {
    json.set(key, Json.number(statistic.value()));
    json.set(key + "_error", Json.number(statistic.error()));
  }
}
