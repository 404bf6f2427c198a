package org.ee4f.internal.validation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.jvm.SharedSlots;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/** One side of a comparison: a back end with the usual programs and the one for the stages. */
final class Runner implements AutoCloseable {
  private final Engine engine;
  private final Schedule stages;
  private final List<DD> shared;
  private final Map<Precision, Executable> loaded = new EnumMap<>(Precision.class);

  Runner(Supplier<Backend> backend, Inputs inputs, Stages stages, Consumer<String> messages) {
    double[] values = Model.values(inputs.parameters(), WidthScheme.COMPLEX_MASS, inputs.scale());
    this.stages = stages.program().main();
    this.shared = SharedSlots.of(stages.program(), values);
    this.engine = Engine.confinedTo(backend.get(), inputs.state(), values, messages);
  }

  Engine engine() {
    return engine;
  }

  /** Returns the outputs of {@link Stages}. */
  double[][] stages(Precision precision, double[][] momenta) {
    int points = momenta[0].length;
    double[][] outputs = new double[stages.outputs().length][points];
    if (points > 0) {
      loaded
          .computeIfAbsent(precision, x -> engine.backend().load(stages, precision, shared))
          .run(momenta, outputs, 0, points);
    }
    return outputs;
  }

  @Override
  public void close() {
    loaded.values().forEach(Executable::close);
    engine.close();
  }
}
