package org.ee4f.internal.physics.beams;

import java.util.Optional;

/**
 * How the energies of the beams scatter about their nominal one.
 *
 * @param spread the relative width of a Gaussian for each beam, which multiplies any spectrum
 * @param reach no beam exceeds this multiple of its nominal energy
 */
public record BeamProfile(double spread, Optional<Spectrum> spectrum, double reach) {
  /** Beams of one energy. */
  public static final BeamProfile SHARP = new BeamProfile(0, Optional.empty(), 1);

  /** Random numbers of 32 bits reach no further than this many standard deviations. */
  private static final double TAIL = 7;

  public static BeamProfile of(double spread, Optional<Spectrum> spectrum) {
    return new BeamProfile(
        spread,
        spectrum,
        (1 + TAIL * spread) * Math.max(1, spectrum.map(Spectrum::largest).orElse(1.0)));
  }

  public boolean isSharp() {
    return spread == 0 && spectrum.isEmpty();
  }
}
