package org.ee4f.internal.physics.collision;

import java.util.List;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;

/**
 * A final state, of which the first two and the last two fermions come from a boson each. Where the
 * fermions can pair in two ways, each way is a history with its own integrals. Its share of a
 * squared amplitude is the square of its own diagrams over the sum of both squares.
 *
 * @param state f f̄ f f̄, with the W⁺ first if the pairs have a charge, and else any upper fermion
 *     of a doublet
 * @param order for f₁ to f₄ of cuts and histograms, the number from 0 of the fermion in that state
 */
public record History(FourFermions state, List<Integer> order) {

  /** The order that changes nothing. */
  public static final List<Integer> IN_ORDER = List.of(0, 1, 2, 3);

  /** The order that exchanges the antifermions. */
  public static final List<Integer> EXCHANGED = List.of(0, 3, 2, 1);

  /** Returns the history of some PDG codes that cuts see in the same order. */
  public static History of(Integer... codes) {
    return new History(new FourFermions(List.of(codes)), IN_ORDER);
  }

  public static History of(FinalState state) {
    return new History(FourFermions.of(state), IN_ORDER);
  }

  public Process process() {
    return Process.of(state.codes());
  }

  /** Returns the boson that its pairs come from. */
  public Mass resonance() {
    return Field.bosonOf(state.codes().get(0), state.codes().get(1)).particle().mass();
  }

  /** Returns the same for the {@linkplain Process#typical typical} generations. */
  History typical() {
    return new History(new FourFermions(process().typical().codes()), order);
  }

  public boolean isCc11() {
    return state.cc11().isPresent();
  }

  /** Returns the number of its pairs that are quarks. */
  public int quarkPairs() {
    return (int)
        state.codes().stream().filter(code -> code > 0 && Species.ofCode(code).isQuark()).count();
  }

  /**
   * Returns the order of its fermions in the amplitudes, which it shares with any history of W
   * bosons.
   */
  public List<Integer> amplitudeOrder() {
    Species first = Species.ofCode(state.codes().get(0));
    return first.isUpper()
            && state.codes().get(1) == -first.code()
            && state.codes().get(2) == first.partner().code()
        ? EXCHANGED
        : IN_ORDER;
  }

  /** Returns the process of an amplitude. */
  public Process processOf(Amplitude amplitude) {
    return amplitude == Amplitude.BORN_PARTS
        ? process()
        : Process.of(amplitudeOrder().stream().map(state.codes()::get).toList());
  }

  /** Returns about how many times as much as that of CC11 its loop costs. */
  public int loopCost() {
    return Pairing.of(process()).size();
  }

  /** Returns the same for a point of trees. CC11 has two helicities. */
  public double treeCost() {
    return isCc11()
        ? 1
        : 1
            + Pairing.of(process()).stream().mapToInt(x -> x.primitive().helicities().size()).sum()
                / 4.0;
  }
}
