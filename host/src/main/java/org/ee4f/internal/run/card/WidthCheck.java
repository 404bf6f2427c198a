package org.ee4f.internal.run.card;

import java.util.Locale;
import java.util.function.Consumer;
import org.ee4f.Evaluator;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.engine.WidthOfW;
import org.ee4f.internal.physics.collision.PhysicalInputs;

/**
 * Warns of a given Γ_W that does not fit the order. The cross section holds two branching ratios,
 * each a partial width at the order of the run over the given width, so it goes as 1/Γ_W².
 */
public final class WidthCheck {
  /** A change of the cross section below the default precision is not worth a warning. */
  private static final double NOTABLE = 1e-3;

  private WidthCheck() {}

  /** Checks the width for a run at an order, which has its name in cards. */
  static void forRun(PhysicalInputs model, String order, Consumer<String> messages) {
    Parameters inputs = model.parameters();
    if (!isCheckable(model)) {
      return;
    }
    double width = model.computedWidth();
    // A tree cannot tell the lowest-order width from the corrected one, or any between them.
    double given = inputs.get(Input.GW);
    double lowest = WidthOfW.lowestOrder(inputs);
    if ((order.equals("born") || order.equals("isr"))
        && (fits(inputs, lowest) || (given - lowest) * (given - width) < 0)) {
      return;
    }
    // Strict O(α) has no QCD factor, so a width without one fits it too.
    if (fits(inputs, width)
        || (order.equals("nlo") && fits(inputs, Evaluator.wWidth(inputs, model.alpha0(), 0)))) {
      return;
    }
    messages.accept(
        warning(inputs, width, "the order " + order)
            + effect("the cross section of resonant W pairs", inputs, width, 2));
  }

  /** Checks the width for one-loop matrix elements, which go as 1/Γ_W⁴ on both resonances. */
  public static void forLoop(Parameters inputs, Consumer<String> messages) {
    PhysicalInputs paper = PhysicalInputs.PAPER;
    PhysicalInputs model =
        new PhysicalInputs(inputs, paper.alpha0(), paper.alphaS(), paper.electronMass());
    if (isCheckable(model)) {
      double width = model.computedWidth();
      if (!fits(inputs, width)) {
        messages.accept(
            warning(inputs, width, "the loop") + effect("born on both peaks", inputs, width, 4));
      }
    }
  }

  /** The paper's width is its own, and none is computed for a W that decays into a top quark. */
  private static boolean isCheckable(PhysicalInputs model) {
    Parameters inputs = model.parameters();
    return !model.hasPaperValues() && inputs.get(Input.MT) > inputs.get(Input.MW);
  }

  private static boolean fits(Parameters inputs, double width) {
    return Math.abs(StrictMath.pow(width / inputs.get(Input.GW), 2) - 1) < NOTABLE;
  }

  private static String warning(Parameters inputs, double width, String order) {
    double lowest = WidthOfW.lowestOrder(inputs);
    return String.format(
        Locale.ROOT,
        "warning: gw = %s GeV%s does not fit %s: the other inputs give %.5f GeV at O(alpha) with"
            + " QCD%s. ",
        inputs.get(Input.GW),
        fits(inputs, lowest) ? ", the lowest-order width," : "",
        order,
        width,
        fits(inputs, lowest)
            ? ""
            : String.format(Locale.ROOT, ", and %.5f at lowest order", lowest));
  }

  private static String effect(String what, Parameters inputs, double width, int power) {
    double excess = StrictMath.pow(width / inputs.get(Input.GW), power) - 1;
    return String.format(
        Locale.ROOT,
        "So %s is about %.1f%% %s than with --set gw=%.5f",
        what,
        100 * Math.abs(excess),
        excess > 0 ? "larger" : "smaller",
        width);
  }
}
