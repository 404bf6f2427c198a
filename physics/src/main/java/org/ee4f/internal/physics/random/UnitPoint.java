package org.ee4f.internal.physics.random;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * The coordinates of a point in the open unit cube, handed out in turn. The first are the evenest,
 * and after those of the sequence come {@link HashedNumbers}.
 */
public final class UnitPoint {
  /** The coordinates that a sequence gives, the leading one included. */
  public static final int DIMENSION = 12;

  private static final Stage<List<Real>, List<Real>> FURTHER =
      Stage.of(
          "hashed numbers",
          seed -> Stream.generate(new HashedNumbers(seed)::next).limit(4).toList());

  private final List<Real> coordinates;
  private final Deque<Real> spare = new ArrayDeque<>();
  private Real lead;
  private int used = 1;
  private int streams;

  /** Takes the leading coordinate and then the others. */
  public UnitPoint(List<Real> coordinates) {
    this.coordinates = coordinates;
    lead = coordinates.get(0);
  }

  /**
   * Returns the coordinate that chooses channels. Neighbouring points of a chunk have near ones.
   */
  public Real lead() {
    return lead;
  }

  /** Replaces the leading coordinate by what a choice has left of it. */
  public void setLead(Real remainder) {
    lead = remainder;
  }

  /** Returns a coordinate that has not been used. */
  public Real next() {
    return used < coordinates.size() ? coordinates.get(used++) : spare();
  }

  /** Returns a hashed number, for what is not worth an even coordinate. */
  public Real spare() {
    if (spare.isEmpty()) {
      spare.addAll(FURTHER.apply(nextSeed()));
    }
    return spare.remove();
  }

  /** Returns the seed of {@link HashedNumbers} that have not been used. */
  public List<Real> nextSeed() {
    return HashedNumbers.seed(coordinates, streams++);
  }
}
