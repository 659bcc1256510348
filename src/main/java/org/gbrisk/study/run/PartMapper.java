package org.gbrisk.study.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gbrisk.field.Candidate;
import org.gbrisk.field.CrossCheck;
import org.gbrisk.field.Layout;
import org.gbrisk.field.Slot;
import org.gbrisk.field.StressDoubts;
import org.gbrisk.field.StressField;
import org.gbrisk.field.StressFinder;
import org.gbrisk.field.StressRequest;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.study.spec.Case;

/** Adds gbrisk's arrays to one mesh after another. A fault is an IllegalArgumentException. */
final class PartMapper {
  /** How a stress was understood. */
  record Reading(String array, Association association, Layout layout) {}

  private final Case study;
  private final StressRequest request;
  private final int threads;
  private final Remarks remarks;
  private final Set<Reading> readings = new LinkedHashSet<>();

  PartMapper(Case study, StressRequest request, int threads, Remarks remarks) {
    this.study = study;
    this.request = request;
    this.threads = threads;
    this.remarks = remarks;
  }

  List<Reading> readings() {
    return List.copyOf(readings);
  }

  /** The mesh with its map; empty if it has no stress. */
  Optional<Mesh> map(Mesh mesh, String name, StepFindings step, Progress progress) {
    return StressFinder.find(mesh, request)
        .map(
            candidate -> {
              var field = new StressField(candidate, request);
              Association association = candidate.association();
              readings.add(new Reading(candidate.name(), association, field.layout()));
              remarkOn(field, mesh);
              List<List<Slot>> rivals = field.layout().hasRivals() ? Layout.RIVALS : List.of();
              var map =
                  new OverloadMap(study, new MeshSites(mesh, association, study), rivals, remarks);
              step.add(map.compute(field::newReader, threads, progress), name, mesh, association);
              for (DataArray array : map.arrays()) {
                if (mesh.array(association, array.name()).isPresent()) {
                  remarks.warn(
                      "The input's own array '" + array.name() + "' is replaced in the output.");
                }
              }
              return OwnArrays.add(mesh, association, map.arrays())
                  .withActiveScalar(association, OverloadMap.OVERLOAD);
            });
  }

  private void remarkOn(StressField field, Mesh mesh) {
    Candidate candidate = field.candidate();
    if (field.layout().basis() == Layout.Basis.ASSUMED) {
      remarks.note(
          "The components of "
              + candidate.title()
              + " have no names, so their order is assumed to be "
              + field.layout().order()
              + ". Set input.order to confirm or change it.");
    }
    // Doubts that differ only in their figures share a topic.
    StressDoubts.about(field, mesh)
        .forEach(doubt -> remarks.warn(doubt.replaceAll("[\\d.e-]+%", ""), 0, doubt));
    for (CrossCheck check : CrossCheck.of(field, mesh)) {
      if (!check.agrees()) {
        remarks.warn(check.array(), check.mismatch(), check.words());
      }
    }
    if (study.regions().stream().anyMatch(region -> region.grains().elongation() != 1)) {
      StressDoubts.aboutFrame(field, mesh).ifPresent(remarks::warn);
    }
  }
}
