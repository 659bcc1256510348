package org.gbrisk.run.load;

import java.util.HashSet;
import java.util.function.Consumer;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.spec.Case;

/** Goes through the steps of a run once more, for the wetted surface alone. */
public final class SurfacePass {
  private final PartLoads loads;
  private final SurfaceFinder surfaces;

  /** For a run of so many steps, which itself reports whatever is amiss. */
  public SurfacePass(Case study, LoadSources sources, SurfaceFinder surfaces, int steps) {
    this.surfaces = surfaces;
    loads = new PartLoads(study, sources, steps, new HashSet<>(), new Diagnostics());
  }

  /** Shows each part of a step that has stress, with its normals set; false if none has. */
  public boolean take(StepTime step, Consumer<StressedPart> visitor) {
    surfaces.takeIfSeveral(step, loads);
    boolean stressed = false;
    for (int part = 0; part < loads.count(step.index()); part++) {
      int index = part;
      stressed |= loads.placed(step.index(), index, () -> take(step, index, visitor));
    }
    return stressed;
  }

  private boolean take(StepTime step, int index, Consumer<StressedPart> visitor) {
    PartLoads.Loaded loaded = loads.load(step.index(), index);
    StressedPart part = loaded.stressed();
    surfaces.facesOf(step, index, loaded);
    if (part != null) {
      part.sites().setNormals(surfaces.surface(step).normalsOf(index));
      visitor.accept(part);
    }
    return part != null;
  }
}
