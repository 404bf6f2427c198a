package org.ee4f.internal.physics.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ee4f.FourFermions;
import org.ee4f.Parameters;
import org.ee4f.Virtual;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.LoopOutput;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.PairedShares;
import org.ee4f.internal.amplitudes.PairedTrees;
import org.ee4f.internal.amplitudes.TreeProgram;
import org.ee4f.internal.amplitudes.engine.Amplitude;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.model.DpaChoice;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/** The amplitudes of a {@link History} as stages. They are the same at all energies of a run. */
public final class AmplitudeStages implements AutoCloseable {
  /** The finite part of a loop, which is not finite where it failed, and where it was redone. */
  public record OneLoop(Helicities finite, Mask rescued) {}

  private final History history;
  private final Parameters parameters;
  private final DpaChoice dpaChoice;
  private final Technique technique;
  private final Consumer<String> messages;
  private final Engine engine;

  /** Borrows the back end, on which or beside which doubtful loops are redone. */
  public AmplitudeStages(Collision collision, Backend backend, Consumer<String> messages) {
    history = collision.history();
    parameters = collision.inputs().parameters();
    dpaChoice = collision.inputs().dpaChoice();
    technique = collision.technique();
    this.messages = messages;
    engine =
        Engine.borrowing(
            backend,
            history.amplitudeState(),
            Method.usualFor(parameters),
            values(technique.widthScheme()),
            messages);
  }

  private double[] values(WidthScheme scheme) {
    return Model.values(parameters, scheme, technique.scale(), dpaChoice);
  }

  private static String name(Amplitude amplitude, WidthScheme scheme) {
    return amplitude.name().toLowerCase(Locale.ROOT)
        + (scheme == WidthScheme.FIXED_WIDTH ? " at fixed width" : "")
        + " amplitude";
  }

  private Stage stage(Amplitude amplitude, WidthScheme scheme) {
    return stage(amplitude, scheme, "");
  }

  private Stage stage(Amplitude amplitude, WidthScheme scheme, String suffix) {
    FourFermions state =
        amplitude == Amplitude.BORN_SHARES ? history.state() : history.amplitudeState();
    return new Stage.Compiled(
        name(amplitude, scheme) + suffix,
        amplitude.program(state, Method.usualFor(parameters), messages),
        amplitude.parameters(values(scheme)),
        List.of());
  }

  /** Returns what takes the place of a stage of other inputs, if that is an amplitude. */
  public Optional<Stage> counterpart(Stage other, String suffix) {
    for (Amplitude amplitude : Amplitude.values()) {
      if (other.name().equals(rescueName(amplitude))) {
        return Optional.of(rescue(amplitude, other.outputs()));
      }
      for (WidthScheme scheme : WidthScheme.values()) {
        if (other.name().equals(name(amplitude, scheme))) {
          return Optional.of(stage(amplitude, scheme, suffix));
        }
      }
    }
    return Optional.empty();
  }

  private static String rescueName(Amplitude amplitude) {
    return amplitude + " rescue";
  }

  private Stage rescue(Amplitude amplitude, int outputs) {
    return new Stage.OnHost(
        rescueName(amplitude), outputs, columns -> engine.rescue(amplitude, columns));
  }

  /** Returns the numbers of a point in the order of the amplitudes. */
  public <T> List<T> inOrder(List<T> components) {
    List<T> ordered = new ArrayList<>(components);
    for (int i = 0; i < 4 * history.amplitudeOrder().size(); i++) {
      int leg = PhasePoint.BEAMS + history.amplitudeOrder().get(i / 4);
      ordered.set(4 * PhasePoint.BEAMS + i, components.get(4 * leg + i % 4));
    }
    return ordered;
  }

  /**
   * Returns the history's share of the squared tree amplitudes of a point, with or without a
   * photon.
   */
  public Helicities tree(PhasePoint point) {
    return tree(point, technique.widthScheme());
  }

  /** Does the same in any scheme. */
  public Helicities tree(PhasePoint point, WidthScheme scheme) {
    List<Real> outputs = treeOutputs(point, scheme);
    return Helicities.ofOutputs(
            outputs.get(0), outputs.get(1), outputs.stream().skip(2).limit(2).toList())
        .times(share(outputs));
  }

  private List<Real> treeOutputs(PhasePoint point, WidthScheme scheme) {
    return stage(point.hasPhoton() ? Amplitude.PHOTON : Amplitude.BORN, scheme)
        .apply(inOrder(point.components()));
  }

  private Real share(List<Real> treeOutputs) {
    return history.isCc11()
        ? Real.ONE
        : treeOutputs.get(
            PairedTrees.HISTORIES + (history.amplitudeOrder().equals(History.IN_ORDER) ? 0 : 1));
  }

  /** Returns parts of the Born term, as {@link TreeProgram#shares} has them for CC11. */
  public List<Real> bornShares(PhasePoint point) {
    List<Real> shares =
        stage(Amplitude.BORN_SHARES, technique.widthScheme()).apply(point.components());
    if (history.isCc11()) {
      return shares;
    }
    Helicities born = tree(point).byElectron();
    return IntStream.range(0, shares.size())
        .mapToObj(i -> shares.get(i).times(2 * i < shares.size() ? born.left() : born.right()))
        .toList();
  }

  /** Returns for each of those complex numbers the legs that come in pairs from a W or a Z. */
  public List<Integer> resonantLegs() {
    return history
        .state()
        .cc11()
        .map(TreeProgram::resonantLegs)
        .orElseGet(() -> new PairedShares(history.reaction()).resonantLegs());
  }

  /** Returns the loop where a mask holds. Only the points that need the rescue reach the host. */
  public OneLoop loop(Virtual virtual, PhasePoint point, Mask wanted) {
    Amplitude amplitude = Amplitude.of(virtual);
    List<Real> momenta = inOrder(point.components());
    List<Real> plain = stage(amplitude, technique.widthScheme()).applyWhere(wanted, momenta);
    Mask doubtful = exceeds(LoopOutput.ACCURACY.in(plain), Engine.RESCUE_ABOVE);
    List<Real> redone = rescue(amplitude, plain.size()).applyWhere(doubtful, momenta);
    Function<LoopOutput, Real> best =
        output -> doubtful.select(output.in(redone), output.in(plain));
    Real soundness =
        exceeds(best.apply(LoopOutput.ACCURACY), Engine.FAILED_ABOVE).not().indicator();
    // The last two outputs beyond CC11 are the loops of equal helicities.
    List<Real> equal =
        IntStream.range(history.isCc11() ? plain.size() : plain.size() - 2, plain.size())
            .mapToObj(i -> doubtful.select(redone.get(i), plain.get(i)))
            .toList();
    Helicities finite =
        Helicities.ofOutputs(
            best.apply(LoopOutput.VIRT_LEFT).over(soundness),
            best.apply(LoopOutput.VIRT_RIGHT),
            equal);
    return new OneLoop(finite.times(share(treeOutputs(point, technique.widthScheme()))), doubtful);
  }

  /** NaN exceeds any limit. */
  private static Mask exceeds(Real accuracy, double limit) {
    return accuracy.lessThan(Math.nextUp(limit)).not();
  }

  /** Returns the engine, for points that the host holds. It takes them {@link #inOrder}. */
  public Engine engine() {
    return engine;
  }

  @Override
  public void close() {
    engine.close();
  }
}
