package org.gbrisk.field;

/** The units in which a result may hold its stress. */
public enum StressUnit {
  PA("Pa", 1e-6),
  KPA("kPa", 1e-3),
  MPA("MPa", 1),
  GPA("GPa", 1e3),
  PSI("psi", 6.894757293168361e-3),
  KSI("ksi", 6.894757293168361);

  private final String symbol;
  private final double megapascals;

  StressUnit(String symbol, double megapascals) {
    this.symbol = symbol;
    this.megapascals = megapascals;
  }

  public double megapascals() {
    return megapascals;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
