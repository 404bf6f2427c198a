package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import org.ee4f.internal.trace.Outliner.Piece;

/**
 * Joins neighbouring calls of a much used kernel that do not need each other. A short kernel then
 * costs fewer jumps. A long one has its steps interleaved, so that a core has other work while one
 * chain of operations waits.
 */
final class Fusion {
  /** A fused kernel is more code to compile, which only that many calls repay. */
  private static final int MANY_CALLS = 800;

  private static final int SHORT = 16;
  private static final int COPIES_OF_A_SHORT_ONE = 4;
  private static final int COPIES_OF_A_LONG_ONE = 2;

  private final Map<Fingerprint, Kernel> fused = new HashMap<>();

  private Fusion() {}

  /** Takes and returns calls that each come after those that they need. */
  static List<Piece> of(List<Piece> pieces) {
    Map<Fingerprint, Long> calls =
        pieces.stream().collect(Collectors.groupingBy(x -> x.kernel().id(), Collectors.counting()));
    Fusion fusion = new Fusion();
    List<Piece> result = new ArrayList<>();
    for (int from = 0; from < pieces.size(); ) {
      Kernel kernel = pieces.get(from).kernel();
      int copies = calls.getOrDefault(kernel.id(), 0L) < MANY_CALLS ? 1 : copies(kernel);
      List<Piece> group = pieces.subList(from, Math.min(pieces.size(), from + copies));
      boolean joins = copies > 1 && group.size() == copies && areAlikeAndIndependent(group);
      result.add(joins ? fusion.joined(group) : pieces.get(from));
      from += joins ? copies : 1;
    }
    return result;
  }

  private static int copies(Kernel kernel) {
    if (kernel.kind() != Kernel.Kind.PLAIN || Dot.isTerm(kernel)) {
      return 1;
    }
    return kernel.steps().size() <= SHORT ? COPIES_OF_A_SHORT_ONE : COPIES_OF_A_LONG_ONE;
  }

  private static boolean areAlikeAndIndependent(List<Piece> group) {
    Set<Real> made = new HashSet<>();
    for (Piece piece : group) {
      if (!piece.kernel().id().equals(group.get(0).kernel().id())
          || piece.arguments().stream().anyMatch(made::contains)) {
        return false;
      }
      made.addAll(piece.results());
    }
    return true;
  }

  private Piece joined(List<Piece> group) {
    Kernel kernel = group.get(0).kernel();
    return new Piece(
        fused.computeIfAbsent(kernel.id(), id -> repeated(kernel, group.size())),
        group.stream().flatMap(piece -> piece.arguments().stream()).toList(),
        group.stream().flatMap(piece -> piece.results().stream()).toList());
  }

  /** The copies share the constants, and take turns step by step. */
  private static Kernel repeated(Kernel kernel, int copies) {
    int inputs = copies * kernel.inputs();
    int firstStep = inputs + kernel.constants().size();
    IntBinaryOperator renumbered =
        (copy, value) -> {
          if (value < kernel.inputs()) {
            return copy * kernel.inputs() + value;
          }
          return value < kernel.firstStep()
              ? inputs + value - kernel.inputs()
              : firstStep + (value - kernel.firstStep()) * copies + copy;
        };
    List<Kernel.Step> steps = new ArrayList<>();
    for (Kernel.Step step : kernel.steps()) {
      for (int copy = 0; copy < copies; copy++) {
        steps.add(new Kernel.Step(step.op(), inCopy(step.operands(), copy, renumbered)));
      }
    }
    List<Integer> outputs = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      outputs.addAll(inCopy(kernel.outputs(), copy, renumbered));
    }
    return new Kernel(kernel.name(), kernel.kind(), inputs, kernel.constants(), steps, outputs);
  }

  private static List<Integer> inCopy(
      List<Integer> values, int copy, IntBinaryOperator renumbered) {
    return values.stream().map(value -> renumbered.applyAsInt(copy, value)).toList();
  }
}
