package org.ee4f.internal.diagrams.graph;

/**
 * A whole multiple of the loop momentum q, plus whole multiples of the light-like momenta p₀ to p₆.
 *
 * @param packed the multiples of the p's, as the signed digits of a number in base 256
 */
public record Momentum(int loop, long packed) {
  public static final int BASIS_SIZE = 7;
  public static final Momentum ZERO = new Momentum(0, 0);
  public static final Momentum LOOP = new Momentum(1, 0);

  private static final long BIAS = 0x80808080808080L;

  /** Returns p_i. */
  public static Momentum basis(int i) {
    return new Momentum(0, 1L << (8 * i));
  }

  /** Returns the multiple of p_i. */
  public int component(int i) {
    return (int) ((packed + BIAS) >> (8 * i) & 0xFF) - 0x80;
  }

  public Momentum plus(Momentum other) {
    return new Momentum(loop + other.loop, packed + other.packed);
  }

  public Momentum minus(Momentum other) {
    return plus(other.times(-1));
  }

  public Momentum times(int factor) {
    return new Momentum(factor * loop, factor * packed);
  }
}
