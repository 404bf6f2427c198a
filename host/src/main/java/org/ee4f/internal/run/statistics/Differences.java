package org.ee4f.internal.run.statistics;

import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.run.Estimate;

/**
 * The slots of points that are evaluated with every set of inputs: the nominal sums n, and for each
 * variation its sums v and then v − n. The variances of the three give their covariance.
 *
 * @param slots those of the analysis
 */
public record Differences(int slots, int variations) {
  public static Differences of(EnergySetup setup) {
    return new Differences(setup.analysis().slots(), setup.variations().size());
  }

  /** Returns the number of all slots. */
  public int size() {
    return slots * (1 + 2 * variations);
  }

  /** Returns the sums of a chunk. Each point counts once, and each of its failures. */
  public ChunkSums joined(ChunkSums nominal, List<ChunkSums> varied) {
    double[] all = Arrays.copyOf(nominal.slots(), size());
    Counts counts = nominal.counts();
    for (int variation = 0; variation < variations; variation++) {
      ChunkSums own = varied.get(variation);
      for (int slot = 0; slot < slots; slot++) {
        all[place(variation, slot)] = own.slots()[slot];
        all[place(variation, slot) + slots] = own.slots()[slot] - nominal.slots()[slot];
      }
      counts = counts.plus(new Counts(0, own.counts().rescued(), own.counts().failed(), 0));
    }
    return new ChunkSums(all, nominal.squares(), counts);
  }

  private int place(int variation, int slot) {
    return slots * (1 + 2 * variation) + slot;
  }

  /** Returns the estimate of a v − b n. */
  Estimate combination(ChunkStatistics sums, int variation, int slot, double a, double b) {
    Estimate nominal = sums.estimate(slot);
    Estimate difference = sums.estimate(place(variation, slot) + slots);
    double ofNominal = nominal.error() * nominal.error();
    double ofDifference = difference.error() * difference.error();
    double varied = sums.estimate(place(variation, slot)).error();
    double twiceCovariance = varied * varied - ofNominal - ofDifference;
    double variance = a * a * ofDifference + (a - b) * ((a - b) * ofNominal + a * twiceCovariance);
    return new Estimate(
        a * difference.value() + (a - b) * nominal.value(), Math.sqrt(Math.max(variance, 0)));
  }
}
