package org.gbrisk.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gbrisk.boundary.Models.vector;

import java.util.stream.IntStream;
import org.gbrisk.crystal.Lattice;
import org.gbrisk.tensor.Rotation;
import org.gbrisk.tensor.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrystallographyTest {
  private static final Lattice MAGNESIUM = new Lattice.Hexagonal(1.624);

  /** Two lattices share one site in Σ if Σ is the least number that makes the rotation whole. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3", "5", "7", "9", "11", "13a", "13b", "15", "17a", "17b", "19a", "19b", "21a", "21b",
        "23", "25a", "25b", "27a", "27b", "29a", "29b"
      })
  void namedMisorientationHasItsShareOfCoincidentSites(String name) {
    Rotation turn = Misorientation.named("Σ" + name).secondToFirst();
    int sigma =
        IntStream.range(1, 100)
            .filter(
                n ->
                    IntStream.range(0, 9)
                        .mapToDouble(entry -> n * turn.entry(entry / 3, entry % 3))
                        .allMatch(value -> Math.abs(value - Math.rint(value)) < 1e-9))
            .findFirst()
            .orElseThrow();
    assertThat(sigma).isEqualTo(Integer.parseInt(name.replaceAll("[ab]", "")));
  }

  @ParameterizedTest
  @CsvSource({"sigma3, 60", "sigma5, 36.87", "SIGMA9, 38.94", "sigma27a, 31.59", "sigma27b, 35.43"})
  void namedMisorientationHasItsTabulatedAngle(String name, double degrees) {
    assertThat(Misorientation.named(name).degrees()).isCloseTo(degrees, within(0.005));
  }

  @Test
  void secondGrainIsTurnedRightHanded() {
    // After a quarter turn about z, the second grain's [100] lies along the first grain's [010].
    var type =
        BoundaryType.Fixed.ofMisorientation(new Misorientation(Vector3.Z, 90), vector(0, 1, 0));
    assertThat(type.second().apply(vector(1, 0, 0)).z()).isCloseTo(1, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"gamma-Fe, 1, 1, 1", "alpha-Fe, 1, 1, -2"})
  void coherentTwinIsSigma3OnItsMirrorPlane(String name, double h, double k, double l) {
    var material = Models.material(name);
    var model = Models.lateral(2, 1, true);
    var twin = Crystallography.coherentTwin(material.lattice());
    var sigma3 =
        BoundaryType.Fixed.ofMisorientation(Misorientation.named("sigma3"), vector(h, k, l));
    assertThat(Models.responses(model, material, twin).get(0).tensor().toArray())
        .containsExactly(
            Models.responses(model, material, sigma3).get(0).tensor().toArray(), within(1e-7));
  }

  @Test
  void millerBravaisPlaneHoldsItsOwnDirections() {
    Vector3 normal = Crystallography.planeNormal(new double[] {1, 0, -1, 2}, MAGNESIUM);
    assertThat(Math.tan(Math.acos(normal.z()))).isCloseTo(1.624 / Math.sqrt(3), within(1e-12));
    for (double[] inPlane : new double[][] {{-1, 0, 1, 1}, {1, -2, 1, 0}}) {
      Vector3 d = Crystallography.direction(inPlane, MAGNESIUM);
      assertThat(d.x() * normal.x() + d.y() * normal.y() + d.z() * normal.z())
          .isCloseTo(0, within(1e-14));
    }
  }

  @Test
  void fourIndicesNeedAHexagonalCellAndMustAddUp() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Crystallography.planeNormal(new double[] {0, 0, 0, 1}, Lattice.Cubic.FCC))
        .withMessageContaining("c_over_a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Crystallography.planeNormal(new double[] {1, 0, 1, 2}, MAGNESIUM))
        .withMessageContaining("sum to 0");
  }
}
