package org.ee4f.internal.run.work;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.flows.TracedIntegrand;
import org.ee4f.internal.physics.parts.Ingredients;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Stage;

/** The stages that runs compile, for those who want to read their source. */
public final class RunStages {
  private RunStages() {}

  /** Returns those of some orders and of their events, but for the loop's amplitude. */
  public static Collection<Stage.Compiled> of(List<EnergySetup> setups, Consumer<String> messages) {
    Map<String, Stage.Compiled> stages = new LinkedHashMap<>();
    for (EnergySetup setup : setups) {
      Collision collision = setup.collisions().get(0);
      try (AmplitudeStages amplitudes =
          new AmplitudeStages(collision, JvmBackend.PORTABLE, messages)) {
        Ingredients from = new Ingredients(collision, amplitudes);
        for (Integrand integrand :
            Stream.concat(setup.integrands().stream(), setup.eventIntegrands().stream())
                .distinct()
                .toList()) {
          TracedIntegrand traced = new TracedIntegrand(integrand, from);
          for (Flow flow :
              List.of(traced.summing().flow(), traced.training().flow(), traced.events().flow())) {
            flow.compiledStages().forEach(stage -> stages.putIfAbsent(stage.name(), stage));
          }
        }
      }
    }
    stages.remove("loop amplitude");
    return stages.values();
  }
}
