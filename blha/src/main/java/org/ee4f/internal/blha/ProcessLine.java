package org.ee4f.internal.blha;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ee4f.FourFermions;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.io.points.EventProcess;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;

/**
 * The particles of a subprocess line.
 *
 * @param codes the PDG codes in the order of the line
 * @param positions where in the line e⁺, e⁻, the fermions of the state and any photon stand
 */
record ProcessLine(
    FourFermions state, List<Integer> codes, List<Integer> positions, BeamWeights helicities) {

  /** WHIZARD's code for a photon that couples with the scheme's α, as ee4f's does. */
  private static final int OFF_SHELL_PHOTON = -2002;

  private static final Pattern PARTICLE = Pattern.compile("([-+]?\\d{1,9})(?:\\(([-+]?1)\\))?");

  /** A code with a helicity of ±1, or of 0 for the sum over both. */
  private record Particle(int code, int helicity) {}

  /** Reads single-spaced words such as {@code 11(-1) -11(1) -> 2 -1 13 -14}. */
  static ProcessLine parse(String line) throws Refusal {
    String[] sides = line.split("->", 2);
    List<Particle> incoming = particlesOf(sides[0]);
    List<Particle> outgoing = particlesOf(sides[1]);
    // The accord's first version puts the two counts ahead of all codes: 2 -> 4 -11 11 ...
    if (codesOf(incoming).equals(List.of(Process.BEAMS))
        && outgoing.size() > 3
        && outgoing.get(0).code() == outgoing.size() - 3) {
      incoming = outgoing.subList(1, 3);
      outgoing = outgoing.subList(3, outgoing.size());
    }
    Optional<EventProcess> process = EventProcess.of(codesOf(incoming), codesOf(outgoing));
    if (process.isEmpty()) {
      throw new Refusal(
          "the process "
              + EventProcess.describe(codesOf(incoming), codesOf(outgoing))
              + " is not supported; ee4f has e+ e- to four leptons or quarks u, d, c and s"
              + " that do not mix");
    }
    if (outgoing.stream().anyMatch(particle -> particle.helicity() != 0)) {
      throw new Refusal("only the beams can have a fixed helicity");
    }
    List<Integer> codes = new ArrayList<>(codesOf(incoming));
    codes.addAll(codesOf(outgoing));
    List<Integer> positions = process.get().positionsIn(codesOf(incoming), codesOf(outgoing));
    BeamWeights helicities =
        BeamWeights.of(
            incoming.get(positions.get(0)).helicity(), incoming.get(positions.get(1)).helicity());
    return new ProcessLine(process.get().finalState(), List.copyOf(codes), positions, helicities);
  }

  private static List<Particle> particlesOf(String side) throws Refusal {
    List<Particle> particles = new ArrayList<>();
    for (String word : side.strip().replace(" (", "(").split(" ", -1)) {
      Matcher match = PARTICLE.matcher(word);
      if (!match.matches()) {
        throw new Refusal(
            "a subprocess is PDG codes on both sides of one ->, and a helicity is (1) or (-1)");
      }
      int code = Integer.parseInt(match.group(1));
      int helicity = match.group(2) == null ? 0 : Integer.parseInt(match.group(2));
      particles.add(
          new Particle(code == OFF_SHELL_PHOTON ? Species.PHOTON.code() : code, helicity));
    }
    return particles;
  }

  private static List<Integer> codesOf(List<Particle> particles) {
    return particles.stream().map(Particle::code).toList();
  }

  int particles() {
    return codes.size();
  }

  boolean hasPhoton() {
    return codes.contains(Species.PHOTON.code());
  }

  /** Returns the ways in which colour can flow, each as the pairs of its quarks' positions. */
  Set<Set<Set<Integer>>> colourFlows() {
    Process process = Process.of(state.codes());
    return Pairing.of(process).stream()
        .map(
            pairing ->
                process.legs().stream()
                    .filter(leg -> leg.field().particle().colours() > 1)
                    .map(
                        leg ->
                            Set.of(
                                positions.get(leg.number()),
                                positions.get(pairing.partner(leg.number()))))
                    .collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }

  /** Returns the charges in the order of the line. Those of the beams are reversed: Σ q = 0. */
  double[] charges() {
    double[] charges = new double[particles()];
    Process.of(state)
        .legs()
        .forEach(leg -> charges[positions.get(leg.number())] = -leg.chargeInThirds() / 3.0);
    return charges;
  }
}
