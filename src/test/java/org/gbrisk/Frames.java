package org.gbrisk;

import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.gbrisk.tensor.SymmetricTensor;

/** Plain matrix algebra for the tests' own oracles, which must not lean on the code under test. */
public final class Frames {
  private Frames() {}

  public static double[][] uniform(Random random) {
    double[] q = random.doubles(4).map(ignored -> random.nextGaussian()).toArray();
    return new Rotation(q[0], q[1], q[2], q[3], true).getMatrix();
  }

  /** The paper's R^lab. */
  public static double[][] euler(double psi, double theta, double phi) {
    double c = Math.cos(theta);
    double s = Math.sin(theta);
    double[][] tilt = {{c, 0, -s}, {0, 1, 0}, {s, 0, c}};
    return times(aboutZ(phi), times(tilt, aboutZ(psi)));
  }

  public static double[][] withNormal(double[] n, double twist) {
    return euler(Math.atan2(n[1], n[0]), Math.atan2(Math.hypot(n[0], n[1]), n[2]), twist);
  }

  public static double[][] aboutZ(double angle) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    return new double[][] {{c, s, 0}, {-s, c, 0}, {0, 0, 1}};
  }

  public static double[][] times(double[][] a, double[][] b) {
    double[][] product = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        product[i][j] = a[i][0] * b[0][j] + a[i][1] * b[1][j] + a[i][2] * b[2][j];
      }
    }
    return product;
  }

  public static double[][] transposed(double[][] a) {
    return new double[][] {
      {a[0][0], a[1][0], a[2][0]}, {a[0][1], a[1][1], a[2][1]}, {a[0][2], a[1][2], a[2][2]}
    };
  }

  public static double[][] turned(double[][] r, double[][] tensor) {
    return times(r, times(tensor, transposed(r)));
  }

  public static SymmetricTensor turned(double[][] r, SymmetricTensor tensor) {
    double[][] m = turned(r, matrix(tensor));
    return new SymmetricTensor(m[0][0], m[1][1], m[2][2], m[0][1], m[1][2], m[0][2]);
  }

  public static double[][] matrix(SymmetricTensor t) {
    return new double[][] {
      {t.xx(), t.xy(), t.xz()}, {t.xy(), t.yy(), t.yz()}, {t.xz(), t.yz(), t.zz()}
    };
  }

  public static double contract(double[][] a, double[][] b) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      sum += a[i][0] * b[i][0] + a[i][1] * b[i][1] + a[i][2] * b[i][2];
    }
    return sum;
  }

  public static double mises(SymmetricTensor t) {
    double[][] m = matrix(t);
    return Math.sqrt(1.5 * contract(m, m) - 0.5 * t.trace() * t.trace());
  }

  public static SymmetricTensor randomStress(Random random, double size) {
    return SymmetricTensor.of(random.doubles(6, -size, size).toArray());
  }
}
