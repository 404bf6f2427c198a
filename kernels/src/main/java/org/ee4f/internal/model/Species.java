package org.ee4f.internal.model;

import java.util.List;

/** The particles of the electroweak theory, and the other fields of 't Hooft–Feynman gauge. */
public enum Species {
  PHOTON(Kind.VECTOR, Mass.ZERO, 0, 22, "gamma"),
  Z(Kind.VECTOR, Mass.Z, 0, 23, "Z"),
  W(Kind.VECTOR, Mass.W, 3, 24, "W"),
  HIGGS(Kind.SCALAR, Mass.HIGGS, 0, 25, "H"),
  CHI(Kind.SCALAR, Mass.Z, 0, 0, ""),
  PHI(Kind.SCALAR, Mass.W, 3, 0, ""),
  PHOTON_GHOST(Kind.GHOST, Mass.ZERO, 0, 0, ""),
  Z_GHOST(Kind.GHOST, Mass.Z, 0, 0, ""),
  W_PLUS_GHOST(Kind.GHOST, Mass.W, 3, 0, ""),
  W_MINUS_GHOST(Kind.GHOST, Mass.W, -3, 0, ""),
  DOWN(-1, 1, "d", "mdown", 0.066, 0.33),
  UP(2, 2, "u", "mup", 0.066, 0.33),
  STRANGE(-1, 3, "s", "mstrange", 0.15, 0.5),
  CHARM(2, 4, "c", "mcharm", 1.2, 1.5),
  BOTTOM(-1, 5, "b", "mbottom", 4.3, 4.8),
  TOP(Kind.FERMION, Mass.TOP, 2, 6, "t"),
  ELECTRON(-3, 11, "e", "me", 0.51099892e-3, 0.51099892e-3),
  ELECTRON_NEUTRINO(Kind.FERMION, Mass.ZERO, 0, 12, "ve"),
  MUON(-3, 13, "mu", "mmu", 0.105658369, 0.105658369),
  MUON_NEUTRINO(Kind.FERMION, Mass.ZERO, 0, 14, "vm"),
  TAU(-3, 15, "ta", "mtau", 1.77699, 1.77699),
  TAU_NEUTRINO(Kind.FERMION, Mass.ZERO, 0, 16, "vt");

  /** What decides the form of a propagator. */
  public enum Kind {
    VECTOR,
    SCALAR,
    GHOST,
    FERMION
  }

  /**
   * The charged fermions that are massless in amplitudes, and have a mass in logarithms and events.
   */
  public static final List<Species> LIGHT =
      List.of(ELECTRON, MUON, TAU, DOWN, UP, STRANGE, CHARM, BOTTOM);

  private final Kind kind;
  private final Mass mass;
  private final int chargeInThirds;
  private final int code;
  private final String symbol;
  private final String massKey;
  private final double paperMass;
  private final double eventMass;

  Species(Kind kind, Mass mass, int chargeInThirds, int code, String symbol) {
    this(kind, mass, chargeInThirds, code, symbol, "", 0, 0);
  }

  Species(
      int chargeInThirds,
      int code,
      String symbol,
      String massKey,
      double paperMass,
      double eventMass) {
    this(Kind.FERMION, Mass.ZERO, chargeInThirds, code, symbol, massKey, paperMass, eventMass);
  }

  Species(
      Kind kind,
      Mass mass,
      int chargeInThirds,
      int code,
      String symbol,
      String massKey,
      double paperMass,
      double eventMass) {
    this.kind = kind;
    this.mass = mass;
    this.chargeInThirds = chargeInThirds;
    this.code = code;
    this.symbol = symbol;
    this.massKey = massKey;
    this.paperMass = paperMass;
    this.eventMass = eventMass;
  }

  /** Returns the particle with a PDG code of either sign. */
  public static Species ofCode(int code) {
    return Field.ofCode(code).particle();
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the mass that it has in amplitudes. */
  public Mass mass() {
    return mass;
  }

  public int chargeInThirds() {
    return chargeInThirds;
  }

  /** Returns the PDG code, or 0 for a field that is no particle. */
  public int code() {
    return code;
  }

  /** Returns its name without a charge or a bar. */
  public String symbol() {
    return symbol;
  }

  /** Returns the name of a {@link #LIGHT} fermion's mass among the inputs. */
  public String massKey() {
    return massKey;
  }

  /**
   * Returns that mass in hep-ph/0505042, in GeV. Those of quarks give the measured hadronic part of
   * Δα.
   */
  public double paperMass() {
    return paperMass;
  }

  /** Returns the same for a lepton, and the constituent mass that showers give a quark. */
  public double eventMass() {
    return eventMass;
  }

  public int colours() {
    return isQuark() ? 3 : 1;
  }

  public boolean isQuark() {
    return chargeInThirds % 3 != 0;
  }

  /** Returns whether this fermion has isospin +1/2. */
  public boolean isUpper() {
    return code % 2 == 0;
  }

  /** Returns this fermion's isospin partner; there is no quark mixing. */
  public Species partner() {
    return ofCode(isUpper() ? code - 1 : code + 1);
  }

  /** Returns this fermion's generation from 0. */
  public int generation() {
    return (code - (isQuark() ? DOWN : ELECTRON).code) / 2;
  }

  /** Returns the fermion like this one in a generation from 0. */
  public Species inGeneration(int generation) {
    return ofCode(code + 2 * (generation - generation()));
  }

  boolean isOwnAntiparticle() {
    return chargeInThirds == 0 && (kind == Kind.VECTOR || kind == Kind.SCALAR);
  }

  /** Returns the particle, as opposed to its antiparticle. */
  public Field field() {
    return new Field(this, false);
  }
}
