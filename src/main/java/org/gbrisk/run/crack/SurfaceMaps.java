package org.gbrisk.run.crack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.field.ComponentLayout;
import org.gbrisk.parallel.Progress;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.site.SiteModel;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.run.time.PartMemory;
import org.gbrisk.run.time.SiteModels;
import org.gbrisk.spec.Case;
import org.jspecify.annotations.Nullable;

/**
 * Maps the sites of each part's outer faces apart from the rest of the mesh. Their cracks can then
 * be counted again under other loads and at other times, at little cost in memory.
 */
final class SurfaceMaps {
  private final Case study;
  private final SurfaceFinder surfaces;
  private final SiteModel model;

  // Of the last step that had a part with stress.
  private @Nullable StepTime step;
  private @Nullable CrackField field;
  private final List<StressedPart> parts = new ArrayList<>();

  /** Takes what the surface remembers in a time study, which is moved on with each step. */
  SurfaceMaps(
      Case study, LoadSources sources, SurfaceFinder surfaces, Map<Integer, PartMemory> memories) {
    // No P exceeds 1, so no time of initiation is solved for.
    this.study = study.withThreshold(1);
    this.surfaces = surfaces;
    model = SiteModels.of(this.study, sources, memories, true);
  }

  /** Takes a part whose normals are set, once the faces of all parts of its step are known. */
  void take(StepTime when, StressedPart whole) {
    if (!when.equals(step)) {
      step = when;
      field = new CrackField(study, surfaces.surface(when));
      parts.clear();
    }
    int[] sites = surfaces.facesOf(whole.index()).sites();
    if (sites.length > 0) {
      StressedPart part = whole.only(sites);
      field().add(part.index(), model.map(when, part, Progress.SILENT));
      if (study.timing() == null && part.hasRivals()) {
        parts.add(part);
      }
    }
  }

  /** Of the step whose parts were taken last. */
  CrackField field() {
    return Objects.requireNonNull(field);
  }

  /** The fields of the parts whose components' order is assumed, under each other usual order. */
  Stream<CrackField> rivals() {
    return IntStream.range(0, parts.isEmpty() ? 0 : ComponentLayout.RIVALS.size())
        .mapToObj(
            order -> {
              var rival = new CrackField(study, field().surface);
              for (StressedPart part : parts) {
                rival.add(
                    part.index(),
                    model.map(
                        Objects.requireNonNull(step), part.inRivalOrder(order), Progress.SILENT));
              }
              return rival;
            });
  }
}
