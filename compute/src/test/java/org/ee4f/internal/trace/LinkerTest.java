package org.ee4f.internal.trace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.runtime.jvm.SharedSlots;
import org.ee4f.internal.trace.Linker.Value;
import org.junit.jupiter.api.Test;

class LinkerTest {
  /** From x and y to a x + y, x y and the constant a². */
  private static Program part() {
    ProgramBuilder builder = new ProgramBuilder();
    Real a = Real.setting("a");
    List<Real> x = builder.inputs(2);
    return builder.build(
        List.of(a.times(x.get(0)).plus(x.get(1)), x.get(0).times(x.get(1)), a.square()));
  }

  @Test
  void partsRunInTurnAndKeepTheirResults() {
    Program twice = part();
    Linker linker = new Linker(2);
    List<Value> first = linker.run(twice, linker.inputs());
    List<Value> second = linker.run(twice, first.subList(0, 2));
    List<Value> third = linker.run(part(), List.of(second.get(2), linker.inputs().get(0)));
    Program linked =
        linker.build(List.of(first.get(0), second.get(0), second.get(1), third.get(0)));
    double[][] outputs = new double[4][1];
    try (Executable run =
        JvmBackend.PORTABLE.load(
            linked.main(), Precision.DOUBLE, SharedSlots.of(linked, List.of(3.0)))) {
      run.run(new double[][] {{5}, {7}}, outputs, 0, 1);
    }
    assertArrayEquals(new double[][] {{22}, {101}, {770}, {32}}, outputs);
  }
}
