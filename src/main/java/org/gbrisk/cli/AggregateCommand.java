package org.gbrisk.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gbrisk.BadInputException;
import org.gbrisk.aggregate.SimulatedFamily;
import org.gbrisk.aggregate.solver.SimulationSetup;
import org.gbrisk.cli.console.AggregateAccount;
import org.gbrisk.cli.console.Console;
import org.gbrisk.cli.console.TextTable;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.io.OutputTransaction;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.study.Study;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Json;
import org.gbrisk.text.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "aggregate",
    description = "Simulate the polycrystals of a case, and say how far their P can be trusted.")
final class AggregateCommand implements Runnable {
  private static final SymmetricTensor TENSION = SymmetricTensor.diagonal(100, 0, 0);

  @Parameters(paramLabel = "CASE.yaml", description = "The case; it needs no input or output.")
  Path caseFile = Path.of("");

  @Option(names = "--region", paramLabel = "NAME", description = "Only this region.")
  @Nullable String region;

  @Option(names = "--family", paramLabel = "NAME", description = "Only this family.")
  @Nullable String family;

  @Option(names = "--fresh", description = "Simulate even what is shipped or cached.")
  boolean fresh;

  @Option(
      names = "--confirm",
      paramLabel = "SEED",
      description = "Compare P with that counted in other aggregates, made from this seed.")
  @Nullable Integer confirmingSeed;

  @Option(
      names = "--normal",
      paramLabel = "x,y,z",
      description = "Confirm only at a surface of this normal, in the material's frame.")
  @Nullable String normal;

  @Option(
      names = {"--vtk", "--output"},
      paramLabel = "FILE.vti",
      description = "Write one aggregate with its stress, for viewing.")
  @Nullable Path vtk;

  @Option(
      names = "--stress",
      paramLabel = "xx,yy,zz,xy,yz,xz",
      description = "The mean stress for --vtk, in MPa; 100,0,0,0,0,0 if left out.")
  @Nullable String stress;

  @Mixin ThreadCount threadCount = new ThreadCount();
  @Mixin PluginFolders plugins = new PluginFolders();
  @Mixin Console console = new Console();

  @Override
  public void run() {
    if (stress != null && vtk == null) {
      throw new BadInputException(
          "--stress serves only with --vtk. For P under one stress, use 'gbrisk point'.");
    }
    SymmetricTensor load = stress == null ? TENSION : StressOption.read(stress);
    Study study = threadCount.applyTo(CaseFile.read(caseFile, plugins));
    var text = new TextTable();
    console.result(console.apply(study, read -> simulate(read, load, text)), text);
  }

  private ObjectNode simulate(Case study, SymmetricTensor load, TextTable text) {
    List<SimulatedFamily> chosen = chosen(study);
    Vector3 oblique = StressOption.direction("--normal", normal);
    if (oblique != null
        && (confirmingSeed == null
            || !chosen.stream().allMatch(SimulatedFamily::dependsOnSurface))) {
      throw new BadInputException(
          "--normal serves only with --confirm, for a case with grains.at_surface.");
    }
    if (vtk != null) {
      try (var transaction = new OutputTransaction(study.files())) {
        AggregateImage.write(chosen.get(0), load, vtk, transaction);
        transaction.commit();
      }
    }
    ObjectNode json = Json.object();
    ArrayNode entries = json.putArray("families");
    for (SimulatedFamily each : chosen) {
      if (fresh) {
        each.simulateAfresh();
      }
      ObjectNode entry = entries.addObject();
      AggregateAccount.describe(each, entry, text);
      if (oblique == null) {
        confirm(each, each.setup(), entry, text);
      }
      for (SimulationSetup slabs : each.surfaces()) {
        ObjectNode surface = entry.withArrayProperty("surfaces").addObject();
        surface.set("normal", Json.numbers(slabs.toSampleFrame().z().toArray()));
        AggregateAccount.describe(each, slabs, surface, text);
        if (oblique == null) {
          confirm(each, slabs, surface, text);
        }
      }
      if (oblique != null) {
        confirm(each, each.setup().slabs(oblique), entry, text);
      }
    }
    if (vtk != null) {
      json.put("vtk", vtk.toString());
      text.row("Wrote", vtk + ", one aggregate of " + chosen.get(0).name().label());
    }
    Diagnostics found = new Diagnostics().addAll(study.diagnostics());
    chosen.forEach(each -> found.addAll(each.diagnostics(study.threshold())));
    List<String> warnings = Diagnostic.texts(found.list(), Diagnostic.Severity.WARNING);
    json.set("warnings", Json.texts(warnings));
    console.remarks(List.of(), warnings);
    return json;
  }

  private void confirm(
      SimulatedFamily family, SimulationSetup setup, ObjectNode json, TextTable text) {
    if (confirmingSeed != null && !setup.isUniform()) {
      AggregateAccount.describe(
          family.confirm(setup.withSeed(confirmingSeed)), confirmingSeed, json, text);
    }
  }

  private List<SimulatedFamily> chosen(Case study) {
    List<SimulatedFamily> all =
        study
            .families()
            .map(Family::model)
            .filter(SimulatedFamily.class::isInstance)
            .map(SimulatedFamily.class::cast)
            .toList();
    if (all.isEmpty()) {
      throw new BadInputException(
          caseFile,
          "model",
          "no family uses the model aggregate, so there is nothing to simulate. Write 'model:"
              + " {type: aggregate}'.");
    }
    List<SimulatedFamily> chosen =
        named(
            named(all, "region", region, each -> each.name().region()),
            "family",
            family,
            each -> each.name().family());
    if (chosen.stream()
        .anyMatch(each -> Integer.valueOf(each.setup().seed()).equals(confirmingSeed))) {
      throw new BadInputException(
          "--confirm "
              + confirmingSeed
              + " is the model's own seed, whose aggregates would confirm nothing. Give another.");
    }
    return chosen;
  }

  private List<SimulatedFamily> named(
      List<SimulatedFamily> all,
      String kind,
      @Nullable String typed,
      Function<SimulatedFamily, String> nameOf) {
    if (typed == null) {
      return all;
    }
    List<String> names = all.stream().map(nameOf).distinct().toList();
    if (names.equals(List.of(""))) {
      throw new BadInputException(caseFile, "the case has no regions. Remove --region.");
    }
    String name =
        Names.match(typed, names)
            .orElseThrow(
                () ->
                    new BadInputException(
                        caseFile,
                        "--"
                            + kind
                            + " names an "
                            + Names.unknown("simulated " + kind, typed, names)));
    return all.stream().filter(each -> nameOf.apply(each).equals(name)).toList();
  }
}
