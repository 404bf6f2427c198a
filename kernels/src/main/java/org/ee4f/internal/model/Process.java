package org.ee4f.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ee4f.FourFermions;

/**
 * All that amplitudes and integrands know of a collision.
 *
 * @param legs the beams, and then the outgoing fermions. Any photons follow them
 */
@SuppressWarnings("JavaLangClash") // It is the physicists' word.
public record Process(List<Leg> legs, FeynmanRules rules) {
  /** The number of beams. */
  public static final int BEAMS = 2;

  /** Returns e⁺e⁻ → some PDG codes in the Standard Model. */
  public static Process of(List<Integer> codes) {
    List<Leg> legs =
        new ArrayList<>(
            List.of(
                new Leg(0, Species.ELECTRON.field().reversed()),
                new Leg(1, Species.ELECTRON.field())));
    codes.forEach(code -> legs.add(new Leg(legs.size(), Field.ofCode(-code))));
    return new Process(List.copyOf(legs), FeynmanRules.STANDARD);
  }

  public static Process of(FourFermions state) {
    return of(state.codes());
  }

  public Process with(FeynmanRules other) {
    return new Process(legs, other);
  }

  /** Returns the number of fermions, which is the leg of a first photon. */
  public int size() {
    return legs.size();
  }

  /** Returns the set of all fermions. */
  public int all() {
    return (1 << size()) - 1;
  }

  public List<Leg> outgoing() {
    return legs.subList(BEAMS, size());
  }

  public List<Leg> charged() {
    return legs.stream().filter(leg -> leg.chargeInThirds() != 0).toList();
  }

  /** Returns the PDG codes of the outgoing fermions. */
  public List<Integer> codes() {
    return outgoing().stream().map(leg -> -leg.field().code()).toList();
  }

  /** Returns the product of n! for each kind of n identical outgoing fermions. */
  public int permutations() {
    int product = 1;
    for (int i = 0; i < codes().size(); i++) {
      product *= Collections.frequency(codes().subList(0, i + 1), codes().get(i));
    }
    return product;
  }

  /**
   * Returns the process that stands for all that differ from this by massless generations alone.
   * Its quarks count theirs from the first leg on, and its leptons but the beams' from the last.
   */
  public Process typical() {
    List<Integer> quarks = new ArrayList<>();
    List<Integer> leptons = new ArrayList<>();
    for (Leg leg : outgoing()) {
      (leg.particle().isQuark() ? quarks : leptons)
          .add(leg.particle().isQuark() ? quarks.size() : 0, leg.particle().generation());
    }
    leptons.add(0, legs.get(0).particle().generation());
    UnaryOperator<Species> moved =
        x ->
            x.inGeneration(
                (x.isQuark() ? quarks : leptons)
                    .stream().distinct().toList().indexOf(x.generation()));
    return new Process(
        legs.stream()
            .map(x -> new Leg(x.number(), new Field(moved.apply(x.particle()), x.field().anti())))
            .toList(),
        rules);
  }

  /** Returns the names of the outgoing fermions, and any other rules. */
  @Override
  public String toString() {
    String names =
        outgoing().stream()
            .map(leg -> leg.field().reversed().name())
            .collect(Collectors.joining(" "));
    return rules == FeynmanRules.STANDARD ? names : names + " in the background-field gauge";
  }
}
