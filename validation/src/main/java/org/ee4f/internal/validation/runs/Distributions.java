package org.ee4f.internal.validation.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;
import org.ee4f.run.Event;
import org.ee4f.run.Particle;
import org.ee4f.run.Run;
import org.ee4f.run.RunResult;

/**
 * The total, the usual distributions, and the energy and angle of a photon that is seen by itself.
 */
record Distributions(Map<String, List<Estimate>> byName) {
  static final String TOTAL = "total";
  private static final String ENERGY = "photon_energy";
  private static final String ANGLE = "photon_cosine";

  static Distributions of(Run run) {
    double[] energies = {5, 8, 12, 16, 20, 25, 30, 40};
    double[] cosines = {-1, -0.95, -0.8, -0.4, 0, 0.4, 0.8, 0.95, 1};
    RunResult result =
        run.histogram(ENERGY, energies, event -> event.energy(Particle.PHOTON))
            .histogram(ANGLE, cosines, Distributions::photonCosine)
            .integrate()
            .get(0);
    Map<String, List<Estimate>> byName = new LinkedHashMap<>();
    byName.put(TOTAL, List.of(result.crossSection()));
    for (String name : result.histogramNames()) {
      byName.put(name, result.histogram(name).stream().map(Bin::crossSection).toList());
    }
    return new Distributions(byName);
  }

  private static double photonCosine(Event event) {
    double energy = event.energy(Particle.PHOTON);
    return energy > 5 ? event.pz(Particle.PHOTON) / energy : Double.NaN;
  }

  List<Estimate> get(String name) {
    return Objects.requireNonNull(byName.get(name));
  }

  /** Returns the numbers of the bins that are known to 5%, so that their errors are Gaussian. */
  int[] filled(String name) {
    List<Estimate> bins = get(name);
    return IntStream.range(0, bins.size())
        .filter(i -> bins.get(i).value() > 20 * bins.get(i).error())
        .toArray();
  }

  /** Returns a bin less that of an independent run. */
  Estimate minus(Distributions other, String name, int bin) {
    Estimate own = get(name).get(bin);
    Estimate subtracted = other.get(name).get(bin);
    return new Estimate(
        own.value() - subtracted.value(), Math.hypot(own.error(), subtracted.error()));
  }
}
