package org.ee4f.internal.validation.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ee4f.internal.model.Species;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;
import org.ee4f.run.Run;

/**
 * The line shape of a W with a bare muon. A lighter muon keeps a further share z of its momentum,
 * and so of the squared mass, with the structure function of β = α/π ln(m²/m′²).
 */
final class MuonMass {
  private static final double MASS = Species.MUON.eventMass();
  private static final double RATIO = 10;
  private static final double BETA = 2 * Math.log(RATIO) / (137.03599911 * Math.PI);
  private static final double[] EDGES = {60, 70, 76, 79, 80, 81, 82, 84, 90};
  private static final int STEPS = 16;

  private MuonMass() {}

  /** Returns the matched run in which no photon is recombined. */
  static Run bare(Run run) {
    return run.set("order", "matched")
        .set("cuts.recombination_mass", 0)
        .set("cuts.photon_energy", 0);
  }

  /** The figures are the change of a bin in %, as found and as predicted. */
  static List<Agreement> check(Run run) {
    List<Bin> heavy = lineShape(run, MASS);
    List<Bin> light = lineShape(run.set("seed", 2), MASS / RATIO);
    List<Agreement> rows = new ArrayList<>();
    for (int i = 1; i < EDGES.length; i++) {
      double low = EDGES[i - 1];
      double high = EDGES[i];
      DoubleUnaryOperator inside = mass -> mass >= low && mass < high ? 1 : 0;
      double before = sum(heavy, inside).value();
      Estimate found = sum(light, inside);
      Estimate predicted = sum(heavy, mass -> staysAbove(low, mass) - staysAbove(high, mass));
      double error = Math.hypot(found.error(), predicted.error());
      String figures =
          String.format(
              Locale.ROOT,
              "%+6.2f +- %.2f %+6.2f",
              100 * (found.value() / before - 1),
              100 * error / before,
              100 * (predicted.value() / before - 1));
      double pull = (found.value() - predicted.value()) / error;
      rows.add(new Agreement(low + " to " + high, figures, Math.pow(pull, 2), 1));
    }
    return rows;
  }

  private static List<Bin> lineShape(Run run, double mass) {
    return bare(run)
        .set("set.mmu", mass)
        .set("histograms.mass_wminus.min", 60)
        .set("histograms.mass_wminus.max", 160)
        .set("histograms.mass_wminus.bins", 400)
        .integrate()
        .get(0)
        .histogram("mass_wminus");
  }

  /** Returns the probability that 1 − z is below 1 − edge²/mass². */
  private static double staysAbove(double edge, double mass) {
    double loss = Math.max(0, 1 - edge * edge / (mass * mass));
    return Math.pow(loss, BETA) * (1 + 0.75 * BETA) - BETA * loss * (1 - loss / 4);
  }

  private static Estimate sum(List<Bin> bins, DoubleUnaryOperator weight) {
    double sum = 0;
    double variance = 0;
    for (Bin bin : bins) {
      double step = (bin.high() - bin.low()) / STEPS;
      double integral =
          step
              * IntStream.range(0, STEPS)
                  .mapToDouble(i -> weight.applyAsDouble(bin.low() + (i + 0.5) * step))
                  .sum();
      sum += integral * bin.crossSection().value();
      variance += Math.pow(integral * bin.crossSection().error(), 2);
    }
    return new Estimate(sum, Math.sqrt(variance));
  }
}
