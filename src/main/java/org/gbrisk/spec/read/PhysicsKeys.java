package org.gbrisk.spec.read;

import static org.gbrisk.spec.read.KeyShape.FLAG;
import static org.gbrisk.spec.read.KeyShape.NAME;
import static org.gbrisk.spec.read.KeyShape.NUMBER;
import static org.gbrisk.spec.read.KeyShape.NUMBERS;
import static org.gbrisk.spec.read.KeyShape.ROWS;
import static org.gbrisk.spec.read.KeyShape.WHOLE;
import static org.gbrisk.spec.read.KeyShape.either;
import static org.gbrisk.spec.read.KeyShape.some;
import static org.gbrisk.spec.read.KeyShape.wordsOf;

import java.util.stream.Stream;
import org.gbrisk.boundary.FluctuationBand;
import org.gbrisk.crystal.Lattice;
import org.gbrisk.crystal.MaterialLibrary;
import org.gbrisk.crystal.Symmetry;
import org.gbrisk.spec.read.KeyShape.Block;
import org.gbrisk.spec.read.KeyShape.Keyword;
import org.gbrisk.spec.read.KeyShape.OfPlugin;
import org.gbrisk.spec.read.KeyShape.Words;
import org.gbrisk.strength.TemperatureUnit;
import org.gbrisk.texture.read.AngleUnit;

/** The keys that describe a material, its grains and its boundaries. See {@link CaseKeys}. */
final class PhysicsKeys {
  static final KeyShape DIRECTION = either(NUMBERS, NAME);

  static final Block CRYSTAL =
      new Block(
              new Keyword(
                  "name",
                  new Words(MaterialLibrary.names()),
                  "A built-in crystal, whose averages are to be overridden."),
              new Keyword(
                  "symmetry",
                  wordsOf(Symmetry.values()),
                  "Of a crystal that is given by its constants."),
              new Keyword(
                  "youngs_modulus",
                  NUMBER,
                  "Of the polycrystal, in GPa, in place of the self-consistent one."),
              new Keyword(
                  "poisson_ratio",
                  NUMBER,
                  "Of the polycrystal, in place of the self-consistent one."),
              new Keyword(
                  "lattice",
                  wordsOf(Lattice.Cubic.values()),
                  "Of a cubic crystal. It decides the plane of a twin."),
              new Keyword(
                  "c_over_a", NUMBER, "The axial ratio of a hexagonal or trigonal crystal."))
          .and(constants());

  static final Block FLUCTUATION =
      new Block(
          new Keyword(
              "band",
              wordsOf(FluctuationBand.values()),
              "Which of the paper's fits gives the fluctuation."),
          new Keyword("scale", NUMBER, "A factor on the fluctuation. 0 turns it off."),
          new Keyword(
              "value", NUMBER, "The fluctuation itself, as a share of the von Mises stress."));

  static final Block SPECIMEN_AXES =
      new Block(
          new Keyword(
              "x",
              DIRECTION,
              "How the x axis of the Euler angles lies in the component: a vector, or an array of"
                  + " the mesh."),
          new Keyword(
              "y",
              DIRECTION,
              "How the y axis of the Euler angles lies in the component: a vector, or an array of"
                  + " the mesh."),
          new Keyword(
              "z",
              DIRECTION,
              "How the z axis of the Euler angles lies in the component: a vector, or an array of"
                  + " the mesh."));

  static final Block FIBRE =
      new Block(
          new Keyword(
              "fibre",
              NUMBERS,
              "The crystal direction that lies along the grains' axis, as in [1, 0, 0]."),
          new Keyword("spread", NUMBER, "The deviation of its tilt from the axis, in degrees."));

  static final Block MEASURED =
      new Block(
          new Keyword("file", NAME, "An EBSD map, or a table of Euler angles."),
          new Keyword("phase", NAME, "The name or number of the map's phase."),
          new Keyword(
              "angles",
              wordsOf(AngleUnit.values()),
              "The unit of the angles, where the file leaves that open."),
          new Keyword(
              "axes",
              SPECIMEN_AXES,
              "How two axes of the measured specimen lie in the component."));

  static final Block TEXTURE = FIBRE.and(MEASURED);

