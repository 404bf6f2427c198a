package org.ee4f.internal.blha;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.ee4f.Evaluator;
import org.ee4f.LoopResults;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.TreeResults;
import org.ee4f.internal.io.points.OnShell;

/** Evaluates points in BLHA's layout and conventions. */
final class Provider implements AutoCloseable {
  /** Loops are evaluated at this scale and moved to each point's own. */
  private static final double SCALE = 100;

  private static final int REPORTED_POINTS = 10;

  /** The values of one point after the other, and the relative error of each point. */
  record Results(double[] values, double[] accuracies) {
    private void store(int point, double accuracy, double[] row) {
      System.arraycopy(row, 0, values, row.length * point, row.length);
      boolean finite = Double.isFinite(accuracy + Arrays.stream(row).sum());
      accuracies[point] = finite ? accuracy : Double.POSITIVE_INFINITY;
    }
  }

  /** An evaluator with the inputs that it was built for. */
  private record Open(Parameters parameters, Evaluator evaluator) {}

  private final ParameterTable table;
  private final Consumer<String> messages;
  private final Map<Subprocess.Machine, Open> evaluators = new HashMap<>();
  private final OnShell onShell = new OnShell();
  private boolean toldOfMasses;
  private boolean toldOfPhoton;
  private long points;
  private long refused;
  private long inaccurate;

  Provider(ParameterTable table, Consumer<String> messages) {
    this.table = table;
    this.messages = messages;
  }

  /** Returns the evaluator for the present inputs, and opens its back end if need be. */
  Evaluator evaluator(Subprocess subprocess) {
    Subprocess.Machine machine = subprocess.machine();
    Parameters parameters = table.current(machine.couplings());
    Open open = evaluators.get(machine);
    if (open != null && open.parameters().equals(parameters)) {
      return open.evaluator();
    }
    if (open != null) {
      evaluators.remove(machine);
      open.evaluator().close();
    }
    Evaluator evaluator =
        Evaluator.builder(machine.state())
            .parameters(parameters)
            .widthScheme(machine.widths())
            .scale(SCALE)
            .backend(machine.backend())
            .devices(machine.devices())
            .threads(machine.threads())
            .messages(messages)
            .build();
    evaluators.put(machine, new Open(parameters, evaluator));
    return evaluator;
  }

  /** Takes E, px, py, pz and m of each particle of each point. A bad point gets NaN. */
  Results evaluate(Subprocess subprocess, DoubleBuffer momenta, double[] scales) {
    Evaluator evaluator = evaluator(subprocess);
    table.review(subprocess.machine().couplings());
    double[] masses = table.masses(subprocess);
    boolean photon = subprocess.process().hasPhoton();
    if (photon && !toldOfPhoton && Arrays.stream(masses).anyMatch(mass -> mass > 0)) {
      toldOfPhoton = true;
      messages.accept("trees with a photon neglect fermion masses: they need p.k >> m^2");
    }
    boolean loop = subprocess.type() == AmplitudeType.LOOP;
    table.regulatorScale().ifPresent(scale -> Arrays.fill(scales, scale));
    int count = scales.length;
    Results results = new Results(new double[subprocess.values() * count], new double[count]);
    Arrays.fill(results.values(), Double.NaN);
    Arrays.fill(results.accuracies(), Double.POSITIVE_INFINITY);
    Momenta batch = photon ? Momenta.withPhoton(count) : Momenta.fourFermions(count);
    int[] origins = new int[count];
    for (int i = 0; i < count; i++) {
      try {
        if (loop && !(scales[i] >= 1e-12 && scales[i] <= 1e12)) {
          throw new IllegalArgumentException("mu = " + scales[i] + " is outside 1e-12 to 1e12");
        }
        origins[batch.add(point(subprocess, momenta, i))] = i;
      } catch (IllegalArgumentException fault) {
        if (++refused <= REPORTED_POINTS || subprocess.debug()) {
          messages.accept("point " + (points + i + 1) + " gets NaN: " + fault.getMessage());
        }
      }
    }
    if (loop) {
      LoopResults loops = evaluator.loop(batch);
      double alpha = table.current(subprocess.machine().couplings()).alpha();
      double[] charges = subprocess.process().charges();
      for (int j = 0; j < batch.size(); j++) {
        int i = origins[j];
        LoopValues terms = LoopValues.of(loops, j, subprocess.beams()).rescaled(scales[i] / SCALE);
        for (int k = 0; k < masses.length; k++) {
          if (masses[k] > 0) {
            terms = terms.withMass(alpha * charges[k] * charges[k], scales[i] / masses[k]);
          }
        }
        terms = subprocess.reduced() ? terms.dimensionallyReduced() : terms;
        results.store(i, terms.accuracy(), terms.values());
        if (loops.isFailed(j) || results.accuracies()[i] > subprocess.accuracyTarget()) {
          reportInaccurate(subprocess, i, results.accuracies()[i], batch.point(j));
        }
      }
    } else {
      TreeResults trees = evaluator.tree(batch);
      double[] factors = subprocess.type().treeFactors(subprocess.process());
      for (int j = 0; j < batch.size(); j++) {
        int i = origins[j];
        double born = subprocess.beams().born(trees, j);
        results.store(i, 0, Arrays.stream(factors).map(f -> f == 0 ? 0 : f * born).toArray());
        if (!Double.isFinite(born)) {
          reportInaccurate(subprocess, i, results.accuracies()[i], batch.point(j));
        }
      }
    }
    points += count;
    return results;
  }

  private double[] point(Subprocess subprocess, DoubleBuffer momenta, int index) {
    int particles = subprocess.particles();
    double[] point = new double[4 * particles];
    double[] masses = new double[particles];
    for (int k = 0; k < particles; k++) {
      int start = 5 * (particles * index + subprocess.process().positions().get(k));
      momenta.get(start, point, 4 * k, 4);
      masses[k] = momenta.get(start + 4);
    }
    if (onShell.repair(point, masses) && !toldOfMasses) {
      toldOfMasses = true;
      messages.accept(
          "fermions with a mass are made massless in the kinematics; the momenta of the pairs stay");
    }
    return point;
  }

  private void reportInaccurate(Subprocess subprocess, int index, double accuracy, double[] point) {
    if (++inaccurate <= REPORTED_POINTS || subprocess.debug()) {
      String line = Arrays.toString(point).replaceAll("[\\[\\],]", "");
      messages.accept(
          "point %s has the accuracy %s; as a line for 'ee4f eval': %s"
              .formatted(points + index + 1, (float) accuracy, line));
    }
  }

  @Override
  public void close() {
    if (refused + inaccurate > 0) {
      messages.accept(
          "of %s points, %s were refused and %s inaccurate".formatted(points, refused, inaccurate));
    }
    evaluators.values().forEach(open -> open.evaluator().close());
    evaluators.clear();
  }
}
