package org.gbrisk.study.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gbrisk.BadInputException;
import org.gbrisk.field.StressFinder;
import org.gbrisk.field.StressRequest;
import org.gbrisk.io.OutputTransaction;
import org.gbrisk.io.Part;
import org.gbrisk.io.Result;
import org.gbrisk.io.ResultOpener;
import org.gbrisk.io.Step;
import org.gbrisk.io.output.ResultWriter;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.plugin.Plugins;
import org.gbrisk.study.spec.Case;
import org.gbrisk.text.Json;
import org.gbrisk.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The main job: one result in, its map and summary out. */
public final class Run {
  private static final int MOST_NAMED = 5;

  private final Case study;
  private final StressRequest request;
  private final Result result;
  private final Progress progress;
  private final Remarks remarks;
  private final PartMapper mapper;
  private final IdentityHashMap<Step, StepFindings> findings = new IdentityHashMap<>();
  private final List<String> passedThrough = new ArrayList<>();
  private final int parts;
  private int partsDone;
  private @Nullable BadInputException absence;

  private Run(Case study, StressRequest request, Result result, int threads, Progress progress) {
    this.study = study;
    this.request = request;
    this.result = result;
    this.progress = progress;
    remarks = new Remarks(study);
    result.notes().forEach(remarks::note);
    mapper = new PartMapper(study, request, threads, remarks);
    result
        .steps()
        .forEach(step -> findings.put(step, new StepFindings(study, findings.size(), step.time())));
    parts = result.steps().stream().mapToInt(step -> step.parts().size()).sum();
  }

  /** Writes the map and the summary, both or neither, and returns the summary. */
  public static ObjectNode execute(
      Case study, Plugins plugins, Path input, Path output, int threads, Progress progress) {
    StressRequest request = study.stress();
    if (request == null) {
      throw new BadInputException(
          study.file(),
          "input.unit",
          "this is missing. Result files never say their unit of stress; add, for example, 'input:"
              + " {unit: MPa}'.");
    }
    try (Result result = ResultOpener.open(input, plugins.readers())) {
      List<Path> inputs = new ArrayList<>(result.sources());
      inputs.add(study.file());
      ResultWriter.checkSuffix(result, output);
      try (var transaction = new OutputTransaction(inputs)) {
        Path summaryFile = summaryBeside(output);
        transaction.stage(output);
        transaction.stage(summaryFile);
        var run = new Run(study, request, result, threads, progress);
        ResultWriter.write(result, output, transaction, threads, run::mapPart);
        ObjectNode summary =
            SummaryJson.of(study, run.conclude(input), run.mapper.readings(), run.remarks);
        Provenance.addTo(summary, study, input, output, result, plugins);
        transaction.writeText(summaryFile, Json.pretty(summary));
        transaction.commit();
        return summary;
      }
    }
  }

  /** NAME.summary.json for NAME.vtu. */
  public static Path summaryBeside(Path output) {
    return output.resolveSibling(
        String.valueOf(output.getFileName()).replaceFirst("\\.[^.]*$", "") + ".summary.json");
  }

  private Mesh mapPart(Step step, Part part, Mesh loaded) {
    int before = partsDone++;
    Mesh mesh = OwnArrays.remove(loaded);
    if (mesh.pointCount() == 0) {
      return mesh;
    }
    Optional<Mesh> mapped;
    try {
      mapped =
          mapper.map(
              mesh,
              nameIn(step, part),
              findingsOf(step),
              share -> progress.reached((before + share) / parts));
    } catch (IllegalArgumentException e) {
      throw fault(step, part, String.valueOf(e.getMessage()));
    }
    if (mapped.isEmpty()) {
      passedThrough.add(place(step, part));
      absence = fault(step, part, StressFinder.explainAbsence(mesh, request));
    }
    return mapped.orElse(mesh);
  }

  private BadInputException fault(Step step, Part part, String problemAndMend) {
    return parts == 1
        ? new BadInputException(part.source(), problemAndMend)
        : new BadInputException(part.source(), place(step, part), problemAndMend);
  }

  private String place(Step step, Part part) {
    String number = "step " + (findingsOf(step).index + 1);
    String name = nameIn(step, part);
    return name.isEmpty() ? number : (findings.size() > 1 ? number + " " : "") + "'" + name + "'";
  }

  /** A step's only part needs no name. */
  private static String nameIn(Step step, Part part) {
    return step.parts().size() == 1 ? "" : part.name();
  }

  private StepFindings findingsOf(Step step) {
    return Objects.requireNonNull(findings.get(step));
  }

  /** The steps that have stress, once the run's remarks are complete. */
  private List<StepFindings> conclude(Path input) {
    List<StepFindings> loaded =
        result.steps().stream().map(this::findingsOf).filter(step -> step.tally.count > 0).toList();
    if (loaded.isEmpty()) {
      throw absence != null
          ? absence
          : new BadInputException(input, "the mesh is empty. Export the result again.");
    }
    var total = new Tally(study);
    for (StepFindings step : loaded) {
      total.merge(step.tally);
      Findings.checkUnloaded(step.tally, remarks);
    }
    if (total.outsideRegions > 0 && total.outsideRegions + total.missing == total.count) {
      throw new BadInputException(
          input,
          "none of the ids under regions occurs where there is stress. Check regions.array and the"
              + " ids.");
    }
    Findings.report(study, total, remarks);
    if (!passedThrough.isEmpty()) {
      remarks.note(
          Numbers.count(passedThrough.size(), "part")
              + " with no stress passed through unchanged: "
              + String.join(
                  ", ", passedThrough.subList(0, Math.min(MOST_NAMED, passedThrough.size())))
              + (passedThrough.size() > MOST_NAMED ? " and more." : "."));
    }
    return loaded;
  }
}
