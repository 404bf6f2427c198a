package org.ee4f.internal.runtime.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.cpu.CpuBackend;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowTest {
  @ParameterizedTest
  @ValueSource(strings = {"cpu", "jvm"})
  void sumsAndRowsAreThoseOfPlainJava(String name) {
    try (Backend backend = Backends.open(name, BackendOptions.QUIET)) {
      FlowSamples.assertRight(backend);
    }
  }

  @Test
  void anotherValueOfASettingLeavesTheSourceAsItIs() {
    DoubleFunction<String> source =
        value -> {
          Stage<Real, Real> stage = Stage.of("scaled", x -> x.times(Real.setting("a").sqrt()));
          Task.Compiled task =
              ((Task.Compiled) stage.task(Real.ZERO)).with(new Settings(Map.of("a", value)));
          return CpuBackend.source(task.program().main(), Precision.DOUBLE);
        };
    assertEquals(source.apply(2), source.apply(3));
  }
}
