package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ee4f.internal.loops.tensor.TensorLoop.View;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.trace.Real;

/**
 * Reduces sums of tensor integrals to sums of master integrals.
 *
 * <p>It works from the top down: the coefficient that an amplitude gives to a tensor is handed on,
 * rule by rule, until it reaches the masters. No tensor is ever built, each loop is reduced once
 * for all diagrams and parents, and what cancels in a numerator does so before it meets a small
 * Gram determinant.
 */
public final class Reduction {
  private final Loops loops;
  private final Real ultraviolet;
  private final List<TensorSum> sums = new ArrayList<>();

  /** The invariants are looked up by a set of legs, and are the constant zero if light-like. */
  public Reduction(Model model, IntFunction<Real> invariants) {
    loops = new Loops(model, invariants);
    ultraviolet = model.ultraviolet();
  }

  /** Starts another sum. All sums share their loops' matrices and masters. */
  public TensorSum newSum() {
    sums.add(new TensorSum(loops, ultraviolet));
    return sums.get(sums.size() - 1);
  }

  /** Reduces all sums. A loop follows as soon as its last parent is done, to stay in cache. */
  public void run() {
    Map<TensorLoop, Integer> parentsLeft = new HashMap<>();
    loops
        .all()
        .forEach(x -> x.pinched.forEach(view -> parentsLeft.merge(view.loop(), 1, Integer::sum)));
    for (TensorLoop loop : loops.all()) {
      if (!parentsLeft.containsKey(loop)) {
        descend(loop, parentsLeft);
      }
    }
    sums.forEach(TensorSum::finish);
  }

  private void descend(TensorLoop loop, Map<TensorLoop, Integer> parentsLeft) {
    sums.forEach(sum -> sum.reduce(loop));
    for (View view : loop.pinched) {
      if (parentsLeft.merge(view.loop(), -1, Integer::sum) == 0) {
        descend(view.loop(), parentsLeft);
      }
    }
  }
}
