package org.gbrisk.spec.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gbrisk.BadInputException;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.CaseKey;
import org.gbrisk.spec.SavedCalibration;
import org.gbrisk.spec.Uncertainty;
import org.gbrisk.spec.UnitOfTime;
import org.gbrisk.text.Numbers;
import org.gbrisk.text.TypedNumber;

/** Reads {@code uncertainty}, once the rest of the case has been read. */
final class UncertaintyReader {
  /** What decides the mesh, the steps or the question, which all samples share. */
  private static final Pattern SHARED =
      Pattern.compile(
          "(input|output|uncertainty)\\..*|threshold|(.*\\.)?(yield_stress|ids.*|tested\\..*)"
              + "|screening\\.(surface|exclude|cracks\\.(limit|lives_at)).*|time\\.(steps|kept_states).*"
              + "|loads[^.]*\\.(step|poisson_ratio|history\\[\\d+]\\[1])");

  /** The default design takes about so many evaluations. */
  private static final int USUAL_EVALUATIONS = 1024;

  private static final int FEWEST_SAMPLES = 32;
  private static final int MOST_SAMPLES = 65_536;
  private static final int MOST_INPUTS = 30;

  /** A case's own value is out of place beyond this share of its distribution. */
  private static final double UNLIKELY = 0.002;

  private final CaseNode node;
  private final JsonNode resolved;
  private final Diagnostics diagnostics;
  private final Map<Uncertainty.Input, CaseNode> inputs = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Path> files = new ArrayList<>();

  UncertaintyReader(CaseNode node, JsonNode resolved, Diagnostics diagnostics) {
    this.node = node.allow(CaseKeys.UNCERTAINTY);
    this.resolved = resolved;
    this.diagnostics = diagnostics;
  }

  /** Takes how to find a named file, and how to read a calibration from it. */
  Uncertainty read(InputReader paths, Function<Path, SavedCalibration> calibrations) {
    for (CaseNode item : node.get("calibration").items()) {
      Path file = Objects.requireNonNull(paths.absolutePath(item));
      files.add(file);
      add(item, joint(item, String.valueOf(file.getFileName()), calibrations.apply(file)));
    }
    node.get("vary").items().forEach(item -> add(item, single(item)));
    if (inputs.isEmpty() || inputs.size() > MOST_INPUTS) {
      throw node.error(
          "list from 1 to "
              + MOST_INPUTS
              + " numbers under 'vary', as in {key: boundaries.general.strength.scale, law:"
              + " lognormal, median: 400, sigma: 0.15}, or name a saved 'calibration'.");
    }
    int usual =
        Integer.highestOneBit(USUAL_EVALUATIONS / (inputs.size() == 1 ? 2 : inputs.size() + 2));
    CaseNode samples =
        node.get("samples").or(Integer.toString(Math.max(2 * FEWEST_SAMPLES, usual)));
    String expected =
        "a power of 2 from " + FEWEST_SAMPLES + " to " + MOST_SAMPLES + ", such as 256";
    if (Integer.bitCount(samples.count(FEWEST_SAMPLES, MOST_SAMPLES, expected)) != 1) {
      throw samples.error("expected " + expected + ".");
    }
    return new Uncertainty(
        List.copyOf(inputs.keySet()),
        (int) samples.number(),
        node.get("seed").or("1").count(0, Integer.MAX_VALUE, "a whole number"),
        List.copyOf(files));
  }

  /** Refuses a distribution at either end of which the case is invalid, or needs a simulation. */
  void checkEnds(Case study) {
    inputs.forEach(
        (input, item) -> {
          for (double share : new double[] {Uncertainty.LEAST_SHARE, 1 - Uncertainty.LEAST_SHARE}) {
            Map<String, String> overrides = item.check(() -> input.overridesAt().apply(share));
            Case variant;
            try {
              variant = study.with(overrides);
            } catch (BadInputException e) {
              throw item.error(
                  "this distribution reaches values that the case refuses. Narrow it, or cut it off"
                      + " with min and max. At one of its ends: "
                      + e.getMessage());
            }
            boolean simulates =
                Streams.zip(
                        study.families(),
                        variant.families(),
                        (own, other) ->
                            own.modelType().equals("aggregate")
                                && !own.model().equals(other.model()))
                    .anyMatch(differs -> differs);
            if (simulates
                && overrides.keySet().stream().noneMatch(key -> key.contains("fluctuation."))) {
              throw item.error(
                  "each sample would need a polycrystal simulated anew. Try a few values with"
                      + " 'compare --sweep' instead.");
            }
          }
        });
  }

