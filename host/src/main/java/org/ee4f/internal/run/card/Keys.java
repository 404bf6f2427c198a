package org.ee4f.internal.run.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ee4f.internal.io.text.Spelling;
import org.ee4f.internal.physics.analysis.PaperObservable;

/** The keys of a run card, with a dot between a table and its key. */
final class Keys {
  /** A key of any histogram, whose name is the first group. */
  static final Pattern OF_HISTOGRAM =
      Pattern.compile("histograms\\.([^.]+)\\.(of|bins|min|max|edges)");

  private static final List<String> ALL = all();

  private Keys() {}

  private static List<String> all() {
    List<String> keys =
        new ArrayList<>(
            List.of(
                "format",
                "process",
                "sqrts",
                "order",
                "scheme",
                "inputs",
                "sigma_hat",
                "width_scheme",
                "virtual",
                "ir",
                "pol_electron",
                "pol_positron",
                "precision",
                "points",
                "seed",
                "out",
                "overwrite",
                "param_card",
                "running_width_masses",
                "backend",
                "device",
                "threads",
                "batch_size",
                "mu",
                "technical_cut",
                "cuts",
                "cuts.preset",
                "cuts.fermion_beam_angle",
                "cuts.photon_beam_angle",
                "cuts.recombination_mass",
                "cuts.recombination_angle",
                "cuts.pair_mass",
                "cuts.require",
                "cuts.photon_energy"));
    keys.addAll(TechniqueKeys.KEYS);
    keys.addAll(ResummationKeys.KEYS);
    keys.addAll(ProductionKeys.KEYS);
    keys.addAll(HigherOrderKeys.KEYS);
    keys.addAll(BeamKeys.KEYS);
    keys.addAll(VariationKeys.KEYS);
    ModelInputs.KEYS.forEach(input -> keys.add("set." + input));
    for (PaperObservable observable : PaperObservable.values()) {
      for (String key : List.of("bins", "min", "max", "edges")) {
        keys.add("histograms." + observable.key() + "." + key);
      }
    }
    return List.copyOf(keys);
  }

  /**
   * Returns the key under which a value is kept: case and the kind of dash do not matter.
   *
   * @throws IllegalArgumentException naming the nearest key, if this is none
   */
  static String normalise(String typed, String source) {
    String key = typed.toLowerCase(Locale.ROOT).replace('-', '_');
    if (!ALL.contains(key) && !OF_HISTOGRAM.matcher(key).matches()) {
      throw new IllegalArgumentException(
          source + ": unknown key '" + typed + "'; did you mean " + nearest(key) + "?");
    }
    return key.equals("cuts") ? "cuts.preset" : key;
  }

  /** A right name in the wrong table is the likeliest mistake, since a table runs to the next. */
  static String nearest(String key) {
    String name = key.substring(key.lastIndexOf('.') + 1);
    List<String> misplaced =
        ALL.stream().filter(known -> known.equals(name) || known.endsWith("." + name)).toList();
    String nearest = Spelling.nearest(key, misplaced.isEmpty() ? ALL : misplaced).get(0);
    return nearest.equals(name) && !key.equals(name) ? name + ", above the first [table]" : nearest;
  }
}
