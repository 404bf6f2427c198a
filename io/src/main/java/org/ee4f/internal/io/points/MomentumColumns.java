package org.ee4f.internal.io.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The four columns of one particle.
 *
 * @param particle what their names have in common; it may be empty
 * @param cells the places of E, px, py and pz in a row
 */
record MomentumColumns(String particle, List<Integer> cells) {
  /** In a form, * is the particle and ? the axis. */
  private static final List<String> LETTERED = List.of("p?*", "*p?", "*?", "p*?", "?*", "k?*");

  private static final List<String> NUMBERED = List.of("*?", "*p?", "p?*");
  private static final List<String> ENERGIES =
      List.of(
          "e*", "*e", "energy*", "*energy", "en*", "*en", "pe*", "*pe", "p*e", "p0*", "*p0", "*0",
          "p*0", "k0*", "t*", "*t");

  /** The momenta of bosons and sums stand beside those of a point. */
  private static final String COMPOSITE = "p?(w([+pm-]|plus|minus|\\d)?|ww|z|total|tot|sum|cms?)";

  /** Bounds the search for what all names share. */
  private static final int LONGEST_SHARED = 40;

  /** Returns the particles whose axes are called x, y and z, in the order of their columns. */
  static List<MomentumColumns> lettered(List<String> keys) {
    return find(keys, LETTERED, "xyz");
  }

  /** The same for components that are counted from 0, the energy. */
  static List<MomentumColumns> numbered(List<String> keys) {
    return find(keys, NUMBERED, "123");
  }

  /** The form that explains most columns goes first, and the others take what it leaves. */
  private static List<MomentumColumns> find(List<String> keys, List<String> forms, String axes) {
    Comparator<String> byYield =
        Comparator.comparingInt(form -> -inForm(keys, form, axes, new HashSet<>()).size());
    Set<Integer> used = new HashSet<>();
    List<MomentumColumns> found = new ArrayList<>();
    for (String form : forms.stream().sorted(byYield).toList()) {
      found.addAll(inForm(keys, form, axes, used));
    }
    found.sort(Comparator.comparingInt(columns -> Collections.min(columns.cells)));
    return withoutSharedWords(withoutDashes(found)).stream()
        .filter(x -> !x.particle.matches(COMPOSITE))
        .toList();
  }

  private static List<MomentumColumns> inForm(
      List<String> keys, String form, String axes, Set<Integer> used) {
    String[] around = form.replace('?', axes.charAt(0)).split("\\*", -1);
    List<MomentumColumns> found = new ArrayList<>();
    for (String key : keys) {
      int end = key.length() - around[1].length();
      if (end < around[0].length() || !key.startsWith(around[0]) || !key.endsWith(around[1])) {
        continue;
      }
      String particle = key.substring(around[0].length(), end);
      List<Integer> cells = new ArrayList<>();
      for (int i = 0; i < axes.length(); i++) {
        cells.add(unused(keys, form.replace('?', axes.charAt(i)).replace("*", particle), used));
      }
      if (!cells.contains(-1)) {
        cells.add(0, energy(keys, particle, axes.equals("xyz"), used));
      }
      if (!cells.contains(-1) && Set.copyOf(cells).size() == 4) {
        used.addAll(cells);
        found.add(new MomentumColumns(particle, List.copyOf(cells)));
      }
    }
    return found;
  }

  /** E1 may stand beside p1x, and Eu beside pux. */
  private static int energy(
      List<String> keys, String particle, boolean isLettered, Set<Integer> used) {
    return Stream.of(particle, isLettered ? particle.replaceFirst("^[pk](?=.)", "") : particle)
        .flatMap(name -> ENERGIES.stream().map(form -> form.replace("*", name)))
        .map(key -> unused(keys, key, used))
        .filter(cell -> cell >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static int unused(List<String> keys, String key, Set<Integer> used) {
    return IntStream.range(0, keys.size())
        .filter(cell -> keys.get(cell).equals(key) && !used.contains(cell))
        .findFirst()
        .orElse(-1);
  }

  /** A dash that all names have joins them to the component, and is no charge. */
  private static List<MomentumColumns> withoutDashes(List<MomentumColumns> found) {
    int front = found.stream().allMatch(x -> x.particle.matches("-.+")) ? 1 : 0;
    int back = found.stream().allMatch(x -> x.particle.matches(".+-")) ? 1 : 0;
    return trimmed(found, front, back);
  }

  /** Drops what all names start or end with, as in reco_u_p4.fX, if more of them are known then. */
  private static List<MomentumColumns> withoutSharedWords(List<MomentumColumns> found) {
    List<String> names = found.stream().map(MomentumColumns::particle).toList();
    int shortest = names.stream().mapToInt(String::length).min().orElse(0);
    int room = Math.min(shortest, LONGEST_SHARED);
    List<MomentumColumns> best = found;
    long needed = countKnown(found) + 1;
    for (int front = 0; front < room && shareStart(names, front); front++) {
      for (int back = 0; front + back < room && shareEnd(names, back); back++) {
        List<MomentumColumns> shorter = trimmed(found, front, back);
        if (countKnown(shorter) >= needed) {
          best = shorter;
          needed = countKnown(shorter);
        }
      }
    }
    return best;
  }

  private static boolean shareStart(List<String> names, int length) {
    return names.stream().map(x -> x.substring(0, length)).distinct().count() == 1;
  }

  private static boolean shareEnd(List<String> names, int length) {
    return names.stream().map(x -> x.substring(x.length() - length)).distinct().count() == 1;
  }

  private static long countKnown(List<MomentumColumns> found) {
    return found.stream()
        .filter(x -> x.particle.matches("\\d+") || !ParticleNames.codes(x.particle).isEmpty())
        .count();
  }

  private static List<MomentumColumns> trimmed(List<MomentumColumns> found, int front, int back) {
    return found.stream()
        .map(
            x ->
                new MomentumColumns(
                    x.particle.substring(front, x.particle.length() - back), x.cells))
        .toList();
  }
}
