package org.ee4f.internal.physics.collision;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The masses in GeV of the fermions of matched events. The amplitudes have none, so they only put
 * the fermions on their shell and limit their collinear photons.
 *
 * @param byKey all of them, by their keys among the inputs
 */
public record FermionMasses(Map<String, Double> byKey) {
  private static final int ELECTRON = 11;

  /** A fermion other than the electron that has a mass. */
  public enum Flavour {
    MMU(13, 0.105658369),
    MTAU(15, 1.77699),
    MDOWN(1, 0.33),
    MUP(2, 0.33),
    MSTRANGE(3, 0.5),
    MCHARM(4, 1.5),
    MBOTTOM(5, 4.8);

    private final int code;
    private final double usualMass;

    Flavour(int code, double usualMass) {
      this.code = code;
      this.usualMass = usualMass;
    }

    /** Returns the name of the mass among the inputs. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the paper's mass of a lepton, or the constituent mass that showers give a quark. */
    public double usualMass() {
      return usualMass;
    }
  }

  /** Returns the mass for a PDG code of either sign, which is 0 for a neutrino. */
  public double of(int code, PhysicalInputs inputs) {
    return Math.abs(code) == ELECTRON
        ? inputs.electronMass()
        : Arrays.stream(Flavour.values())
            .filter(flavour -> flavour.code == Math.abs(code))
            .mapToDouble(flavour -> Objects.requireNonNull(byKey.get(flavour.key())))
            .sum();
  }
}
