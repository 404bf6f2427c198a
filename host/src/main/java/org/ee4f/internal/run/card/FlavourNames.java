package org.ee4f.internal.run.card;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.points.EventProcess;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.collision.Flavours.Member;
import org.ee4f.internal.physics.collision.History;
import org.ee4f.internal.run.setup.RunProcess;

/** Reads the process of a run, and finds the histories of a final state. */
record FlavourNames(List<Integer> codes, QuarkMixing mixing) {
  private static final int BOTTOM = 5;

  static RunProcess parse(String text, QuarkMixing mixing, FlavourSums sums) {
    String name = text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s,]+", " ");
    List<Flavours> sum = sums.named(name);
    if (!sum.isEmpty()) {
      return new RunProcess(name, sum, mixing.givenValues());
    }
    List<Integer> codes =
        name.matches("(semi)?leptonic|hadronic")
            ? FourFermions.parse(name).codes()
            : codes(name.replace("tau", "ta"), text);
    List<Flavours> components = new FlavourNames(codes, mixing).components();
    if (components.isEmpty()) {
      throw new IllegalArgumentException(
          new FlavourNames(codes, QuarkMixing.GENERIC).components().isEmpty()
              ? "e+ e- cannot make '" + text + "': the fermions are no pairs of W or Z bosons"
              : "'" + text + "' needs quark mixing: set " + String.join(", ", QuarkMixing.KEYS));
    }
    boolean isMixed = !components.get(0).history().state().codes().containsAll(codes);
    return new RunProcess(
        isMixed ? name : EventProcess.describe(codes), components, mixing.givenValues());
  }

  private static List<Integer> codes(String name, String text) {
    List<String> words = List.of(name.split(" ", -1));
    List<Integer> codes =
        words.stream().flatMap(word -> Field.ofName(word).stream()).map(Field::code).toList();
    if (words.size() != 4 || codes.size() != 4) {
      throw new IllegalArgumentException(
          "the process '"
              + text
              + "' is not supported: give leptonic, semileptonic or hadronic, one of them after ww- or all-,"
              + " ww, or four of e- mu- ta- ve vm vt u d c s and their antiparticles e+ ve~ u~ and so on");
    }
    return codes;
  }

  /** Returns one for each way to pair the fermions, with W bosons first. */
  private List<Flavours> components() {
    List<Integer> fermions = positions(1);
    List<Integer> antifermions = positions(-1);
    List<Flavours> all = new ArrayList<>();
    for (int first = 0; fermions.size() == 2 && first < 2; first++) {
      List<Integer> paired =
          Arrays.asList(
              fermions.get(0),
              antifermions.get(first),
              fermions.get(1),
              antifermions.get(1 - first));
      if (rank(fermions.get(0)) > rank(fermions.get(1))) {
        Collections.rotate(paired, 2);
      }
      ofZBosons(paired).ifPresent(all::add);
      ofWBosons(paired).ifPresent(own -> all.add(0, own));
    }
    return List.copyOf(all);
  }

  private List<Integer> positions(int sign) {
    return History.IN_ORDER.stream().filter(i -> sign * codes.get(i) > 0).toList();
  }

  /** Upper fermions come first. */
  private int rank(int position) {
    return 100 * (codes.get(position) % 2) + codes.get(position);
  }

  private Optional<Flavours> ofZBosons(List<Integer> paired) {
    List<Integer> own = paired.stream().map(codes::get).toList();
    if (own.get(0) + own.get(1) != 0 || own.get(2) + own.get(3) != 0) {
      return Optional.empty();
    }
    if (own.contains(BOTTOM)) {
      throw new IllegalArgumentException(
          "b quarks from a Z or a photon are not supported: their loops have top quarks");
    }
    return Optional.of(flavours(own, paired, new Member(own, false, 1)));
  }

  /** Mixed quarks are integrated as u d̄ and s c̄. */
  private Optional<Flavours> ofWBosons(List<Integer> paired) {
    List<Integer> own = paired.stream().map(codes::get).toList();
    WDecay positive = WDecay.of(own.get(0), -own.get(1), mixing);
    WDecay negative = WDecay.of(-own.get(3), own.get(2), mixing);
    Member only = positive.with(negative);
    List<Integer> unmixed = new ArrayList<>(own);
    if (positive.upper() != positive.lower() + 1 || negative.upper() != negative.lower() + 1) {
      unmixed = new ArrayList<>(positive.isQuark() ? List.of(2, -1) : own.subList(0, 2));
      unmixed.addAll(negative.isQuark() ? List.of(3, -4) : own.subList(2, 4));
    }
    return only.factor() > 0 ? Optional.of(flavours(unmixed, paired, only)) : Optional.empty();
  }

  private static Flavours flavours(List<Integer> integrated, List<Integer> paired, Member only) {
    List<Integer> order = History.IN_ORDER.stream().map(paired::indexOf).toList();
    return new Flavours(
        new History(new FourFermions(integrated), order), only.factor(), List.of(only));
  }
}
