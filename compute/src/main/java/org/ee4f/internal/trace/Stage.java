package org.ee4f.internal.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A function that a {@link Flow} applies to whole columns of points. It is compiled once, however
 * often and in however many flows it is used. Its name tells it from the others of a run.
 */
public sealed interface Stage {
  String name();

  int outputs();

  /**
   * A program, with the values of its parameters.
   *
   * @param settings the names of the parameters, or none if they are no settings
   */
  record Compiled(String name, Program program, double[] parameters, List<String> settings)
      implements Stage {
    /** Returns this under a longer name if some settings change it. */
    public Compiled with(String suffix, Map<String, Double> values) {
      double[] changed = parameters.clone();
      for (int i = 0; i < settings.size(); i++) {
        changed[i] = values.getOrDefault(settings.get(i), parameters[i]);
      }
      return Arrays.equals(changed, parameters)
          ? this
          : new Compiled(name + suffix, program, changed, settings);
    }

    @Override
    public int outputs() {
      return program.main().outputs().length;
    }
  }

  /** Java code on the host, from columns to columns. Several threads call it at once. */
  record OnHost(String name, int outputs, UnaryOperator<double[][]> function) implements Stage {}

  /** Traces a body, which may use {@linkplain Real#setting settings} and the {@link Table}. */
  static Compiled trace(String name, int inputs, UnaryOperator<List<Real>> body) {
    List<Real> formal = new ProgramBuilder().inputs(inputs);
    return Staging.compile(name, formal, body.apply(List.copyOf(formal)));
  }

  /** Returns the results for every point. */
  default List<Real> apply(List<Real> arguments) {
    return this instanceof OnHost
        ? applyWhere(Mask.NOWHERE.not(), arguments)
        : new StageCall(this, Optional.empty(), arguments).results();
  }

  /**
   * Returns the results where a mask holds, and 0 elsewhere. Those points are packed together
   * first, so the others cost nothing and never reach the host.
   */
  default List<Real> applyWhere(Mask mask, List<Real> arguments) {
    Real flag = mask.indicator();
    return new StageCall(this, Optional.of(flag), arguments)
        .results().stream().map(flag.greaterThan(0)::keep).toList();
  }
}
