package org.ee4f.internal.validation.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.Evaluator;
import org.ee4f.FourFermions;
import org.ee4f.Momenta;
import org.ee4f.TreeResults;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;
import org.ee4f.run.Particle;
import org.ee4f.run.Run;
import org.ee4f.run.RunResult;

/**
 * Holds a Born cross section against flat phase space (Kleiss, Stirling and Ellis, Comput. Phys.
 * Commun. 40 (1986) 359), with cuts of its own. The two share the amplitude alone.
 */
final class FlatBorn {
  private static final double FEMTOBARN_GEV2 = 0.389379323e12;
  private static final int BATCH = 1 << 14;

  /** Of the squared mass of f₁ f₂ over s, which tells the pairings apart. */
  private static final double[] EDGES = {0, 0.05, 0.2, 1};

  private final FourFermions state;
  private final EnergySetup setup;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] sums = new double[EDGES.length];
  private final double[] squares = new double[EDGES.length];

  private FlatBorn(EnergySetup setup) {
    this.setup = setup;
    state = FourFermions.parse(setup.process().name());
  }

  /** The figures are both results in fb, for the total and for three ranges of that mass. */
  static List<Agreement> check(Run run, EnergySetup setup, long points) {
    double s = setup.energy() * setup.energy();
    RunResult result =
        run.set("order", "born")
            .histogram(
                "flat", EDGES, event -> Math.pow(event.mass(Particle.F1, Particle.F2), 2) / s)
            .integrate()
            .get(0);
    List<Estimate> flat = new FlatBorn(setup).integrate(points / BATCH);
    List<Agreement> rows = new ArrayList<>(List.of(row("total", result.born(), flat.get(0))));
    for (Bin bin : result.histogram("flat")) {
      Estimate own = CrossSection.scaled(bin.born(), bin.high() - bin.low());
      rows.add(row("m12^2/s below " + bin.high(), own, flat.get(rows.size())));
    }
    return rows;
  }

  private static Agreement row(String name, Estimate own, Estimate flat) {
    return new Agreement(
        name,
        String.format(
            Locale.ROOT,
            "%.5g +- %.2g, flat %.5g +- %.2g",
            own.value(),
            own.error(),
            flat.value(),
            flat.error()),
        Math.pow((own.value() - flat.value()) / Math.hypot(own.error(), flat.error()), 2),
        1);
  }

  private List<Estimate> integrate(long batches) {
    try (Evaluator evaluator =
        Evaluator.builder(state).parameters(setup.inputs().parameters()).build()) {
      Momenta batch = Momenta.fourFermions(BATCH);
      for (long done = 0; done < batches; done++) {
        batch.clear();
        Stream.generate(this::point).limit(BATCH).filter(this::passes).forEach(batch::add);
        add(batch, evaluator.tree(batch));
      }
    }
    // The volume (π/2)³ s²/(3! 2! (2π)⁸), over the flux 2s.
    double weight =
        Math.pow(Math.PI / 2, 3)
            * setup.energy()
            * setup.energy()
            / (24 * Math.pow(2 * Math.PI, 8))
            * FEMTOBARN_GEV2
            / (double) (batches * BATCH);
    return IntStream.range(0, sums.length)
        .mapToObj(i -> new Estimate(weight * sums[i], weight * Math.sqrt(squares[i])))
        .toList();
  }

  private void add(Momenta batch, TreeResults trees) {
    double electron = setup.polarisation().electron();
    double positron = setup.polarisation().positron();
    for (int i = 0; i < batch.size(); i++) {
      double born =
          (1 - electron)
                  * ((1 + positron) * trees.bornLeft(i) - 2 * positron * trees.bornLeftLeft(i))
              + (1 + electron)
                  * ((1 - positron) * trees.bornRight(i) + 2 * positron * trees.bornRightRight(i));
      double share = mass2(batch.point(i), 0, 1) / (setup.energy() * setup.energy());
      for (int slot : new int[] {0, share < EDGES[1] ? 1 : share < EDGES[2] ? 2 : 3}) {
        sums[slot] += born;
        squares[slot] += born * born;
      }
    }
  }

  /** Four isotropic vectors of the density E exp(−E), boosted and scaled to the collision. */
  private double[] point() {
    double beam = setup.energy() / 2;
    double[] p = Arrays.copyOf(new double[] {beam, 0, 0, beam, beam, 0, 0, -beam}, 24);
    double[] sum = new double[4];
    for (int at = 8; at < p.length; at += 4) {
      double cosine = 2 * random.nextDouble() - 1;
      double azimuth = 2 * Math.PI * random.nextDouble();
      p[at] = -Math.log((1 - random.nextDouble()) * (1 - random.nextDouble()));
      p[at + 1] = p[at] * Math.sqrt(1 - cosine * cosine) * Math.cos(azimuth);
      p[at + 2] = p[at] * Math.sqrt(1 - cosine * cosine) * Math.sin(azimuth);
      p[at + 3] = p[at] * cosine;
      for (int mu = 0; mu < sum.length; mu++) {
        sum[mu] += p[at + mu];
      }
    }
    double mass = Math.sqrt(sum[0] * sum[0] - sum[1] * sum[1] - sum[2] * sum[2] - sum[3] * sum[3]);
    for (int at = 8; at < p.length; at += 4) {
      double energy =
          (sum[0] * p[at] - sum[1] * p[at + 1] - sum[2] * p[at + 2] - sum[3] * p[at + 3]) / mass;
      for (int mu = 1; mu < sum.length; mu++) {
        p[at + mu] = (p[at + mu] - sum[mu] * (p[at] + energy) / (sum[0] + mass)) * 2 * beam / mass;
      }
      p[at] = energy * 2 * beam / mass;
    }
    return p;
  }

  private boolean passes(double[] p) {
    Cuts cuts = setup.analysis().cuts();
    double[] charges = state.charges();
    boolean passes = true;
    for (int i = 0; i < charges.length; i++) {
      double cosine = Math.abs(p[4 * i + 11] / p[4 * i + 8]);
      passes &= charges[i] == 0 || cosine <= Math.cos(Math.toRadians(cuts.fermionBeamAngle()));
      for (int j = 0; j < i; j++) {
        boolean isPair = charges[i] != 0 && state.codes().get(i) + state.codes().get(j) == 0;
        passes &= !isPair || mass2(p, i, j) >= cuts.pairMass() * cuts.pairMass();
      }
    }
    return passes;
  }

  private static double mass2(double[] p, int first, int second) {
    int a = 8 + 4 * first;
    int b = 8 + 4 * second;
    return 2 * (p[a] * p[b] - p[a + 1] * p[b + 1] - p[a + 2] * p[b + 2] - p[a + 3] * p[b + 3]);
  }
}
