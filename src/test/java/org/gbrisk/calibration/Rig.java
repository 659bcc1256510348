package org.gbrisk.calibration;

import java.util.List;
import java.util.Random;
import org.gbrisk.boundary.Response;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.mixture.ResponseMixture;
import org.gbrisk.strength.ConstantStrength;
import org.gbrisk.tensor.SymmetricTensor;

/**
 * Makes up tests one boundary at a time, with none of the engine's integrals: each has a random
 * normal, a fluctuation and a Weibull strength.
 */
final class Rig {
  static final double SCALE = 300;
  static final double SHAPE = 6;
  static final double FLUCTUATION = 0.09;
  static final Site Z = new Site();

  private final Random random;

  Rig(long seed) {
    random = new Random(seed);
  }

  static BoundaryStress projection(double fluctuation) {
    return new ResponseMixture(
        List.of(new Response(1, SymmetricTensor.diagonal(0, 0, 1), fluctuation)), 1);
  }

  static CrackModel model(BoundaryStress stress) {
    var unused = new Laws(new ConstantStrength(1), List.of());
    return new CrackModel(List.of(new CrackModel.Member(1, stress, unused)), 0, Z, null);
  }

  static Exposure exposure(double xx, double yy, double loadRatio, double age) {
    return new Exposure(SymmetricTensor.diagonal(xx, yy, 0), loadRatio, age, List.of(1.0));
  }

  double normal() {
    return random.nextGaussian();
  }

  /** For a plane stress along the axes, with every strength times the factor. */
  Specimen test(Exposure exposure, int inspected, double factor) {
    double xx = exposure.stress().xx();
    double yy = exposure.stress().yy();
    double mises = Math.sqrt(xx * xx - xx * yy + yy * yy);
    int cracked = 0;
    for (int boundary = 0; boundary < inspected; boundary++) {
      double x = normal();
      double y = normal();
      double z = normal();
      double stress =
          (xx * x * x + yy * y * y) / (x * x + y * y + z * z) + FLUCTUATION * mises * normal();
      double strength = factor * SCALE * Math.pow(-Math.log(random.nextDouble()), 1 / SHAPE);
      cracked += Math.max(stress, exposure.loadRatio() * stress) > strength ? 1 : 0;
    }
    return new Specimen(exposure, inspected, cracked);
  }
}
