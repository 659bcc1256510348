package org.gbrisk.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gbrisk.BadInputException;
import org.gbrisk.field.ComponentLayout;
import org.gbrisk.field.StressInterpretation;
import org.gbrisk.study.Inspection;
import org.gbrisk.study.SetInventory;
import org.gbrisk.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Print a commented case for a result file.")
final class InitCommand implements Callable<Integer> {
  private static final String TEMPLATE =
      """
      # yaml-language-server: $schema=%s
      # A gbrisk case. Fill in each value marked FILL IN, then: gbrisk run THIS_FILE
      input:
        file: %s
        unit:                 # FILL IN: Pa, kPa, MPa, GPa, psi or ksi
      %s
      material: 316L          # check this; 'gbrisk material --help' lists the built-in crystals
      model: {type: aggregate}   # a simulated polycrystal; 'gbrisk plugins' lists the others
      %s
      boundaries:
        - name: general
          planes: random      # or coherent-twin, or the plane in each grain: [[1, 1, 1], [1, 1, 1]]
          strength:
            law: constant     # or normal, lognormal, weibull; see 'gbrisk plugins'
            value:            # FILL IN: the strength of the boundaries, in MPa

      threshold: 0.01         # places with a higher P are marked and counted
      # yield_stress: 250     # MPa. Without it, a stress that is above yield goes unnoticed
      %sscreening: {surface: all}   # the wetted faces: hot spots, load margin and a report
      # For the chance of a crack, add to it: length_unit: mm, grain_size_um: 50, cracks: {length_um: 200}
      %s\
      output:
        file: %s
      """;

  private static final int MOST_SETS = 20;

  private static final String AT_SURFACE =
      "grains: {at_surface: true}   # on the screened faces, the grains at a free surface\n";

  private static final String TIME_HINT =
      "# time: {unit: s}   # follow the steps as one history: P_ever and t_initiation\n";

  @Mixin InspectedFile input = new InspectedFile();
  @Spec CommandSpec command = CommandSpec.create();

  private final YAMLMapper yaml =
      YAMLMapper.builder()
          .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
          .disable(YAMLGenerator.Feature.SPLIT_LINES)
          .build();

  @Override
  public Integer call() throws JsonProcessingException {
    Inspection inspection = input.inspect();
    Path file = inspection.file();
    List<StressInterpretation> readable =
        inspection.stresses().stream().filter(verdict -> verdict.layout() != null).toList();
    if (readable.isEmpty()) {
      throw new BadInputException(
          file,
          "no readable stress tensor was found. 'gbrisk inspect' says what the file holds, and"
              + " why.");
    }
    // Particles and beams have no faces to screen.
    String unless = inspection.dimension() > 1 ? "" : "# ";
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "").replace("*", "");
    command
        .commandLine()
        .getOut()
        .print(
            TEMPLATE.formatted(
                Path.of(System.getProperty("gbrisk.home", "."), "config", "case.schema.json")
                    .toAbsolutePath()
                    .normalize()
                    .toUri(),
                quoted(file.toAbsolutePath().toString()),
                deckLine(inspection) + stressLines(inspection, readable),
                unless + AT_SURFACE,
                unless,
                setLines(inspection) + (inspection.times().size() > 1 ? TIME_HINT : ""),
                quoted(stem + "-risk" + inspection.outputSuffix())));
    return Main.DONE;
  }

  private String deckLine(Inspection inspection) throws JsonProcessingException {
    Path deck = inspection.deck();
    return deck == null ? "" : "  sets: " + quoted(deck.toAbsolutePath().toString()) + "\n";
  }

  private String setLines(Inspection inspection) throws JsonProcessingException {
    var lines = new StringBuilder();
    List<SetInventory.Listed> usable =
        inspection.sets().stream().filter(set -> set.members() > 0).toList();
    if (!usable.isEmpty()) {
      lines.append("# The model's sets can stand for the surface, and element sets for regions:\n");
    }
    for (SetInventory.Listed set : usable.subList(0, Math.min(MOST_SETS, usable.size()))) {
      lines.append("#   {set: %s}   %s\n".formatted(quoted(set.name()), Names.of(set.content())));
    }
    if (usable.size() > MOST_SETS) {
      lines
          .append("#   'gbrisk inspect' lists the other ")
          .append(usable.size() - MOST_SETS)
          .append(".\n");
    }
    return lines.toString();
  }

  private String stressLines(Inspection inspection, List<StressInterpretation> readable)
      throws JsonProcessingException {
    StressInterpretation chosen = readable.get(0);
    ComponentLayout layout = Objects.requireNonNull(chosen.layout());
    // A lone stress is left to be found, since some writers put the step in its name.
    var lines =
        new StringBuilder(inspection.stresses().size() == 1 ? "  # stress: " : "  stress: ")
            .append(quoted(chosen.name()))
            .append('\n');
    for (StressInterpretation other : readable.subList(1, readable.size())) {
      lines
          .append("  # The file also has ")
          .append(quoted(other.name()))
          .append(" on ")
          .append(Names.of(other.association()))
          .append("s; check that the one above is meant.\n");
    }
    if (inspection.stresses().stream().filter(other -> other.name().equals(chosen.name())).count()
        > 1) {
      lines.append("  association: ").append(Names.of(chosen.association())).append('\n');
    }
    lines
        .append("  # order: ")
        .append(layout.order())
        .append("   # ")
        .append(layout.basis().words())
        .append('\n');
    if (chosen.needsPlane()) {
      lines.append("  plane:                # FILL IN: stress or strain; the file has no zz\n");
    }
    return lines.toString();
  }

  private String quoted(String text) throws JsonProcessingException {
    return yaml.writeValueAsString(text).strip();
  }
}
