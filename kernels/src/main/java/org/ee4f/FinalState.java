package org.ee4f;

import java.util.List;
import java.util.Locale;
import org.ee4f.internal.model.Process;

/**
 * A CC11 final state f₁ f̄₂ f₃ f̄₄.
 *
 * @param positive the doublet of f₁ f̄₂, the decay products of the W⁺
 * @param negative the doublet of f₃ f̄₄, the decay products of the W⁻; not the same as {@code
 *     positive}
 */
public record FinalState(Doublet positive, Doublet negative) {
  /** ν_τ τ⁺ μ⁻ ν̄_μ. */
  public static final FinalState LEPTONIC = new FinalState(Doublet.TAU, Doublet.MUON);

  /** u d̄ μ⁻ ν̄_μ. */
  public static final FinalState SEMILEPTONIC = new FinalState(Doublet.UP_DOWN, Doublet.MUON);

  /** u d̄ s c̄. */
  public static final FinalState HADRONIC = new FinalState(Doublet.UP_DOWN, Doublet.CHARM_STRANGE);

  /** Refuses two equal doublets, which Z-boson pairs can produce too. */
  public FinalState {
    if (positive == negative) {
      throw new IllegalArgumentException(
          "both W bosons decay into the same doublet, which is not a CC11 final state");
    }
  }

  /**
   * Reads {@code leptonic}, {@code semileptonic}, {@code hadronic}, or four particle names in the
   * order f₁ f̄₂ f₃ f̄₄, such as {@code u d~ mu- vm~}.
   *
   * @throws IllegalArgumentException if the text names no CC11 final state
   */
  public static FinalState parse(String text) {
    String names = text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s,]+", " ");
    return switch (names) {
      case "leptonic" -> LEPTONIC;
      case "semileptonic" -> SEMILEPTONIC;
      case "hadronic" -> HADRONIC;
      default -> parseParticles(names.replace("tau", "ta"), text);
    };
  }

  private static FinalState parseParticles(String names, String text) {
    for (Doublet positive : Doublet.values()) {
      for (Doublet negative : Doublet.values()) {
        if (names.equals(Process.of(codes(positive, negative)).toString())) {
          return new FinalState(positive, negative);
        }
      }
    }
    throw new IllegalArgumentException(
        "the process '"
            + text
            + "' is not supported: give leptonic, semileptonic or hadronic, or a W+ pair"
            + " (vm mu+, vt ta+, u d~, c s~) and then a W- pair of another doublet"
            + " (mu- vm~, ta- vt~, d u~, s c~)");
  }

  private static List<Integer> codes(Doublet positive, Doublet negative) {
    return List.of(
        positive.upperCode(), -positive.lowerCode(), negative.lowerCode(), -negative.upperCode());
  }

  /** Returns the PDG codes of f₁, f̄₂, f₃ and f̄₄. */
  public int[] particleCodes() {
    return codes(positive, negative).stream().mapToInt(code -> code).toArray();
  }

  /** Returns the charges of f₁, f̄₂, f₃ and f̄₄ in units of the positron's. */
  public double[] charges() {
    return FourFermions.of(this).charges();
  }

  /** Returns the particle names, which {@link #parse} reads. */
  @Override
  public String toString() {
    return FourFermions.of(this).toString();
  }
}
