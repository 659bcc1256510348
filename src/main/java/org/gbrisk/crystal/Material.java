package org.gbrisk.crystal;

import org.apache.commons.math3.linear.MatrixUtils;
import org.gbrisk.Internal;
import org.gbrisk.numerics.Require;

/** An untextured polycrystal: one kind of crystal, and the averages of its aggregate. */
public final class Material {
  /** Below this, Aᵘ is rounding error, which its small power in the fluctuation would magnify. */
  private static final double LEAST_ANISOTROPY = 1e-12;

  private final Stiffness stiffness;
  private final Lattice lattice;
  private final Compliance compliance;
  private final double youngsModulus;
  private final double poissonRatio;
  private final double anisotropy;

  private Material(Stiffness stiffness, Lattice lattice, double modulus, double poissonRatio) {
    this.stiffness = stiffness;
    this.lattice = lattice;
    this.compliance = new Compliance(MatrixUtils.inverse(stiffness.mandel()));
    this.youngsModulus = modulus;
    this.poissonRatio = poissonRatio;
    var voigt = IsotropicModuli.voigt(stiffness.mandel());
    var reuss = IsotropicModuli.reuss(stiffness.mandel());
    double index = 5 * voigt.shear() / reuss.shear() + voigt.bulk() / reuss.bulk() - 6;
    this.anisotropy = index < LEAST_ANISOTROPY ? 0 : index;
  }

  /** The material with self-consistent averages. */
  @Internal
  public static Material of(Stiffness stiffness, Lattice lattice) {
    var average = IsotropicModuli.selfConsistent(stiffness.mandel());
    return new Material(stiffness, lattice, average.youngsModulus(), average.poissonRatio());
  }

  /** The same crystal with other averages. */
  @Internal
  public Material withAverages(double modulus, double poisson) {
    return new Material(
        stiffness,
        lattice,
        Require.positive("youngs_modulus", modulus),
        Require.poissonRatio("poisson_ratio", poisson));
  }

  /** ⟨E⟩ in GPa: Kröner's self-consistent average, unless the case overrides it. */
  public double youngsModulus() {
    return youngsModulus;
  }

  /** ⟨ν⟩: Kröner's self-consistent average, unless the case overrides it. */
  public double poissonRatio() {
    return poissonRatio;
  }

  /** The universal anisotropy index Aᵘ of Ranganathan and Ostoja-Starzewski; 0 if isotropic. */
  public double anisotropy() {
    return anisotropy;
  }

  /** The compliance in the crystal's own Cartesian frame. */
  public Compliance compliance() {
    return compliance;
  }

  @Internal
  public Stiffness stiffness() {
    return stiffness;
  }

  @Internal
  public Lattice lattice() {
    return lattice;
  }
}
