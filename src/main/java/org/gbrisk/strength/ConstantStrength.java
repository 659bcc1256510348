package org.gbrisk.strength;

import org.gbrisk.Description;
import org.gbrisk.Internal;
import org.gbrisk.Parameter;
import org.gbrisk.numerics.Require;

@Internal
@Description("Every boundary has the same strength")
public record ConstantStrength(@Parameter("the strength, MPa") double value)
    implements StrengthLaw {
  public ConstantStrength {
    Require.notNegative("value", value);
  }

  @Override
  public double probabilityBelow(double stress) {
    return stress > value ? 1 : 0;
  }
}
