package org.gbrisk.boundary;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.gbrisk.Frames;
import org.gbrisk.crystal.Material;

/**
 * The paper's five constraints, taken literally: strains are averaged numerically over the twist of
 * the frame, and the five equations are solved as they stand.
 */
public record PaperOracle(Material material, double ln, double lt, double e3, double nuBuffer) {
  /** The strains hold no harmonic of the twist above the fourth. */
  private static final int TWISTS = 5;

  /** The grain and the axis of each unknown stress after σzz. */
  private static final int[][] LATERAL = {{0, 0}, {0, 1}, {1, 0}, {1, 1}};

  public PaperOracle(Material material, double ln, double lt) {
    this(material, ln, lt, 1, material.poissonRatio());
  }

  /** σnn, from each grain's R^cry and the load in the boundary's frame. */
  public double normalStress(double[][] first, double[][] second, double[][] load) {
    double[][] matrix = new double[5][5];
    double[] known = new double[5];
    for (int step = 0; step < TWISTS; step++) {
      double[][] twist = Frames.aboutZ(2 * Math.PI * step / TWISTS);
      double[][][] grains = {Frames.times(twist, first), Frames.times(twist, second)};
      double[][] sigma = Frames.turned(twist, load);
      addChain(matrix[0], known, 0, 2, ln, 2, sigma);
      addGrain(matrix[0], known, 0, 2, 0, grains[0], sigma);
      addGrain(matrix[0], known, 0, 2, 1, grains[1], sigma);
      for (int row = 1; row < 5; row++) {
        int grain = LATERAL[row - 1][0];
        int axis = LATERAL[row - 1][1];
        addChain(matrix[row], known, row, axis, lt, 1, sigma);
        addGrain(matrix[row], known, row, axis, grain, grains[grain], sigma);
      }
    }
    var solver = new LUDecomposition(MatrixUtils.createRealMatrix(matrix)).getSolver();
    return solver.solve(MatrixUtils.createRealVector(known)).getEntry(0);
  }

  private void addChain(
      double[] equation,
      double[] known,
      int row,
      int axis,
      double length,
      int grains,
      double[][] sigma) {
    double others = sigma[0][0] + sigma[1][1] + sigma[2][2] - sigma[axis][axis];
    equation[row] += length / e3;
    known[row] += length / e3 * nuBuffer * others;
    known[row] += (length + grains) * (sigma[axis][axis] - material.poissonRatio() * others);
  }

  private void addGrain(
      double[] equation,
      double[] known,
      int row,
      int axis,
      int grain,
      double[][] r,
      double[][] sigma) {
    double[][] s = Frames.turned(r, complianceAlong(r[axis]));
    equation[0] += s[2][2];
    equation[1 + 2 * grain] += s[0][0];
    equation[2 + 2 * grain] += s[1][1];
    known[row] -= 2 * (s[0][1] * sigma[0][1] + s[0][2] * sigma[0][2] + s[1][2] * sigma[1][2]);
  }

  /** ⟨E⟩·d_m·d_n·s_mnop in the crystal's frame. */
  public double[][] complianceAlong(double[] d) {
    double[][] s = new double[3][3];
    for (int m = 0; m < 3; m++) {
      for (int n = 0; n < 3; n++) {
        double factor = material.youngsModulus() * d[m] * d[n];
        for (int o = 0; o < 3; o++) {
          for (int p = 0; p < 3; p++) {
            s[o][p] += factor * material.compliance().get(m + 1, n + 1, o + 1, p + 1);
          }
        }
      }
    }
    return s;
  }
}
