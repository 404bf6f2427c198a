package org.ee4f.internal.amplitudes.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.core.DD;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Scheme;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.DecayProgram;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.runtime.jvm.SharedSlots;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.Settings;

/** Γ_W from three lepton and two quark doublets. */
public final class WidthOfW {
  /** The widths inside the loops, in GeV. They leave an error of about 10⁻⁶. */
  private static final double SMALL_WIDTH = 1e-3;

  /** The variations and energies of a run ask for the same few again and again. */
  private static final int MOST_KNOWN = 256;

  private static final Map<Parameters, Corrections> KNOWN = new ConcurrentHashMap<>();

  /**
   * Relative terms of O(α), with the α of the scheme.
   *
   * @param leptons of the decay into leptons
   * @param toFermi α_Gμ/α − 1
   * @param toZ α(M_Z)/α − 1
   */
  public record Corrections(double leptons, double quarks, double toFermi, double toZ) {}

  private WidthOfW() {}

  /** Returns the total width in GeV. */
  public static double total(Parameters parameters, double alpha0, double alphaS) {
    double mass = parameters.get(Input.MW);
    if (parameters.get(Input.MT) <= mass) {
      throw new IllegalArgumentException("the W width is not computed for mt below mw: give gw");
    }
    Corrections corrections = corrections(parameters);
    double rescaling = alpha0 / parameters.alpha();
    // Rounded once, so that stored runs find the width that they hold.
    double cube = DD.ofSquare(mass).multiply(mass).doubleValue();
    double born =
        parameters.scheme() == Scheme.GMU
            ? Math.sqrt(2) * parameters.get(Input.GF) * cube / (12 * Math.PI)
            : lowestOrder(parameters) / 9;
    double leptons = 1 + rescaling * corrections.leptons;
    double quarks = 3 * (1 + rescaling * corrections.quarks) * (1 + alphaS / Math.PI);
    return born * (3 * leptons + 2 * quarks);
  }

  /** Returns those for stable bosons. */
  public static Corrections corrections(Parameters parameters) {
    if (KNOWN.size() > MOST_KNOWN) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(
        parameters.with(Map.of(Input.GW, SMALL_WIDTH, Input.GZ, SMALL_WIDTH)),
        WidthOfW::withWidths);
  }

  /** Does the same with the given widths in the loops, which must be small. */
  public static Corrections withWidths(Parameters parameters) {
    Program program =
        Amplitude.pack("decay of the W", "", DecayProgram::build).get(message -> {}).program();
    Settings settings =
        Model.settings(parameters, WidthScheme.COMPLEX_MASS, parameters.get(Input.MW));
    List<DD> shared = SharedSlots.of(program, program.valuesIn(settings));
    double[] outputs =
        Arrays.stream(program.main().outputs()).mapToDouble(x -> shared.get(x).hi()).toArray();
    return new Corrections(outputs[0], outputs[1], outputs[2], outputs[3]);
  }

  /** Returns the nine channels of α M_W/(12 s²) each. */
  public static double lowestOrder(Parameters parameters) {
    double cosine = parameters.get(Input.MW) / parameters.get(Input.MZ);
    return 0.75 * parameters.alpha() * parameters.get(Input.MW) / (1 - cosine * cosine);
  }
}
