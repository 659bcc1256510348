package org.gbrisk.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.boundary.FluctuationBand;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.field.StressRequest;
import org.gbrisk.overload.Strength;
import org.gbrisk.plugin.Plugins;
import org.gbrisk.strength.Clock;
import org.gbrisk.strength.DamageLaw;
import org.gbrisk.surface.Selection;
import org.gbrisk.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A case that has been checked, with its models and laws ready.
 *
 * @param inputStep as a {@link Load} has it
 * @param deck the input deck that names the sets of the input, if any
 * @param accepted the doubts that the user has judged harmless
 * @param regions one without ids or sets, unless {@code zoning} divides the component
 * @param timing null unless it is a time study
 * @param screening null unless it screens
 * @param uncertainty null unless it has such a block
 * @param resolved the case with every default filled in; not to be changed
 * @param diagnostics what was assumed, and where the models are known to fall short
 * @param derivation see {@link #with}
 */
public record Case(
    Path file,
    @Nullable Path input,
    int inputStep,
    @Nullable Path deck,
    @Nullable StressRequest stress,
    @Nullable Path output,
    @Nullable Zoning zoning,
    List<Region> regions,
    OptionalDouble threshold,
    Set<Topic> accepted,
    @Nullable Timing timing,
    @Nullable Screening screening,
    @Nullable Uncertainty uncertainty,
    ReportHeading heading,
    ObjectNode resolved,
    Plugins plugins,
    List<Diagnostic> diagnostics,
    BiFunction<Case, Map<String, String>, Case> derivation) {

  /**
   * How the component is divided, and whether places of no region are let through.
   *
   * @param array that holds the ids; null if all regions are chosen by sets
   */
  public record Zoning(@Nullable String array, boolean skipsUnlisted) {}

  /**
   * This case with other values at some keys, such as {@code boundaries[1].strength.scale}. It is
   * checked as any case is, and shares the tables of the models and strengths that stay the same.
   */
  public Case with(Map<String, String> overrides) {
    return derivation.apply(this, overrides);
  }

  /** This case under another band of the fluctuation, wherever it follows one. */
  public Case inBand(FluctuationBand band) {
    return with(
        families()
            .map(Family::bandKey)
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.toMap(key -> key, key -> Names.of(band))));
  }

  /** The same case with a threshold that it does not state. */
  public Case withThreshold(double value) {
    return with(regions, OptionalDouble.of(value));
  }

  /** The same case, in which each family's strength is exchanged for another of the same law. */
  public Case withStrengths(UnaryOperator<Strength> exchange) {
    return with(regions.stream().map(region -> region.withStrengths(exchange)).toList(), threshold);
  }

  private Case with(List<Region> otherRegions, OptionalDouble otherThreshold) {
    return new Case(
        file,
        input,
        inputStep,
        deck,
        stress,
        output,
        zoning,
        otherRegions,
        otherThreshold,
        accepted,
        timing,
        screening,
        uncertainty,
        heading,
        resolved,
        plugins,
        diagnostics,
        derivation);
  }

  /** Null unless the case counts cracks. */
  public @Nullable Cracks cracks() {
    return screening == null ? null : screening.cracks();
  }

  /** Whether the case has a limit on P_crack in place of a threshold of its own. */
  public boolean hasLimitAlone() {
    Cracks cracks = cracks();
    return cracks != null && cracks.limitAlone();
  }

  /** Those of all regions. */
  public Stream<Family> families() {
    return regions.stream().flatMap(region -> region.families().stream());
  }

  /** Each name once, though several regions may share it. */
  public List<String> familyNames() {
    return families().map(Family::name).distinct().toList();
  }

  /** None in a case without regions. */
  public List<String> regionNames() {
    return zoning == null ? List.of() : regions.stream().map(Region::name).toList();
  }

  /** The index of the region that --region names. It may be left out if there is only one. */
  public int regionNamed(@Nullable String typed) {
    List<String> names = regionNames();
    if (typed == null && names.size() > 1) {
      throw new BadInputException(
          file,
          "the case has regions. Add --region with one of: " + String.join(", ", names) + ".");
    }
    return typed == null ? 0 : names.indexOf(chosen("region", typed, names));
  }

  /** The name that was typed after the option of that kind. */
  public String chosen(String kind, String typed, List<String> names) {
    return Names.match(typed, names)
        .orElseThrow(
            () ->
                new BadInputException(
                    file, "--" + kind + " names an " + Names.unknown(kind, typed, names)));
  }

  /** How far the models of some families can be trusted. This may simulate them. */
  public List<Diagnostic> modelDiagnostics(Stream<Family> used) {
    return used.flatMap(family -> family.model().diagnostics(threshold).stream()).toList();
  }

  /** The case's own file and those that it names to read. No command may overwrite one. */
  public List<Path> files() {
    Stream<Load> loads = timing == null ? Stream.empty() : timing.loads().stream();
    return Stream.concat(
            Stream.concat(
                Stream.concat(
                    Stream.of(file, input, deck).filter(Objects::nonNull),
                    Stream.ofNullable(uncertainty).flatMap(block -> block.files().stream())),
                regions.stream().flatMap(region -> region.grains().files())),
            loads.flatMap(
                load -> Stream.concat(Stream.ofNullable(load.file()), load.tables().stream())))
        .toList();
  }

  /** What a run superposes. A case that is no time study has its input as its one load. */
  public List<Load> loads() {
    if (stress == null) {
      throw new BadInputException(
          file,
          "input.unit",
          "this is missing. Result files never say their unit of stress; add, for example, 'input:"
              + " {unit: MPa}'.");
    }
    return timing == null
        ? List.of(Load.ofInput(stress, inputStep, List.of(1.0), List.of()))
        : timing.loads();
  }

  /** Empty if the case does not say. */
  public String timeUnit() {
    return timing == null ? "" : timing.unit();
  }

  /** Whether P at the screened surface differs from that in the bulk, in any region. */
  public boolean dependsOnSurface() {
    return regions.stream().anyMatch(Region::dependsOnSurface);
  }

  /** The times at which a law that is the same everywhere turns from falling to rising. */
  public DoubleStream lowPoints() {
    return Region.degradationOf(regions).stream()
        .filter(one -> !one.isLocal())
        .flatMapToDouble(one -> Arrays.stream(one.law().lowPoints()));
  }

  /** The arrays of the mesh that the case reads besides the stress, by their typed names. */
  public List<String> meshArrays() {
    Stream<String> selected =
        Stream.ofNullable(screening)
            .flatMap(settings -> settings.wetted().leaves())
            .flatMap(leaf -> leaf instanceof Selection.ByArray by ? Stream.of(by.array()) : null);
    return Stream.of(
            Stream.ofNullable(zoning == null ? null : zoning.array()),
            regions.stream().flatMap(region -> region.grains().arrays().stream()),
            families().flatMap(family -> family.factors().stream()).map(Family.Factor::array),
            clocks().stream().flatMap(clock -> Stream.ofNullable(clock.array())),
            selected)
        .flatMap(names -> names)
        .toList();
  }

  public boolean countsDamage() {
    return Region.degradationOf(regions).stream().anyMatch(one -> one.law() instanceof DamageLaw);
  }

  /** Whether a higher load would also weaken the boundaries faster. */
  public boolean agesWithStress() {
    return countsDamage() || clocks().stream().anyMatch(clock -> clock.stressExponent() > 0);
  }

  public List<Clock> clocks() {
    return families().flatMap(family -> family.clocks().stream()).distinct().toList();
  }

  public boolean hasYieldStress() {
    return regions.stream().anyMatch(region -> region.yieldStress().isPresent());
  }
}
