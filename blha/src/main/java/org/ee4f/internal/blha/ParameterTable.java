package org.ee4f.internal.blha;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.io.slha.ParamCard;

/** The inputs as {@code OLP_SetParameter} changes them, one at a time. It wins over a card. */
final class ParameterTable {
  private static final Map<Input, String> NAMES =
      new EnumMap<>(
          Map.of(
              Input.GF, "Gf",
              Input.MW, "mass(24)",
              Input.GW, "width(24)",
              Input.MZ, "mass(23)",
              Input.GZ, "width(23)",
              Input.MH, "mass(25)",
              Input.GH, "width(25)",
              Input.MT, "mass(6)",
              Input.GT, "width(6)"));

  /** The names that generators use for OpenLoops. */
  private static final Map<String, String> ALIASES = Map.of("gmu", "gf", "alpha_qed", "alpha");

  /** The heaviest external fermion, in GeV, whose mass is kept in logarithms alone. */
  private static final double LIGHT = 2;

  /** A value that follows from the others counts as set if it agrees this well. */
  private static final double AGREEMENT = 1e-6;

  private final Map<Input, Double> given = new EnumMap<>(Input.class);
  private final Map<Input, Double> fromCard = new EnumMap<>(Input.class);
  private final Map<Integer, Double> lightMasses = new TreeMap<>();
  private final Set<String> told = new HashSet<>();
  private final Consumer<String> messages;
  private WeakInputs weak = WeakInputs.NONE;
  private OptionalDouble regulatorScale = OptionalDouble.empty();

  ParameterTable(Consumer<String> messages) {
    this.messages = messages;
  }

  void take(ParamCard card) {
    fromCard.putAll(card.values(given.keySet(), messages));
  }

  void dropCard() {
    fromCard.clear();
  }

  /**
   * Returns whether the value is in use, as far as the subprocesses known so far tell. One that is
   * out of range throws.
   */
  boolean set(String name, double real, double imaginary, Collection<Subprocess> known) {
    String plain = name.replaceAll("\\s", "").replace("(-", "(").toLowerCase(Locale.ROOT);
    String key = ALIASES.getOrDefault(plain, plain);
    for (Input input : Input.values()) {
      if (key.equals(input.key()) || key.equalsIgnoreCase(NAMES.get(input))) {
        checkReal(name, imaginary);
        checkRange(input, real);
        given.put(input, real);
        return input != Input.GF || schemes(known).stream().anyMatch(this::usesFermiConstant);
      }
    }
    if (key.equals("alpha")) {
      weak = new WeakInputs(within(name, real, imaginary, 1e-4, 1), weak.sine2());
      return schemes(known).stream().anyMatch(this::usesAlpha);
    }
    if (key.equals("sw2")) {
      weak = new WeakInputs(weak.alpha(), within(name, real, imaginary, 1e-3, 0.999));
      return schemes(known).stream().anyMatch(this::usesSine2);
    }
    if (key.equals("mureg")) {
      regulatorScale = within(name, real, imaginary, 1e-12, 1e12);
      return true;
    }
    if (key.matches("mass\\(([1-4]|1[135])\\)")) {
      int code = Integer.parseInt(key.replaceAll("\\D", ""));
      boolean listed = known.stream().anyMatch(subprocess -> subprocess.massive().contains(code));
      if (listed) {
        within(name, real, imaginary, 0, LIGHT);
      }
      lightMasses.put(code, real);
      return listed || known.isEmpty() || real == 0 || ignoreMass(code);
    }
    if (key.matches("(mass|width)\\(([1-5]|1[1-6]|2[12])\\)")) {
      return (real == 0 && imaginary == 0) || ignore(name, "ee4f has 0 for it");
    }
    return ignore(
        name,
        key.matches("alpha_?s")
            ? "no amplitude has a gluon"
            : "the inputs are " + String.join(", ", NAMES.values()));
  }

  private static List<CouplingScheme> schemes(Collection<Subprocess> known) {
    return known.isEmpty()
        ? List.of(CouplingScheme.FREE)
        : known.stream().map(subprocess -> subprocess.machine().couplings()).distinct().toList();
  }

  private static OptionalDouble within(
      String name, double real, double imaginary, double least, double most) {
    checkReal(name, imaginary);
    if (!(real >= least && real <= most)) {
      throw new IllegalArgumentException(
          name + " = " + real + " is outside the range " + least + " to " + most);
    }
    return OptionalDouble.of(real);
  }

