package org.gbrisk.cli;

import java.nio.file.Path;
import java.util.List;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.cli.console.Console;
import org.gbrisk.cli.console.TextureAccount;
import org.gbrisk.io.OutputTransaction;
import org.gbrisk.report.plot.PoleFigurePlot;
import org.gbrisk.result.SidecarNames;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Region;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "texture",
    description = "Show a case's texture: pole figures, Kearns factors and directional moduli.")
final class TextureCommand implements Runnable {
  @Parameters(paramLabel = "CASE.yaml", description = "The case; it needs no input or output.")
  Path caseFile = Path.of("");

  @Option(
      names = "--region",
      paramLabel = "NAME",
      description = "The region, if the case has several.")
  @Nullable String region;

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "Where to draw the pole figures; else beside the case's output, if it has one.")
  @Nullable Path plot;

  @Mixin PluginFolders plugins = new PluginFolders();
  @Mixin Console console = new Console();

  @Override
  public void run() {
    PointCommand.checkSuffix(plot, ".svg");
    Case study = CaseFile.read(caseFile, plugins).definition();
    Region chosen = study.regions().get(study.regionNamed(region));
    TextureAccount account =
        InputFault.placed(
            () -> new TextureAccount(chosen),
            fault -> new BadInputException(caseFile, "material", fault));
    Path target = plot != null ? plot : besideOutput(study, chosen);
    if (target != null) {
      String title = "Pole figures" + (chosen.name().isEmpty() ? "" : " of " + chosen.name());
      try (var transaction = new OutputTransaction(study.files())) {
        transaction.writeText(
            target, PoleFigurePlot.svg(account.poleFigures(), title, account.caption()));
        transaction.commit();
      }
    }
    console.remarks(List.of(), account.warnings());
    console.result(account.json(target), account.text(target));
  }

  private static @Nullable Path besideOutput(Case study, Region chosen) {
    Path output = study.output();
    String name = chosen.name().replaceAll("[^A-Za-z0-9_-]", "_");
    return output == null
        ? null
        : new SidecarNames(output).ending((name.isEmpty() ? "" : "." + name) + ".texture.svg");
  }
}
