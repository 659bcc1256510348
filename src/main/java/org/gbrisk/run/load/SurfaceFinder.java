package org.gbrisk.run.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.mesh.Association;
import org.gbrisk.parallel.Workers;
import org.gbrisk.result.StepTime;
import org.gbrisk.spec.Screening;
import org.gbrisk.surface.PartFaces;
import org.gbrisk.surface.Surface;
import org.gbrisk.surface.face.OuterFaces;
import org.jspecify.annotations.Nullable;

/**
 * Finds the screened surface of each step from its meshes alone, so it can do so before the map or
 * beside it. While the mesh stays the same, so does the surface.
 */
public final class SurfaceFinder {
  private final Screening screening;
  private final Path input;
  private List<FutureTask<PartFaces>> pending = new ArrayList<>();
  private List<PartFaces> earlier = List.of();
  private int currentStep = -1;
  private @Nullable Surface surface;

  /** The parts for which {@link #reachesPartWithoutStress} last found its answer. */
  private List<PartFaces> judged = List.of();

  private boolean reachesBare;

  public SurfaceFinder(Screening screening, Path input) {
    this.screening = screening;
    this.input = input;
  }

  /** Starts on a part's faces, unless it has. They take one thread, so the map can go on. */
  public void take(StepTime step, int index, PartLoads.Loaded part) {
    if (step.index() != currentStep) {
      currentStep = step.index();
      earlier = patches();
      pending = new ArrayList<>();
    }
    if (index == pending.size()) {
      OuterFaces known = index < earlier.size() ? earlier.get(index).faces() : null;
      Association association = part.stressed() == null ? null : part.stressed().association();
      pending.add(
          Workers.start(
              () ->
                  PartFaces.of(
                      part.name(),
                      part.mesh(),
                      OuterFaces.of(part.mesh(), known),
                      association,
                      screening.section(),
                      screening.wetted())));
    }
  }

  /** Takes a part, and waits for its faces. */
  public PartFaces facesOf(StepTime step, int index, PartLoads.Loaded part) {
    take(step, index, part);
    return facesOf(index);
  }

  /**
   * Takes all the parts of a step that has several, since the faces that they share are no surface.
   */
  public void takeIfSeveral(StepTime step, PartLoads loads) {
    int count = loads.count(step.index());
    for (int part = 0; count > 1 && part < count; part++) {
      int index = part;
      loads.placed(
          step.index(), index, () -> facesOf(step, index, loads.load(step.index(), index)));
    }
  }

  /** Waits for those of a part that has been taken. */
  public PartFaces facesOf(int index) {
    return Workers.await(pending.get(index));
  }

  /** Once all the parts of the step have been taken. */
  public Surface surface(StepTime step) {
    List<PartFaces> patches = patches();
    if (surface == null || !surface.isMadeOf(patches)) {
      String lead = surface == null ? "" : "in step " + step.number() + ", ";
      surface =
          InputFault.placed(
              () -> new Surface(patches, screening.section(), screening.wetted()),
              problem -> new BadInputException(input, lead + problem));
    }
    return surface;
  }

  /** The points or cells of a part that lie on the screened surface. */
  public BitSet wettedSitesOf(StepTime step, int part) {
    Surface whole = surface(step);
    int[] sites = facesOf(part).sites();
    var wetted = new BitSet();
    for (int i = 0; i < sites.length; i++) {
      wetted.set(sites[i], whole.wettedSites().get(whole.firstSite(part) + i));
    }
    return wetted;
  }

  /** Whether the selection takes a face of the part of this index. */
  public boolean reaches(StepTime step, int part) {
    Surface whole = surface(step);
    return whole.wettedSites().stream().anyMatch(site -> whole.patchOf(site) == part);
  }

  /** Whether the selection would take a face of a part without stress, if that part had any. */
  public boolean reachesPartWithoutStress() {
    List<PartFaces> patches = patches();
    if (!patches.equals(judged)) {
      reachesBare = wouldReachBarePart(patches);
      judged = patches;
    }
    return reachesBare;
  }

  private boolean wouldReachBarePart(List<PartFaces> patches) {
    List<PartFaces> asIfStressed = patches.stream().map(PartFaces::asIfStressed).toList();
    try {
      var whole = new Surface(asIfStressed, screening.section(), screening.wetted());
      return whole.wettedSites().stream()
          .anyMatch(site -> patches.get(whole.patchOf(site)).association() == null);
    } catch (InputFault unclear) {
      return true;
    }
  }

  private List<PartFaces> patches() {
    return pending.stream().map(Workers::await).toList();
  }
}
