package org.ee4f.internal.diagrams;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.FeynmanRules;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;

/**
 * Three fermion lines of different flavours, with all legs incoming. Line k leaves at leg 2k and
 * arrives from leg 2k + 1. Every {@link Pairing} of every final state is a crossing of one of
 * these. A helicity has a bit for each line that is right-handed.
 *
 * @param resolved how many of the first lines have a beam and two chiralities, which results keep
 *     apart
 */
public record Primitive(List<Species> species, int resolved, FeynmanRules rules) {
  public static final int LINES = 3;

  /** Returns whether a line can be right-handed: it has a charge, and keeps its flavour. */
  static boolean hasTwoChiralities(Species leaving, Species arriving) {
    return leaving == arriving && leaving.chargeInThirds() != 0;
  }

  /** Returns the helicities whose amplitude does not vanish. */
  public List<Integer> helicities() {
    int free =
        IntStream.range(0, LINES)
            .filter(k -> hasTwoChiralities(species.get(2 * k), species.get(2 * k + 1)))
            .map(k -> 1 << k)
            .sum();
    return IntStream.range(0, 1 << LINES).filter(bits -> (bits & ~free) == 0).boxed().toList();
  }

  /** Returns how many sums of helicities there are. The first helicities have their own numbers. */
  public int sums() {
    return 1 << resolved;
  }

  /** Returns the loop diagrams of each of the {@link #helicities}. */
  public List<Plan> loops() {
    List<Diagram> diagrams =
        DiagramGenerator.of(process(IntStream.range(0, 2 * LINES).boxed().toList())).loopDiagrams();
    return helicities().parallelStream()
        .map(bits -> Planner.plan(diagrams, leg -> Chirality.ofBit(bits, leg / 2)))
        .toList();
  }

  /** Returns the process in which the legs have other numbers. */
  Process process(List<Integer> numbers) {
    return new Process(
        IntStream.range(0, 2 * LINES)
            .mapToObj(i -> new Leg(numbers.get(i), new Field(species.get(i), i % 2 == 0)))
            .sorted(Comparator.comparingInt(Leg::number))
            .toList(),
        rules);
  }

  /** Returns words such as "muon, up-down, muon neutrino-muon". */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner(", ");
    for (int k = 0; k < LINES; k++) {
      Stream<String> ends =
          species.subList(2 * k, 2 * k + 2).stream().distinct().map(Species::name);
      lines.add(ends.collect(Collectors.joining("-", k < resolved ? "polarised " : "", "")));
    }
    return lines.toString().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
