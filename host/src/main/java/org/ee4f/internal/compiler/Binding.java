package org.ee4f.internal.compiler;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.physics.analysis.AnalysisTasks;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Task;

/**
 * Makes the flows of packs ready to run for one collision and one set of inputs: it gives their
 * programs the settings, and fills their open stages with amplitudes and with the run's own cuts.
 */
public final class Binding {
  private final Collision collision;
  private final Method method;
  private final Settings settings;
  private final AnalysisTasks analysis;
  private final Loader loader;
  private final Consumer<String> messages;
  private final Map<Amplitude, Engine> engines = new ConcurrentHashMap<>();

  public Binding(
      Collision collision,
      PhysicalInputs inputs,
      AnalysisTasks analysis,
      Loader loader,
      Consumer<String> messages) {
    this.collision = collision;
    this.analysis = analysis;
    this.loader = loader;
    this.messages = messages;
    method = Method.usualFor(inputs.parameters());
    settings = collision.settings(inputs);
  }

  public Settings settings() {
    return settings;
  }

  public Engine engine(Amplitude amplitude) {
    return engines.computeIfAbsent(
        amplitude,
        x -> new Engine(loader, collision.history().processOf(x), method, settings, messages));
  }

  /** Returns what makes the tasks of a flow with some table ready. */
  public UnaryOperator<Task> of(TableLayout layout) {
    Settings all = settings.with(layout.settings());
    return task -> {
      Optional<Task> amplitude =
          task instanceof Task.Open
              ? AmplitudeStages.task(task.name(), this::engine, settings)
              : Optional.empty();
      return amplitude.orElseGet(
          () -> {
            Task own = task instanceof Task.Open ? analysis.task(task.name()) : task;
            return own instanceof Task.Compiled compiled ? compiled.with(all) : own;
          });
    };
  }
}
