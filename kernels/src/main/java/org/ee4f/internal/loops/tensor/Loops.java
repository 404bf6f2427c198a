package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.loops.scalar.ScalarIntegrals;
import org.ee4f.internal.loops.tensor.TensorLoop.View;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/** The distinct loops of an amplitude. Rotations and reflections of a loop are the same loop. */
final class Loops {
  private final Model model;
  private final IntFunction<Real> invariants;
  private final ScalarIntegrals scalars;
  private final Map<Real, Integer> invariantNumbers = new HashMap<>(Map.of(Real.ZERO, 0));
  private final Map<int[], TensorLoop> loops = new TreeMap<>(Arrays::compare);

  Loops(Model model, IntFunction<Real> invariants) {
    this.model = model;
    this.invariants = invariants;
    this.scalars = new ScalarIntegrals(model.scale2());
  }

  /**
   * Returns all loops and their pinches, large ones first and those with equal momenta together.
   */
  Collection<TensorLoop> all() {
    return loops.values();
  }

  /** Returns the loop with these lines. */
  View find(List<Propagator> lines) {
    int size = lines.size();
    int[] bestNames = {};
    int[] bestKey = {Integer.MAX_VALUE};
    for (int turn = 0; turn < 2 * size; turn++) {
      int start = turn / 2;
      int direction = turn % 2 == 0 ? 1 : -1;
      int[] names =
          IntStream.range(0, size).map(i -> Math.floorMod(start + direction * i, size)).toArray();
      int[] key = key(renamed(lines, names));
      if (Arrays.compare(key, bestKey) < 0) {
        bestKey = key;
        bestNames = names;
      }
    }
    TensorLoop loop = loops.get(bestKey);
    if (loop == null) {
      loop = create(renamed(lines, bestNames));
      loops.put(bestKey, loop);
    }
    return new View(loop, bestNames);
  }

  private static List<Propagator> renamed(List<Propagator> lines, int[] names) {
    List<Propagator> renamed = new ArrayList<>(lines);
    for (int i = 0; i < names.length; i++) {
      renamed.set(names[i], lines.get(i));
    }
    return renamed;
  }

  @SuppressWarnings("EnumOrdinal") // Any fixed order of the masses will do.
  private int[] key(List<Propagator> lines) {
    IntStream.Builder key = IntStream.builder().add(-lines.size());
    for (Real[] row : invariantsOf(lines)) {
      for (Real invariant : row) {
        key.add(invariantNumbers.computeIfAbsent(invariant, x -> invariantNumbers.size()));
      }
    }
    lines.forEach(line -> key.add(line.mass().ordinal()));
    return key.build().toArray();
  }

  private Real[][] invariantsOf(List<Propagator> lines) {
    return lines.stream()
        .map(
            i ->
                lines.stream().map(j -> invariants.apply(i.legs() ^ j.legs())).toArray(Real[]::new))
        .toArray(Real[][]::new);
  }

  private TensorLoop create(List<Propagator> lines) {
    List<Complex> masses2 = lines.stream().map(line -> model.mass2(line.mass())).toList();
    TensorLoop loop = new TensorLoop(masses2, invariantsOf(lines), scalars, () -> lighter(lines));
    for (int i = 0; i < lines.size() && lines.size() > 1; i++) {
      List<Propagator> others = new ArrayList<>(lines);
      others.remove(i);
      View view = find(others);
      int[] names = new int[lines.size()];
      for (int j = 0; j < names.length; j++) {
        names[j] = j == i ? -1 : view.names()[j < i ? j : j - 1];
      }
      loop.pinched.add(new View(view.loop(), names));
    }
    return loop;
  }

  /** Seeks the loop with a photon in the place of a Z boson. */
  private Optional<TensorLoop.Lighter> lighter(List<Propagator> lines) {

    for (int i = 0; i < lines.size(); i++) {
      List<Propagator> changed = new ArrayList<>(lines);
      changed.set(i, new Propagator(lines.get(i).legs(), Mass.ZERO));
      TensorLoop other = lines.get(i).mass() == Mass.Z ? loops.get(key(changed)) : null;
      if (other != null) {
        return Optional.of(new TensorLoop.Lighter(other, i));
      }
    }
    return Optional.empty();
  }
}
