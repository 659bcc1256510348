package org.gbrisk.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.HeapTooSmall;
import org.gbrisk.Internal;
import org.gbrisk.io.OutputTransaction;
import org.gbrisk.parallel.Progress;
import org.gbrisk.report.ComparisonPage;
import org.gbrisk.result.Comparison;
import org.gbrisk.result.ComparisonTables;
import org.gbrisk.result.Report;
import org.gbrisk.result.SidecarNames;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Sweep;
import org.jspecify.annotations.Nullable;

/** One case screened over several result files, over several values of one key, or over both. */
@Internal
public final class DesignStudy {
  private record Design(String name, Study study) {}

  private final Path caseFile;
  private final List<Path> files;
  private final List<Design> designs = new ArrayList<>();
  private final Path page;
  private final boolean sharesSurfaces;

  /**
   * Checks every variant of the case, before any work.
   *
   * @param files none for the case's own
   * @param sweep as KEY=VALUE,VALUE
   * @param output the name of the page and the CSV, with either suffix or none
   */
  public DesignStudy(Study base, List<Path> files, @Nullable String sweep, @Nullable Path output) {
    Study screened =
        base.definition().screening() == null
            ? base.with(Map.of("screening.surface", "all"))
            : base;
    Case study = screened.definition();
    caseFile = study.file();
    this.files = files.isEmpty() ? Stream.ofNullable(study.input()).toList() : files;
    if (this.files.isEmpty() || (files.isEmpty() && sweep == null)) {
      throw new BadInputException(
          "there is nothing to compare. Name result files after the case"
              + (sweep == null ? ", or give --sweep." : "."));
    }
    if (!files.isEmpty()
        && study.timing() != null
        && study.timing().loads().stream().anyMatch(load -> load.file() != null)) {
      throw new BadInputException(
          caseFile,
          "loads",
          "a load names a file of its own, which would be the same for every design. Take each"
              + " load from an array or a step of the result, or run each design with its own"
              + " case.");
    }
    if (sweep == null) {
      addFiles(screened, "");
      sharesSurfaces = false;
    } else {
      var values = new Sweep(sweep, study);
      sharesSurfaces = values.keepsSurface();
      values.values().forEach(v -> addFiles(screened.with(values.overrides(v)), values.label(v)));
    }
    page =
        output == null
            ? new SidecarNames(Objects.requireNonNullElse(study.output(), caseFile.getFileName()))
                .ending(".compare.html")
            : output.resolveSibling(
                String.valueOf(output.getFileName()).replaceFirst("(?i)\\.(html|csv)$", "")
                    + ".html");
  }

  public Path page() {
    return page;
  }

  public Path csv() {
    return new SidecarNames(page).ending(".csv");
  }

  /** Writes the page and the CSV, both or neither; neither if no design gave a result. */
  public Comparison run(Progress progress) {
    List<Path> inputs = new ArrayList<>(files);
    designs.forEach(design -> inputs.addAll(design.study().definition().files()));
    // A wrong output is refused before the work, and again once all inputs are known.
    try (var claim = new OutputTransaction(inputs)) {
      claim.lock(page);
      claim.stage(page);
      claim.stage(csv());
      return rank(inputs, progress);
    }
  }

  private Comparison rank(List<Path> inputs, Progress progress) {
    List<Report> reports = new ArrayList<>();
    List<Comparison.Failure> failures = new ArrayList<>();
    Map<Path, SurfaceFinder> surfaces = new HashMap<>();
    for (Design design : designs) {
      int done = reports.size() + failures.size();
      try {
        Report report =
            design
                .study()
                .withProgress(progress.portion(done, designs.size()))
                .survey(design.name(), sharesSurfaces ? surfaces : new HashMap<>());
        reports.add(report);
        report.result().provenance().inputs().forEach(input -> inputs.add(input.file()));
      } catch (BadInputException | HeapTooSmall e) {
        failures.add(new Comparison.Failure(design.name(), String.valueOf(e.getMessage())));
      } catch (RuntimeException | OutOfMemoryError e) {
        failures.add(
            new Comparison.Failure(
                design.name(),
                "gbrisk failed (" + e + "). Run this design alone for the details."));
      }
    }
    var ranking = new Comparison(reports, failures);
    if (!reports.isEmpty()) {
      String title = new SidecarNames(caseFile).stem();
      try (var transaction = new OutputTransaction(inputs)) {
        transaction.writeText(csv(), ComparisonTables.csv(ranking));
        transaction.writeText(page, ComparisonPage.html(title, ranking));
        transaction.commit();
      }
    }
    return ranking;
  }

  private void addFiles(Study study, String label) {
    boolean namesDiffer = files.stream().map(Path::getFileName).distinct().count() == files.size();
    for (Path file : files) {
      String name = String.valueOf(namesDiffer ? file.getFileName() : file);
      designs.add(
          new Design(
              label.isEmpty() ? name : files.size() == 1 ? label : name + ", " + label,
              withOwnDeck(study, file).withInput(file)));
    }
  }

  /**
   * Where the case's deck is named after its result, each design takes the one that is named after
   * it.
   */
  private static Study withOwnDeck(Study study, Path file) {
    Path input = study.definition().input();
    Path deck = study.definition().deck();
    Path own = new SidecarNames(file).ending(".inp").toAbsolutePath();
    boolean follows =
        input != null
            && deck != null
            && new SidecarNames(input)
                .ending(".inp")
                .toAbsolutePath()
                .equals(deck.toAbsolutePath());
    return follows && Files.isRegularFile(own)
        ? study.with(Map.of("input.sets", own.toString()))
        : study;
  }
}
