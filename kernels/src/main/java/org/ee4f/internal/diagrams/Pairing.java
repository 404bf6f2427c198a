package org.ee4f.internal.diagrams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.model.FeynmanRules;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;

/**
 * One way to join the six fermions of a process into lines. Its diagrams are those of a {@link
 * Primitive}, and make a gauge-invariant set.
 *
 * @param legs the process's leg for each of the primitive's
 * @param sign that of the permutation of the fermions
 */
public record Pairing(Primitive primitive, List<Integer> legs, int sign) {

  private static final int[][] EVEN_THEN_ODD = {
    {0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {0, 2, 1}, {2, 1, 0}, {1, 0, 2}
  };

  private record Line(Leg leaving, Leg arriving) {
    boolean exists() {
      return leaving.particle() == arriving.particle()
          || leaving.particle() == arriving.particle().partner();
    }

    boolean isResolved() {
      return Math.min(leaving.number(), arriving.number()) < Process.BEAMS
          && Primitive.hasTwoChiralities(leaving.particle(), arriving.particle());
    }
  }

  /** Returns all pairings of six legs, and none if the process is forbidden. */
  public static List<Pairing> of(Process process) {
    List<Leg> leaving = process.legs().stream().filter(leg -> leg.field().anti()).toList();
    List<Leg> arriving = process.legs().stream().filter(leg -> !leg.field().anti()).toList();
    boolean isBalanced =
        leaving.size() == arriving.size()
            && process.legs().stream().mapToInt(Leg::chargeInThirds).sum() == 0;
    List<Pairing> all = new ArrayList<>();
    for (int i = 0; isBalanced && i < EVEN_THEN_ODD.length; i++) {
      int[] order = EVEN_THEN_ODD[i];
      List<Line> lines =
          IntStream.range(0, Primitive.LINES)
              .mapToObj(k -> new Line(leaving.get(k), arriving.get(order[k])))
              .toList();
      if (lines.stream().allMatch(Line::exists)) {
        all.add(of(lines, 2 * i < EVEN_THEN_ODD.length ? 1 : -1, process.rules()));
      }
    }
    return all;
  }

  /** Massless generations are alike, so the lines are sorted and each gets one of its own. */
  private static Pairing of(List<Line> lines, int sign, FeynmanRules rules) {
    Comparator<Line> order =
        Comparator.comparing((Line line) -> !line.isResolved())
            .thenComparing(line -> line.leaving.particle().inGeneration(0))
            .thenComparing(line -> line.arriving.particle().inGeneration(0));
    List<Species> species = new ArrayList<>();
    List<Integer> legs = new ArrayList<>();
    for (Line line : lines.stream().sorted(order).toList()) {
      int generation =
          (int)
                  species.stream()
                      .filter(x -> x.colours() == line.leaving.particle().colours())
                      .count()
              / 2;
      for (Leg leg : List.of(line.leaving, line.arriving)) {
        species.add(leg.particle().inGeneration(generation));
        legs.add(leg.number());
      }
    }
    int resolved = (int) lines.stream().filter(Line::isResolved).count();
    return new Pairing(
        new Primitive(List.copyOf(species), resolved, rules), List.copyOf(legs), sign);
  }

  /** Returns a process on the same legs that has this pairing alone. */
  public Process process() {
    return primitive.process(legs);
  }

  /** Returns the set of right-handed legs for a helicity of the primitive. */
  public int rightHanded(int helicity) {
    return IntStream.range(0, legs.size()).map(i -> (helicity >> (i / 2) & 1) << legs.get(i)).sum();
  }

  /** Returns the leg at the other end of a leg's line. */
  public int partner(int leg) {
    return legs.get(legs.indexOf(leg) ^ 1);
  }

  /**
   * Returns the colour sum of the product with another pairing: 3 for each closed line of quarks.
   */
  public int colours(Pairing other) {
    int factor = 1;
    int seen = 0;
    for (int i = 0; i < legs.size(); i++) {
      int start = legs.get(i);
      factor *= (seen >> start & 1) == 0 ? primitive.species().get(i).colours() : 1;
      for (int leg = start; (seen >> leg & 1) == 0; leg = other.partner(partner(leg))) {
        seen |= 1 << leg | 1 << partner(leg);
      }
    }
    return factor;
  }

  /** Returns whether a line joins the legs 2 and 3, or 4 and 5. */
  public boolean joinsNeighbours() {
    return partner(Process.BEAMS) == Process.BEAMS + 1
        || partner(Process.BEAMS + 2) == Process.BEAMS + 3;
  }
}
