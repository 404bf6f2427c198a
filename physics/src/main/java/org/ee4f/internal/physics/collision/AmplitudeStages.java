package org.ee4f.internal.physics.collision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.amplitudes.TreeParts;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.amplitudes.engine.Rescue;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Task;

/**
 * The amplitudes of a {@link History} as stages. They are left open, since they have packs of their
 * own.
 */
public final class AmplitudeStages {
  private static final String AT_FIXED_WIDTH = " at fixed width";
  private static final String RESCUE = " rescue";

  /**
   * The history's share of a loop, whose finite part is no number where it failed, and where it was
   * redone.
   */
  public record OneLoop(Helicities born, Helicities finite, Mask rescued) {}

  /** What an amplitude returns. */
  private record Outputs(Map<Output, Real> values) {
    static Outputs shape(List<Output> outputs) {
      Map<Output, Real> values = new EnumMap<>(Output.class);
      outputs.forEach(output -> values.put(output, Real.ZERO));
      return new Outputs(values);
    }

    Real get(Output output) {
      return Objects.requireNonNull(values.get(output));
    }

    Helicities born() {
      return Helicities.ofOutputs(
          get(Output.BORN_LEFT),
          get(Output.BORN_RIGHT),
          get(Output.BORN_LEFT_LEFT),
          get(Output.BORN_RIGHT_RIGHT));
    }

    Helicities finite() {
      return Helicities.ofOutputs(
          get(Output.VIRT_LEFT),
          get(Output.VIRT_RIGHT),
          get(Output.VIRT_LEFT_LEFT),
          get(Output.VIRT_RIGHT_RIGHT));
    }

    Outputs replaced(Mask where, Outputs other) {
      Map<Output, Real> chosen = new EnumMap<>(values);
      chosen.replaceAll((output, own) -> where.select(other.get(output), own));
      return new Outputs(chosen);
    }
  }

  private final History history;
  private final Lazy<List<Integer>> resonantLegs = new Lazy<>();

  public AmplitudeStages(History history) {
    this.history = history;
  }

  /** Returns what fills the stage of some name, if that is one of these. */
  public static Optional<Task> task(
      String name, Function<Amplitude, Engine> engines, Settings settings) {
    for (Amplitude amplitude : Amplitude.values()) {
      if (name.equals(amplitude.label())) {
        return Optional.of(engines.apply(amplitude).task(amplitude));
      } else if (name.equals(amplitude.label() + AT_FIXED_WIDTH)) {
        return Optional.of(
            engines
                .apply(amplitude)
                .task(amplitude)
                .with(settings.with(Model.settings(WidthScheme.FIXED_WIDTH))));
      } else if (name.equals(amplitude.label() + RESCUE)) {
        Engine engine = engines.apply(amplitude);
        return Optional.of(
            new Task.OnHost(name, momenta -> withoutFailed(engine.rescue(amplitude, momenta))));
      }
    }
    return Optional.empty();
  }

  /** A weight that is no number is counted as failed. */
  private static double[][] withoutFailed(double[][] outputs) {
    for (int point = 0; point < outputs[0].length; point++) {
      if (Rescue.hasFailed(outputs, point)) {
        Output.VIRT_LEFT.in(outputs)[point] = Double.NaN;
      }
    }
    return outputs;
  }

  private PhasePoint inOrder(PhasePoint point) {
    List<FourVector> fermions = new ArrayList<>(point.fermions().subList(0, Process.BEAMS));
    history.amplitudeOrder().stream().map(point.outgoing()::get).forEach(fermions::add);
    return new PhasePoint(fermions, point.photons());
  }

  private Helicities share(Outputs outputs, Helicities whole) {
    return whole.times(
        outputs.get(
            history.amplitudeOrder().equals(History.IN_ORDER) ? Output.SHARE : Output.OTHER_SHARE));
  }

  /**
   * Returns the history's share of the squared tree amplitudes of a point, with or without a
   * photon.
   */
  public Helicities tree(PhasePoint point) {
    return tree(point, (point.hasPhoton() ? Amplitude.PHOTON : Amplitude.BORN).label());
  }

  private Helicities tree(PhasePoint point, String stage) {
    Outputs outputs =
        Stage.<PhasePoint, Outputs>open(stage, Outputs.shape(Output.OF_TREES))
            .apply(inOrder(point));
    return share(outputs, outputs.born());
  }

  /** Does the same without a photon for fixed widths, whatever the run's scheme. */
  public Helicities treeAtFixedWidth(PhasePoint point) {
    return tree(point, Amplitude.BORN.label() + AT_FIXED_WIDTH);
  }

  /** Returns that share of the Born term in its {@link TreeParts}. */
  public List<Complex> bornParts(PhasePoint point) {
    List<Complex> parts =
        Stage.<PhasePoint, List<Complex>>open(
                Amplitude.BORN_PARTS.label(),
                Collections.nCopies(resonantLegs().size(), Complex.ZERO))
            .apply(point);
    Helicities born = tree(point).byElectron();
    return IntStream.range(0, parts.size())
        .mapToObj(i -> parts.get(i).times(2 * i < parts.size() ? born.left() : born.right()))
        .toList();
  }

  /** Returns for each of those parts the legs that come in pairs from a W or a Z. */
  public List<Integer> resonantLegs() {
    return resonantLegs.get(() -> new TreeParts(history.process()).resonantLegs());
  }

  /** Returns the loop where a mask holds. Only the points that need the rescue reach the host. */
  public OneLoop loop(Virtual virtual, PhasePoint point, Mask wanted) {
    Function<String, Stage<PhasePoint, Outputs>> stages =
        suffix ->
            Stage.open(
                Amplitude.of(virtual).label() + suffix, Outputs.shape(List.of(Output.values())));
    Outputs plain = stages.apply("").applyWhere(wanted, inOrder(point));
    Mask isDue = Rescue.isDue(plain.get(Output.ACCURACY));
    Outputs best = plain.replaced(isDue, stages.apply(RESCUE).applyWhere(isDue, inOrder(point)));
    return new OneLoop(share(best, best.born()), share(best, best.finite()), isDue);
  }
}
