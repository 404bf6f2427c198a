package org.ee4f.internal.run.integration;

import java.io.Serializable;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.work.Sampling;

/**
 * An integrand that events are drawn from.
 *
 * @param mean of its points' weights
 * @param typicalWeight their root mean square
 */
public record EventSource(Sampling sampling, double mean, double typicalWeight)
    implements Serializable {
  /** Returns what multiplies its weights. */
  public double qcdFactor(EnergySetup setup) {
    return setup.qcdFactor(sampling.addend().component());
  }
}
