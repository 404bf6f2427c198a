package org.ee4f.internal.io.points;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Checks the momenta of a point and takes the effect of rounding out of them. A point that is exact
 * in double precision keeps every bit. Faults are {@link IllegalArgumentException}s.
 */
public final class OnShell {
  /** The largest mass in GeV that is projected away; the tau is the heaviest CC11 fermion. */
  static final double MAX_MASS = 2;

  /** Rounding to 8 digits leaves at most a tenth of this. */
  private static final double TOLERANCE = 1e-6;

  /** A fixed number of decimals leaves a soft particle an error of this times the total energy. */
  private static final double SOFT_TOLERANCE = 1e-9;

  /** What a few operations in double precision leave. */
  private static final double EXACT = 8 * Math.ulp(1.0);

  /** Far outside physics, but squares and their products stay in the range of a double. */
  private static final double MAX_ENERGY = 1e12;

  private static final List<String> PARTICLES =
      List.of("the e+", "the e-", "fermion 1", "fermion 2", "fermion 3", "fermion 4", "the photon");
  private static final List<String> COMPONENTS = List.of("E", "px", "py", "pz");
  private static final double[] MASSLESS = new double[7];

  /** Rounding may turn a direction by several times what it leaves of E − |p|. */
  private static final double BLUR_FACTOR = 10;

  private long repairedCount;
  private double blur;

  /** Repairs a point of massless particles in place. */
  void repair(double[] p) {
    repair(p, MASSLESS);
  }

  /**
   * Repairs a point in place and makes its particles massless. Each must lie on the shell of its
   * stated mass or on the light cone. Returns whether a final-state mass was removed.
   */
  public boolean repair(double[] p, double[] statedMasses) {
    if (p.length == 28 && p[24] == 0 && FourVectors.length(p, 6) == 0) {
      // The soft limit is a singular point, and no fault of the file.
      double[] fermions = Arrays.copyOf(p, 24);
      boolean wereMassive = repair(fermions, statedMasses);
      System.arraycopy(fermions, 0, p, 0, fermions.length);
      return wereMassive;
    }
    double total = totalEnergy(p);
    blur = 0;
    double[] masses = MASSLESS;
    boolean exact = true;
    for (int i = 0; i < p.length / 4; i++) {
      double energy = p[4 * i];
      double length = FourVectors.length(p, i);
      double offShell = Math.abs(energy - length);
      double mass = i < 6 ? statedMasses[i] : 0;
      exact &= offShell <= EXACT * energy;
      if (mass > 0 && Math.abs(energy - Math.hypot(length, mass)) < offShell) {
        checkMass(i, mass);
        offShell = Math.abs(energy - Math.hypot(length, mass));
        masses = masses.clone();
        masses[i] = mass;
      } else if (length == 0) {
        throw offShell(i, energy, length, mass);
      }
      if (!(offShell <= TOLERANCE * energy + SOFT_TOLERANCE * total)) {
        throw offShell(i, energy, length, mass);
      }
      blur = Math.max(blur, BLUR_FACTOR * Math.min(offShell / energy, TOLERANCE));
    }
    if (checkConservation(p, total) <= EXACT * total && exact) {
      return false;
    }
    for (int i = 0; i < 6; i += 2) {
      if (masses[i] > 0 || masses[i + 1] > 0) {
        FourVectors.makePairMassless(p, i, masses[i], masses[i + 1]);
      }
    }
    Conservation.restore(p);
    repairedCount++;
    return masses[2] + masses[3] + masses[4] + masses[5] > 0;
  }

  /** Returns the angle to which the digits of the last point fixed its directions. */
  double blur() {
    return blur;
  }

  long repairedCount() {
    return repairedCount;
  }

  private static double totalEnergy(double[] p) {
    for (int i = 0; i < p.length / 4; i++) {
      if (!(p[4 * i] > 0 && p[4 * i] < MAX_ENERGY)) {
        throw fault(
            "%s has the energy %.9g GeV, but it must be positive and below %.0e (each particle is"
                + " E px py pz, incoming ones too)",
            PARTICLES.get(i), p[4 * i], MAX_ENERGY);
      }
    }
    return p[0] + p[4];
  }

  private static void checkMass(int particle, double mass) {
    if (mass > MAX_MASS) {
      throw fault(
          "%s has a mass of %.6g GeV, too much to be treated as massless (the limit is %.0f GeV)",
          PARTICLES.get(particle), mass, MAX_MASS);
    }
  }

  /** Returns the largest component of the missing momentum. */
  private static double checkConservation(double[] p, double total) {
    double largest = 0;
    for (int mu = 0; mu < 4; mu++) {
      double missing = FourVectors.missing(p, mu);
      if (Math.abs(missing) > TOLERANCE * total) {
        throw fault(
            "momentum is not conserved: %s of the beams less that of the final state is %.3g GeV,"
                + " more than rounding to 8 digits explains",
            COMPONENTS.get(mu), missing);
      }
      largest = Math.max(largest, Math.abs(missing));
    }
    return largest;
  }

  private static IllegalArgumentException offShell(
      int particle, double energy, double length, double mass) {
    return fault(
        "%s is off shell: E = %.9g and |p| = %.9g GeV do not fit %s, even if rounded to 8 digits",
        PARTICLES.get(particle),
        energy,
        length,
        mass > 0 ? "its mass of " + mass + " GeV" : "a massless particle");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static IllegalArgumentException fault(String format, Object... values) {
    return new IllegalArgumentException(String.format(Locale.ROOT, format, values));
  }
}
