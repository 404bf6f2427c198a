package org.ee4f.internal.diagrams.algebra;

import static org.ee4f.internal.diagrams.algebra.ModularSystem.PRIME;
import static org.ee4f.internal.diagrams.algebra.ModularSystem.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.model.Chirality;

/**
 * The second strategy of section 3 of hep-ph/0505042: ten standard matrix elements, whose
 * coefficients are polynomials in the invariants.
 *
 * <p>The mass dimension leaves a polynomial at most nine terms. So in place of the paper's chain of
 * identities, their coefficients are solved for, exactly, at random points modulo a prime.
 */
public final class TenMatrixElements {
  /** number · invariants · M̂_element, each invariant 2 p_i·p_j being given as ⟨ij⟩. */
  public record Summand(int element, double number, List<Bracket> invariants) {}

  /** For each element and chain, the slashed momentum, or −1 for a contracted γ^μ. */
  private static final int[][] SLASHED = {
    {-1, -1, 0}, {-1, -1, 1}, {2, -1, -1}, {3, -1, -1}, {4, -1, -1},
    {-1, 4, -1}, {-1, 5, -1}, {-1, 0, -1}, {3, 5, 1}, {2, 4, 0}
  };

  /** More than there are unknowns, so that a wrong ansatz has no solution. */
  private static final int POINTS = 100;

  /** Coefficients are whole multiples of the inverse of this. */
  private static final int DENOMINATOR = 16;

  private static final int LEGS = 6;

  private final List<Term> elements = new ArrayList<>();
  private final List<long[][][]> points;
  private final Map<Integer, List<Summand>> ansatz = new HashMap<>();
  private final Map<Integer, ModularSystem> systems = new HashMap<>();

  /** Legs 0 and 1 have the given chirality, and the others are left-handed. */
  public TenMatrixElements(Chirality electron) {
    for (int[] slashed : SLASHED) {
      List<Chain> chains = new ArrayList<>();
      for (int leg = 0; leg < LEGS; leg += 2) {
        // The last two, as printed, do not span the products of a right-handed electron. Its chain
        // is the left-handed one read backwards, so p₀ and p₁ change places.
        boolean mirrored = electron == Chirality.RIGHT && elements.size() >= 8 && leg == 4;
        int momentum = mirrored ? 1 - slashed[leg / 2] : slashed[leg / 2];
        Vector vector =
            momentum < 0 ? new Vector.Index(0) : new Vector.Flow(Momentum.basis(momentum));
        chains.add(new Chain(leg, leg + 1, leg == 0 ? electron : Chirality.LEFT, List.of(vector)));
      }
      elements.add(Term.of(chains));
    }
    Random random = new Random(1);
    points = Stream.generate(() -> randomSpinors(random)).limit(POINTS).toList();
  }

  /** Returns a standard matrix element, which is a multiple of one product. */
  public Map.Entry<SpinorProduct, Double> element(int n) {
    return LoopIntegrand.products(elements.get(n)).entrySet().iterator().next();
  }

  /** Returns a product of four or six brackets in terms of the standard matrix elements. */
  public List<Summand> decompose(SpinorProduct product) {
    int length = product.brackets().size();
    List<Summand> terms = ansatz.computeIfAbsent(length, this::ansatz);
    long[] solution =
        systems
            .computeIfAbsent(length, key -> system(terms))
            .solve(points.stream().mapToLong(point -> value(product.brackets(), point)).toArray());
    List<Summand> summands = new ArrayList<>();
    for (int i = 0; i < solution.length; i++) {
      long whole = (times(solution[i], DENOMINATOR) + PRIME / 2) % PRIME - PRIME / 2;
      if (Math.abs(whole) > 64 * DENOMINATOR) {
        throw new IllegalStateException("a coefficient of " + product + " is no simple fraction");
      }
      if (whole != 0) {
        Summand term = terms.get(i);
        summands.add(new Summand(term.element(), (double) whole / DENOMINATOR, term.invariants()));
      }
    }
    return summands;
  }

  /** The invariants among five legs are independent but for p₅² = 0, which elimination finds. */
  private List<Summand> ansatz(int length) {
    List<Summand> terms = new ArrayList<>();
    for (int n = 0; n < elements.size(); n++) {
      int missing = length - element(n).getKey().brackets().size();
      if (missing == 0) {
        terms.add(0, new Summand(n, 1, List.of()));
      }
      for (int j = 1; j < LEGS - 1 && missing == 2; j++) {
        for (int i = 0; i < j; i++) {
          terms.add(new Summand(n, 1, List.of(new Bracket(false, i, j))));
        }
      }
    }
    return terms;
  }

  private ModularSystem system(List<Summand> terms) {
    long[][] matrix = new long[POINTS][terms.size()];
    for (int column = 0; column < terms.size(); column++) {
      Map.Entry<SpinorProduct, Double> element = element(terms.get(column).element());
      List<Bracket> brackets = new ArrayList<>(element.getKey().brackets());
      for (Bracket pair : terms.get(column).invariants()) {
        brackets.addAll(List.of(pair, new Bracket(true, pair.j(), pair.i())));
      }
      for (int row = 0; row < POINTS; row++) {
        matrix[row][column] =
            times(element.getValue().longValue(), value(brackets, points.get(row)));
      }
    }
    return new ModularSystem(matrix);
  }

  private static long value(List<Bracket> brackets, long[][][] spinors) {
    return brackets.stream()
        .mapToLong(x -> bracket(spinors[x.square() ? 1 : 0], x.i(), x.j()))
        .reduce(1, ModularSystem::times);
  }

  private static long bracket(long[][] spinors, int i, int j) {
    return Math.floorMod(spinors[i][0] * spinors[j][1] - spinors[i][1] * spinors[j][0], PRIME);
  }

  /** Returns λ and λ̃ of each leg. The last two λ̃ follow from Σ_i ⟨k i⟩ λ̃_i = 0. */
  private static long[][][] randomSpinors(Random random) {
    long[][][] spinors = new long[2][LEGS][];
    for (long[][] kind : spinors) {
      Arrays.setAll(kind, leg -> random.longs(2, 1, PRIME).toArray());
    }
    for (int leg = LEGS - 2; leg < LEGS; leg++) {
      int other = 2 * LEGS - 3 - leg;
      long scale = ModularSystem.inverse(bracket(spinors[0], leg, other));
      for (int component = 0; component < 2; component++) {
        long sum = 0;
        for (int i = 0; i < LEGS - 2; i++) {
          sum += times(bracket(spinors[0], other, i), spinors[1][i][component]);
        }
        spinors[1][leg][component] = times(sum % PRIME, scale);
      }
    }
    return spinors;
  }
}
