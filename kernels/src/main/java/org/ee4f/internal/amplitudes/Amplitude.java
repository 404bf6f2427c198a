package org.ee4f.internal.amplitudes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.FourFermions;
import org.ee4f.Virtual;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.diagrams.Primitive;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Build;
import org.ee4f.internal.runtime.PackSource;
import org.ee4f.internal.trace.Pack;
import org.ee4f.internal.trace.Program;

/**
 * The programs of a process. They take the components of the momenta and the {@link
 * Model#settings}.
 */
public enum Amplitude {
  BORN,
  /** The {@link TreeParts}. All others have the {@link Output}s. */
  BORN_PARTS,
  PHOTON,
  LOOP,
  DOUBLE_POLE,
  REAL_DOUBLE_POLE;

  /** Those of an evaluator. The others are prepared only when they are asked for. */
  public static final List<Amplitude> USUAL = List.of(BORN, PHOTON, LOOP);

  public static Amplitude of(Virtual virtual) {
    return switch (virtual) {
      case FULL -> LOOP;
      case DPA -> DOUBLE_POLE;
      case DPA_REAL -> REAL_DOUBLE_POLE;
    };
  }

  /** Returns whether a process is of CC11, with the fermions of the W⁺ and then those of the W⁻. */
  public static boolean isWPair(Process process) {
    FourFermions state = new FourFermions(process.codes());
    return state.cc11().map(FourFermions::of).equals(Optional.of(state));
  }

  /** Returns its name in messages and flows. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + " amplitude";
  }

  public boolean isTree() {
    return this == BORN || this == BORN_PARTS || this == PHOTON;
  }

  /** Returns the program, which is derived from the Feynman rules unless a pack holds it. */
  public Program program(Process process, Method method, Consumer<String> messages) {
    return pack(process, method, messages).announced(messages).program();
  }

  /** Returns its pack. The method matters to the complete loop alone. */
  public PackSource pack(Process any, Method method, Consumer<String> messages) {
    Process process = any.typical();
    if (!isTree()
        && (this != LOOP || method.spinors() != Method.USUAL.spinors())
        && !isWPair(process)) {
      throw new IllegalArgumentException(
          this == LOOP
              ? "the ten matrix elements are those of CC11, which " + any + " is not"
              : "the "
                  + label()
                  + " for "
                  + any
                  + " does not exist: it needs a final state of CC11");
    }
    return pack(
        label() + " for " + process + (this == LOOP ? method.description() : ""),
        "",
        () -> derive(process, method, messages));
  }

  /** Returns the pack of a program that this module makes. */
  public static PackSource pack(String title, String detail, Supplier<Program> maker) {
    return new PackSource(
        title, detail, Build.of(Program.class, Amplitude.class), () -> Pack.of(maker.get()));
  }

  /** Returns the packs that it is linked from, which final states share. */
  public List<PackSource> parts(Process process, Method method) {
    return this != LOOP || isWPair(process)
        ? List.of()
        : Pairing.of(process).stream().map(x -> pack(x.primitive(), method)).toList();
  }

  private static PackSource pack(Primitive lines, Method method) {
    return pack(
        "loops of the lines " + lines + method.description(),
        lines.rules().name(),
        () -> PrimitiveProgram.build(lines, method, 0));
  }

  private Program derive(Process process, Method method, Consumer<String> messages) {
    return switch (this) {
      case BORN, PHOTON -> Trees.program(process, this == PHOTON);
      case BORN_PARTS -> new TreeParts(process).program();
      case DOUBLE_POLE -> DoublePoleProgram.build(process);
      case REAL_DOUBLE_POLE -> DoublePoleProgram.buildReal(process);
      case LOOP -> {
        if (isWPair(process)) {
          WPairLoop loop = new WPairLoop(process, method, 0);
          yield loop.build(loop.outputs());
        }
        yield new LoopProgram(process, method, 0)
            .link(lines -> pack(lines, method).announced(messages).program());
      }
    };
  }
}
