package org.ee4f.internal.physics.radiation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ee4f.Evaluator;
import org.ee4f.FinalState;
import org.ee4f.Input;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.TreeResults;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counter-terms against the complete amplitude with a photon, and their mappings. */
class SubtractionTest {
  private static final double ENERGY = 240;
  private static final Collider COLLIDER = Collider.NOMINAL;
  private static final Complex AZIMUTH = new Complex(Real.of(0.6), Real.of(0.8));

  private static Subtraction subtraction(Process process) {
    return new Subtraction(new Charges(process), new Channels(process), COLLIDER);
  }

  private static Settings settings(Process process) {
    return Evaluation.settings(process, ENERGY, Parameters.PAPER);
  }

  private static double[] born(Process process, Emission emission, double loss) {
    return Evaluation.typical(
        process,
        ENERGY,
        Evaluation.of(settings(process), emission.beamShare(0, Real.of(loss))),
        Evaluation.of(settings(process), emission.beamShare(1, Real.of(loss))));
  }

  private static PhasePoint emitted(double[] born, Emission emission, double loss, double angle) {
    return emission.emit(Evaluation.constant(born), Real.of(loss), Real.of(angle), AZIMUTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"leptonic", "semileptonic", "hadronic"})
  void counterTermsCancelEverySoftAndCollinearLimit(String name) {
    Process process = Evaluation.process(name);
    Subtraction subtraction = subtraction(process);
    try (Evaluator evaluator = Evaluator.builder(FinalState.parse(name)).threads(1).build()) {
      for (Dipole dipole : subtraction.dipoles()) {
        // The rest is of order E_γ/M_W in the soft limit, and of order √angle in a collinear one.
        assertCancels(
            evaluator,
            settings(process),
            subtraction,
            emitted(born(process, dipole, 1e-7), dipole, 1e-7, 0.3));
        assertCancels(
            evaluator,
            settings(process),
            subtraction,
            emitted(born(process, dipole, 0.2), dipole, 0.2, 1e-10));
      }
    }
  }

  private static void assertCancels(
      Evaluator evaluator, Settings settings, Subtraction subtraction, PhasePoint real) {
    Momenta emission = Momenta.withPhoton(1);
    emission.add(Evaluation.of(settings, real.components()));
    double left = 0;
    double right = 0;
    for (Subtraction.CounterTerm term : subtraction.counterTerms(real)) {
      Momenta mapped = Momenta.fourFermions(1);
      mapped.add(Evaluation.of(settings, term.born().components()));
      TreeResults born = evaluator.tree(mapped);
      double factor =
          4 * Math.PI * Parameters.PAPER.alpha() * Evaluation.of(settings, term.factor());
      left += factor * born.bornLeft(0);
      right += factor * born.bornRight(0);
    }
    TreeResults exact = evaluator.tree(emission);
    assertEquals(1, left / exact.bornLeft(0), 1e-3);
    assertEquals(1, right / exact.bornRight(0), 1e-3);
  }

  @Property(seed = "2", tries = 8)
  void everyMappingIsInvertible(
      @ForAll @DoubleRange(min = 0.01, max = 0.95) double loss,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double angle) {
    Process process = Evaluation.process("semileptonic");
    List<Emission> emissions = new ArrayList<>(subtraction(process).dipoles());
    emissions.add(new ResonanceEmission(0b1100, COLLIDER.beamEnergy()));
    for (Emission emission : emissions) {
      double[] born = born(process, emission, loss);
      Emission.Origin origin = emission.origin(emitted(born, emission, loss, angle));
      assertArrayEquals(
          born, Evaluation.of(settings(process), origin.born().components()), 1e-10 * ENERGY);
      assertArrayEquals(
          new double[] {loss, angle},
          Evaluation.of(settings(process), List.of(origin.loss(), origin.angle())),
          1e-9);
    }
  }

  /**
   * The closed forms against the numerical angular integral of the soft current, which must make up
   * for their dependence on the soft cutoff. The cutoff moves with the width of the W.
   */
  @Test
  void whatIsAddedBackDoesNotDependOnItsSoftCutoff() {
    Process process = Evaluation.process("semileptonic");
    Charges charges = new Charges(process);
    PhasePoint born = Evaluation.constant(Evaluation.typical(process, ENERGY, 1, 1));
    Subtraction subtraction = subtraction(process);
    Function<Double, Double> limits =
        width ->
            Evaluation.of(
                Evaluation.settings(
                    process, ENERGY, Parameters.PAPER.with(Map.of(Input.GW, width))),
                new AddedBack(subtraction, charges, COLLIDER).limits(born, Real.of(100)));
    double slope = (limits.apply(2.0) - limits.apply(1.0)) / Math.log(2);
    Evaluation.assertMean(
        slope,
        2e-3,
        settings(process),
        Evaluation.layout(),
        point -> {
          Real root = point.next();
          Real angle = root.square();
          Complex azimuth = Elementary.direction(point.next());
          Real sum = Real.ZERO;
          for (Dipole dipole : subtraction.dipoles()) {
            Real share =
                subtraction.softShare(dipole, born, dipole.softPhoton(born, angle, azimuth), angle);
            sum =
                sum.plus(share.times(born.twice(dipole.emitter(), dipole.spectator())).times(0.5))
                    .minus(charges.of(dipole.emitter()).square().times(2).over(angle));
          }
          return sum.times(root).times(2);
        });
  }
}
