package org.ee4f.internal.physics.matching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.random.HashedNumbers;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShowerTest {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(400, 0, 1);

  /** The hardness lies within the dead cone, beyond it, and near the end of phase space. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.5, 3000})
  void theCountOfPhotonsIsTheIntegralOfTheirDensity(double hardness) {
    double mass2 = 0.011;
    double reach = 6400;
    double softest = Math.log(hardness / reach) / 2;
    double expected =
        RULE.integrate(
            u -> {
              double loss = Math.exp(softest * u);
              double splitting = (1 + (1 - loss) * (1 - loss)) / loss;
              double narrowest = Math.log(Math.max(1, hardness / (loss * loss * mass2)));
              double range = Math.log(reach / mass2) - narrowest;
              return -softest
                  * loss
                  * range
                  * RULE.integrate(
                      v -> {
                        double spread = Math.expm1(narrowest + range * v);
                        return (splitting * spread + loss) / (1 + spread);
                      });
            });
    assertEquals(
        expected,
        Evaluation.of(QuasiCollinear.countAbove(Real.of(hardness), Real.of(mass2), Real.of(reach))),
        1e-5 * expected);
  }

  /** The mean of zⁿ is exp(α/2π ∫(zⁿ − 1)[P(z)(L − 1) + 1 − z]) for each beam. */
  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void twoShowersHaveTheMomentsOfTheStructureFunctions(int n) {
    double strength = 1 / (137.036 * Math.PI);
    double log = 2 * Math.log(200 / 0.511e-3);
    TrialPhotons.Emitter beam =
        new TrialPhotons.Emitter(Real.of(strength), Real.of(Math.exp(-log)));
    TrialPhotons trials = new TrialPhotons(beam, beam, Real.ONE);
    double exponent =
        RULE.integrate(z -> (Math.pow(z, n) - 1) * ((1 + z * z) / (1 - z) * (log - 1) + 1 - z));
    Evaluation.assertMean(
        1 - Math.exp(strength * exponent),
        0.006,
        Settings.NONE,
        Evaluation.layout(),
        point -> {
          Real moment = Real.ONE;
          for (TrialPhotons.Trial trial :
              trials.from(
                  trials.lossAfter(Real.ONE, point.next()),
                  4,
                  Real.ZERO,
                  Real.of(2),
                  new HashedNumbers(point.nextSeed()))) {
            for (int power = 0; power < n; power++) {
              moment = moment.times(Real.ONE.minus(trial.isEmitted().keep(trial.loss())));
            }
          }
          return Real.ONE.minus(moment);
        });
  }

  @Test
  void fermionsGetTheirMassesAndKeepTheMomentumOfTheirResonance() {
    FourVector total = vector(101, 3, -20, 55);
    List<FourVector> fitted =
        MassShell.fit(
            List.of(vector(70, 20, 30, 60), vector(45, -5, -40, -20), vector(13, 3, 4, 12)),
            Real.of(1.5),
            Real.of(4.8),
            total);
    assertArrayEquals(
        new double[] {2.25, 23.04, 0},
        Evaluation.of(fitted.stream().map(p -> p.dot(p)).toList()),
        1e-10);
    assertArrayEquals(
        Evaluation.of(total.components()),
        Evaluation.of(fitted.stream().reduce(FourVector::plus).orElseThrow().components()),
        1e-11);
  }

  private static FourVector vector(double energy, double x, double y, double z) {
    return new FourVector(Real.of(energy), Real.of(x), Real.of(y), Real.of(z));
  }
}
