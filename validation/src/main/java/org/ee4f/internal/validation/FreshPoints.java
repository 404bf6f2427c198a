package org.ee4f.internal.validation;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ee4f.Momenta;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.beams.BeamProfile;
import org.ee4f.internal.physics.collision.Beams;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.parts.Ingredients;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.random.PhiloxPoints;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.runtime.Columns;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Task;

/**
 * Points from all channels of the integrator, before its grids adapt. They are cut only where a
 * final state has poles.
 */
final class FreshPoints implements AutoCloseable {
  private static final int BATCH = 1024;

  private final Loader loader = new Loader(JvmBackend.PORTABLE);
  private final FlowRun run;
  private final UniformRandomProvider random;

  FreshPoints(Inputs inputs, double energy, long seed) {
    RunCard card =
        RunCard.EMPTY
            .with("process", inputs.process(), "--process")
            .with("cuts.preset", inputs.state().cc11().isPresent() ? "none" : "cone", "the cuts");
    Collision usual =
        RunSettings.of(card, UserAnalysis.NONE, message -> {}).setups().get(0).collisions().get(0);
    PhysicalInputs own =
        new PhysicalInputs(
            inputs.parameters(),
            usual.inputs().alpha0(),
            usual.inputs().alphaS(),
            usual.inputs().electronMass());
    Collision collision =
        new Collision(
            usual.flavours(),
            new Beams(energy, Polarisation.NONE, BeamProfile.SHARP),
            own,
            usual.technique(),
            usual.analysis(),
            List.of());
    Ingredients from = Ingredients.of(collision.recipe());
    UnitPoint uniform = new UnitPoint(new PhiloxPoints().coordinates(FlowBuilder.NUMBER));
    PhasePoint point =
        from.fermions().draw(Collider.NOMINAL, uniform).at(Real.ONE, Real.ONE).point();
    FlowBuilder builder = new FlowBuilder();
    builder.port("beams", point.fermions().subList(0, Process.BEAMS));
    builder.port(
        "fermions", collision.history().order().stream().map(point.outgoing()::get).toList());
    builder.handOut(from.selector().select(point, Mask.NOWHERE.not()).passes());
    Settings settings = collision.settings(own);
    double[] table = from.layout().table(Map.of(), settings);
    Flow flow = builder.build("fresh points").with(task -> ((Task.Compiled) task).with(settings));
    run = FlowRun.open(flow, loader, table.length, BATCH, OptionalInt.of(BATCH));
    run.setTable(table);
    random = RandomSource.XO_SHI_RO_256_PP.create(seed ^ Double.doubleToLongBits(energy));
  }

  Momenta next(int count) {
    Momenta batch = Momenta.fourFermions(count);
    while (batch.size() < count) {
      run.setTable(new PhiloxPoints().keys(random::nextLong, BATCH));
      double[][] columns = run.handOut(0, BATCH);
      if (columns[0].length == 0) {
        throw new IllegalArgumentException(
            "no fresh point passes the cuts that close the poles: raise --sqrts");
      }
      IntStream.range(0, Math.min(columns[0].length, count - batch.size()))
          .forEach(row -> batch.add(Columns.point(columns, row)));
    }
    return batch;
  }

  @Override
  public void close() {
    run.close();
    loader.close();
  }
}
