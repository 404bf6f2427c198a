package org.ee4f.internal.model;

import java.util.Arrays;

/** The fields of the electroweak theory in 't Hooft–Feynman gauge. */
public enum Species {
  PHOTON(Kind.VECTOR, Mass.ZERO, 0, 22),
  Z(Kind.VECTOR, Mass.Z, 0, 23),
  W(Kind.VECTOR, Mass.W, 3, 24),
  HIGGS(Kind.SCALAR, Mass.HIGGS, 0, 25),
  CHI(Kind.SCALAR, Mass.Z, 0, 0),
  PHI(Kind.SCALAR, Mass.W, 3, 0),
  PHOTON_GHOST(Kind.GHOST, Mass.ZERO, 0, 0),
  Z_GHOST(Kind.GHOST, Mass.Z, 0, 0),
  W_PLUS_GHOST(Kind.GHOST, Mass.W, 3, 0),
  W_MINUS_GHOST(Kind.GHOST, Mass.W, -3, 0),
  DOWN(Kind.FERMION, Mass.ZERO, -1, 1),
  UP(Kind.FERMION, Mass.ZERO, 2, 2),
  STRANGE(Kind.FERMION, Mass.ZERO, -1, 3),
  CHARM(Kind.FERMION, Mass.ZERO, 2, 4),
  BOTTOM(Kind.FERMION, Mass.ZERO, -1, 5),
  TOP(Kind.FERMION, Mass.TOP, 2, 6),
  ELECTRON(Kind.FERMION, Mass.ZERO, -3, 11),
  ELECTRON_NEUTRINO(Kind.FERMION, Mass.ZERO, 0, 12),
  MUON(Kind.FERMION, Mass.ZERO, -3, 13),
  MUON_NEUTRINO(Kind.FERMION, Mass.ZERO, 0, 14),
  TAU(Kind.FERMION, Mass.ZERO, -3, 15),
  TAU_NEUTRINO(Kind.FERMION, Mass.ZERO, 0, 16);

  /** What decides the form of a propagator. */
  public enum Kind {
    VECTOR,
    SCALAR,
    GHOST,
    FERMION
  }

  private final Kind kind;
  private final Mass mass;
  private final int chargeInThirds;
  private final int code;

  Species(Kind kind, Mass mass, int chargeInThirds, int code) {
    this.kind = kind;
    this.mass = mass;
    this.chargeInThirds = chargeInThirds;
    this.code = code;
  }

  /** Returns the particle with a positive PDG code. */
  public static Species ofCode(int code) {
    return Arrays.stream(values()).filter(each -> each.code == code).findFirst().orElseThrow();
  }

  public Kind kind() {
    return kind;
  }

  public Mass mass() {
    return mass;
  }

  public int chargeInThirds() {
    return chargeInThirds;
  }

  public int colours() {
    return chargeInThirds % 3 == 0 ? 1 : 3;
  }

  /** Returns whether this fermion has isospin +1/2. */
  boolean isUpper() {
    return code % 2 == 0;
  }

  /** Returns this fermion's isospin partner; there is no quark mixing. */
  public Species partner() {
    return ofCode(isUpper() ? code - 1 : code + 1);
  }

  /** Returns the fermion like this one in a generation from 0. */
  public Species inGeneration(int generation) {
    return ofCode((colours() == 1 ? 11 : 1) + (isUpper() ? 1 : 0) + 2 * generation);
  }

  boolean isOwnAntiparticle() {
    return chargeInThirds == 0 && (kind == Kind.VECTOR || kind == Kind.SCALAR);
  }

  /** Returns the particle, as opposed to its antiparticle. */
  public Field field() {
    return new Field(this, false);
  }
}
