package org.ee4f.internal.cli;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ee4f.Virtual;
import org.ee4f.internal.amplitudes.regulators.MassRegulators;
import org.ee4f.internal.model.Species;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code ee4f eval} for the approximation of the loop and its regulators. */
final class LoopOptions {
  private static final Map<String, Integer> CODES =
      Species.LIGHT.stream()
          .filter(x -> x != Species.BOTTOM)
          .collect(Collectors.toMap(x -> x == Species.TAU ? "tau" : x.symbol(), Species::code));

  @Option(
      names = "--virtual",
      paramLabel = "full|dpa|dpa-real",
      description = "the complete loop or its double-pole approximation; default: full")
  private String virtual = "full";

  @Option(
      names = "--photon-mass",
      paramLabel = "GEV",
      description = "add the columns virt_mass, with masses as infrared regulators")
  private @Nullable Double photonMass;

  @Option(
      names = "--fermion-mass",
      paramLabel = "NAME=GEV",
      description = "a regulator mass of e, mu, tau, u, d, c or s; default: the paper's")
  private Map<String, Double> fermionMasses = new LinkedHashMap<>();

  Virtual virtual() {
    return Arrays.stream(Virtual.values())
        .filter(x -> x.key().equalsIgnoreCase(virtual))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "--virtual: '" + virtual + "' is none of full, dpa and dpa-real"));
  }

  /** Returns the regulators if any is given. The photon's mass is the scale by default. */
  Optional<MassRegulators> regulators(double scale, double alpha) {
    if (photonMass == null && fermionMasses.isEmpty()) {
      return Optional.empty();
    }
    Map<Integer, Double> fermions = new HashMap<>();
    fermionMasses.forEach(
        (name, mass) -> fermions.put(code(name), checked("--fermion-mass " + name, mass)));
    double photon = checked("--photon-mass", photonMass == null ? scale : photonMass);
    return Optional.of(new MassRegulators(photon, fermions, scale, alpha));
  }

  private static int code(String name) {
    Integer code = CODES.get(name.toLowerCase(Locale.ROOT));
    if (code == null) {
      throw new IllegalArgumentException(
          "--fermion-mass: '" + name + "' is none of e, mu, tau, u, d, c and s");
    }
    return code;
  }

  private static double checked(String option, double mass) {
    if (!(mass >= 1e-100 && mass <= 1e12)) {
      throw new IllegalArgumentException(
          option + ": " + mass + " is outside the range 1e-100 to 1e12");
    }
    return mass;
  }
}
