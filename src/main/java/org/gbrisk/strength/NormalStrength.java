package org.gbrisk.strength;

import org.gbrisk.Description;
import org.gbrisk.Internal;
import org.gbrisk.Parameter;
import org.gbrisk.numerics.Gaussian;
import org.gbrisk.numerics.Require;

@Internal
@Description("Normal scatter, not cut off at zero")
public record NormalStrength(
    @Parameter("the mean, MPa") double mean, @Parameter("the standard deviation, MPa") double sd)
    implements StrengthLaw {
  public NormalStrength {
    Require.positive("mean", mean);
    Require.positive("sd", sd);
  }

  @Override
  public double probabilityBelow(double stress) {
    return Gaussian.below((stress - mean) / sd);
  }
}
