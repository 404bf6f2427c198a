package org.ee4f.internal.run.events;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.run.work.EnergyKernels;

/** The final states of a chunk's massless events, which are independent of their momenta. */
final class MemberStream {

  private final List<double[]> thresholds;
  private final UniformRandomProvider random;

  MemberStream(EnergyKernels kernels, long chunk) {
    thresholds = kernels.setup().process().components().stream().map(Flavours::thresholds).toList();
    random = TrialStream.random(kernels, "flavours", chunk);
  }

  /** Returns the number of a member of a component. */
  int next(int component) {
    double uniform = random.nextDouble();
    int member = 0;
    while (uniform >= thresholds.get(component)[member]) {
      member++;
    }
    return member;
  }
}