  static final Block GRAINS =
      new Block(
          new Keyword(
              "elongation", NUMBER, "The grains' length along their axis over their width."),
          new Keyword(
              "axis",
              DIRECTION,
              "Of elongated grains or a fibre: a vector, or an array of the mesh."),
          new Keyword(
              "at_surface",
              FLAG,
              "Whether to model the grains that reach the screened surface, whose P is higher."),
          new Keyword(
              "texture",
              TEXTURE,
              "The orientations of the grains: a fibre, or a file of measured ones."));

  static final Block CLOCK =
      new Block(
          new Keyword(
              "temperature",
              NAME,
              "The array of the mesh that holds the temperature, or one number."),
          new Keyword(
              "unit",
              new Words(Stream.of(TemperatureUnit.values()).map(Enum::name).toList()),
              "Of the temperatures."),
          new Keyword("reference", NUMBER, "The temperature at which the law's times hold."),
          new Keyword("activation_energy", NUMBER, "In kJ/mol."),
          new Keyword("stress_exponent", NUMBER, "Ageing goes with this power of the tension."),
          new Keyword(
              "reference_stress",
              NUMBER,
              "The tension, in MPa, under which the law's times hold."));

  static final Block AGEING =
      new Block(new Keyword("clock", CLOCK, "Lets each point age by its own temperature."));

  static final Block FACTOR =
      new Block(
          new Keyword("array", NAME, "An array of the mesh, such as the fluence."),
          new Keyword("table", ROWS, "Rows of the array's value and the factor on the strength."));

  static final Block TESTED =
      new Block(
          new Keyword(
              "stress",
              NUMBERS,
              "The lowest and the highest peak stress of the specimens, in MPa."),
          new Keyword(
              "temperature",
              NUMBERS,
              "Their lowest and highest temperature, in the unit of the clock."));

  static final Block STRENGTH =
      new Block(
          new Keyword("factors", some(FACTOR), "They make the strength vary over the component."),
          new Keyword(
              "degradation",
              some(new OfPlugin("law", OfPlugin.Kind.DEGRADATION, AGEING)),
              "The laws by which the strength falls with time."),
          new Keyword("fitted_with", NAME, "The model that the strength was calibrated with."),
          new Keyword("tested", TESTED, "The range of the tests that it was calibrated on."));

  static final Block MISORIENTATION =
      new Block(
          new Keyword("axis", NUMBERS, "In the frame of the first grain."),
          new Keyword(
              "angle", NUMBER, "The turn of the second grain about that axis, in degrees."));

  static final Block MODELLING =
      new Block(
          new Keyword(
              "model",
              new OfPlugin("type", OfPlugin.Kind.MODEL, new Block()),
              "How the stress on a boundary follows from that of the FE result."),
          new Keyword(
              "fluctuation",
              FLUCTUATION,
              "The scatter that the surrounding grains add to that stress."));

  static final Block FAMILY =
      new Block(
              new Keyword("name", NAME, "Of the family. The map gets an array P_name."),
              new Keyword(
                  "fraction",
                  NUMBER,
                  "The family's share of the boundary area. The fractions sum to 1."),
              new Keyword(
                  "planes",
                  either(new Words(BoundaryTypeReader.WORDS), NUMBERS, ROWS),
                  "The boundary's plane in each grain."),
              new Keyword("twist", NUMBER, "A fixed twist about the normal, in degrees."),
              new Keyword(
                  "misorientation",
                  either(NAME, MISORIENTATION),
                  "A name such as sigma9, or an axis and an angle."),
              new Keyword(
                  "strength",
                  new OfPlugin("law", OfPlugin.Kind.STRENGTH, STRENGTH),
                  "The normal stress that the boundaries bear, in MPa."))
          .and(MODELLING);

  static final Block ALL =
      new Block(
              new Keyword(
                  "material",
                  either(new Words(MaterialLibrary.names()), WHOLE, CRYSTAL),
                  "A built-in crystal, or the elastic constants of one."))
          .and(MODELLING)
          .and(
              new Block(
                  new Keyword("grains", GRAINS, "Their shape and orientations."),
                  new Keyword("boundaries", some(FAMILY), "The families of grain boundaries."),
                  new Keyword(
                      "yield_stress",
                      NUMBER,
                      "In MPa. Without it, a stress above yield goes unnoticed.")));

  private PhysicsKeys() {}

  private static Block constants() {
    return new Block(
        Symmetry.TRICLINIC.requiredConstants().stream()
            .map(name -> new Keyword(name, NUMBER, "A stiffness of the single crystal, in GPa."))
            .toList());
  }
}
