package org.gbrisk.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.mesh.Association;
import org.gbrisk.overload.Site;
import org.gbrisk.report.scene.Shapes;
import org.gbrisk.result.Frame;
import org.gbrisk.result.MapFigures;
import org.gbrisk.result.Peak;
import org.gbrisk.result.Provenance;
import org.gbrisk.result.Report;
import org.gbrisk.result.RunResult;
import org.gbrisk.result.ScreeningResult;
import org.gbrisk.result.Spot;
import org.gbrisk.result.StepResult;
import org.gbrisk.result.StepTime;
import org.gbrisk.result.StressState;
import org.gbrisk.result.SurfaceFigures;
import org.gbrisk.run.screen.ShownSteps;
import org.gbrisk.screening.HotSpot;
import org.gbrisk.screening.ScreenedFiles;
import org.gbrisk.spec.Case;
import org.gbrisk.study.Study;
import org.gbrisk.surface.Place;
import org.gbrisk.surface.Triangulation;
import org.gbrisk.tensor.SymmetricTensor;
import org.gbrisk.tensor.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the page says. test_report.py has Chromium judge what it shows. */
class ReportPageTest {
  private static final Case STUDY =
      Study.parse(ScreenedFiles.PLAIN_CASE.replace("0.1", "0.01") + "screening: {surface: all}")
          .definition();
  private static final Place ORIGIN =
      new Place("", Association.POINT, 0, null, new Vector3(0, 0, 0));

  /** A screened run with one step at each time, and these figures besides plain ones. */
  private static RunResult result(String figures, double... times) throws IOException {
    JsonNode given = new YAMLMapper().readTree("{" + figures + "}");
    double peak = given.path("peak").asDouble();
    double margin = given.path("margin").asDouble(2);
    double stress = 100;
    var anywhere = new Peak(given.path("anywhere").asDouble(peak), ORIGIN);
    var map =
        new MapFigures(
            8,
            0,
            8,
            0,
            0,
            given.path("yielding").asLong(),
            anywhere,
            stress,
            stress,
            List.of(peak),
            List.of(peak),
            Peak.NONE,
            Peak.NONE,
            Double.NaN,
            new MapFigures.Moment(Double.NaN, 0));
    var surface =
        new SurfaceFigures(
            200,
            0,
            given.path("unknown").asDouble(),
            peak,
            peak,
            margin,
            81 / margin,
            given.path("spots").asInt(),
            Double.NaN,
            false,
            Peak.NONE);
    List<StepResult> steps =
        IntStream.range(0, times.length)
            .mapToObj(
                i ->
                    new StepResult(
                        new StepTime(i, i + 1, times[i], true, true), map, surface, null))
            .toList();
    var extent = new HotSpot(0, ORIGIN, 0, false, !given.has("unresolved"));
    var spot =
        new Spot(
            0,
            extent,
            peak,
            margin,
            81 / margin,
            SymmetricTensor.diagonal(stress, 0, 0),
            "general",
            "",
            Double.NaN);
    double band = given.path("band").asDouble(Double.NaN);
    var screening =
        new ScreeningResult(
            steps.get(times.length - 1), 0 * band, band, spot, List.of(), false, true);
    List<Diagnostic> doubts =
        given.has("doubt")
            ? List.of(Diagnostic.doubt(Topic.YIELD, given.get("doubt").asText()))
            : List.of();
    var provenance =
        new Provenance("1", Path.of("tube.vtu"), STUDY.resolved(), List.of(), List.of());
    return new RunResult(STUDY, steps, screening, null, null, List.of(), doubts, provenance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          peak: 0.0100004, spots: 140           | bad    | reaches 0.0100004 on
          peak: 0.02, spots: 140                | bad    | are 140 hot spots
          peak: 0.02, spots: 1, margin: 0.99996 | bad    | >0.99996<
          peak: 0.02, spots: 1, margin: 0       | bad    | no strength is enough
          peak: 0.02, spots: 1, unresolved: 1   | bad    | does not resolve
          peak: 0.01                            | good   | Below the threshold<
          peak: 0, margin: Infinity             | good   | no load reaches
          peak: 0.009, band: 0.011              | good   | another fluctuation band
          peak: 0.009, anywhere: 0.3            | good   | surface P reaches 0.3.
          peak: 0.009, yielding: 1              | good   | exceeds yield
          peak: 0.009, unknown: 50, doubt: a    | unsure | not known on 25% of
          peak: 0.009, doubt: <b> yields        | unsure | yield: &lt;b&gt; yields
          """)
  void verdictFollowsTheResult(String figures, String tone, String words) throws IOException {
    RunResult run = result(figures, 0);
    assertThat(VerdictSection.of(run, new Timeline(run)).render())
        .contains("class=\"verdict " + tone + "\"", words);
  }

  /** Noise is the worst case for compression. */
  @Test
  void aLargeStudyStaysSmallAndKeepsItsBytes() throws IOException {
    Triangulation tube = Shapes.tube(250, 60, Association.POINT);
    var random = new Random(1);
    float[] noise =
        Shapes.painted(tube, at -> Math.pow(10, -5 * random.nextDouble())).opening().overload();
    float[] other =
        Shapes.painted(tube, at -> Math.pow(10, -5 * random.nextDouble())).opening().overload();
    List<Frame> frames =
        IntStream.rangeClosed(1, ShownSteps.MOST)
            .mapToObj(step -> new Frame(step, step, noise, other))
            .toList();
    RunResult run = result("peak: 1", IntStream.rangeClosed(1, 24).asDoubleStream().toArray());
    StressState state =
        StressState.of(STUDY.regions().get(0), run.screened().peak().stress(), new Site(), i -> 1);
    var report = new Report("tube", run, tube, frames, List.of(state));

    String page = ReportPage.html(report);

    assertThat(page.length()).isLessThan(4_000_000);
    assertThat(page.contains("simplified for drawing")).isTrue();
    assertThat(page.contains("Copyright © 2010-2025 three.js authors")).isTrue();
    assertThat(page.equals(ReportPage.html(report))).isTrue();
  }

  @Test
  void timesThatSpanDecadesGetALogarithmicAxis() throws IOException {
    var timeline = new Timeline(result("", 0, 1e3, 1e4, 1e5, 1e6));
    assertThat(timeline.share(new Frame(3, 1e4, new float[0], null))).isEqualTo(0.5);
    assertThat(timeline.range.ticks(4).mapToObj(timeline::tick))
        .containsExactly("0", "1e3", "1e4", "1e5", "1e6");
  }
}
