package org.ee4f.internal.trace;

import java.util.List;
import java.util.function.UnaryOperator;

/** What a step of a {@link Flow} does with whole columns of points. */
public sealed interface Task {
  /** Returns a name for reports. */
  String name();

  /**
   * A program on the back end.
   *
   * @param values those of its settings in their order; none until it is {@linkplain #with bound}
   */
  record Compiled(String name, Program program, List<Double> values) implements Task {
    public Compiled(String name, Program program) {
      this(name, program, List.of());
    }

    /** Returns this with the values that its settings have among some. */
    public Compiled with(Settings settings) {
      return new Compiled(name, program, program.valuesIn(settings));
    }
  }

  /** Java code on the host, for the rows of a mask. Several threads call it at once. */
  record OnHost(String name, UnaryOperator<double[][]> function) implements Task {}

  /** A place in a stored flow, which whoever runs it fills by its name. */
  record Open(String name) implements Task {}
}
