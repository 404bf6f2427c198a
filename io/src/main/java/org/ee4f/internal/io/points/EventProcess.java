package org.ee4f.internal.io.points;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.FourFermions;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Species;

/**
 * A process as an event file spells it.
 *
 * @param codes the PDG codes in the order of a {@link FilePoint}
 */
public record EventProcess(FourFermions finalState, List<Integer> codes) {
  private static final int ELECTRON = Species.ELECTRON.code();

  private static final int PHOTON = Species.PHOTON.code();
  private static final int GLUON = 21;
  private static final Map<List<Integer>, EventProcess> BY_SORTED_OUTGOING = supported();

  /** Returns the supported process with these particles in any order, if there is one. */
  public static Optional<EventProcess> of(List<Integer> incoming, List<Integer> outgoing) {
    return areBeams(incoming)
        ? Optional.ofNullable(BY_SORTED_OUTGOING.get(sorted(outgoing)))
        : Optional.empty();
  }

  /** Returns whether this is e⁺e⁻ → any four fermions, with at most one photon. */
  static boolean isFourFermions(List<Integer> incoming, List<Integer> outgoing) {
    long fermions =
        outgoing.stream()
            .map(Field.PARTICLES::get)
            .filter(x -> x != null && x.kind() == Species.Kind.FERMION)
            .count();
    return areBeams(incoming)
        && fermions == 4
        && outgoing.size() == (outgoing.contains(PHOTON) ? 5 : 4);
  }

  private static boolean areBeams(List<Integer> incoming) {
    return incoming.size() == 2 && incoming.contains(ELECTRON) && incoming.contains(-ELECTRON);
  }

  /** Returns a text such as {@code e+ e- -> W+ W-}. */
  public static String describe(List<Integer> incoming, List<Integer> outgoing) {
    return describe(incoming) + " -> " + describe(outgoing);
  }

  /** Returns the names of some PDG codes. */
  public static String describe(List<Integer> codes) {
    return codes.stream().map(EventProcess::name).collect(Collectors.joining(" "));
  }

  /** Returns the process that has a final state in its own order. */
  static EventProcess of(FourFermions state, boolean hasPhoton) {
    List<Integer> codes = new ArrayList<>(List.of(-ELECTRON, ELECTRON));
    codes.addAll(state.codes());
    codes.addAll(hasPhoton ? List.of(PHOTON) : List.of());
    return new EventProcess(state, List.copyOf(codes));
  }

  /** Returns all processes, with a photon or without. */
  static List<EventProcess> all(boolean hasPhoton) {
    return BY_SORTED_OUTGOING.values().stream()
        .filter(process -> process.codes().contains(PHOTON) == hasPhoton)
        .toList();
  }

  /** Returns where each of its particles stands among some. Identical ones keep their order. */
  public List<Integer> positionsIn(List<Integer> incoming, List<Integer> outgoing) {
    List<Integer> open = new ArrayList<>(outgoing);
    List<Integer> positions =
        new ArrayList<>(List.of(incoming.indexOf(-ELECTRON), incoming.indexOf(ELECTRON)));
    for (int code : codes.subList(incoming.size(), codes.size())) {
      positions.add(incoming.size() + open.indexOf(code));
      open.set(open.indexOf(code), 0);
    }
    return positions;
  }

  /** Returns whether the fermions are those of a final state, in any order. */
  boolean has(FourFermions state) {
    return sorted(state.codes()).equals(sorted(finalState.codes()));
  }

  static String name(int code) {
    return Field.PARTICLES.containsKey(code)
        ? Field.ofCode(code).name()
        : code == GLUON ? "g" : Integer.toString(code);
  }

  /**
   * The fermions stand in the pairs of a W⁺ and a W⁻ if they can, and otherwise in those of two Z.
   */
  private static Map<List<Integer>, EventProcess> supported() {
    List<Integer> lower =
        Stream.of(Species.DOWN, Species.STRANGE, Species.ELECTRON, Species.MUON, Species.TAU)
            .map(Species::code)
            .toList();
    List<Integer> all = lower.stream().flatMap(code -> Stream.of(code, code + 1)).toList();
    Stream<List<Integer>> charged =
        lower.stream().flatMap(a -> lower.stream().map(b -> List.of(a + 1, -a, b, -b - 1)));
    Stream<List<Integer>> neutral =
        all.stream().flatMap(a -> all.stream().map(b -> List.of(a, -a, b, -b)));
    Map<List<Integer>, EventProcess> processes = new HashMap<>();
    for (FourFermions state : Stream.concat(charged, neutral).map(FourFermions::new).toList()) {
      for (EventProcess process :
          List.of(of(state, /* hasPhoton= */ false), of(state, /* hasPhoton= */ true))) {
        processes.putIfAbsent(sorted(process.codes.subList(2, process.codes.size())), process);
      }
    }
    return processes;
  }

  private static List<Integer> sorted(List<Integer> codes) {
    List<Integer> sorted = new ArrayList<>(codes);
    sorted.sort(null);
    return sorted;
  }
}
