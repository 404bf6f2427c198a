package org.ee4f.internal.diagrams.graph;

import java.util.List;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.model.Vertex;

/**
 * A loop with trees attached to its corners, or one corner and no loop.
 *
 * @param loop line i flows from corner i to the next; empty at tree level
 * @param symmetry the number of automorphisms, by which the diagram is divided
 */
public record Diagram(List<Corner> corners, List<Field> loop, int symmetry) {
  /** A vertex and the trees that flow into it. */
  public record Corner(Vertex vertex, List<Tree> trees) {}

  /** Returns whether all lines of the loop are of one kind. */
  public boolean hasClosedLoopOf(Species.Kind kind) {
    return !loop.isEmpty() && loop.stream().allMatch(field -> field.kind() == kind);
  }
}
