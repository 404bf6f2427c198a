package org.ee4f.internal.runtime.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.cpu.CpuBackend;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;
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
  void aSettingHasOneValue() {
    UnaryOperator<List<Real>> body =
        x -> List.of(x.get(0).times(Real.setting("a", 1)).plus(Real.setting("a", 2)));
    assertThrows(IllegalStateException.class, () -> Stage.trace("twice", 1, body));
  }

  @Test
  void anotherValueOfASettingLeavesTheSourceAsItIs() {
    DoubleFunction<String> source =
        value -> {
          Stage.Compiled stage =
              Stage.trace(
                  "scaled", 1, x -> List.of(x.get(0).times(Real.setting("a", value).sqrt())));
          return CpuBackend.source(stage.program().main(), Precision.DOUBLE);
        };
    assertEquals(source.apply(2), source.apply(3));
  }
}
