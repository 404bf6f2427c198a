package org.ee4f.internal.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ee4f.internal.io.text.Lines;

/** What a title or a comment says, as in "E px py pz in GeV of e+, e-, u, d~, mu-, vm~". */
final class Prose {
  private static final List<String> COMPONENTS = List.of("e", "px", "py", "pz");
  private static final Pattern ARROW = Pattern.compile("[-=]?->|=>|>|→|\\\\to\\b|\\bto\\b");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[ ,;:|\"]+|(?<=[eE][+-])(?=[eE])");
  private static final Pattern NUMBERED_LEG = Pattern.compile("[fkp]\\d~?");

  /** After a number, the unit is that of an energy which the text quotes. */
  private static final Pattern OTHER_UNIT = Pattern.compile("(?<![\\d\\p{L}]|\\d )[kMT]eV\\b");

  private final String text;
  private final List<String> words;

  Prose(String line) {
    text = Lines.withPlainSpaces(line);
    words =
        BETWEEN_WORDS
            .splitAsStream(ARROW.matcher(text).replaceAll(" "))
            .map(word -> ColumnName.of(word).key().replace("energy", "e"))
            .filter(word -> !word.isEmpty() && !word.equals("and"))
            .toList();
  }

  /** Returns whether the particles are those of a reaction, which need not be in any order. */
  boolean hasArrow() {
    return ARROW.matcher(text).find();
  }

  /** Returns six or seven particles in a row. A name that stands over four columns counts once. */
  Optional<ParticleList> particles() {
    List<String> run = new ArrayList<>();
    for (String word : Stream.concat(words.stream(), Stream.of("")).toList()) {
      if (isParticle(word)) {
        if (run.isEmpty() || !run.get(run.size() - 1).equals(word)) {
          run.add(word);
        }
      } else if (run.size() == 6 || run.size() == 7) {
        return Optional.of(new ParticleList(run));
      } else {
        run.clear();
      }
    }
    return Optional.empty();
  }

  private static boolean isParticle(String word) {
    return !COMPONENTS.contains(word)
        && (NUMBERED_LEG.matcher(word).matches() || !ParticleNames.codes(word).isEmpty());
  }

  /** Returns the places of E, px, py and pz among four words in a row. */
  Optional<List<Integer>> components() {
    for (int i = 0; i + 4 <= words.size(); i++) {
      List<String> four = words.subList(i, i + 4);
      if (Set.copyOf(four).containsAll(COMPONENTS)) {
        return Optional.of(COMPONENTS.stream().map(four::indexOf).toList());
      }
    }
    return Optional.empty();
  }

  /** Returns a unit of energy that is not GeV. */
  Optional<String> otherUnit() {
    Matcher unit = OTHER_UNIT.matcher(text);
    return unit.find() ? Optional.of(unit.group()) : Optional.empty();
  }
}
