package org.gbrisk.study.calibrate;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gbrisk.BadInputException;
import org.gbrisk.InputFault;
import org.gbrisk.calibration.SpecimenSurface;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostics;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.io.Fingerprints.Fingerprint;
import org.gbrisk.overload.FreeSurface;
import org.gbrisk.plugin.Plugins;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.run.Run;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.load.SurfaceFinder;
import org.gbrisk.run.load.SurfacePass;
import org.gbrisk.run.site.StressedPart;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Cracks;
import org.gbrisk.spec.Screening;
import org.gbrisk.spec.read.CaseReader;
import org.gbrisk.surface.Section;
import org.gbrisk.surface.Surface;
import org.gbrisk.surface.Triangles;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.TextFiles;

/**
 * The wetted surface of a specimen, from its own FE result. An ordinary case names that result and
 * that surface; its material and strengths play no part.
 *
 * @param peak the largest tension in the surface, in MPa
 * @param files that were read
 */
record SpecimenResult(SpecimenSurface surface, double peak, List<Path> files) {
  /** The stress is taken at the centres of so many squared parts of each triangle. */
  private static final int SUBDIVISIONS = 4;

  /** Takes the normal that the calibration gives its surfaces. */
  static SpecimenResult read(Path file, Plugins plugins, Vector3 normal, Diagnostics diagnostics) {
    Case study = CaseReader.readCertain(file, TextFiles.bytesOf(file), plugins);
    Screening screening = study.screening();
    Path input = study.input();
    if (screening == null
        || input == null
        || Double.isNaN(screening.millimetres())
        || study.timing() != null) {
      throw new BadInputException(
          file,
          "a specimen's case needs input.file, screening.surface and screening.length_unit, and has"
              + " no time, loads or degradation. Mend it so that 'gbrisk run' screens the"
              + " specimen.");
    }
    Cracks cracks = screening.cracks();
    if (cracks == null && screening.section() == Section.PLANE) {
      throw new BadInputException(
          file, "a plane section has no area. Give screening.cracks.depth.");
    }
    String name = String.valueOf(file.getFileName());
    Map<Path, SurfaceFinder> surfaces = new HashMap<>();
    RunResult screened = Run.on(study, input, run -> run.survey(name, surfaces)).result();
    if (screened.allSteps().size() > 1 || screened.screened().figures().areaWithoutP() > 0) {
      throw new BadInputException(
          file,
          "a specimen needs one step, with stress on all its wetted surface. Set input.step, or"
              + " mend the export.");
    }
    screened.diagnostics().stream()
        .filter(one -> one.severity().compareTo(Diagnostic.Severity.WARNING) >= 0)
        .filter(one -> !Set.of(Topic.MODEL, Topic.MODEL_TAIL, Topic.CRACKS).contains(one.topic()))
        .forEach(one -> diagnostics.warn(one.topic(), name + ": " + one.text()));
    double perArea =
        Math.pow(screening.millimetres(), 2)
            * (cracks == null ? 1 : cracks.symmetry() * cracks.depth());
    List<SpecimenSurface.Facet> facets =
        facetsOf(study, Objects.requireNonNull(surfaces.get(input)), input, perArea);
    double peak = facets.stream().mapToDouble(SpecimenSurface.Facet::tension).max().orElse(0);
    if (!(peak > 0)) {
      throw new BadInputException(
          file, "the wetted surface has no tension. Check screening.surface.");
    }
    return new SpecimenResult(
        SpecimenSurface.of(name, facets, peak, normal),
        peak,
        Stream.concat(
                study.files().stream(),
                screened.provenance().inputs().stream().map(Fingerprint::file))
            .toList());
  }

  private static List<SpecimenSurface.Facet> facetsOf(
      Case study, SurfaceFinder surfaces, Path input, double perArea) {
    List<SpecimenSurface.Facet> facets = new ArrayList<>();
    try (var sources = new LoadSources(study, input)) {
      List<StepTime> schedule = sources.schedule(new Diagnostics());
      var pass = new SurfacePass(study, sources, surfaces, schedule.size());
      for (StepTime step : schedule) {
        List<double[]> parts = new ArrayList<>();
        if (pass.take(
            step, part -> parts.add(stressOf(part.only(surfaces.facesOf(part.index()).sites()))))) {
          double[] stress = Doubles.concat(parts.toArray(double[][]::new));
          Surface surface = surfaces.surface(step);
          surface
              .wettedTriangles()
              .forEach(triangle -> cut(surface.triangles, triangle, stress, perArea, facets));
        }
      }
    }
    return facets;
  }

  private static double[] stressOf(StressedPart part) {
    if (part.tensorsPerSite() > 1) {
      throw new InputFault(
          "a specimen needs one tensor at each place. Export its stress at the nodes.");
    }
    return part.loads().get(0).whole();
  }

  /** The stress is linear on a triangle. */
  private static void cut(
      Triangles triangles,
      int triangle,
      double[] stress,
      double perArea,
      List<SpecimenSurface.Facet> into) {
    if (triangles.normal(triangle).length() == 0) {
      return;
    }
    double[] normal = triangles.normal(triangle).unit().toArray();
    int first = 6 * triangles.sites[3 * triangle];
    int second = 6 * triangles.sites[3 * triangle + 1];
    int third = 6 * triangles.sites[3 * triangle + 2];
    double area = perArea * triangles.areas[triangle] / (SUBDIVISIONS * SUBDIVISIONS);
    for (int row = 0; row < SUBDIVISIONS; row++) {
      // Along a row, the parts point up and down in turn.
      for (int part = 0; part < 2 * (SUBDIVISIONS - row) - 1; part++) {
        double offset = (1 + part % 2) / 3.0;
        double u = (row + offset) / SUBDIVISIONS;
        double v = (Math.floor(part / 2.0) + offset) / SUBDIVISIONS;
        double[] local = new double[6];
        Arrays.setAll(
            local,
            k -> (1 - u - v) * stress[first + k] + u * stress[second + k] + v * stress[third + k]);
        FreeSurface.relieve(local, 0, normal);
        double tension = FreeSurface.largestWithin(local, 0, normal);
        double across = FreeSurface.along(local, 0, normal[0], normal[1], normal[2]);
        into.add(
            new SpecimenSurface.Facet(
                area, tension, local[0] + local[1] + local[2] - tension - across, across));
      }
    }
  }
}
