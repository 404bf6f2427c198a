package org.ee4f.internal.runtime.x86;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.Settings;

class MachineCodeTest {
  private static final int INPUTS = 5;
  private static final int POINTS = 37;

  /** Operands come from anywhere before, so many values are alive and must be spilled. */
  private static List<Real> randomSteps(List<Real> inputs, long seed, int steps) {
    Random random = new Random(seed);
    List<Real> values = new ArrayList<>(inputs);
    Supplier<Real> any = () -> values.get(random.nextInt(values.size()));
    for (int i = 0; i < steps; i++) {
      Real a = any.get();
      Real b = any.get();
      values.add(
          switch (random.nextInt(9)) {
            case 0 -> a.plus(b);
            case 1 -> a.minus(random.nextDouble());
            case 2 -> a.times(b).plus(any.get()).clamp(-9, 9);
            case 3 -> a.minus(b.times(any.get())).clamp(-9, 9);
            case 4 -> a.over(b.abs().plus(1));
            case 5 -> a.abs().sqrt().negate();
            case 6 -> a.lessThan(b).select(any.get(), any.get());
            case 7 -> a.lessThan(b).keep(any.get());
            default -> a.max(b).times(0.75);
          });
    }
    return Stream.generate(any).limit(12).toList();
  }

  /** The routine runs twice, so it reads its slots from the table, and the rest has its own. */
  private static Program randomProgram(long seed, int steps) {
    ProgramBuilder builder = new ProgramBuilder();
    List<Real> values = builder.inputs(INPUTS);
    for (int call = 0; call < 2; call++) {
      values =
          Routine.call(
              "random" + seed + "x" + steps,
              x -> randomSteps(x, seed, steps),
              values.subList(0, INPUTS));
    }
    return builder.build(randomSteps(values, seed + 1, steps));
  }

  private static double[][] run(String name, Program program, Precision precision) {
    Random random = new Random(1);
    double[][] inputs = new double[INPUTS][];
    Arrays.setAll(inputs, i -> random.doubles(POINTS, -4, 4).toArray());
    double[][] outputs = new double[program.main().outputs().length][POINTS];
    try (Backend backend = Backends.open(name, new BackendOptions(1, "all", message -> {}));
        Executable executable = backend.load(program, precision, new Settings(Map.of()))) {
      executable.run(inputs, outputs, 0, POINTS);
    }
    return outputs;
  }

  @Property(tries = 30, seed = "1")
  void randomProgramsHaveTheBitsOfJava(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int steps) {
    Program program = randomProgram(seed, steps);
    double[][] expected = run("jvm", program, Precision.DOUBLE);
    double[][] found = run("cpu", program, Precision.DOUBLE);
    for (int output = 0; output < expected.length; output++) {
      for (int point = 0; point < POINTS; point++) {
        assertEquals(expected[output][point] + 0.0, found[output][point] + 0.0);
      }
    }
  }

  /** Any CPU can write the code of any other, and the encoder refuses operands that do not fit. */
  @Property(tries = 10, seed = "2")
  void eachInstructionSetHasCodeOfItsOwn(@ForAll long seed, @ForAll Precision precision) {
    Schedule schedule = randomProgram(seed, 300).main();
    byte[] wide = MachineCode.of(schedule, precision, InstructionSet.AVX512);
    assertArrayEquals(wide, MachineCode.of(schedule, precision, InstructionSet.AVX512));
    assertFalse(Arrays.equals(wide, MachineCode.of(schedule, precision, InstructionSet.AVX2)));
  }
}
