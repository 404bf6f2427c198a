package org.ee4f.internal.physics.collision;

import java.util.Optional;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.physics.radiation.Slicing;

/**
 * How amplitudes and the O(α) correction are computed.
 *
 * @param slicing the cutoffs, or nothing for dipole subtraction
 * @param scale the μ in GeV with which the amplitudes give the loop
 * @param technicalCut real emission is left out where 2p·k/s of the photon and any charge is less
 *     than this: there it cancels against its dipoles, and only rounding errors would be left
 */
public record Technique(
    WidthScheme widthScheme,
    Virtual virtual,
    Optional<Slicing> slicing,
    double scale,
    double technicalCut,
    Resummation resummation,
    Optional<Matching> matching) {
  /** Returns this with another way to join further photons. */
  public Technique with(Resummation other) {
    return new Technique(
        widthScheme, virtual, slicing, scale, technicalCut, other, Optional.empty());
  }
}
