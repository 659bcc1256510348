package org.gbrisk.spec.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.gbrisk.InputFault;
import org.gbrisk.boundary.BoundaryType;
import org.gbrisk.boundary.Fluctuation;
import org.gbrisk.boundary.FluctuationBand;
import org.gbrisk.boundary.ModelContext;
import org.gbrisk.crystal.Material;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.model.FamilyName;
import org.gbrisk.model.FamilyStress;
import org.gbrisk.model.GrainSetting;
import org.gbrisk.numerics.LinearTable;
import org.gbrisk.numerics.Require;
import org.gbrisk.overload.Strength;
import org.gbrisk.plugin.ModelBinding;
import org.gbrisk.plugin.PluginParameter;
import org.gbrisk.plugin.Plugins;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Grains;
import org.gbrisk.spec.Region;
import org.gbrisk.spec.TestedRange;
import org.gbrisk.strength.Degradation;
import org.gbrisk.strength.DegradationLaw;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads the physics of one region. Each key comes from the innermost block that has it: the family,
 * the region, or the top of the case.
 */
final class RegionReader {

  /** P_overload and P_ever are outputs of their own. */
  private static final Set<String> RESERVED_NAMES = Set.of("overload", "ever");

  /** Thirds written to four places pass, and are rescaled. */
  private static final double FRACTION_ROUNDING = 2e-4;

  private final CaseNode top;
  private final CaseNode region;
  private final Plugins plugins;
  private final TextureReader textures;
  private final Diagnostics diagnostics;
  private final List<Family> originals;

  /** The originals are the families of the case that this one is derived from, if any. */
  RegionReader(
      CaseNode top,
      CaseNode region,
      Plugins plugins,
      TextureReader textures,
      Diagnostics diagnostics,
      List<Family> originals) {
    this.top = top;
    this.region = region;
    this.plugins = plugins;
    this.textures = textures;
    this.diagnostics = diagnostics;
    this.originals = originals;
  }

  Region read(String name, Set<Long> ids, List<String> sets) {
    Material material = MaterialReader.read(inherited("material"), diagnostics);
    Grains grains =
        GrainsReader.read(
            inherited("grains"),
            material,
            top.get("screening").get("cracks").isPresent(),
            textures,
            diagnostics);
    List<Family> families = families(name, inherited("boundaries"), material, grains);
    CaseNode limit = inherited("yield_stress");
    OptionalDouble yieldStress = limit.optionalNumber();
    yieldStress.ifPresent(value -> limit.check(() -> Require.positive("yield_stress", value)));
    return new Region(name, ids, sets, material, grains, families, yieldStress);
  }

  private CaseNode inherited(String key) {
    return region.get(key).isPresent() ? region.get(key) : top.get(key);
  }

  private CaseNode inherited(CaseNode family, String key) {
    return family.get(key).isPresent() ? family.get(key) : inherited(key);
  }

  private List<Family> families(
      String regionName, CaseNode list, Material material, Grains grains) {
    List<CaseNode> nodes = list.items();
    if (nodes.isEmpty()) {
      throw list.error("this is missing. List at least one family, with its planes and strength.");
    }
    nodes.forEach(node -> node.allow(PhysicsKeys.FAMILY));
    boolean alone = nodes.size() == 1;
    double[] fractions =
        nodes.stream().mapToDouble(node -> fraction(node.get("fraction"), alone)).toArray();
    double total = Arrays.stream(fractions).sum();
    if (Math.abs(total - 1) > FRACTION_ROUNDING) {
      throw list.error(
          "the fractions sum to "
              + Numbers.rounded(total, 6)
              + ", not 1. Give each family's share of the boundary area, as in 0.6 and 0.4.");
    }
    Set<String> names = new HashSet<>();
    List<Family> families = new ArrayList<>();
    for (CaseNode node : nodes) {
      CaseNode nameNode = alone ? node.get("name").or("general") : node.get("name");
      String name = nameNode.text();
      String folded = name.toLowerCase(Locale.ROOT);
      if (name.isBlank()
          || name.chars().anyMatch(Character::isISOControl)
          || RESERVED_NAMES.contains(folded)
          || !names.add(folded)) {
        throw nameNode.error(
            "each family needs a name of its own on one line, other than 'overload' and 'ever', for"
                + " its array P_<name>.");
      }
      FamilyStress model = model(new FamilyName(regionName, name), node, material, grains);
      CaseNode fluctuation = inherited(node, "fluctuation");
      CaseNode strength =
          node.get("strength")
              .required("Give a law and its values in MPa, as in {law: constant, value: 450}.");
      StrengthLaw law = PluginBinder.bind(strength, "law", plugins.laws(), PhysicsKeys.STRENGTH);
      String modelType = modelType(inherited(node, "model"));
      checkFittedModel(new FamilyName(regionName, name), strength.get("fitted_with"), modelType);
      families.add(
          new Family(
              name,
              fractions[families.size()] / total,
              modelType,
              model,
              fluctuation.get("value").isPresent() ? null : fluctuation.get("band").key(),
              strength.check(() -> tabulated(law)),
              strength.get("factors").items().stream().map(RegionReader::factor).toList(),
              strength.get("degradation").items().stream().map(this::degradation).toList(),
              tested(strength.get("tested"))));
    }
    return List.copyOf(families);
  }