  private void add(CaseNode item, Uncertainty.Input input) {
    for (String key : item.check(() -> input.overridesAt().apply(0.5)).keySet()) {
      if (!taken.add(key)) {
        throw item.error(
            key + " is set by an earlier entry too. Vary each number once, and only one fraction.");
      }
    }
    inputs.put(input, item);
  }

  private Uncertainty.Input single(CaseNode item) {
    if (!item.isBlock()) {
      throw item.error(
          "expected a block such as {key: screening.grain_size_um, law: uniform, min: 30, max:"
              + " 70}.");
    }
    CaseNode named =
        item.get("key")
            .required("Name a number of the case, as in boundaries.general.strength.scale.");
    CaseKey key = keyOf(named, named.text());
    DoubleUnaryOperator quantile = DistributionReader.read(item);
    checkCentre(
        named.text(), key, quantile.applyAsDouble(UNLIKELY), quantile.applyAsDouble(1 - UNLIKELY));
    return new Uncertainty.Input(
        named.text(), share -> key.overrides(Double.toString(quantile.applyAsDouble(share))));
  }

  private Uncertainty.Input joint(CaseNode item, String name, SavedCalibration saved) {
    saved
        .given()
        .forEach(
            (typed, value) -> {
              String own = item.check(() -> new CaseKey(typed, resolved)).value().asText();
              if (!isSame(own, value)) {
                throw item.error(
                    "this was fitted with "
                        + typed
                        + " = "
                        + value
                        + ", but the case has "
                        + own
                        + ". Paste the fitted strength into the case, or calibrate again.");
              }
            });
    List<CaseKey> keys = saved.keys().stream().map(typed -> keyOf(item, typed)).toList();
    for (int i = 0; i < keys.size(); i++) {
      int column = i;
      DoubleSummaryStatistics values =
          saved.samples().stream().mapToDouble(row -> row.get(column)).summaryStatistics();
      checkCentre(saved.keys().get(i), keys.get(i), values.getMin(), values.getMax());
    }
    return new Uncertainty.Input(
        name,
        share -> {
          List<Double> row = saved.samples().get((int) (share * saved.samples().size()));
          Map<String, String> overrides = new HashMap<>();
          Streams.forEachPair(
              keys.stream(),
              row.stream(),
              (key, value) -> overrides.putAll(key.overrides(value.toString())));
          return overrides;
        });
  }

  private CaseKey keyOf(CaseNode place, String typed) {
    CaseKey key = place.check(() -> new CaseKey(typed, resolved));
    if (!key.value().isNumber() || SHARED.matcher(key.path()).matches()) {
      throw place.error(
          "'"
              + typed
              + "' cannot be uncertain. Choose a number of the strengths, their ageing, the"
              + " families, the loads, the grains or the cracks.");
    }
    return key;
  }

  private void checkCentre(String typed, CaseKey key, double least, double most) {
    double own = key.value().asDouble();
    if (own < least || own > most) {
      diagnostics.warn(
          Topic.UNCERTAINTY,
          "The case has "
              + typed
              + " = "
              + Numbers.brief(own)
              + ", but its distribution lies between "
              + Numbers.brief(least)
              + " and "
              + Numbers.brief(most)
              + ". The map and the nominal figures are those of the case's value.");
    }
  }

  /** A pasted number has six digits. */
  private static boolean isSame(String one, String other) {
    double first = TypedNumber.parse(one).orElse(Double.NaN);
    double second = TypedNumber.parse(other).orElse(Double.NaN);
    return UnitOfTime.areSame(one, other) || Math.abs(first - second) <= 1e-5 * Math.abs(second);
  }
}
