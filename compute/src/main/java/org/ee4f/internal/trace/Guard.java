package org.ee4f.internal.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Code that few points need, which a back end skips for a vector or warp that has none of them. */
public final class Guard {
  private Guard() {}

  /**
   * Returns the results of the body where the mask holds, and 0 elsewhere. Whether the body is
   * skipped changes no bit. It may use any earlier value, and no other guard.
   */
  public static List<Real> where(Mask mask, Supplier<List<Real>> body) {
    Real guard = mask.indicator();
    long start = Real.nextSerial();
    List<Real> traced = body.get();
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