  private static @Nullable TestedRange tested(CaseNode node) {
    if (!node.allow(PhysicsKeys.TESTED).isPresent()) {
      return null;
    }
    return new TestedRange(
        node.get("stress").range(),
        node.get("temperature").isPresent() ? node.get("temperature").range() : null);
  }

  private Degradation degradation(CaseNode node) {
    DegradationLaw law = PluginBinder.bind(node, "law", plugins.degradations(), PhysicsKeys.AGEING);
    // A plugin's own parameter of that name stays its own.
    boolean clocked =
        node.get("clock").isPresent()
            && PluginParameter.of(law.getClass()).stream()
                .noneMatch(one -> one.key().equals("clock"));
    return new Degradation(law, clocked ? ClockReader.read(node.get("clock"), diagnostics) : null);
  }

  private static double fraction(CaseNode given, boolean alone) {
    CaseNode node =
        alone ? given.or("1") : given.required("Give the family's share of the boundary area.");
    return node.check(() -> Require.notNegative("fraction", node.number()));
  }

  private String modelType(CaseNode model) {
    return model.get("type").choice("type", plugins.models().keySet());
  }

  /** A fitted strength makes up for its model's errors, so it holds with that model only. */
  private void checkFittedModel(FamilyName name, CaseNode fitted, String type) {
    if (fitted.isPresent() && !fitted.text().equalsIgnoreCase(type)) {
      diagnostics.warn(
          Topic.MODEL,
          "The strength of "
              + name.label()
              + " was fitted with the model "
              + fitted.text()
              + ", but the case uses "
              + type
              + ". Calibrate it again with this model, or use that one.");
    }
  }

  /** An original's strength keeps its tables. */
  private Strength tabulated(StrengthLaw law) {
    return originals.stream()
        .map(Family::strength)
        .filter(known -> known.law().equals(law))
        .findFirst()
        .orElseGet(() -> InputFault.ofPlugin(() -> Strength.of(law)));
  }

  private FamilyStress model(FamilyName name, CaseNode family, Material material, Grains grains) {
    BoundaryType type = BoundaryTypeReader.read(family, material);
    CaseNode node =
        inherited(family, "model")
            .required("Choose one, as in {type: aggregate}; 'gbrisk plugins' lists them.");
    Object parameters =
        PluginBinder.bind(node, "type", plugins.modelParameters(), new KeyShape.Block());
    ModelBinding<?> model = Objects.requireNonNull(plugins.models().get(modelType(node)));
    var context =
        new ModelContext(
            material,
            type,
            grains.elongation(),
            fluctuation(inherited(family, "fluctuation"), material),
            warning -> diagnostics.warn(Topic.MODEL, warning));
    var setting = new GrainSetting(grains.texture(), grains.atSurface());
    FamilyStress stress =
        node.check(
            () -> InputFault.ofPlugin(() -> model.prepare(parameters, name, context, setting)));
    return originals.stream().map(Family::model).filter(stress::equals).findFirst().orElse(stress);
  }

  private static Fluctuation fluctuation(CaseNode node, Material material) {
    node.allow(PhysicsKeys.FLUCTUATION);
    if (node.get("value").isPresent() && node.get("band").isPresent()) {
      throw node.get("band")
          .error("value replaces the fit that band selects. Remove one of the two.");
    }
    OptionalDouble value = node.get("value").optionalNumber();
    value.ifPresent(given -> node.check(() -> Require.notNegative("value", given)));
    var fluctuation =
        new Fluctuation(
            value.isPresent()
                ? FluctuationBand.NOMINAL
                : node.get("band").or("nominal").choice("band", FluctuationBand.values()),
            value,
            node.check(() -> Require.notNegative("scale", node.get("scale").or("1").number())));
    double scaled = fluctuation.in(material);
    // The limit is on what the user asked for, not on the bands that screening tries.
    if (scaled > 1 && !node.get("band").isOverridden()) {
      throw node.error(
          "the fluctuation comes to "
              + Numbers.brief(scaled)
              + " times the von Mises stress. It has no unit and is about 0.1; at most 1 is"
              + " allowed.");
    }
    return fluctuation;
  }

  private static Family.Factor factor(CaseNode node) {
    String array = node.allow(PhysicsKeys.FACTOR).get("array").text();
    CaseNode table =
        node.get("table")
            .required("Give rows of the array's value and the factor, as in [[0, 1], [10, 0.5]].");
    LinearTable function = table.table();
    table.check(() -> Require.positive("each factor", function.lowest()));
    return new Family.Factor(array, function);
  }
}
