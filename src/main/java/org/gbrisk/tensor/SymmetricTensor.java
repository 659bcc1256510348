package org.gbrisk.tensor;

/**
 * A symmetric 3×3 tensor. Shears are the tensor's own components, with no factor of 2 or √2.
 *
 * <p>Wherever gbrisk packs tensors into an array, it uses this record's order: xx, yy, zz, xy, yz,
 * xz.
 */
public record SymmetricTensor(double xx, double yy, double zz, double xy, double yz, double xz) {
  /** A tensor without shear. */
  public static SymmetricTensor diagonal(double xx, double yy, double zz) {
    return new SymmetricTensor(xx, yy, zz, 0, 0, 0);
  }

  /** The tensor of an array's first six numbers. */
  public static SymmetricTensor of(double[] packed) {
    return new SymmetricTensor(packed[0], packed[1], packed[2], packed[3], packed[4], packed[5]);
  }

  /** The sum of this tensor and another. */
  public SymmetricTensor plus(SymmetricTensor other) {
    return new SymmetricTensor(
        xx + other.xx, yy + other.yy, zz + other.zz, xy + other.xy, yz + other.yz, xz + other.xz);
  }

  /** This tensor times a number. */
  public SymmetricTensor times(double factor) {
    return new SymmetricTensor(
        factor * xx, factor * yy, factor * zz, factor * xy, factor * yz, factor * xz);
  }

  /** The sum of the diagonal. */
  public double trace() {
    return xx + yy + zz;
  }

  /** The six components in this record's order. */
  public double[] toArray() {
    return new double[] {xx, yy, zz, xy, yz, xz};
  }
}
