package org.gbrisk.strength;

import org.gbrisk.Description;
import org.gbrisk.Internal;
import org.gbrisk.Parameter;
import org.gbrisk.numerics.Require;

@Internal
@Description("Weakest-link scatter: 1 - exp(-((stress - location) / scale)^shape)")
public record WeibullStrength(
    @Parameter("63% of strengths lie below location + scale, MPa") double scale,
    @Parameter("the Weibull modulus; larger means less scatter") double shape,
    @Parameter(value = "the least strength, MPa", byDefault = "0") double location)
    implements StrengthLaw {
  public WeibullStrength {
    Require.positive("scale", scale);
    Require.positive("shape", shape);
    Require.notNegative("location", location);
  }

  @Override
  public double probabilityBelow(double stress) {
    return stress <= location ? 0 : -Math.expm1(-Math.pow((stress - location) / scale, shape));
  }
}
