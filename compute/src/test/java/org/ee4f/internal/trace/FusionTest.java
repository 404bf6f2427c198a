package org.ee4f.internal.trace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.junit.jupiter.api.Test;

class FusionTest {
  /** Every seventh call needs the one before it, and so cannot share its kernel. */
  @Test
  void fusedCallsAreFewerAndGiveTheSameNumbers() {
    int count = 3000;
    ProgramBuilder builder = new ProgramBuilder();
    List<Real> values = new ArrayList<>(builder.inputs(count));
    double[][] inputs =
        new Random(1).doubles(count).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    double[] expected = new double[count];
    for (int i = 0; i < count; i++) {
      boolean chained = i % 7 == 6;
      List<Real> arguments = List.of(values.get(i), values.get(chained ? i - 1 : count - 1));
      values.set(
          i,
          Routine.call("rootOver", x -> List.of(x.get(0).plus(3).sqrt().over(x.get(1))), arguments)
              .get(0));
      expected[i] =
          Math.sqrt(inputs[i][0] + 3) / (chained ? expected[i - 1] : inputs[count - 1][0]);
    }
    Program program = builder.build(values);
    assertTrue(Arrays.stream(program.main().callCounts()).sum() < count);
    double[][] outputs = new double[count][1];
    JvmBackend.PORTABLE.load(program, Precision.DOUBLE, Settings.NONE).run(inputs, outputs, 0, 1);
    assertArrayEquals(expected, Arrays.stream(outputs).mapToDouble(x -> x[0]).toArray());
  }
}
