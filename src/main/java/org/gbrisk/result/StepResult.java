package org.gbrisk.result;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one step gave.
 *
 * @param surface null unless the step was screened
 * @param cracks null unless the case counts them
 */
public record StepResult(
    StepTime when, MapFigures map, @Nullable SurfaceFigures surface, @Nullable CrackFigures cracks)
    implements Serializable {
  public StepResult withSurface(SurfaceFigures figures) {
    return new StepResult(when, map, figures, cracks);
  }

  public StepResult withCracks(CrackFigures figures) {
    return new StepResult(when, map, surface, figures);
  }

  public int number() {
    return when.number();
  }

  public double time() {
    return when.time();
  }

  /** For a step that is known to be screened. */
  public SurfaceFigures screened() {
    return Objects.requireNonNull(surface);
  }
}
