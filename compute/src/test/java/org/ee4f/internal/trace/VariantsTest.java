package org.ee4f.internal.trace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.junit.jupiter.api.Test;

class VariantsTest {
  @Test
  void variantsHaveTheirOwnSumsAndShareWhatTheyDoNotChange() {
    Stage<Real, Real> square = Stage.of("square", Real::square);
    Stage<Real, Real> scale = Stage.of("scale", x -> x.times(Real.setting("factor")));
    FlowBuilder builder = new FlowBuilder();
    Real squared = square.apply(FlowBuilder.NUMBER);
    builder.sum("scaled", square.apply(scale.apply(squared)));
    builder.sum("plain", squared);
    Flow joined =
        Variants.of(
            builder.build("test"),
            Stream.of(2.0, 3.0, 2.0, 5.0)
                .map(factor -> new Settings(Map.of("factor", factor)))
                .<UnaryOperator<Task>>map(settings -> task -> ((Task.Compiled) task).with(settings))
                .toList());
    assertEquals(3 + 2 + 2, joined.steps().size());
    try (Loader loader = new Loader(JvmBackend.PORTABLE);
        FlowRun run = FlowRun.open(joined, loader, 1, 4, OptionalInt.empty())) {
      // Σ n² is 14 and Σ n⁴ is 98 for n from 0 to 3.
      assertArrayEquals(new double[] {4 * 98, 14, 9 * 98, 14, 4 * 98, 14, 25 * 98, 14}, run.sum(4));
    }
  }
}
