package org.ee4f.internal.runtime;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.source.Resources;

/**
 * What a {@link Sheet} does across points, which kernels cannot: packing and adding up. A chore is
 * described by words and done by independent threads; chores.h defines each.
 */
public final class Chores {
  /** The points that one thread adds up. Sums have the same bits for any whole number of tiles. */
  public static final int TILE = 128;

  /** The first word of a chore. */
  public enum Kind {
    NUMBER,
    COUNT,
    LIST,
    GATHER,
    SCATTER,
    ADD,
    TOTAL;

    /** Returns the words of a chore of this kind. */
    public int[] words(IntStream operands) {
      return IntStream.concat(IntStream.of(ordinal()), operands).toArray();
    }
  }

  private Chores() {}

  /** Returns chores.h after a prelude that defines INLINE and GLOBAL. */
  public static String source(String prelude) {
    String kinds = Arrays.stream(Kind.values()).map(Kind::name).collect(Collectors.joining(", "));
    return prelude
        + "\nenum { "
        + kinds
        + " };\n#define TILE "
        + TILE
        + "\n\n"
        + Resources.text(Chores.class, "chores.h");
  }

  /** Returns the tiles that some rows take. */
  public static int tiles(int rows) {
    return (rows + TILE - 1) / TILE;
  }
}
