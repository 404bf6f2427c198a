package org.ee4f.internal.run.setup;

import java.util.List;
import java.util.Optional;
import org.ee4f.internal.io.spectra.SpectrumFile;

/**
 * What a run computes or names beside its cross section.
 *
 * @param ratioPrecision the error of a variation's ratio over its distance from 1, at which to stop
 * @param hasHat whether σ̂ is computed
 * @param defaults where the inputs that were not given come from
 */
public record Additions(
    List<Variation> variations,
    double ratioPrecision,
    boolean hasHat,
    InputSet defaults,
    Optional<SpectrumFile> spectrumFile) {
  /** Returns these with nothing more to compute. */
  Additions plain() {
    return new Additions(List.of(), ratioPrecision, false, defaults, spectrumFile);
  }
}
