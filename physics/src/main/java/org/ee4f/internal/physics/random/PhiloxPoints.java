package org.ee4f.internal.physics.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Table;

/**
 * Independent points, for events. The generator is Philox4x32-10 (Salmon, Moraes, Dror and Shaw,
 * SC11), whose words are held exactly in doubles. Its counter is the point's number, the number of
 * a block of three coordinates, and two random words of the chunk, which has a random key too.
 */
public final class PhiloxPoints implements PointSequence {
  private static final int ROUNDS = 10;
  private static final long[] MULTIPLIERS = {0xD2511F53L, 0xCD9E8D57L};
  private static final long[] KEY_STEPS = {0x9E3779B9L, 0xBB67AE85L};
  private static final int COUNTER = 2 * ROUNDS;

  /** The fraction of 2⁵² + n is the whole number n. */
  private static final double BIAS = 0x1p52;

  private record Product(Real high, Real low) {
    /** With the multiplier in halves of 16 bits, no partial result has more than 49. */
    static Product of(Real word, long multiplier) {
      Real lower = word.times((double) (multiplier & 0xFFFF));
      Real carry = lower.times(0x1p-16).floor();
      Real upper = word.times((double) (multiplier >>> 16)).plus(carry);
      Real high = upper.times(0x1p-16).floor();
      Real middle = upper.minus(high.times(0x1p16)).minus(carry);
      return new Product(high, middle.times(0x1p16).plus(lower));
    }
  }

  /** Returns the four words that a counter gives under the table's key. */
  static List<Real> block(List<Real> counter) {
    return block(counter, Table::entry);
  }

  /** Does the same under the key 0. */
  static List<Real> blockOfFixedKey(List<Real> counter) {
    return block(counter, place -> Real.of(roundKey(0, place / 2, place % 2)));
  }

  private static double roundKey(long key, int round, int half) {
    return BIAS + (double) ((key + round * KEY_STEPS[half]) & 0xFFFFFFFFL);
  }

  private static List<Real> block(List<Real> counter, IntFunction<Real> keys) {
    List<Real> words = counter;
    for (int round = 0; round < ROUNDS; round++) {
      Product first = Product.of(words.get(0), MULTIPLIERS[0]);
      Product second = Product.of(words.get(2), MULTIPLIERS[1]);
      words =
          List.of(
              mixed(second.high, words.get(1), keys.apply(2 * round)),
              second.low,
              mixed(first.high, words.get(3), keys.apply(2 * round + 1)),
              first.low);
    }
    return words;
  }

  private static Real mixed(Real word, Real other, Real key) {
    return word.plus(BIAS).xorFractions(other.plus(BIAS)).xorFractions(key).minus(BIAS);
  }

  /** Each coordinate has a word, and ten more bits from the block's fourth. */
  @Override
  public List<Real> coordinates(Real number) {
    List<Real> coordinates = new ArrayList<>();
    for (int block = 0; coordinates.size() < UnitPoint.DIMENSION; block++) {
      List<Real> words =
          block(List.of(number, Real.of(block), Table.entry(COUNTER), Table.entry(COUNTER + 1)));
      Real spare = words.get(3);
      for (Real word : words.subList(0, 3)) {
        Real shifted = spare.times(0x1p-10);
        spare = shifted.floor();
        coordinates.add(word.plus(shifted.minus(spare)).plus(0x1p-11).times(0x1p-32));
      }
    }
    return coordinates;
  }

  @Override
  public double[] keys(LongSupplier random, int points) {
    double[] keys = new double[KEYS];
    for (int half = 0; half < 2; half++) {
      long key = random.getAsLong() >>> 32;
      for (int round = 0; round < ROUNDS; round++) {
        keys[2 * round + half] = roundKey(key, round, half);
      }
      keys[COUNTER + half] = (double) (random.getAsLong() >>> 32);
    }
    return keys;
  }
}
