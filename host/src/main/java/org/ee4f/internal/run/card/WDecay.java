package org.ee4f.internal.run.card;

import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.collision.Flavours.Member;

/** What a W decays into: the PDG codes of an upper and a lower fermion, with their |V|². */
record WDecay(int upper, int lower, double factor) {

  /** Returns the decay into a charged lepton of a PDG code. */
  static WDecay ofLepton(int lower) {
    return new WDecay(lower + 1, lower, 1);
  }

  /** Returns the decay into two positive codes, whose factor is 0 if the W has none such. */
  static WDecay of(int upper, int lower, QuarkMixing mixing) {
    Species up = Species.ofCode(upper);
    Species down = Species.ofCode(lower);
    if (!up.isUpper() || down.isUpper()) {
      return new WDecay(upper, lower, 0);
    }
    return up.isQuark() && down.isQuark()
        ? new WDecay(upper, lower, mixing.squared(up.generation(), down.generation()))
        : new WDecay(upper, lower, up == down.partner() ? 1 : 0);
  }

  /** Returns those of u and c, each with d, s and b. */
  static List<WDecay> ofQuarks(QuarkMixing mixing) {
    return Stream.of(Species.UP, Species.CHARM)
        .flatMap(
            upper ->
                Stream.of(Species.DOWN, Species.STRANGE, Species.BOTTOM)
                    .map(lower -> of(upper.code(), lower.code(), mixing)))
        .toList();
  }

  boolean isQuark() {
    return Species.ofCode(upper).isQuark();
  }

  /** Returns the final state in which this is the W⁺. */
  Member with(WDecay negative) {
    return new Member(
        List.of(upper, -lower, negative.lower, -negative.upper), false, factor * negative.factor);
  }
}
