package org.ee4f.internal.run.setup;

import java.util.Locale;
import java.util.Map;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.collision.PhysicalInputs;

/** The defaults of all inputs. */
public enum InputSet {
  /** Its Δα is that of its fermion masses at one loop. */
  PAPER("hep-ph/0505042", PhysicalInputs.PAPER, 0.05918, Map.of()),
  /** Δα is 0.03150 of the leptons and 0.02783 of five quarks. */
  PDG(
      "Particle Data Group, Review of Particle Physics 2024",
      measured(),
      0.05933,
      Map.of(Species.MUON, 0.1056583755, Species.TAU, 1.77693));

  private final String edition;

  @SuppressWarnings("ImmutableEnumChecker") // It and all that it holds are immutable.
  private final PhysicalInputs inputs;

  private final double deltaAlpha;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<Species, Double> leptonMasses;

  InputSet(
      String edition, PhysicalInputs inputs, double deltaAlpha, Map<Species, Double> leptonMasses) {
    this.edition = edition;
    this.inputs = inputs;
    this.deltaAlpha = deltaAlpha;
    this.leptonMasses = leptonMasses;
  }

  /** The review defines the W and the Z with running widths. */
  private static PhysicalInputs measured() {
    double w = toPole(80.3692, 2.085);
    double z = toPole(91.1880, 2.4955);
    return new PhysicalInputs(
        Parameters.PAPER.with(
            Map.of(
                Input.GF,
                1.1663788e-5,
                Input.MW,
                80.3692 * w,
                Input.GW,
                2.085 * w,
                Input.MZ,
                91.1880 * z,
                Input.GZ,
                2.4955 * z,
                Input.MH,
                125.20,
                Input.MT,
                172.57)),
        1 / 137.035999084,
        0.1180,
        0.51099895e-3);
  }

  /**
   * Returns what turns a mass and a width that are defined with a running width into pole values.
   */
  public static double toPole(double mass, double width) {
    return 1 / StrictMath.hypot(1, width / mass);
  }

  /** Returns the name in cards. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String edition() {
    return edition;
  }

  public PhysicalInputs inputs() {
    return inputs;
  }

  public double deltaAlpha() {
    return deltaAlpha;
  }

  /** Returns the mass that matched events give a fermion. */
  public double mass(Species flavour) {
    return leptonMasses.getOrDefault(flavour, flavour.eventMass());
  }
}
