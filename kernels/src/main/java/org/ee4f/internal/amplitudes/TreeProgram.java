package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ee4f.FinalState;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * ¼ Σ |M₀|² of CC11 for a left- and for a right-handed electron, from the components of the
 * momenta.
 */
public final class TreeProgram {
  private TreeProgram() {}

  /** Returns the program for four fermions. */
  public static Program born(FinalState state) {
    Reaction reaction = Reaction.of(state.particleCodes());
    ProgramBuilder builder = new ProgramBuilder();
    Model model = new Model(builder);
    Kinematics kinematics = Kinematics.plain(builder.inputs(24));
    return builder.buildUnrolled(
        squares(List.of(reaction), model, kinematics, normalisation(reaction, model)));
  }

  /** Returns the program for four fermions and a photon. */
  public static Program photon(FinalState state) {
    Reaction reaction = Reaction.of(state.particleCodes());
    ProgramBuilder builder = new ProgramBuilder();
    Model model = new Model(builder);
    Kinematics kinematics = Kinematics.plain(builder.inputs(28));

    Real factor =
        normalisation(reaction, model).times(model.charge2()).over(polarisationNorm(kinematics));
    List<Reaction> helicities =
        List.of(reaction.withPhoton(Chirality.LEFT), reaction.withPhoton(Chirality.RIGHT));
    return builder.buildUnrolled(squares(helicities, model, kinematics, factor));
  }

  /**
   * Returns the program for the parts of the Born term: Re and Im of ¼ Σ M₀* M for each
   * contribution M to the amplitude of a left-handed electron, and then of a right-handed one.
   * Where a helicity has fewer contributions than the other, zeros follow them.
   */
  public static Program shares(FinalState state) {
    Reaction reaction = Reaction.of(state.particleCodes());
    ProgramBuilder builder = new ProgramBuilder();
    Model model = new Model(builder);
    Kinematics kinematics = Kinematics.plain(builder.inputs(24));
    PlanValues values = new PlanValues(model, kinematics::invariant, kinematics::value);
    List<Plan> plans = plans(reaction);
    int most = mostContributions(plans);
    List<Complex> shares = new ArrayList<>();
    for (Plan plan : plans) {
      List<Complex> parts =
          plan.contributions().stream()
              .map(x -> values.trees(new Plan(List.of(x)), values::coupling))
              .toList();
      Complex dual =
          parts.stream()
              .reduce(Complex.ZERO, Complex::plus)
              .conjugate()
              .times(normalisation(reaction, model));
      parts.forEach(part -> shares.add(dual.times(part)));
      shares.addAll(Collections.nCopies(most - parts.size(), Complex.ZERO));
    }
    return builder.buildUnrolled(Complex.parts(shares));
  }

  /**
   * Returns for each of the {@link #shares} the outgoing legs that come in pairs from a W or a Z.
   */
  public static List<Integer> resonantLegs(FinalState state) {
    List<Plan> plans = plans(Reaction.of(state.particleCodes()));
    List<Integer> legs = new ArrayList<>();
    for (Plan plan : plans) {
      plan.contributions().forEach(x -> legs.add(resonantLegs(x.weights().get(0))));
      legs.addAll(Collections.nCopies(mostContributions(plans) - plan.contributions().size(), 0));
    }
    return legs;
  }

  static int resonantLegs(Plan.Weight weight) {
    int beams = 0b11;
    int all = (1 << Reaction.PHOTON) - 1;
    return weight.propagators().stream()
        .filter(line -> line.mass() != Mass.ZERO)
        .mapToInt(line -> (line.legs() & beams) == 0 ? line.legs() : all & ~line.legs())
        .filter(legs -> (legs & beams) == 0 && Integer.bitCount(legs) == 2)
        .reduce(0, (some, others) -> some | others);
  }

  private static List<Plan> plans(Reaction reaction) {
    return Arrays.stream(Chirality.values())
        .map(x -> Reaction.plan(reaction.treeDiagrams(), x))
        .toList();
  }

  private static int mostContributions(List<Plan> plans) {
    return plans.stream().mapToInt(plan -> plan.contributions().size()).max().orElseThrow();
  }

  /** Returns −ε·ε* of {@link Reaction#withPhoton}. */
  static Real polarisationNorm(Kinematics kinematics) {
    return kinematics.invariant(Reaction.GAUGE_LEG, Reaction.PHOTON).abs().over(2);
  }

  /** Returns ¼ e⁸ times the colours. */
  static Real normalisation(Reaction reaction, Model model) {
    return model.charge2().square().square().times(reaction.colours() / 4.0);
  }

  private static List<Real> squares(
      List<Reaction> reactions, Model model, Kinematics kinematics, Real factor) {
    PlanValues terms = new PlanValues(model, kinematics::invariant, kinematics::value);
    List<Real> squares = new ArrayList<>();
    for (Chirality electron : Chirality.values()) {
      Real sum = Real.ZERO;
      for (Reaction reaction : reactions) {
        Complex amplitude =
            terms.trees(Reaction.plan(reaction.treeDiagrams(), electron), terms::coupling);
        sum = sum.plus(amplitude.abs2());
      }
      squares.add(sum.times(factor));
    }
    return squares;
  }
}
