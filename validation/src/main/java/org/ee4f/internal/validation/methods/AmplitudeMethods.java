package org.ee4f.internal.validation.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ee4f.FourFermions;
import org.ee4f.Input;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.SpinorStrategy;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.Method.MassShell;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.model.FeynmanRules;
import org.ee4f.internal.model.HeavyParticles;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Columns;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.validation.ReferenceSet;

/** Compares whole one-loop amplitudes by two methods, in double-double. */
record AmplitudeMethods(String process, Supplier<Backend> backends, Consumer<String> messages) {
  private static final double AGREEMENT = 1e-9;

  /** The coupling and the widths are divided by this, to read off the order in α. */
  private static final double WEAKER = 32;

  List<Finding> withTenElements() {
    return compare(
        "ten matrix elements",
        FeynmanRules.STANDARD,
        new Method(SpinorStrategy.TEN_ELEMENTS, MassShell.EXPANDED, HeavyParticles.STABLE));
  }

  List<Finding> inBackgroundField() {
    return compare("background-field gauge", FeynmanRules.BACKGROUND_FIELD, Method.USUAL);
  }

  private List<Finding> compare(String name, FeynmanRules rules, Method method) {
    ReferenceSet bulk = ReferenceSet.of(process, "bulk");
    ReferenceSet corners = ReferenceSet.of(process, "corners");
    List<double[]> points = new ArrayList<>(points(bulk));
    points.addAll(points(corners));
    double[] usual = ratios(Method.USUAL, Parameters.PAPER, points);
    double[] other = ratios(rules, method, Parameters.PAPER, points);
    String what = name + " against the usual method, virt/born on " + points.size() + " points";
    return List.of(new Finding(what, largestDifference(usual, other), AGREEMENT));
  }

  /** Near the resonance, a difference of O(αⁿ) shrinks by WEAKER^n, up to logarithms of Γ. */
  List<Finding> withExactRenormalisation() {
    Parameters paper = Parameters.PAPER;
    Parameters weak =
        paper.with(
            Map.of(
                Input.GF, paper.get(Input.GF) / WEAKER,
                Input.GW, paper.get(Input.GW) / WEAKER,
                Input.GZ, paper.get(Input.GZ) / WEAKER));
    double[] exact = ratios(with(MassShell.COMPLEX), paper, onTheFlank(paper));
    double[] exactWeak = ratios(with(MassShell.COMPLEX), weak, onTheFlank(weak));
    List<Finding> findings = new ArrayList<>();
    for (MassShell shell : List.of(MassShell.EXPANDED, MassShell.EXPANDED_WITHOUT_CONSTANT)) {
      double difference = largestDifference(exact, ratios(with(shell), paper, onTheFlank(paper)));
      double smaller = largestDifference(exactWeak, ratios(with(shell), weak, onTheFlank(weak)));
      double order = Math.log(difference / smaller) / Math.log(WEAKER);
      int expected = shell == MassShell.EXPANDED ? 2 : 1;
      String what =
          String.format(
              Locale.ROOT,
              "exact less simplified%s is %.1e of born near the resonance, of order alpha^%.2f; distance from %d",
              expected == 2 ? "" : " without c_T^W",
              difference,
              order,
              expected);
      findings.add(new Finding(what, Math.abs(order - expected), 0.25));
    }
    return findings;
  }

  /**
   * Returns a point at 200 GeV with both W masses half a width above the peak, where the real and
   * the imaginary part of δμ_W² both count.
   */
  private static List<double[]> onTheFlank(Parameters parameters) {
    double mass = parameters.get(Input.MW) + parameters.get(Input.GW) / 2;
    double energy = 100;
    double momentum = Math.sqrt(energy * energy - mass * mass);
    double[] point = Arrays.copyOf(new double[] {energy, 0, 0, energy, energy, 0, 0, -energy}, 24);
    for (int fermion = 0; fermion < 4; fermion++) {
      // The W⁺ flies along (0.6, 0, 0.8), and each fermion has these components in its W's frame.
      int flight = fermion < 2 ? 1 : -1;
      double half = (fermion % 2 == 0 ? mass : -mass) / 2;
      double along = half * 0.6;
      double inPlane = half * (fermion < 2 ? 0.48 : -0.64);
      double boosted = (energy * along + flight * momentum * mass / 2) / mass;
      point[8 + 4 * fermion] = energy / 2 + flight * momentum * along / mass;
      point[9 + 4 * fermion] = 0.6 * boosted + 0.8 * inPlane;
      point[10 + 4 * fermion] = half * (fermion < 2 ? 0.64 : 0.48);
      point[11 + 4 * fermion] = 0.8 * boosted - 0.6 * inPlane;
    }
    return List.<double[]>of(point);
  }

  private static Method with(MassShell shell) {
    return new Method(SpinorStrategy.ONE_ELEMENT, shell, HeavyParticles.STABLE);
  }

  private static List<double[]> points(ReferenceSet set) {
    Momenta momenta = set.momenta();
    return IntStream.range(0, set.size()).mapToObj(momenta::point).toList();
  }

  private double[] ratios(Method method, Parameters parameters, List<double[]> points) {
    return ratios(FeynmanRules.STANDARD, method, parameters, points);
  }

  /** Returns virt_L/born and virt_R/born of each point. */
  private double[] ratios(
      FeynmanRules rules, Method method, Parameters parameters, List<double[]> points) {
    Settings settings = Model.settings(parameters, WidthScheme.COMPLEX_MASS, 100);
    try (Loader loader = new Loader(backends.get())) {
      Process own = Process.of(FourFermions.parse(process)).with(rules);
      Engine engine = new Engine(loader, own, method, settings, messages);
      double[][] out =
          engine.run(Amplitude.LOOP, Precision.DOUBLE_DOUBLE, Columns.of(points), points.size());
      double[] ratios = new double[2 * points.size()];
      for (int i = 0; i < points.size(); i++) {
        double born = Output.BORN_LEFT.in(out)[i] + Output.BORN_RIGHT.in(out)[i];
        ratios[2 * i] = Output.VIRT_LEFT.in(out)[i] / born;
        ratios[2 * i + 1] = Output.VIRT_RIGHT.in(out)[i] / born;
      }
      return ratios;
    }
  }

  private static double largestDifference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
  }
}
