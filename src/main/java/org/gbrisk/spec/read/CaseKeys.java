package org.gbrisk.spec.read;

import static org.gbrisk.spec.read.KeyShape.NAME;
import static org.gbrisk.spec.read.KeyShape.NUMBER;
import static org.gbrisk.spec.read.KeyShape.NUMBERS;
import static org.gbrisk.spec.read.KeyShape.ROWS;
import static org.gbrisk.spec.read.KeyShape.WHOLE;
import static org.gbrisk.spec.read.KeyShape.either;
import static org.gbrisk.spec.read.KeyShape.some;
import static org.gbrisk.spec.read.KeyShape.words;
import static org.gbrisk.spec.read.KeyShape.wordsOf;

import java.util.List;
import org.gbrisk.diagnostic.Topic;
import org.gbrisk.spec.read.KeyShape.Block;
import org.gbrisk.spec.read.KeyShape.Keyword;
import org.gbrisk.spec.read.KeyShape.Words;
import org.gbrisk.surface.Section;

/**
 * The keys of a case, each with its form and a line of help. The readers refuse any key that is not
 * here, and {@link CaseSchema} hands the same to an editor.
 */
final class CaseKeys {
  static final Block SELECTION =
      new Block(
          new Keyword(
              "seed",
              NUMBERS,
              "A point on the wetted face. All that is smoothly connected to it is taken."),
          new Keyword("angle", NUMBER, "The sharpest bend that a seed passes over, in degrees."),
          new Keyword("box", ROWS, "Two opposite corners."),
          new Keyword("array", NAME, "An array of the mesh to select by."),
          new Keyword("value", some(NUMBER), "The values of that array to take."),
          new Keyword("range", NUMBERS, "The lowest and the highest value of that array to take."),
          new Keyword("block", some(NAME), "A block of the file."),
          new Keyword("set", some(NAME), "A surface, node set or element set of the FE model."));

  static final KeyShape FACES = some(either(words("all"), SELECTION));

  static final Block CRACKS =
      new Block(
          new Keyword(
              "length_um",
              NUMBER,
              "The length from which linked boundaries count as a crack, in micrometres."),
          new Keyword(
              "k_iscc", NUMBER, "In place of the length: the threshold intensity, in MPa√m."),
          new Keyword("limit", NUMBER, "On the probability of a crack, for the verdict."),
          new Keyword("symmetry", NUMBER, "How many copies of the mesh make the component."),
          new Keyword("depth", NUMBER, "Of a plane section, in the mesh's unit."),
          new Keyword(
              "lives_at",
              some(NUMBER),
              "The probabilities of a crack whose times are solved for."));

  static final List<String> EXTENTS = List.of("all", "surface");

  static final Block SCREENING =
      new Block(
          new Keyword("surface", FACES, "The wetted faces."),
          new Keyword("exclude", FACES, "Faces to take away from those."),
          new Keyword("section", wordsOf(Section.values()), "What 2-D cells stand for."),
          new Keyword("length_unit", wordsOf(ScreeningReader.LengthUnit.values()), "Of the mesh."),
          new Keyword("grain_size_um", NUMBER, "The mean diameter of the grains, in micrometres."),
          new Keyword(
              "map",
              new Words(EXTENTS),
              "With surface, only the screened surface gets a P, which is far quicker."),
          new Keyword(
              "cracks",
              CRACKS,
              "What counts as a crack. With it the run gives the probability of one."));

  static final Block DISTRIBUTION =
      new Block(
          new Keyword(
              "key", NAME, "The uncertain number, as in boundaries.general.strength.scale."),
          new Keyword("law", new Words(DistributionReader.LAWS), "Of its distribution."),
          new Keyword("mean", NUMBER, "Of a normal law."),
          new Keyword("sd", NUMBER, "The standard deviation of a normal law."),
          new Keyword("median", NUMBER, "Of a lognormal law."),
          new Keyword("sigma", NUMBER, "The standard deviation of the natural logarithm."),
          new Keyword("min", NUMBER, "The least value."),
          new Keyword("mode", NUMBER, "The likeliest value of a triangular law."),
          new Keyword("max", NUMBER, "The greatest value."));

  static final Block UNCERTAINTY =
      new Block(
          new Keyword(
              "vary",
              some(DISTRIBUTION),
              "Independent numbers of the case, each with its distribution."),
          new Keyword("calibration", some(NAME), "A file that 'gbrisk calibrate --save' wrote."),
          new Keyword("samples", WHOLE, "The rows of the design, a power of 2."),
          new Keyword("seed", WHOLE, "Of the samples."));

  static final Block REGION =
      new Block(
              new Keyword("name", NAME, "Of the region."),
              new Keyword("ids", some(WHOLE), "Its values of regions.array."),
              new Keyword("set", some(NAME), "Its element sets in the FE model."))
          .and(PhysicsKeys.ALL);

  static final Block REGIONS =
      new Block(
          new Keyword("array", NAME, "The array of the mesh that holds the ids."),
          new Keyword(
              "unlisted", words("refuse", "skip"), "What to do with places of no listed region."),
          new Keyword(
              "list",
              some(REGION),
              "The regions. A key that one lacks is taken from the top of the case."));

  static final Block EVERY = new Block(new Keyword("every", WHOLE, "Writes one step in so many."));

  static final Block OUTPUT =
      new Block(
          new Keyword("file", NAME, "The map to write. Its suffix selects the format."),
          new Keyword(
              "steps",
              either(words("all", "last"), NUMBERS, EVERY),
              "The steps of a time study that are written."));

  static final Block REPORT =
      new Block(
          new Keyword("title", NAME, "The heading of the page."),
          new Keyword("author", NAME, "Who answers for the assessment."),
          new Keyword("revision", NAME, "Such as B, or a date."));

  static final Block TOP =
      new Block(
              new Keyword("input", LoadKeys.INPUT, "The FE result, and how to read its stress."),
              new Keyword(
                  "regions",
                  REGIONS,
                  "Parts of the component with a material or boundaries of their own."),
              new Keyword(
                  "threshold",
                  NUMBER,
                  "The share of overloaded boundaries that is tolerated, for the verdict."),
              new Keyword(
                  "accept",
                  some(wordsOf(Topic.ofDoubts())),
                  "The doubts that you have judged harmless."),
              new Keyword("time", LoadKeys.TIME, "Makes the case a time study."),
              new Keyword(
                  "loads", some(LoadKeys.LOAD), "Stress fields to add up, each with its factors."),
              new Keyword(
                  "screening",
                  SCREENING,
                  "The wetted surface, for hot spots, margins and the report."),
              new Keyword("uncertainty", UNCERTAINTY, "What is not known of the case's numbers."),
              new Keyword("output", OUTPUT, "Where the map goes."),
              new Keyword("report", REPORT, "The heading of the report."))
          .and(PhysicsKeys.ALL);

  private CaseKeys() {}
}
