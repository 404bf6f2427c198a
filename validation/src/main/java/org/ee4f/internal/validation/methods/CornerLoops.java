package org.ee4f.internal.validation.methods;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.Planner;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.validation.ReferenceSet;

/**
 * The IR-finite triangles, or boxes, of a process at one of its stored corner points.
 *
 * @param kind what makes the point a corner
 */
record CornerLoops(String name, String kind, List<Denominators> loops) {
  /** Returns both for the points with some numbers. */
  static List<CornerLoops> of(String process, IntPredicate wanted) {
    ReferenceSet corners = ReferenceSet.of(process, "corners");
    Set<List<Propagator>> loops = loops(FinalState.parse(process));
    List<CornerLoops> all = new ArrayList<>();
    for (int point : IntStream.range(0, corners.size()).filter(wanted).toArray()) {
      for (int size : List.of(3, 4)) {
        List<Denominators> finite =
            loops.stream()
                .filter(lines -> lines.size() == size)
                .map(lines -> new Denominators(lines, corners.momenta().point(point)))
                .filter(Denominators::isFinite)
                .toList();
        all.add(new CornerLoops(size == 3 ? "triangle" : "box", corners.kind(point), finite));
      }
    }
    return all;
  }

  /** Returns the triangles and boxes in the loops of a process, the boxes in every rotation. */
  private static Set<List<Propagator>> loops(FinalState state) {
    Set<List<Propagator>> loops = new LinkedHashSet<>();
    Planner.ofWPair(
            DiagramGenerator.of(Process.of(FourFermions.of(state))).loopDiagrams(), Chirality.LEFT)
        .contributions()
        .forEach(contribution -> addWithPinches(contribution.loop(), loops));
    return loops;
  }

  private static void addWithPinches(List<Propagator> lines, Set<List<Propagator>> loops) {
    if (lines.size() >= 3 && loops.add(lines)) {
      for (int i = 0; i < lines.size(); i++) {
        List<Propagator> others = new ArrayList<>(lines);
        Propagator removed = others.remove(i);
        addWithPinches(others, loops);
        if (i == 0 && lines.size() == 4) {
          others.add(removed);
          addWithPinches(List.copyOf(others), loops);
        }
      }
    }
  }
}
