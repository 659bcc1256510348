package org.gbrisk.crystal;

import java.util.List;
import java.util.Map;
import org.gbrisk.Internal;

/** A crystal's elastic symmetry: the constants that it needs, and those that follow from them. */
@Internal
public enum Symmetry {
  ISOTROPIC("c11 c12"),
  CUBIC("c11 c12 c44"),
  HEXAGONAL("c11 c12 c13 c33 c44"),
  TRIGONAL("c11 c12 c13 c14 c33 c44", "c15"),
  TETRAGONAL("c11 c12 c13 c33 c44 c66", "c16"),
  ORTHORHOMBIC("c11 c12 c13 c22 c23 c33 c44 c55 c66"),
  /** With the twofold axis along y. */
  MONOCLINIC("c11 c12 c13 c15 c22 c23 c25 c33 c35 c44 c46 c55 c66"),
  TRICLINIC("c11 c12 c13 c14 c15 c16 c22 c23 c24 c25 c26 c33 c34 c35 c36 c44 c45 c46 c55 c56 c66");

  @SuppressWarnings("ImmutableEnumChecker") // Both come from List.of.
  private final List<String> required;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> optional;

  Symmetry(String required, String... optional) {
    this.required = List.of(required.split(" ", -1));
    this.optional = List.of(optional);
  }

  public List<String> requiredConstants() {
    return required;
  }

  /** Constants that only the less symmetric classes of this system have. */
  public List<String> optionalConstants() {
    return optional;
  }

  /** Whether the crystal has at least the symmetry of a cube. */
  public boolean isCubic() {
    return this == ISOTROPIC || this == CUBIC;
  }

  /** The whole stiffness matrix in Voigt's notation (1 to 6 are xx, yy, zz, yz, xz, xy). */
  double[][] voigtMatrix(Map<String, Double> constants) {
    double[][] c = new double[6][6];
    constants.forEach((name, value) -> c[name.charAt(1) - '1'][name.charAt(2) - '1'] = value);
    double basalShear = (c[0][0] - c[0][1]) / 2;
    if (isCubic()) {
      c[3][3] = this == ISOTROPIC ? basalShear : c[3][3];
      c[2][2] = c[0][0];
      c[0][2] = c[0][1];
      c[5][5] = c[3][3];
    } else if (this == HEXAGONAL || this == TRIGONAL) {
      c[5][5] = basalShear;
    }
    if (isCubic() || this == HEXAGONAL || this == TRIGONAL || this == TETRAGONAL) {
      c[1][1] = c[0][0];
      c[1][2] = c[0][2];
      c[4][4] = c[3][3];
      c[1][3] = -c[0][3];
      c[4][5] = c[0][3];
      c[1][4] = -c[0][4];
      c[3][5] = -c[0][4];
      c[1][5] = -c[0][5];
    }
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < i; j++) {
        c[i][j] = c[j][i];
      }
    }
    return c;
  }
}
