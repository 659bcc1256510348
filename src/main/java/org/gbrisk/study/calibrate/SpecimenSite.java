package org.gbrisk.study.calibrate;

import org.gbrisk.BadInputException;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.overload.FreeSurface;
import org.gbrisk.overload.Site;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Grains;
import org.gbrisk.spec.Region;
import org.gbrisk.tensor.Vector3;
import org.jspecify.annotations.Nullable;

/** How the grains and the inspected surface lie in the specimens. */
final class SpecimenSite {
  private SpecimenSite() {}

  static Site of(
      Case study, Region region, Request request, Campaign tests, Diagnostics diagnostics) {
    Site inBulk = frame(study, region.grains(), request.grainAxis());
    Vector3 given = request.normal();
    if (!region.dependsOnSurface()) {
      if (given != null) {
        throw new BadInputException(
            study.file(),
            "--normal needs grains at the surface. Add 'grains: {at_surface: true}' to the case.");
      }
      return inBulk;
    }
    // A column 'stress' is tension along x, on a face that lies along the load.
    Vector3 normal = given == null ? Vector3.Z : given;
    boolean unborne =
        tests.specimens.stream()
            .filter(test -> !tests.hasResult(test))
            .anyMatch(test -> FreeSurface.cannotBear(test.exposure().stress(), normal));
    if (unborne || (given == null && region.grains().haveDirection())) {
      throw new BadInputException(
          request.tests().get(0),
          (unborne ? "a stress would pull or shear the surface. " : "")
              + "The grains lie at a surface, so give the normal of the one that was inspected, as"
              + " in --normal 0,1,0.");
    }
    if (tests.specimens.stream().anyMatch(test -> !test.isWhole())) {
      diagnostics.note(
          Topic.CALIBRATION,
          "The counts are taken to be of traces on a free surface, and each trace to be of the mean"
              + " length.");
    }
    return inBulk.atSurface(normal);
  }

  private static Site frame(Case study, Grains grains, @Nullable Vector3 axis) {
    if (grains.across() != null && (axis != null || !grains.arrays().isEmpty())) {
      throw new BadInputException(
          study.file(),
          "a measured texture needs a whole frame. For the specimens, give its axes as vectors in a"
              + " copy of the case, and leave out --grain-axis.");
    }
    if (axis == null && !grains.arrays().isEmpty()) {
      throw new BadInputException(
          study.file(),
          "the case takes the grains' axis from the mesh. Give it for the specimens, as in"
              + " --grain-axis 0,0,1.");
    }
    return axis == null ? grains.fixedFrame() : Site.inBulk(axis);
  }
}
