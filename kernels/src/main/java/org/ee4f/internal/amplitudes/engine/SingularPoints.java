package org.ee4f.internal.amplitudes.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.runtime.Columns;

/**
 * Finds the points at which an amplitude of massless particles has no value, since some of them are
 * parallel. Rounding makes a huge or arbitrary number of it, which no error estimate shows.
 */
public final class SingularPoints {
  /** Below this angle θ the last bits of the momenta change a pole 1/θ² by about 10⁻⁶. */
  public static final double PARALLEL_BELOW = 1e-9;

  private final List<int[]> parallelSets;

  private SingularPoints(List<int[]> parallelSets) {
    this.parallelSets = parallelSets;
  }

  /** Those of a tree: its propagators, which include each charge that radiates the photon. */
  public static SingularPoints ofTree(Process process, boolean hasPhoton) {
    List<int[]> sets = propagators(process);
    if (hasPhoton) {
      process.charged().forEach(leg -> sets.add(new int[] {leg.number(), process.size()}));
    }
    return new SingularPoints(sets);
  }

  /** Those of the loop: the tree's, and ln(p_i·p_j) of any two charges. */
  public static SingularPoints ofLoop(Process process) {
    List<int[]> sets = propagators(process);
    List<Leg> charged = process.charged();
    for (int j = 0; j < charged.size(); j++) {
      for (int i = 0; i < j; i++) {
        sets.add(new int[] {charged.get(i).number(), charged.get(j).number()});
      }
    }
    return new SingularPoints(sets);
  }

  /**
   * Returns the legs that put a massless propagator of a tree on shell: a line that makes a photon,
   * and a line with a further fermion that can take its charge.
   */
  private static List<int[]> propagators(Process process) {

    Set<Integer> sets = new TreeSet<>();
    for (Pairing pairing : Pairing.of(process)) {
      for (Leg own : process.legs()) {
        Leg partner = process.legs().get(pairing.partner(own.number()));
        int line = own.legs() | partner.legs();
        int charge = own.chargeInThirds() + partner.chargeInThirds();
        if (charge == 0 && own.chargeInThirds() != 0) {
          sets.add(line);
        }
        process.legs().stream()
            .filter(third -> (third.legs() & line) == 0 && takes(third, charge))
            .forEach(third -> sets.add(line | third.legs()));
      }
    }
    return sets.stream()
        .filter(
            set ->
                sets.stream()
                    .noneMatch(smaller -> !smaller.equals(set) && (smaller & set) == smaller))
        .map(
            set ->
                IntStream.range(0, process.size()).filter(leg -> (set >> leg & 1) == 1).toArray())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean takes(Leg fermion, int charge) {
    Species species = fermion.field().particle();
    int step = species.partner().chargeInThirds() - species.chargeInThirds();
    return charge == 0 || charge == (fermion.field().anti() ? -step : step);
  }

  /** Returns the singular ones among the first points of the columns [number][point]. */
  public BitSet among(double[][] momenta, int points) {
    BitSet singular = new BitSet();
    double[] margins = new double[points];
    for (int[] legs : parallelSets) {
      // One component of one pair rules out nearly every point.
      double[] firstE = momenta[4 * legs[0]];
      double[] firstZ = momenta[4 * legs[0] + 3];
      double[] secondE = momenta[4 * legs[1]];
      double[] secondZ = momenta[4 * legs[1] + 3];
      for (int i = 0; i < points; i++) {
        // This loop has no branch, so it runs on vectors.
        margins[i] = margin(firstE[i], firstZ[i], secondE[i], secondZ[i], PARALLEL_BELOW);
      }
      for (int i = 0; i < points; i++) {
        if (margins[i] <= 0 && areParallel(Columns.point(momenta, i), legs, PARALLEL_BELOW)) {
          singular.set(i);
        }
      }
    }
    return singular;
  }

  /** Returns whether a point is singular if its directions are known to the given angle. */
  public boolean contains(double[] point, double angle) {
    for (int[] legs : parallelSets) {
      if (areParallel(point, legs, angle)) {
        return true;
      }
    }
    return false;
  }

  private static boolean areParallel(double[] p, int[] legs, double angle) {
    int first = 4 * legs[0];
    for (int i = 1; i < legs.length; i++) {
      int other = 4 * legs[i];
      for (int j = 1; j < 4; j++) {
        if (!(margin(p[first], p[first + j], p[other], p[other + j], angle) <= 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** |a/E_a − b/E_b| − angle, in a form by which a vanishing momentum is parallel to any other. */
  private static double margin(double energyA, double a, double energyB, double b, double angle) {
    return Math.abs(a * energyB - b * energyA) - angle * energyA * energyB;
  }
}
