package org.ee4f.internal.run.card;

import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.physics.collision.Flavours.Member;

/** What a W decays into: the PDG codes of an upper and a lower fermion, with their |V|². */
record WDecay(int upper, int lower, double factor) {
  private static final int LAST_QUARK = 5;

  /** Returns the decay into a charged lepton of a PDG code. */
  static WDecay ofLepton(int lower) {
    return new WDecay(lower + 1, lower, 1);
  }

  /** Returns the decay into two positive codes, whose factor is 0 if the W has none such. */
  static WDecay of(int upper, int lower, QuarkMixing mixing) {
    if (upper % 2 == 1 || lower % 2 == 0) {
      return new WDecay(upper, lower, 0);
    }
    return upper <= LAST_QUARK && lower <= LAST_QUARK
        ? new WDecay(upper, lower, mixing.squared(upper / 2 - 1, lower / 2))
        : new WDecay(upper, lower, upper == lower + 1 ? 1 : 0);
  }

  /** Returns those of u and c, each with d, s and b. */
  static List<WDecay> ofQuarks(QuarkMixing mixing) {
    return Stream.of(2, 4)
        .flatMap(upper -> Stream.of(1, 3, LAST_QUARK).map(lower -> of(upper, lower, mixing)))
        .toList();
  }

  boolean isQuark() {
    return upper <= LAST_QUARK;
  }

  /** Returns the final state in which this is the W⁺. */
  Member with(WDecay negative) {
    return new Member(
        List.of(upper, -lower, negative.lower, -negative.upper), false, factor * negative.factor);
  }
}
