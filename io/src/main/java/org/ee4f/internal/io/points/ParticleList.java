package org.ee4f.internal.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ee4f.FourFermions;

/** The six or seven particles that a table names, and the ways to take them for a process. */
final class ParticleList {
  /**
   * One way.
   *
   * @param slots for each name, the place of its particle in a {@link FilePoint}
   */
  record Reading(EventProcess process, List<Integer> slots) {
    boolean isDefaultOrder() {
      return IntStream.range(0, slots.size()).allMatch(i -> slots.get(i) == i);
    }
  }

  private enum Side {
    INCOMING,
    OUTGOING,
    EITHER
  }

  /**
   * What one name says. The members of a family, such as k1 to k4, follow the order of a point.
   *
   * @param codes empty if any particle will do
   * @param number negative for a name that is not numbered
   */
  private record Clue(Set<Integer> codes, Side side, String family, int number) {
    boolean allows(int slot, int code) {
      return (codes.isEmpty() || codes.contains(code))
          && side != (slot < 2 ? Side.OUTGOING : Side.INCOMING);
    }
  }

  private static final Pattern NUMBERED = Pattern.compile("(\\D*?)(?:bar|~)?(\\d{1,2})(?:bar|~)?");
  private static final Pattern PDG_CODE = Pattern.compile("(?:pdg|pid|id|p)?([-+]?\\d{1,2})");

  private final List<String> names;
  private final List<Clue> clues;

  /** Takes keys of {@link ColumnName}. */
  ParticleList(List<String> names) {
    this.names = names;
    List<String> counted = withLettersAsNumbers(names);
    boolean arePdgCodes =
        names.stream().allMatch(PDG_CODE.asMatchPredicate())
            && names.stream().anyMatch(name -> name.contains("-"));
    clues = counted.stream().map(x -> arePdgCodes ? pdgClue(x) : clue(x, counted)).toList();
  }

  /** Beside pb, pa is a beam and no photon. And E, E.1, E.2 is a count from 0. */
  private static List<String> withLettersAsNumbers(List<String> names) {
    List<String> counted = new ArrayList<>(names);
    for (String stem : List.of("", "p", "k", "beam")) {
      char letter = 'a';
      while (names.contains(stem + "b") && counted.contains(stem + letter)) {
        counted.set(counted.indexOf(stem + letter), stem + "_" + (letter - 'a'));
        letter++;
      }
    }
    if (names.contains("") && names.contains("1")) {
      counted.set(names.indexOf(""), "0");
    }
    return counted;
  }

  private static Clue pdgClue(String name) {
    int code = Integer.parseInt(PDG_CODE.matcher(name).replaceFirst("$1"));
    return new Clue(Set.of(code), Side.EITHER, "", -1);
  }

  private static Clue clue(String name, List<String> all) {
    Matcher numbered = NUMBERED.matcher(name);
    if (!numbered.matches()) {
      return new Clue(ParticleNames.codes(name), Side.EITHER, "", -1);
    }
    String family = numbered.group(1);
    long size =
        all.stream()
            .map(NUMBERED::matcher)
            .filter(x -> x.matches() && x.group(1).equals(family))
            .count();
    boolean isFlavour = size < 6 && !family.equals("b");
    Set<Integer> codes =
        isFlavour ? ParticleNames.codes(name.replaceFirst("\\d+", "")) : Set.<Integer>of();
    Side side = codes.isEmpty() ? side(family, size) : Side.EITHER;
    return new Clue(codes, side, family, Integer.parseInt(numbered.group(2)));
  }

  private static Side side(String family, long size) {
    if (size == 4 || size == 5 || (size < 4 && family.matches("p?(f|fermion|out|final)"))) {
      return Side.OUTGOING;
    }
    return size == 2 ? Side.INCOMING : Side.EITHER;
  }

  /** Returns whether the names tell nothing but perhaps a count that rises along the row. */
  boolean isAnonymous() {
    return clues.stream().allMatch(clue -> clue.codes().isEmpty() && clue.side() == Side.EITHER)
        && IntStream.range(1, size())
            .allMatch(i -> clues.get(i - 1).number() <= clues.get(i).number());
  }

  /** Returns whether a name is unknown, or tells two like particles apart by a number alone. */
  boolean isVague() {
    return names.stream().anyMatch(name -> !name.isEmpty())
        && clues.stream()
            .anyMatch(x -> x.number() < 0 ? x.codes().isEmpty() : x.codes().size() > 1);
  }

  int size() {
    return names.size();
  }

  String name(int index) {
    return names.get(index);
  }

  /** Returns all ways, for one final state or for any. Names that fit CC11 are taken to mean it. */
  List<Reading> readings(Optional<FourFermions> state) {
    List<Reading> readings = new ArrayList<>();
    boolean hasPhoton = size() == 7;
    state
        .map(x -> List.of(EventProcess.of(x, hasPhoton)))
        .orElseGet(() -> EventProcess.all(hasPhoton))
        .forEach(process -> extend(process, new ArrayList<>(), readings));
    List<Reading> ofCc11 =
        readings.stream().filter(x -> x.process.finalState().cc11().isPresent()).toList();
    return ofCc11.isEmpty() ? readings : ofCc11;
  }

  private void extend(EventProcess process, List<Integer> slots, List<Reading> readings) {
    if (slots.size() == size()) {
      readings.add(new Reading(process, List.copyOf(slots)));
      return;
    }
    Clue clue = clues.get(slots.size());
    for (int slot = 0; slot < size(); slot++) {
      if (!slots.contains(slot)
          && clue.allows(slot, process.codes().get(slot))
          && keepsFamilyInOrder(clue, slot, slots)) {
        slots.add(slot);
        extend(process, slots, readings);
        slots.remove(slots.size() - 1);
      }
    }
  }

  private boolean keepsFamilyInOrder(Clue clue, int slot, List<Integer> slots) {
    for (int i = 0; i < slots.size(); i++) {
      Clue other = clues.get(i);
      if (clue.number() >= 0
          && other.number() >= 0
          && other.family().equals(clue.family())
          && Integer.compare(other.number(), clue.number())
              != Integer.compare(slots.get(i), slot)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return String.join(" ", names);
  }
}
