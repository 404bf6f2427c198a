package org.ee4f.internal.model;

import java.util.List;

/**
 * A Feynman rule: i·e·C times a Lorentz structure for three fields, i·e²·C for four. All fields and
 * momenta flow in.
 *
 * @param coupling C, which for fermions is that of the left-handed ones
 * @param rightCoupling C of right-handed fermions
 */
public record Vertex(Shape shape, List<Field> fields, Coupling coupling, Coupling rightCoupling) {
  /** The Lorentz structures, named by the fields in order: vector, scalar, fermion or ghost. */
  public enum Shape {
    /** 2 g₁₂ g₃₄ − g₁₄ g₂₃ − g₁₃ g₂₄. */
    VVVV,
    /** g₁₂ (k₁ − k₂)₃ + g₂₃ (k₂ − k₃)₁ + g₃₁ (k₃ − k₁)₂. */
    VVV,
    /** g₁₂. */
    VVSS,
    /** g₁₂. */
    VVS,
    /** (k₂ − k₃)₁. */
    VSS,
    /** γ₁ ω∓, with the antifermion before the fermion. */
    VFF,
    /** (k₂)₁, with the antighost before the ghost. */
    VGG,
    /** 1. */
    SSS,
    /** 1. */
    SSSS,
    /** 1, with the antighost before the ghost. */
    SGG,
    /** ω∓, with the antifermion before the fermion. */
    SFF,
    /** g₂₃ (k₂ − k₃)₁ + 2 g₁₂ (k₁)₃ − 2 g₃₁ (k₁)₂, where the first is a background field. */
    BACKGROUND_VVV,
    /** g₁₂ g₃₄ + 2 g₁₃ g₂₄ − 2 g₁₄ g₂₃, where the first two are background fields. */
    BACKGROUND_VVVV,
    /** g₁₂ g₃₄, where the first two are background fields. */
    BACKGROUND_PAIRS;

    public boolean hasFermions() {
      return this == VFF || this == SFF;
    }
  }

  public Coupling coupling(Chirality chirality) {
    return chirality == Chirality.LEFT ? coupling : rightCoupling;
  }
}
