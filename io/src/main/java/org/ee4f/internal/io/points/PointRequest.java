package org.ee4f.internal.io.points;

import java.util.Optional;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;

/**
 * What the points of a file are wanted for.
 *
 * @param process the final state, if the user has named one
 * @param inputs those in use, against which the header of an event file is held
 */
public record PointRequest(
    Optional<FourFermions> process, Optional<Parameters> inputs, Unsupported unsupported) {
  static PointRequest of(Optional<FourFermions> process) {
    return new PointRequest(process, Optional.empty(), Unsupported.ERROR);
  }
}
