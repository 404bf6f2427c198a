package org.ee4f.internal.run.setup;

import java.util.List;
import java.util.Locale;
import org.ee4f.internal.physics.parts.BornTerms;
import org.ee4f.internal.physics.parts.BothBeams;
import org.ee4f.internal.physics.parts.Convolution;
import org.ee4f.internal.physics.parts.CounterTerms;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.parts.LoopTerms;
import org.ee4f.internal.physics.parts.MatchedEvents;
import org.ee4f.internal.physics.parts.PhotonTerms;

/** A finite term of a cross section, as results list it. It is the sum of one or two integrands. */
public enum Part {
  /** The lowest order. */
  BORN("Born"),
  /** The loop and the integrated dipoles that multiply the Born term. */
  VIRTUAL("virtual + endpoint"),
  /** The integrated dipoles that take energy from a beam. */
  CONVOLUTION("convolution"),
  /** Photon emission less its dipoles. */
  REAL("real - dipoles"),
  /** Slicing's soft and collinear photons, less the endpoint terms that come with the loop. */
  UNRESOLVED("soft - endpoint"),
  /** Slicing's photons along a beam, which take energy from it. */
  BEAM_CONES("beam cones"),
  /** Photon emission above the cutoffs of slicing. */
  RESOLVED("real above cutoffs"),
  /** The O(α) term of the structure functions. */
  ISR_FIRST_ORDER("ISR at O(alpha)"),
  /** All further terms of the structure functions. */
  ISR_HIGHER_ORDERS("ISR beyond O(alpha)"),
  /** The matched cross section less the Born term. Its integrands are that whole cross section. */
  MATCHED("matched - Born");

  private final String label;

  Part(String label) {
    this.label = label;
  }

  /** Returns the name in tables. */
  public String label() {
    return label;
  }

  /** Returns the name in files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what adds up to it. */
  public List<Integrand> integrands() {
    return switch (this) {
      case BORN -> List.of(BornTerms.BORN);
      case VIRTUAL -> List.of(LoopTerms.REST, LoopTerms.MODEL);
      case CONVOLUTION -> List.of(Convolution.DIPOLES);
      case REAL -> List.of(PhotonTerms.SUBTRACTED, CounterTerms.COUNTER_TERMS);
      case UNRESOLVED -> List.of(BornTerms.UNRESOLVED);
      case BEAM_CONES -> List.of(Convolution.BEAM_CONES);
      case RESOLVED -> List.of(PhotonTerms.RESOLVED);
      case ISR_FIRST_ORDER -> List.of(Convolution.FIRST_ORDER);
      case ISR_HIGHER_ORDERS -> List.of(BothBeams.HIGHER_ORDERS);
      case MATCHED -> List.of(MatchedEvents.REST, MatchedEvents.MODEL);
    };
  }

  /** Returns what takes its place under slicing. */
  List<Part> sliced() {
    return switch (this) {
      case CONVOLUTION -> List.of(UNRESOLVED, BEAM_CONES);
      case REAL -> List.of(RESOLVED);
      default -> List.of(this);
    };
  }
}
