package org.gbrisk.tensor;

import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.gbrisk.Internal;

/** A change of frame R: row i holds the new axis i in the old frame, so that v' = R·v. */
@Internal
public final class Rotation {
  private final double[][] rows;

  private Rotation(double[][] rows) {
    this.rows = rows;
  }

  /**
   * To the frame whose z lies along a direction, turned about it by a twist in radians. This is the
   * paper's R^cry, which for [001] is taken in the limit k = 0, h → 0⁺.
   */
  public static Rotation toFrameAlong(Vector3 direction, double twist) {
    Vector3 n = direction.unit();
    double sinPolar = Math.hypot(n.x(), n.y());
    double cosAzimuth = sinPolar == 0 ? 1 : n.x() / sinPolar;
    double sinAzimuth = sinPolar == 0 ? 0 : n.y() / sinPolar;
    double[] meridian = {n.z() * cosAzimuth, n.z() * sinAzimuth, -sinPolar};
    double[] parallel = {-sinAzimuth, cosAzimuth, 0};
    double cos = Math.cos(twist);
    double sin = Math.sin(twist);
    double[][] rows = {new double[3], new double[3], {n.x(), n.y(), n.z()}};
    for (int i = 0; i < 3; i++) {
      rows[0][i] = cos * meridian[i] + sin * parallel[i];
      rows[1][i] = cos * parallel[i] - sin * meridian[i];
    }
    return new Rotation(rows);
  }

  /** From a frame that is turned, right-handed about an axis, back to the frame that is not. */
  public static Rotation fromFrameTurned(Vector3 axis, double radians) {
    Vector3 n = axis.unit();
    var turn =
        new org.apache.commons.math3.geometry.euclidean.threed.Rotation(
            new Vector3D(n.x(), n.y(), n.z()), radians, RotationConvention.VECTOR_OPERATOR);
    return new Rotation(turn.getMatrix());
  }

  /** To a tensor's principal axes, the largest value first. The frame may be left-handed. */
  public static Rotation toPrincipalAxes(SymmetricTensor tensor) {
    var eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix(tensor)));
    return new Rotation(eigen.getVT().getData());
  }

  public double entry(int row, int column) {
    return rows[row][column];
  }

  /** The change of frame that makes {@code first}, and then this one. */
  public Rotation after(Rotation first) {
    double[][] product = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        for (int k = 0; k < 3; k++) {
          product[i][j] += rows[i][k] * first.rows[k][j];
        }
      }
    }
    return new Rotation(product);
  }

  /** The vector's components in the new frame. */
  public Vector3 apply(Vector3 v) {
    return new Vector3(along(rows[0], v), along(rows[1], v), along(rows[2], v));
  }

  /** The tensor's components in the new frame: R·T·Rᵀ. */
  public SymmetricTensor apply(SymmetricTensor t) {
    return new SymmetricTensor(
        between(0, 0, t),
        between(1, 1, t),
        between(2, 2, t),
        between(0, 1, t),
        between(1, 2, t),
        between(0, 2, t));
  }

  private static double along(double[] axis, Vector3 v) {
    return axis[0] * v.x() + axis[1] * v.y() + axis[2] * v.z();
  }

  private double between(int i, int j, SymmetricTensor t) {
    double[] a = rows[i];
    double[] b = rows[j];
    return a[0] * (t.xx() * b[0] + t.xy() * b[1] + t.xz() * b[2])
        + a[1] * (t.xy() * b[0] + t.yy() * b[1] + t.yz() * b[2])
        + a[2] * (t.xz() * b[0] + t.yz() * b[1] + t.zz() * b[2]);
  }

  private static double[][] matrix(SymmetricTensor t) {
    return new double[][] {
      {t.xx(), t.xy(), t.xz()}, {t.xy(), t.yy(), t.yz()}, {t.xz(), t.yz(), t.zz()}
    };
  }
}
