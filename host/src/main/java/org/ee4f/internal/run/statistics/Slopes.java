package org.ee4f.internal.run.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.run.Estimate;

/**
 * The derivatives of a cross section in M_W and in Γ_W, from the variations next to its own inputs.
 */
public final class Slopes {
  /** The other of the two may follow by this share of a step, as a computed Γ_W follows M_W. */
  private static final double FOLLOWING = 0.1;

  /** The change of the cross section over a step in GeV. */
  private record Secant(double step, Estimate slope) {}

  private Slopes() {}

  /** Returns the derivative in fb/GeV, if any variation changes just that input. */
  public static Optional<Estimate> of(CrossSection result, Input input) {
    List<Secant> secants =
        result.variations().stream()
            .flatMap(x -> secant(result, x, input).stream())
            .sorted(Comparator.comparingDouble(x -> Math.abs(x.step)))
            .toList();
    Optional<Secant> above = secants.stream().filter(x -> x.step > 0).findFirst();
    Optional<Secant> below = secants.stream().filter(x -> x.step < 0).findFirst();
    return above.isPresent() && below.isPresent()
        ? Optional.of(between(above.get(), below.get()))
        : secants.stream().findFirst().map(Secant::slope);
  }

  /** The slope of the parabola through the three points. They are shared, so the errors add. */
  private static Estimate between(Secant above, Secant below) {
    double share = below.step / (below.step - above.step);
    return new Estimate(
        share * above.slope.value() + (1 - share) * below.slope.value(),
        share * above.slope.error() + (1 - share) * below.slope.error());
  }

  private static Optional<Secant> secant(CrossSection result, VariedSection varied, Input input) {
    Parameters own = varied.variation().inputs().parameters();
    Parameters nominal = result.setup().inputs().parameters();
    Input other = input == Input.MW ? Input.GW : Input.MW;
    double step = own.get(input) - nominal.get(input);
    boolean changesNothingElse =
        varied.variation().set().properties().stream().allMatch(x -> x.getKey().matches("[mg]w"));
    if (!changesNothingElse
        || !(Math.abs(own.get(other) - nominal.get(other)) < FOLLOWING * Math.abs(step))) {
      return Optional.empty();
    }
    Estimate ratio = varied.ratio(0);
    double scale = result.total().value() / step;
    return Optional.of(
        new Secant(
            step, new Estimate((ratio.value() - 1) * scale, ratio.error() * Math.abs(scale))));
  }
}
