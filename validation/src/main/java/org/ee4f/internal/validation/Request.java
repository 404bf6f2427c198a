package org.ee4f.internal.validation;

import java.util.List;
import java.util.Map;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.internal.run.card.RunSettings;

/**
 * What to validate on, beside the stored points of the processes.
 *
 * @param parameters the inputs for fresh points
 * @param energies their collision energies in GeV
 * @param points how many there are for each process and energy
 * @param runs those whose stages are checked, by their names
 */
public record Request(
    List<FourFermions> processes,
    Parameters parameters,
    List<Double> energies,
    long points,
    long seed,
    Map<String, RunSettings> runs) {
  /** Checks the ranges. */
  public Request {
    if (points < 0) {
      throw new IllegalArgumentException("--points must be 0 or more, not " + points);
    }
    for (double energy : energies) {
      if (!(energy >= 1 && energy <= 1e5)) {
        throw new IllegalArgumentException("--sqrts " + energy + " is outside 1 to 100000 GeV");
      }
    }
    for (FourFermions state : processes) {
      if (points == 0
          && ReferenceSet.allOf(new Inputs(state, parameters, Inputs.USUAL_SCALE)).isEmpty()) {
        throw new IllegalArgumentException(state + " has no stored points: ask for some --points");
      }
    }
    energies = energies.stream().distinct().toList();
  }
}
