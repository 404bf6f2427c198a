package org.ee4f.internal.trace;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Code that few points need, which a back end skips for a vector or warp that has none of them. */
public final class Guard {
  private Guard() {}

  /**
   * Returns the results of the body where the mask holds, and 0 elsewhere. Whether the body is
   * skipped changes no bit. It may use any earlier value, and no other guard.
   */
  public static <T> T where(Mask mask, Supplier<T> body) {
    Real guard = mask.indicator();
    long start = Real.nextSerial();
    T results = body.get();
    return Ports.filled(results, guarded(guard, start, Ports.of(results)));
  }

  /** Returns the results of the one body whose mask holds. All give records of the same shape. */
  public static <T> T oneOf(int count, IntFunction<Mask> masks, IntFunction<T> bodies) {
    T sum = where(masks.apply(0), () -> bodies.apply(0));
    for (int i = 1; i < count; i++) {
      int own = i;
      Iterator<Real> next = Ports.of(where(masks.apply(own), () -> bodies.apply(own))).iterator();
      sum = Ports.filled(sum, Ports.of(sum).stream().map(x -> x.plus(next.next())).toList());
    }
    return sum;
  }

  private static List<Real> guarded(Real guard, long start, List<Real> traced) {
    Set<Real> earlier = new HashSet<>(List.of(guard));
    Predicate<Real> isEarlier = value -> value.serial() < start;
    traced.stream().filter(isEarlier).forEach(earlier::add);
    for (Real value : Graph.ordered(traced, isEarlier)) {
      value.source().operands().stream().filter(isEarlier).forEach(earlier::add);
    }
    Predicate<Real> outside = value -> !value.varies() || earlier.contains(value);
    List<Real> results =
        Inlining.inDouble(traced, outside).stream().map(guard.greaterThan(0)::keep).toList();
    List<Real> computed = results.stream().filter(outside.negate()).distinct().toList();
    if (computed.isEmpty() || guard.source() instanceof Source.Constant) {
      return results;
    }
    List<Real> operations = Graph.ordered(computed, outside);
    Kernel.Cut cut =
        Kernel.cut("guarded", Kernel.Kind.GUARDED, List.of(guard), operations, computed);
    Call call = new Call(cut.kernel(), cut.arguments());
    return results.stream()
        .map(x -> outside.test(x) ? x : call.result(computed.indexOf(x)))
        .toList();
  }
}
