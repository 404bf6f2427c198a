package org.ee4f.internal.run.work;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.flow.StageLoader;

/**
 * The amplitudes and stages that have been loaded for one process, which all its energies share.
 */
final class ProcessKernels implements AutoCloseable {
  /** In place of the number of a variation. */
  static final int NOMINAL = -1;

  private record Inputs(int component, int variation) {}

  /** The stages of σ̂ have the names of the others, and so loaders of their own. */
  private record Stages(int component, boolean isBare) {}

  private final List<Collision> collisions;
  private final Supplier<Backend> backend;
  private final Consumer<String> messages;
  private final Map<Inputs, AmplitudeStages> amplitudes = new ConcurrentHashMap<>();
  private final Map<Stages, StageLoader> loaders = new ConcurrentHashMap<>();

  /** Takes the amplitudes' settings from any energy. */
  ProcessKernels(EnergySetup any, Supplier<Backend> backend, Consumer<String> messages) {
    collisions = any.collisions();
    this.backend = backend;
    this.messages = messages;
  }

  AmplitudeStages amplitudes(int component, int variation) {
    Collision nominal = collisions.get(component);
    return amplitudes.computeIfAbsent(
        new Inputs(component, variation),
        x ->
            new AmplitudeStages(
                variation == NOMINAL ? nominal : nominal.withInputs(variation),
                backend.get(),
                messages));
  }

  /** Returns the amplitudes of a variation, unless they are the nominal ones. */
  Optional<AmplitudeStages> otherAmplitudes(int component, int variation) {
    Collision nominal = collisions.get(component);
    PhysicalInputs varied = nominal.varied().get(variation);
    return varied.parameters().equals(nominal.inputs().parameters())
            && varied.dpaChoice() == nominal.inputs().dpaChoice()
        ? Optional.empty()
        : Optional.of(amplitudes(component, variation));
  }

  StageLoader loader(Addend addend) {
    return loaders.computeIfAbsent(
        new Stages(addend.component(), addend.isBare()), x -> new StageLoader(backend.get()));
  }

  @Override
  public void close() {
    loaders.values().forEach(StageLoader::close);
    amplitudes.values().forEach(AmplitudeStages::close);
  }
}
