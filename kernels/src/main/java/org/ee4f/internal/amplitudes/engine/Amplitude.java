package org.ee4f.internal.amplitudes.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ee4f.Doublet;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Virtual;
import org.ee4f.internal.amplitudes.DoublePoleProgram;
import org.ee4f.internal.amplitudes.EqualHelicities;
import org.ee4f.internal.amplitudes.LoopOutput;
import org.ee4f.internal.amplitudes.LoopProgram;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.PairedLoopProgram;
import org.ee4f.internal.amplitudes.PairedShares;
import org.ee4f.internal.amplitudes.PairedTrees;
import org.ee4f.internal.amplitudes.PrimitiveProgram;
import org.ee4f.internal.amplitudes.TreeProgram;
import org.ee4f.internal.diagrams.Primitive;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.trace.Program;

/**
 * The programs of a process. Their inputs are the components of the momenta, and their parameters
 * are {@link org.ee4f.internal.model.Model#values}, which the double poles extend.
 */
public enum Amplitude {
  BORN,
  BORN_SHARES,
  PHOTON,
  LOOP,
  DOUBLE_POLE,
  REAL_DOUBLE_POLE;

  /** Those of an evaluator. The others are prepared only when they are asked for. */
  public static final List<Amplitude> USUAL = List.of(BORN, PHOTON, LOOP);

  /** Returns the program that has 24 inputs and the outputs of {@link LoopOutput}. */
  public static Amplitude of(Virtual virtual) {
    return switch (virtual) {
      case FULL -> LOOP;
      case DPA -> DOUBLE_POLE;
      case DPA_REAL -> REAL_DOUBLE_POLE;
    };
  }

  /** Returns the program, which is derived from the Feynman rules unless the cache holds it. */
  public Program program(FinalState state, Consumer<String> messages) {
    return program(state, Method.USUAL, messages);
  }

  /** Does the same for any method, which matters to loops alone. */
  public Program program(FinalState state, Method method, Consumer<String> messages) {
    FinalState typical = typical(state);
    String what = label() + typical;
    String how = this == LOOP ? method.description() : "";
    return ProgramCache.cached(what + how, () -> derive(typical, method), messages);
  }

  /**
   * Returns the program of any final state, whose outputs {@link EqualHelicities} extend unless it
   * is CC11 in its usual order.
   */
  public Program program(FourFermions state, Method method, Consumer<String> messages) {
    Optional<FinalState> usual = state.cc11().filter(x -> FourFermions.of(x).equals(state));
    if (usual.isPresent()) {
      return program(usual.get(), method, messages);
    }
    Reaction reaction = Reaction.of(state.codes());
    return switch (this) {
      case BORN -> ProgramCache.cached(label() + state, () -> PairedTrees.born(reaction), messages);
      case PHOTON ->
          ProgramCache.cached(label() + state, () -> PairedTrees.photon(reaction), messages);
      case LOOP -> linked(state, method, messages);
      case BORN_SHARES ->
          ProgramCache.cached(
              label() + state, () -> new PairedShares(reaction).program(), messages);
      case DOUBLE_POLE, REAL_DOUBLE_POLE ->
          throw new IllegalArgumentException(
              "the " + label() + state + " does not exist: it needs a final state of CC11");
    };
  }

  private Program linked(FourFermions state, Method method, Consumer<String> messages) {
    if (method.spinors() != Method.USUAL.spinors()) {
      throw new IllegalArgumentException(
          "the ten matrix elements are those of CC11, which " + state + " is not");
    }
    Function<Primitive, Program> primitives =
        lines ->
            ProgramCache.cached(
                "loops of the lines " + lines + method.description(),
                () -> PrimitiveProgram.build(lines, method, 0),
                messages);
    return ProgramCache.cached(
        label() + state + method.description(),
        () -> new PairedLoopProgram(Reaction.of(state.codes()), method, 0).link(primitives),
        messages);
  }

  private String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + " amplitude for ";
  }

  private Program derive(FinalState state, Method method) {
    return switch (this) {
      case BORN -> TreeProgram.born(state);
      case BORN_SHARES -> TreeProgram.shares(state);
      case DOUBLE_POLE -> DoublePoleProgram.build(state);
      case REAL_DOUBLE_POLE -> DoublePoleProgram.buildReal(state);
      case PHOTON -> TreeProgram.photon(state);
      case LOOP -> {
        LoopProgram loop = new LoopProgram(state, method, 0);
        yield loop.build(loop.outputs());
      }
    };
  }

  /** Returns the program's parameters for the values of a model. */
  public double[] parameters(double[] model) {
    return switch (this) {
      case BORN, BORN_SHARES, PHOTON, LOOP -> model;
      case DOUBLE_POLE, REAL_DOUBLE_POLE -> DoublePoleProgram.parameters(model);
    };
  }

  boolean isTree() {
    return this == BORN || this == BORN_SHARES || this == PHOTON;
  }

  /** Massless generations are alike, so only the choice of quarks or leptons matters. */
  private static FinalState typical(FinalState state) {
    return new FinalState(
        state.positive().isQuark() ? Doublet.UP_DOWN : Doublet.TAU,
        state.negative().isQuark() ? Doublet.CHARM_STRANGE : Doublet.MUON);
  }
}
