package org.ee4f.internal.amplitudes.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.numbers.core.DD;
import org.ee4f.FourFermions;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.runtime.jvm.SharedSlots;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.Schedule;

/** The programs of one process with fixed inputs. Each setup runs once for all back ends. */
final class BoundPrograms {
  /** What a back end loads: the schedule for the points, and the results of the setup. */
  record Bound(Schedule schedule, List<DD> shared) {}

  private final FourFermions state;
  private final Method method;
  private final double[] parameters;
  private final Consumer<String> messages;
  private final Map<Amplitude, Bound> bound = new ConcurrentHashMap<>();

  BoundPrograms(FourFermions state, Method method, double[] parameters, Consumer<String> messages) {
    this.state = state;
    this.method = method;
    this.parameters = parameters.clone();
    this.messages = messages;
  }

  Bound get(Amplitude task) {
    return bound.computeIfAbsent(task, this::bind);
  }

  private Bound bind(Amplitude task) {
    Program program = task.program(state, method, messages);
    return new Bound(program.main(), SharedSlots.of(program, task.parameters(parameters)));
  }
}
