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

import org.gbrisk.field.Slot;
import org.gbrisk.field.StressRequest.Plane;
import org.gbrisk.field.StressRequest.Shears;
import org.gbrisk.field.StressUnit;
import org.gbrisk.mesh.Association;
import org.gbrisk.spec.read.KeyShape.Block;
import org.gbrisk.spec.read.KeyShape.Keyword;
import org.gbrisk.spec.read.KeyShape.ListOf;

/** The keys that say where the stress is found, and how it varies. See {@link CaseKeys}. */
final class LoadKeys {
  static final Block RESULT =
      new Block(
          new Keyword("file", NAME, "The FE result."),
          new Keyword(
              "step", either(WHOLE, words("last")), "One step of the file, by its number from 1."),
          new Keyword(
              "unit",
              wordsOf(StressUnit.values()),
              "Of the file's stress. Result files never say it."),
          new Keyword(
              "stress",
              some(NAME),
              "The array that holds the stress, or the arrays of its components."),
          new Keyword(
              "association",
              wordsOf(Association.values()),
              "Whether the stress is on points or on cells, where both have it."),
          new Keyword(
              "order", new ListOf(wordsOf(Slot.values())), "The meaning of each stored component."),
          new Keyword(
              "shears",
              wordsOf(Shears.values()),
              "Under mandel, each stored shear is √2 times the component."),
          new Keyword("plane", wordsOf(Plane.values()), "For a 2-D stress without zz."),
          new Keyword("poisson_ratio", NUMBER, "Of the FE model, for plane strain."));

  static final Block INPUT =
      RESULT.and(
          new Block(new Keyword("sets", NAME, "The CalculiX or Abaqus deck that names the sets.")));

  static final Block CYCLE_TABLE =
      new Block(
          new Keyword("file", NAME, "A CSV file."),
          new Keyword("column", NAME, "Its column of load factors."));

  static final Block HISTORY_TABLE =
      CYCLE_TABLE.and(new Block(new Keyword("time", NAME, "Its column of times.")));

  static final KeyShape CYCLE = either(NUMBERS, NAME, CYCLE_TABLE);

  static final Block LOAD =
      new Block(
              new Keyword("name", NAME, "Of the load."),
              new Keyword("factor", NUMBER, "A constant factor on its stress."),
              new Keyword(
                  "history",
                  either(ROWS, NAME, HISTORY_TABLE),
                  "Rows of time and factor, or a CSV file."),
              new Keyword("cycle", CYCLE, "Its factor at each moment of the cycle, or a CSV file."))
          .and(RESULT);

  static final Block SPACED =
      new Block(
          new Keyword("from", NUMBER, "The first time."),
          new Keyword("to", NUMBER, "The last time."),
          new Keyword("count", WHOLE, "How many steps there are."),
          new Keyword("spacing", words("linear", "log"), "Of the steps."));

  static final Block TIME =
      new Block(
          new Keyword("steps", either(NUMBERS, SPACED), "The times at which results are given."),
          new Keyword("unit", NAME, "Of every time in the case, such as years or cycles."),
          new Keyword(
              "cycle", CYCLE, "The load factors that every step passes through, as in [1, -1]."),
          new Keyword("period", NUMBER, "The time that one cycle takes."),
          new Keyword("kept_states", WHOLE, "The most extreme stresses that a point remembers."));

  private LoadKeys() {}
}
