package org.gbrisk.study.calibrate;

import java.nio.file.Path;
import java.util.List;
import org.gbrisk.tensor.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * What to fit to which tests.
 *
 * @param familyOnly whether the counts are of the fitted family's boundaries, not of all
 * @param hold parameters to keep, each as NAME or NAME=VALUE
 * @param free parameters with a default that are to be fitted too
 * @param grainAxis in the specimens, in place of the case's
 * @param normal of the specimens' surface, in the frame of their stresses
 */
public record Request(
    List<Path> tests,
    @Nullable String region,
    @Nullable String family,
    boolean familyOnly,
    List<String> hold,
    List<String> free,
    @Nullable Vector3 grainAxis,
    @Nullable Vector3 normal,
    double confidence) {}
