package org.ee4f.internal.physics.collision;

import java.util.Arrays;
import org.ee4f.internal.physics.beams.BeamProfile;
import org.ee4f.internal.physics.beams.Spectrum;

/** The nominal collision energy √s in GeV, the polarisation, and the scatter of the energies. */
public record Beams(double energy, Polarisation polarisation, BeamProfile profile) {
  /** Returns the mean energies of the positron and of the electron in GeV. */
  public double[] meanEnergies() {
    return Arrays.stream(profile.spectrum().map(Spectrum::means).orElse(new double[] {1, 1}))
        .map(share -> share * energy / 2)
        .toArray();
  }
}
