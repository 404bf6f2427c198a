package org.ee4f.internal.physics.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.trace.Real;

/**
 * Further random numbers of a point: Philox under a fixed key, with the digits of three of the
 * point's coordinates and a count for its counter.
 */
public final class HashedNumbers {
  /** The numbers of a {@link #seed}. */
  private static final int SEED = 4;

  private static final double WORD = 0x1p32;

  /** A seed leaves this many blocks to its stream. */
  private static final int BLOCKS = 64;

  private final List<Real> seed;
  private final Deque<Real> unused = new ArrayDeque<>();
  private int blocks;

  /** Takes a {@link #seed}. */
  public HashedNumbers(List<Real> seed) {
    this.seed = seed;
  }

  /** Returns the seed of one of the streams of a point. */
  static List<Real> seed(List<Real> coordinates, int stream) {
    return Stream.concat(coordinates.subList(1, SEED).stream(), Stream.of(Real.of(stream)))
        .toList();
  }

  /** Returns a uniform number of the open unit interval, with 32 bits. */
  public Real next() {
    if (unused.isEmpty()) {
      List<Real> counter = new ArrayList<>();
      seed.subList(0, SEED - 1).forEach(coordinate -> counter.add(coordinate.times(WORD).floor()));
      counter.add(seed.get(SEED - 1).times(BLOCKS).plus(blocks++));
      PhiloxPoints.blockOfFixedKey(counter).forEach(word -> unused.add(word.plus(0.5).over(WORD)));
    }
    return unused.remove();
  }
}
