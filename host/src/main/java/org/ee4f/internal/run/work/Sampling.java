package org.ee4f.internal.run.work;

import java.io.Serializable;
import java.util.Map;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.run.setup.Addend;

/**
 * An integrand and the density of its points at one stage of the adaptation.
 *
 * @param grids all that it has learnt; never changed
 * @param unitWeight for unweighting, a weight in fb: first the mean, and in the end the ceiling
 */
public record Sampling(Addend addend, Map<String, double[]> grids, double unitWeight)
    implements Serializable {
  public Integrand integrand() {
    return addend.integrand();
  }
}
