package org.ee4f.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Outliner.Piece;

/** Lays values out in slots. The slot freed last is reused first, since it is still in cache. */
final class Scheduler {
  private final Map<Real, Integer> slots = new HashMap<>();
  private final Map<Real, Integer> lastUse = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private final Map<Fingerprint, Integer> kernelNumbers = new LinkedHashMap<>();
  private final List<Kernel> kernels = new ArrayList<>();
  private final IntStream.Builder table = IntStream.builder();
  private int size;

  private Scheduler() {}

  /**
   * Schedules the values to be computed, which are listed after their operands.
   *
   * @param stretch how many successive operations outside any call may share a kernel
   */
  static Schedule schedule(
      List<Real> shared, List<Real> inputs, List<Real> computed, List<Real> outputs, int stretch) {
    List<Piece> pieces = pieces(computed, outputs, stretch);
    Scheduler scheduler = new Scheduler();
    pieces.forEach(piece -> scheduler.number(piece.kernel()));
    return scheduler.run(shared, inputs, Fusion.of(Batching.reorder(pieces)), outputs);
  }

  private static List<Piece> pieces(List<Real> computed, List<Real> outputs, int stretch) {
    Map<Real, Integer> lastUser = new HashMap<>();
    for (int i = 0; i < computed.size(); i++) {
      for (Real operand : computed.get(i).source().operands()) {
        lastUser.put(operand, i);
      }
    }
    outputs.forEach(output -> lastUser.put(output, computed.size()));
    List<Piece> pieces = new ArrayList<>();
    Set<Fingerprint> made = new HashSet<>();
    for (int from = 0; from < computed.size(); ) {
      int to = from + 1;
      if (!(computed.get(from).source() instanceof Source.Result result)) {
        int limit = Math.min(computed.size(), from + stretch);
        while (to < limit && computed.get(to).source() instanceof Source.Operation) {
          to++;
        }
        int end = to;
        List<Real> operations = computed.subList(from, to);
        List<Real> kept =
            operations.stream().filter(x -> lastUser.getOrDefault(x, 0) >= end).toList();
        Kernel.Cut cut = Kernel.cut("arithmetic", Kernel.Kind.PLAIN, operations, kept);
        pieces.add(new Piece(cut.kernel(), cut.arguments(), kept));
      } else if (made.add(result.call().id())) {
        pieces.add(Piece.of(result.call()));
      }
      from = to;
    }
    return pieces;
  }

  private Schedule run(
      List<Real> shared, List<Real> inputs, List<Piece> pieces, List<Real> outputs) {
    for (int i = 0; i < pieces.size(); i++) {
      for (Real argument : pieces.get(i).arguments()) {
        lastUse.put(argument, i);
      }
    }
    shared.forEach(value -> lastUse.put(value, Integer.MAX_VALUE));
    outputs.forEach(value -> lastUse.put(value, Integer.MAX_VALUE));
    shared.forEach(this::allocate);
    inputs.forEach(this::allocate);
    for (int i = 0; i < pieces.size(); i++) {
      emit(pieces.get(i), i);
    }
    int[] outputSlots = outputs.stream().mapToInt(this::slot).toArray();
    return new Schedule(
        kernels, table.build().toArray(), shared.size(), inputs.size(), size, outputSlots);
  }

  private void emit(Piece piece, int time) {
    table.add(number(piece.kernel()));
    piece.arguments().forEach(argument -> table.add(slot(argument)));
    piece.results().forEach(result -> table.add(allocate(result)));
    piece.arguments().forEach(argument -> releaseIfDead(argument, time));
    piece.results().forEach(result -> releaseIfDead(result, time));
  }

  private int number(Kernel kernel) {
    if (kernelNumbers.putIfAbsent(kernel.id(), kernels.size()) == null) {
      kernels.add(kernel);
    }
    return Objects.requireNonNull(kernelNumbers.get(kernel.id()));
  }

  private int allocate(Real value) {
    int slot = free.isEmpty() ? size++ : free.pop();
    slots.put(value, slot);
    return slot;
  }

  private void releaseIfDead(Real value, int time) {
    if (lastUse.getOrDefault(value, time) == time && slots.containsKey(value)) {
      free.push(slots.remove(value));
    }
  }

  private int slot(Real value) {
    return Objects.requireNonNull(slots.get(value), "a value from outside the program");
  }
}
