package org.ee4f.internal.trace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.junit.jupiter.api.Test;

class VariantsTest {
  @Test
  void variantsHaveTheirOwnSumsAndShareWhatTheyDoNotChange() {
    Stage square = Stage.trace("square", 1, x -> List.of(x.get(0).square()));
    Stage scale = Stage.trace("scale", 1, x -> List.of(x.get(0).times(Real.setting("factor", 2))));
    FlowBuilder builder = new FlowBuilder();
    Real squared = square.apply(List.of(builder.number())).get(0);
    builder.sum(square.apply(scale.apply(List.of(squared))).get(0));
    builder.sum(squared);
    Flow joined =
        Variants.of(
            builder.build("test"),
            Stream.of(3.0, 2.0, 5.0)
                .<UnaryOperator<Stage>>map(
                    factor ->
                        stage ->
                            ((Stage.Compiled) stage)
                                .with(" by " + factor, Map.of("factor", factor)))
                .toList());

    assertEquals(3 + 2 + 2, joined.steps().size());
    try (StageLoader stages = new StageLoader(JvmBackend.PORTABLE);
        FlowRun run = FlowRun.open(joined, stages, 1, 4, OptionalInt.empty())) {
      // Σ n² is 14 and Σ n⁴ is 98 for n from 0 to 3.
      assertArrayEquals(new double[] {4 * 98, 14, 9 * 98, 14, 4 * 98, 14, 25 * 98, 14}, run.sum(4));
    }
  }
}
