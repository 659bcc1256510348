package org.gbrisk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gbrisk.Cli;
import org.gbrisk.TinyGrid;
import org.gbrisk.boundary.ModelContext;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.Mesh;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Evaluator;
import org.gbrisk.overload.Overlap;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.TraceScan;
import org.gbrisk.parallel.Job;
import org.gbrisk.plugin.PluginModule;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.study.Study;
import org.gbrisk.surface.Bodies;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A model that is no mixture of responses, and that depends on the surface, goes through the map,
 * margins, histories and calibration. Every boundary of it has the same σnn, so P is the strength's
 * own distribution function: Weibull's, with a scale of 200 MPa and a shape of 2.
 */
public class BoundaryModelTest {
  private static final String CASE =
      """
      input: {file: in.vtm, unit: MPa}
      material: gamma-Fe
      model: {type: uniform, on_surface: %s}
      boundaries: [{planes: random, strength: {law: weibull, scale: 200, shape: 2}}]
      threshold: 0.1
      screening: {surface: all}
      output: {file: out.pvd}
      """;

  @TempDir static Path plugins;
  @TempDir Path folder;

  /** On the surface, σnn is σzz times the x of the normal, times 16 times the site's area. */
  record Uniform(boolean onSurface) implements BoundaryStress {

    @Override
    public Evaluator newEvaluator() {
      return new Evaluator() {
        private double stress;

        @Override
        public Evaluator load(Invariants load, Site site) {
          stress = 3 * load.mean() * gain(site);
          return this;
        }

        @Override
        public double probability(Strength strength, double factor) {
          return strength.law().probabilityBelow(stress / factor);
        }
      };
    }

    @Override
    public TraceScan newTraceScan(Strength strength) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Overlap newOverlap(Strength strength) {
      return (loads, stride, leading, others, site, error) -> 0;
    }

    @Override
    public Spread spreadUnder(SymmetricTensor load, Site site) {
      return new Spread(load.trace() * gain(site), 0);
    }

    private double gain(Site site) {
      return onSurface ? site.normal()[0] : 1;
    }
  }

  static final class UniformModel implements BoundaryModel<Uniform> {
    private final Provider<Job> job;

    @Inject
    UniformModel(Provider<Job> job) {
      this.job = job;
    }

    @Override
    public FamilyStress prepare(
        Uniform parameters, FamilyName name, ModelContext context, GrainSetting grains) {
      return new FamilyStress() {
        @Override
        public BoundaryStress get() {
          return parameters;
        }

        @Override
        public boolean dependsOnSurface() {
          return parameters.onSurface();
        }

        @Override
        public List<Diagnostic> diagnostics(OptionalDouble threshold) {
          return List.of(
              Diagnostic.warning(Topic.MODEL, name.label() + " on " + job.get().threads()));
        }
      };
    }
  }

  public static final class UniformPlugin extends PluginModule {
    @Override
    protected void configure() {
      bindBoundaryModel("uniform", Uniform.class, UniformModel.class);
    }
  }

  @BeforeAll
  static void listTheModule() throws IOException {
    try (var jar = new ZipOutputStream(Files.newOutputStream(plugins.resolve("uniform.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/" + PluginModule.class.getName()));
      jar.write(UniformPlugin.class.getName().getBytes(StandardCharsets.UTF_8));
    }
  }

  /** A cube in two blocks, under 100 MPa along z. */
  @BeforeEach
  void writeHalves() {
    for (int half = 0; half < 2; half++) {
      Mesh mesh = Bodies.slice(Bodies.Fill.HEXAHEDRA, 2, 4, half / 2.0, (half + 1) / 2.0);
      ScreenedFiles.write(
          folder.resolve(half + ".vtu"),
          ScreenedFiles.loaded(mesh, Association.POINT, at -> new double[] {0, 0, 100, 0, 0, 0}));
    }
    TinyGrid.writeText(
        folder.resolve("in.vtm"),
        """
        <VTKFile type="vtkMultiBlockDataSet"><vtkMultiBlockDataSet>
        <DataSet index="0" file="0.vtu"/><DataSet index="1" file="1.vtu"/>
        </vtkMultiBlockDataSet></VTKFile>
        """);
  }

  @Test
  void mapMarginAndHistoryKnowItByItsInterface() {
    JsonNode summary = run(false, "time: {steps: [0], cycle: [1.5, 0.5]}");
    assertThat(summary.get("max_P_ever").asDouble()).isCloseTo(weibull(150), within(1e-12));
    assertThat(summary.get("load_margin").asDouble())
        .isCloseTo(200 * Math.sqrt(-Math.log(0.9)) / 150, within(1e-4));
  }

  @Test
  void calibrationFitsItsStrength() {
    Path tests =
        TinyGrid.writeText(
            folder.resolve("tests.csv"), "stress,inspected,cracked\n300,1000000,632121\n");
    JsonNode fit =
        Cli.run(
                "calibrate",
                study(false, ""),
                tests,
                "--hold",
                "shape",
                "--plugins",
                plugins,
                "--json")
            .json();
    assertThat(fit.at("/parameters/scale/estimate").asDouble()).isCloseTo(300, within(0.01));
  }

  @Test
  void sitesKnowTheirNormalAndAreaBeforeTheMap() {
    Mesh first = Bodies.slice(Bodies.Fill.HEXAHEDRA, 2, 4, 0, 0.5);
    JsonNode summary = run(true, "");

    // Only the face x = 1 has a normal along +x, and a node within it stands for 1/16 of it.
    assertThat(summary.get("max_P").asDouble()).isCloseTo(weibull(100), within(1e-9));
    assertThat(summary.at("/peak/position/0").asDouble()).isOne();
    // The first block's face at x = 0.5 is covered by the second, which is read after it.
    assertThat(TinyGrid.values(folder.resolve("out.pvd"), "P_overload"))
        .hasSize((int) first.pointCount())
        .containsOnly(0);
  }

  @Test
  void copiesOfAStudyKeepTheirOwnThreads() {
    Study study = Study.read(study(false, ""), plugins);
    Study three = study.withThreads(3);
    assertThat(study.withThreads(5).run().warnings()).contains("family 'general' on 5");
    assertThat(three.warnings()).containsExactly("family 'general' on 3");
  }

  private static double weibull(double stress) {
    return 1 - Math.exp(-Math.pow(stress / 200, 2));
  }

  private Path study(boolean onSurface, String more) {
    return TinyGrid.writeText(folder.resolve("case.yaml"), CASE.formatted(onSurface) + more);
  }

  private JsonNode run(boolean onSurface, String more) {
    return Cli.run("run", study(onSurface, more), "--plugins", plugins, "--json").json();
  }
}
