package org.ee4f.internal.diagrams;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.model.FeynmanRules;
import org.ee4f.internal.model.Process;
import org.junit.jupiter.api.Test;

/** Holds the number of diagrams against section 2.2 of hep-ph/0505042. */
class CensusTest {
  private static final Process HADRONIC = Process.of(List.of(2, -1, 3, -4));

  @Test
  void treesAreCc09Cc10AndCc11() {
    assertEquals(
        9, DiagramGenerator.of(Process.of(List.of(16, -15, 13, -14))).treeDiagrams().size());
    assertEquals(
        10, DiagramGenerator.of(Process.of(List.of(2, -1, 13, -14))).treeDiagrams().size());
    assertEquals(
        10, DiagramGenerator.of(Process.of(List.of(14, -13, 1, -2))).treeDiagrams().size());
    assertEquals(11, DiagramGenerator.of(HADRONIC).treeDiagrams().size());
  }

  /** The paper counts by the legs of the vertex function, so quartic vertices add 21 "boxes". */
  @Test
  void loopsAreThePapers() {
    List<Diagram> diagrams = DiagramGenerator.of(HADRONIC).loopDiagrams();
    assertEquals(40, diagrams.stream().filter(x -> irreducibleLegs(x) == 6).count());
    assertEquals(112, diagrams.stream().filter(x -> irreducibleLegs(x) == 5).count());
    assertEquals(227, diagrams.stream().filter(x -> irreducibleLegs(x) == 4).count());
    assertEquals(227 - 21, diagrams.stream().filter(x -> x.loop().size() == 4).count());
  }

  @Test
  void backgroundFieldGaugeHasFewerBoxes() {
    List<Diagram> diagrams =
        DiagramGenerator.of(HADRONIC.with(FeynmanRules.BACKGROUND_FIELD)).loopDiagrams();
    assertEquals(220, diagrams.stream().filter(x -> irreducibleLegs(x) == 4).count());
  }

  /** Returns how many legs the one-particle irreducible part has. */
  private static int irreducibleLegs(Diagram diagram) {
    return diagram.corners().stream().mapToInt(corner -> corner.trees().size()).sum();
  }
}