  private static void checkReal(String name, double imaginary) {
    if (imaginary != 0) {
      throw new IllegalArgumentException(name + " must be real; a width is set by itself");
    }
  }

  /** M_W &lt; M_Z need not hold until both are set, so the other mass is moved out of the way. */
  private static void checkRange(Input input, double value) {
    Map<Input, Double> trial = new EnumMap<>(Map.of(Input.MW, 10.0, Input.MZ, 1000.0));
    trial.put(input, value);
    Parameters.PAPER.with(trial);
  }

  private Map<Input, Double> inputs(CouplingScheme scheme) {
    Map<Input, Double> inputs = new EnumMap<>(fromCard);
    inputs.putAll(given);
    return weak.complete(inputs, scheme);
  }

  Parameters current(CouplingScheme scheme) {
    return Parameters.PAPER.with(inputs(scheme));
  }

  /** Returns the scale of dimensional regularisation, if it is set apart from each point's μ. */
  OptionalDouble regulatorScale() {
    return regulatorScale;
  }

  /** Returns the masses of a subprocess's fermions in the order of its line. */
  double[] masses(Subprocess subprocess) {
    List<Integer> codes = subprocess.process().codes();
    double[] masses = new double[codes.size()];
    for (int k = 0; k < masses.length; k++) {
      int code = Math.abs(codes.get(k));
      double mass = lightMasses.getOrDefault(code, 0.0);
      if (mass != 0 && (subprocess.massive().contains(code) || ignoreMass(code))) {
        masses[k] = within("mass(" + code + ")", mass, 0, 0, LIGHT).getAsDouble();
      }
    }
    return masses;
  }

  /** Tells of what is at odds only once all inputs are set. */
  void review(CouplingScheme scheme) {
    usesFermiConstant(scheme);
    usesAlpha(scheme);
    usesSine2(scheme);
    boolean hasWidth = given.containsKey(Input.GW) || fromCard.containsKey(Input.GW);
    if (!hasWidth && !current(scheme).equals(Parameters.PAPER)) {
      double width = Parameters.PAPER.get(Input.GW);
      tellOnce("width(24)", "width(24) stays at " + width + " GeV although other inputs changed");
    }
  }

  private boolean usesFermiConstant(CouplingScheme scheme) {
    Double wanted = given.get(Input.GF);
    return wanted == null
        || agrees("Gf", OptionalDouble.of(wanted), inputs(scheme).getOrDefault(Input.GF, wanted));
  }

  private boolean usesAlpha(CouplingScheme scheme) {
    return agrees("alpha", weak.alpha(), WeakInputs.alphaOf(inputs(scheme)));
  }

  private boolean usesSine2(CouplingScheme scheme) {
    return agrees("sw2", weak.sine2(), WeakInputs.sine2Of(inputs(scheme)));
  }

  private boolean agrees(String name, OptionalDouble wanted, double actual) {
    return wanted.isEmpty()
        || Math.abs(actual / wanted.getAsDouble() - 1) < AGREEMENT
        || ignore(name, "in this scheme it follows from the other inputs, which give " + actual);
  }

  private boolean ignoreMass(int code) {
    return ignore("mass(" + code + ")", "MassiveParticles does not list " + code);
  }

  /** Returns false, for a value that is not in use. */
  private boolean ignore(String name, String reason) {
    tellOnce(name, name + " is ignored: " + reason);
    return false;
  }

  private void tellOnce(String name, String message) {
    if (told.add(name.toLowerCase(Locale.ROOT))) {
      messages.accept(message);
    }
  }

  /** Returns a line of name, real part and imaginary part for each input, and for α. */
  String print(Collection<Subprocess> known) {
    Parameters parameters = current(schemes(known).get(0));
    StringBuilder text = new StringBuilder();
    NAMES.forEach((input, name) -> text.append(name + " " + parameters.get(input) + " 0\n"));
    lightMasses.forEach(
        (code, mass) -> {
          if (known.stream().anyMatch(subprocess -> subprocess.massive().contains(code))) {
            text.append("mass(" + code + ") " + mass + " 0\n");
          }
        });
    return text + "alpha " + parameters.alpha() + " 0\n";
  }
}
