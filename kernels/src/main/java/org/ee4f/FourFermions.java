package org.ee4f;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Species;

/**
 * Any four massless fermions that e⁺e⁻ can make, in the order of their momenta. The flavours are
 * the three charged leptons, their neutrinos, and the quarks u, d, c and s, which do not mix.
 *
 * @param codes the PDG codes
 */
public record FourFermions(List<Integer> codes) {

  private static final String KNOWN =
      "e- mu- ta- ve vm vt u d c s, or their antiparticles e+ ve~ u~ and so on";

  /** Refuses other particles, and a state that changes a conserved number. */
  public FourFermions {
    codes = List.copyOf(codes);
    if (codes.size() != 4 || !codes.stream().allMatch(FourFermions::isKnown)) {
      throw new IllegalArgumentException("the PDG codes " + codes + " are not four of " + KNOWN);
    }
    if (!conserves(codes)) {
      throw new IllegalArgumentException(
          "e+ e- cannot make "
              + names(codes)
              + ": the charge and the number of each generation of leptons and of quarks must be 0");
    }
  }

  /** Amplitudes take both fermions of a doublet as massless. */
  private static boolean isKnown(int code) {
    Field field = Field.PARTICLES.get(code);
    return field != null
        && field.kind() == Species.Kind.FERMION
        && field.particle().mass() == Mass.ZERO
        && field.particle().partner().mass() == Mass.ZERO;
  }

  private static boolean conserves(List<Integer> codes) {
    Map<Integer, Integer> numbers = new HashMap<>();
    codes.forEach(
        code -> numbers.merge((Math.abs(code) + 1) / 2, Integer.signum(code), Integer::sum));
    return codes.stream().map(Field::ofCode).mapToInt(Field::chargeInThirds).sum() == 0
        && numbers.values().stream().allMatch(number -> number == 0);
  }

  /** Returns a CC11 final state in its usual order. */
  public static FourFermions of(FinalState state) {
    return new FourFermions(Arrays.stream(state.particleCodes()).boxed().toList());
  }

  /**
   * Reads four names in any order, such as {@code u d~ e- ve~}, or one of {@code leptonic}, {@code
   * semileptonic} and {@code hadronic}.
   *
   * @throws IllegalArgumentException if the text names no such state
   */
  public static FourFermions parse(String text) {
    List<String> words =
        List.of(text.strip().toLowerCase(Locale.ROOT).replace("tau", "ta").split("[\\s,]+", -1));
    if (words.size() == 1 && words.get(0).matches("(semi)?leptonic|hadronic")) {
      return of(FinalState.parse(text));
    }
    List<Integer> codes =
        words.stream()
            .flatMap(word -> Field.ofName(word).stream())
            .map(Field::code)
            .filter(FourFermions::isKnown)
            .toList();
    if (words.size() != 4 || codes.size() != 4) {
      throw new IllegalArgumentException(
          "the process '"
              + text
              + "' is not supported: give leptonic, semileptonic, hadronic, or four of "
              + KNOWN);
    }
    return new FourFermions(codes);
  }

  private static String names(List<Integer> codes) {
    return codes.stream().map(code -> Field.ofCode(code).name()).collect(Collectors.joining(" "));
  }

  /** Returns the CC11 final state that has these particles in any order, if there is one. */
  public Optional<FinalState> cc11() {
    for (Doublet positive : Doublet.values()) {
      for (Doublet negative : Doublet.values()) {
        if (positive != negative
            && codes.containsAll(
                List.of(
                    positive.upperCode(),
                    -positive.lowerCode(),
                    negative.lowerCode(),
                    -negative.upperCode()))) {
          return Optional.of(new FinalState(positive, negative));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the charges in units of the positron's. */
  public double[] charges() {
    return codes.stream().mapToDouble(code -> Field.ofCode(code).chargeInThirds() / 3.0).toArray();
  }

  /** Returns the particle names, which {@link #parse} reads. */
  @Override
  public String toString() {
    return names(codes);
  }
}
