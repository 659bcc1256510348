package org.gbrisk.study;

import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.Internal;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.field.StressBlocks;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.overload.FreeSurface;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.MapFigures;
import org.gbrisk.run.site.GivenSites;
import org.gbrisk.run.site.MapChecks;
import org.gbrisk.run.site.PartMap;
import org.gbrisk.run.site.Sites;
import org.gbrisk.run.site.StaticModel;
import org.gbrisk.run.site.UnitChecks;
import org.gbrisk.run.site.Yielding;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Region;
import org.gbrisk.study.table.StressTable;
import org.gbrisk.surface.SiteNormals;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Csv;
import org.gbrisk.text.Names;
import org.gbrisk.text.Numbers;
import org.gbrisk.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/**
 * A case applied to a table of stresses.
 *
 * @param arrays those that a map would get, with a value for each row
 */
@Internal
public record TableAnalysis(
    StressTable table,
    List<DataArray> arrays,
    MapFigures figures,
    List<String> notes,
    List<String> warnings) {
  private static final String REGION = "region";
  private static final String NORMAL = "normal";

  /** Takes the region of all rows, for a table that does not give each its own. */
  public static TableAnalysis of(
      Case study, Path file, @Nullable String regionName, Progress progress) {
    StressTable table =
        StressTable.read(
            file,
            study.dependsOnSurface()
                || study.regions().stream().anyMatch(one -> one.grains().haveDirection()));
    double[] stress = table.stress();
    var source =
        new GivenSites(
            stress.length / 6,
            regionsOf(study, table, regionName),
            (array, components) ->
                Optional.ofNullable(table.numbers(array, components))
                    .orElseThrow(
                        () ->
                            GivenSites.lacking(array, components, table.mend(array, components))));
    Sites sites =
        InputFault.placed(
            () -> new Sites(study, source, Yielding.NONE),
            problem -> new BadInputException(file, problem));
    List<Region> met =
        IntStream.range(0, study.regions().size())
            .filter(sites::holds)
            .mapToObj(study.regions()::get)
            .toList();
    Diagnostics found = new Diagnostics().addAll(study.diagnostics());
    sites.setNormals(normalsOf(study, table, met, found));

    StressBlocks reader =
        (first, count, into) -> System.arraycopy(stress, 6 * first, into, 0, 6 * count);
    PartMap map = new StaticModel(study).map(sites, () -> reader, List.of(), progress);
    var checks = new MapChecks(found);
    checks.checkStep(map.tally());
    checks.checkTables(sites.excesses());
    PointAnalysis.warnIfTimed(study, found);
    if (!met.isEmpty()) {
      new UnitChecks(met, found)
          .checkPeak(map.tally().magnitude(), "The table's stresses and all strengths are in MPa.");
    }
    found.addAll(
        study.modelDiagnostics(met.stream().flatMap(region -> region.families().stream())));
    List<DataArray> arrays = map.arrays();
    if (!table.labels().isEmpty()) {
      found.note(
          Topic.FILE,
          "These columns are copied, and not used: "
              + String.join(", ", table.labels().keySet())
              + ".");
    }
    return new TableAnalysis(
        table,
        arrays,
        map.tally().figures(),
        Diagnostic.texts(found.list(), Diagnostic.Severity.NOTE),
        Diagnostic.texts(found.list(), Diagnostic.Severity.WARNING));
  }

  /** With one of its arrays alone; or as it is, for null. */
  public TableAnalysis keeping(@Nullable String typed) {
    if (typed == null) {
      return this;
    }
    List<String> names = arrays.stream().map(DataArray::name).toList();
    String name =
        Names.match(typed, names)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--only names an " + Names.unknown("array", typed, names)));
    return new TableAnalysis(
        table, List.of(arrays.get(names.indexOf(name))), figures, notes, warnings);
  }

  /** The table's own labels, the stress as it was understood, and the results. */
  public String csv() {
    Map<String, IntFunction<String>> labels = table.labels();
    var csv =
        new Csv(
            Streams.concat(
                    labels.keySet().stream(),
                    Stream.of("xx", "yy", "zz", "xy", "yz", "xz").map(name -> name + " (MPa)"),
                    arrays.stream().map(DataArray::name))
                .toList());
    for (int row = 0; row < table.stress().length / 6; row++) {
      int at = row;
      csv.row(
          Streams.<Object>concat(
                  labels.values().stream()
                      .map(cells -> cells.apply(at))
                      .map(
                          text ->
                              text.matches("-\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?")
                                  ? new BigDecimal(text)
                                  : text),
                  Arrays.stream(table.stress(), 6 * at, 6 * at + 6).boxed(),
                  arrays.stream().map(array -> array.tuple(at)[0]))
              .toArray());
    }
    return csv.toString();
  }

  /** A row names its region, or gives one of that region's ids. */
  private static IntUnaryOperator regionsOf(
      Case study, StressTable table, @Nullable String regionName) {
    Case.Zoning zoning = study.zoning();
    String name =
        zoning == null || zoning.array() == null || table.texts(REGION) != null
            ? REGION
            : zoning.array();
    IntFunction<String> typed = zoning == null ? null : table.texts(name);
    if (typed == null) {
      if (regionName == null && study.regionNames().size() > 1) {
        throw new BadInputException(
            study.file(),
            "the case has regions. Give each stress a 'region', one of: "
                + String.join(", ", study.regionNames())
                + ".");
      }
      int all = study.regionNamed(regionName);
      return row -> all;
    }
    if (regionName != null) {
      throw new BadInputException("the table gives each stress its region. Leave out --region.");
    }
    Map<String, Integer> known = new HashMap<>();
    int[] regions =
        IntStream.range(0, table.stress().length / 6)
            .map(
                row ->
                    known.computeIfAbsent(
                        typed.apply(row),
                        text ->
                            regionOf(study, text)
                                .orElseThrow(
                                    () ->
                                        table.error(
                                            row,
                                            name,
                                            Names.unknown(REGION, text, study.regionNames())))))
            .toArray();
    return row -> regions[row];
  }

  private static OptionalInt regionOf(Case study, String text) {
    Optional<String> named = Names.match(text, study.regionNames());
    double id = TypedNumber.parse(text).orElse(Double.NaN);
    return IntStream.range(0, study.regions().size())
        .filter(
            index ->
                named
                    .map(study.regionNames().get(index)::equals)
                    .orElse(id % 1 == 0 && study.regions().get(index).ids().contains((long) id)))
        .findFirst();
  }

  private static SiteNormals normalsOf(
      Case study, StressTable table, List<Region> met, Diagnostics found) {
    double[] normals = table.numbers(NORMAL, 3);
    if (normals == null) {
      if (met.stream().anyMatch(Region::dependsOnSurface)) {
        found.warn(
            Topic.SURFACE,
            "This is P in the bulk, which can be several times lower than at the surface. "
                + table.mend(NORMAL, 3));
      }
      return SiteNormals.NONE;
    }
    if (!study.dependsOnSurface()) {
      throw new BadInputException(
          study.file(),
          "normals need grains at the surface. Add 'grains: {at_surface: true}' to the case.");
    }
    int unborne = 0;
    for (int row = 0; row < normals.length / 3; row++) {
      var normal = new Vector3(normals[3 * row], normals[3 * row + 1], normals[3 * row + 2]);
      if (!Double.isFinite(normal.length())) {
        throw table.error(
            row, NORMAL, "this is not finite. Give a direction, or three zeros for the bulk.");
      }
      double[] stress = Arrays.copyOfRange(table.stress(), 6 * row, 6 * row + 6);
      unborne +=
          normal.length() > 0
                  && Double.isFinite(Arrays.stream(stress).sum())
                  && FreeSurface.cannotBear(SymmetricTensor.of(stress), normal.unit())
              ? 1
              : 0;
    }
    if (unborne > 0) {
      found.warn(
          Topic.SURFACE,
          "In "
              + Numbers.count(unborne, "row")
              + " the stress pulls or shears the surface, as no fluid does. Check the normals.");
    }
    return SiteNormals.of(normals);
  }
}
