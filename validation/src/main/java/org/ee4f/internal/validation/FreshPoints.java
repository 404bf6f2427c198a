package org.ee4f.internal.validation;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ee4f.FinalState;
import org.ee4f.Momenta;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.random.PhiloxPoints;
import org.ee4f.internal.physics.random.PointSequence;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.runtime.flow.StageLoader;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** Points from all channels of the integrator, before its grids adapt, and without cuts. */
final class FreshPoints implements AutoCloseable {
  private static final int BATCH = 1024;

  private final StageLoader stages = new StageLoader(JvmBackend.PORTABLE);
  private final FlowRun run;
  private final UniformRandomProvider random;

  FreshPoints(FinalState state, Collider collider, long seed) {
    TableLayout layout = new TableLayout(PointSequence.KEYS);
    FermionSampler sampler =
        new FermionSampler(new Channels(Reaction.of(state.particleCodes())), collider, layout);
    FlowBuilder flow = new FlowBuilder();
    UnitPoint point = new UnitPoint(new PhiloxPoints().coordinates(flow.number()));
    flow.handOut(
        Mask.NOWHERE.not(), sampler.draw(point).at(Real.ONE, Real.ONE).point().components());
    run =
        FlowRun.open(
            flow.build("fresh points"), stages, layout.length(), BATCH, OptionalInt.of(BATCH));
    run.setTable(layout.table(Map.of()));
    random =
        RandomSource.XO_SHI_RO_256_PP.create(seed ^ Double.doubleToLongBits(collider.energy()));
  }

  Momenta next(int count) {
    Momenta batch = Momenta.fourFermions(count);
    while (batch.size() < count) {
      run.setTable(new PhiloxPoints().keys(random::nextLong, BATCH));
      double[][] columns = run.handOut(0, Math.min(BATCH, count - batch.size()));
      for (int row = 0; row < columns[0].length; row++) {
        int at = row;
        batch.add(Arrays.stream(columns).mapToDouble(column -> column[at]).toArray());
      }
    }
    return batch;
  }

  @Override
  public void close() {
    run.close();
    stages.close();
  }
}
