package org.ee4f.internal.diagrams.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.model.Chirality;
import org.junit.jupiter.api.Test;

class SpinorReductionTest {
  /** Fills chains of odd length, a trace and a scalar product with indices and momenta. */
  private static Term randomTerm(Random random, Chirality electron) {
    List<Chain> chains = new ArrayList<>();
    for (int leg = 0; leg < 6; leg += 2) {
      List<Vector> places = Collections.nCopies(1 + 2 * random.nextInt(2), BruteForce.basis(0));
      chains.add(new Chain(leg, leg + 1, leg == 0 ? electron : Chirality.LEFT, places));
    }
    if (random.nextInt(3) == 0) {
      Chirality chirality = random.nextBoolean() ? Chirality.LEFT : Chirality.RIGHT;
      chains.add(Chain.trace(chirality, Collections.nCopies(4, BruteForce.basis(0))));
    }
    Term empty = new Term(1, 0, chains, Collections.nCopies(2, BruteForce.basis(0)));
    List<Vector> vectors = new ArrayList<>();
    for (int index = random.nextInt(Math.min(4, 1 + empty.vectors().size() / 2));
        index > 0;
        index--) {
      vectors.addAll(Collections.nCopies(2, new Vector.Index(index)));
    }
    while (vectors.size() < empty.vectors().size()) {
      Momentum other = Momentum.basis(random.nextInt(6)).times(random.nextInt(3) - 1);
      vectors.add(new Vector.Flow(Momentum.basis(random.nextInt(6)).plus(other)));
    }
    Collections.shuffle(vectors, random);
    return empty.withVectors(vectors);
  }

  @Property(tries = 150, seed = "1")
  void chainsAreMultiplesOfTheStandardMatrixElement(@ForAll long seed, @ForAll Chirality electron) {
    Random random = new Random(seed);
    BruteForce matrices = new BruteForce(random);
    Term term = randomTerm(random, electron);
    StandardMatrixElement standard = StandardMatrixElement.of(electron);
    Complex brackets = Complex.ZERO;
    Complex factor = Complex.ZERO;
    double size = 1e3;
    for (Map.Entry<SpinorProduct, Double> summand : LoopIntegrand.products(term).entrySet()) {
      Complex value = matrices.value(summand.getKey()).multiply(summand.getValue());
      brackets = brackets.add(value);
      size += value.abs();
      factor =
          factor.add(
              matrices.value(standard.factorOf(summand.getKey())).multiply(summand.getValue()));
    }
    Complex expected = matrices.value(term);
    assertEquals(0, brackets.subtract(expected).abs(), 1e-10 * size, term::toString);
    assertEquals(
        0,
        factor.multiply(matrices.value(standard.product())).subtract(expected).abs(),
        1e-10 * size);
  }

  @Property(tries = 150, seed = "2")
  void chainsArePolynomialsInTenMatrixElements(@ForAll long seed, @ForAll Chirality electron) {
    Random random = new Random(seed);
    BruteForce matrices = new BruteForce(random);
    TenMatrixElements elements = new TenMatrixElements(electron);
    for (SpinorProduct product : LoopIntegrand.products(randomTerm(random, electron)).keySet()) {
      if (product.brackets().size() <= 6) {
        Complex expected = matrices.value(product);
        assertEquals(
            0,
            matrices.value(elements, product).subtract(expected).abs(),
            1e-8 * (1 + expected.abs()));
      }
    }
  }

  @Test
  void polarisationsAreCurrents() {
    BruteForce matrices = new BruteForce(new Random(2));
    List<Vector> slashed =
        List.of(new Vector.Polarisation(2, 6), BruteForce.basis(3), new Vector.Polarisation(4, 5));
    for (Chirality chirality : Chirality.values()) {
      Term term = Term.of(List.of(new Chain(0, 1, chirality, slashed)));
      Map.Entry<SpinorProduct, Double> only =
          LoopIntegrand.products(term).entrySet().iterator().next();
      Complex value = matrices.value(only.getKey()).multiply(only.getValue());
      assertTrue(value.abs() > 0.01);
      assertEquals(0, value.subtract(matrices.value(term)).abs(), 1e-12 * value.abs());
    }
  }

  /** γ^μ γ^ν a̸ γ_μ γ_ν = (−D² + 6D − 4) a̸, and γ^μ γ^ν a̸ γ_ν γ_μ = (2 − D)² a̸. */
  @Test
  void contractionsWithinAChainAreDoneInDDimensions() {
    Vector mu = new Vector.Index(0);
    Vector nu = new Vector.Index(1);
    Vector a = BruteForce.basis(2);
    assertContraction(4, -2, List.of(mu, nu, a, mu, nu));
    assertContraction(4, 4, List.of(mu, nu, a, nu, mu));
  }

  private static void assertContraction(double value, double slope, List<Vector> slashed) {
    List<Term> terms =
        DiracAlgebra.contract(Term.of(List.of(new Chain(0, 1, Chirality.LEFT, slashed))));
    assertEquals(value, terms.stream().mapToDouble(Term::factor).sum());
    assertEquals(slope, terms.stream().mapToDouble(Term::slope).sum());
  }
}
