package org.ee4f.internal.diagrams.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Planner;
import org.ee4f.internal.diagrams.algebra.Vector.Flow;
import org.ee4f.internal.diagrams.algebra.Vector.Index;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Process;
import org.junit.jupiter.api.Test;

class CancellationTest {
  /** Any momentum that is not light-like stands in for q. */
  private static final Momentum FIXED =
      Momentum.basis(0).times(2).plus(Momentum.basis(3)).minus(Momentum.basis(5));

  private static Vector fixed(Vector vector) {
    return vector instanceof Flow flow
        ? new Flow(new Momentum(0, flow.momentum().packed()).plus(FIXED.times(flow.loop())))
        : vector;
  }

  private static Term fixed(Term term) {
    return term.withVectors(term.vectors().stream().map(CancellationTest::fixed).toList());
  }

  /** Chains of even length are evaluated as brackets. */
  private static Complex value(BruteForce matrices, Term term) {
    return LoopIntegrand.products(fixed(term)).entrySet().stream()
        .map(x -> matrices.value(x.getKey()).multiply(x.getValue()))
        .reduce(Complex.ZERO, Complex::add);
  }

  /** Three lines exchange three bosons, in any order and with any chiralities. */
  @Property(tries = 60, seed = "4")
  void theTermsTimesTheirDenominatorsAreTheNumerator(@ForAll long seed) {
    Random random = new Random(seed);
    List<Momentum> lines = new ArrayList<>();
    Map<Momentum, Integer> massless = new LinkedHashMap<>();
    List<Chain> chains = new ArrayList<>();
    for (int line = 0; line < 3; line++) {
      lines.add(
          Momentum.LOOP.plus(Momentum.basis(line)).minus(Momentum.basis(3 + random.nextInt(3))));
      if (line == 0 || random.nextInt(3) > 0) {
        massless.put(lines.get(line), line);
      }
      Vector flow = new Flow(lines.get(line).times(List.of(1, -1, 2).get(random.nextInt(3))));
      List<Vector> slashed =
          new ArrayList<>(List.of(new Index(line), flow, new Index((line + 1) % 3)));
      Collections.swap(slashed, 0, 2 * random.nextInt(2));
      chains.add(new Chain(2 * line, 2 * line + 1, Chirality.ofBit(random.nextInt(2), 0), slashed));
    }
    BruteForce matrices = new BruteForce(random);
    Term whole = Term.of(chains);
    Complex sum = Complex.ZERO;
    for (Map.Entry<Integer, List<Term>> part :
        Cancellation.of(List.of(whole), massless).entrySet()) {
      for (Term term : part.getValue()) {
        boolean cancelled = part.getKey() != Cancellation.NO_LINE;
        Vector line = new Flow(lines.get(cancelled ? part.getKey() : 0));
        assertTrue(!cancelled || term.rank() <= 1);
        sum = sum.add(value(matrices, cancelled ? term.times(Term.dots(1, line, line)) : term));
      }
    }
    Complex expected = matrices.value(fixed(whole));
    assertEquals(0, sum.subtract(expected).abs(), 1e-9 * (1 + expected.abs()));
  }

  @Test
  void threeInFourHexagonsHaveTheRankOne() {
    Plan plan =
        Planner.ofWPair(
            DiagramGenerator.of(Process.of(List.of(2, -1, 3, -4))).loopDiagrams(), Chirality.LEFT);
    List<Numerator> hexagons =
        plan.contributions().stream()
            .filter(x -> x.loop().size() == 6)
            .map(Plan.Contribution::numerator)
            .toList();
    assertEquals(40, hexagons.size());
    assertEquals(
        30,
        hexagons.stream()
            .filter(
                x ->
                    x.factor().isEmpty()
                        && x.regular().keySet().stream()
                            .allMatch(moment -> moment.lines().size() == 1))
            .count());
  }
}
