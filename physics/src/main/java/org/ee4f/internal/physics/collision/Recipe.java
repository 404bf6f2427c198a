package org.ee4f.internal.physics.collision;

import java.util.Optional;
import org.ee4f.Virtual;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.analysis.Selector;
import org.ee4f.internal.physics.beams.BeamSampler;

/**
 * All that integrands are traced from. It has no number that a user sets: those are {@link
 * Setting}s, so one pack serves every energy, input and value of a cut.
 *
 * @param fitsDensity whether any inputs of the run have next-to-leading logarithms
 * @param hasThresholdTerms the same for terms beyond O(α) between two W bosons
 * @param shiftsScheme the same for another scheme than G_μ
 * @param beams what real beams are drawn from
 */
public record Recipe(
    History history,
    Virtual virtual,
    Resummation resummation,
    boolean fitsDensity,
    boolean hasThresholdTerms,
    boolean shiftsScheme,
    Optional<BeamSampler.Shape> beams,
    Selector.Shape cuts) {
  public Process process() {
    return history.process();
  }
}
