package org.ee4f.internal.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A function that a {@link Flow} applies to whole columns of points. It is traced and compiled
 * once, however often and in however many flows it is used. It takes and returns records, whose
 * numbers are its {@link Ports}.
 */
public final class Stage<I, O> {
  private record Traced<O>(Task task, O results) {}

  private final Function<I, Traced<O>> tracer;

  /** By the count of the arguments' numbers, which differs for lists of other lengths. */
  private final Map<Integer, Traced<O>> traced = new HashMap<>();

  private Stage(Function<I, Traced<O>> tracer) {
    this.tracer = tracer;
  }

  /** Takes a body, which may use {@linkplain Real#setting settings} and the {@link Table}. */
  public static <I, O> Stage<I, O> of(String name, Function<I, O> body) {
    return new Stage<>(
        arguments -> {
          List<Real> inputs = new ProgramBuilder().inputs(Ports.of(arguments).size());
          O results = body.apply(Ports.filled(arguments, inputs));
          return new Traced<>(Staging.compile(name, inputs, Ports.of(results)), results);
        });
  }

  /** Returns a stage that is left {@linkplain Task.Open open}, given any results of its shape. */
  public static <I, O> Stage<I, O> open(String name, O shape) {
    return new Stage<>(arguments -> new Traced<>(new Task.Open(name), shape));
  }

  /** Returns what runs for arguments of some shape. */
  public Task task(I shape) {
    return traced(shape).task;
  }

  private synchronized Traced<O> traced(I shape) {
    return traced.computeIfAbsent(Ports.of(shape).size(), count -> tracer.apply(shape));
  }

  /** Returns the results for every point. */
  public O apply(I arguments) {
    return call(Optional.empty(), arguments, result -> result);
  }

  /**
   * Returns the results where a mask holds, and 0 elsewhere. Those points are packed together
   * first, so the others cost nothing and never reach the host.
   */
  public O applyWhere(Mask mask, I arguments) {
    Real flag = mask.indicator();
    return call(Optional.of(flag), arguments, flag.greaterThan(0)::keep);
  }

  private O call(Optional<Real> flag, I arguments, UnaryOperator<Real> kept) {
    Traced<O> own = traced(arguments);
    StageCall call =
        new StageCall(own.task, flag, Ports.of(arguments), Ports.of(own.results).size());
    return Ports.filled(own.results, call.results().stream().map(kept).toList());
  }
}
