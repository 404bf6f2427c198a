package org.ee4f.internal.diagrams.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.diagrams.graph.Diagram.Corner;
import org.ee4f.internal.diagrams.graph.Tree.Branch;
import org.ee4f.internal.diagrams.graph.Tree.External;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.FeynmanRules;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.model.Vertex;

/** Finds all diagrams for some incoming particles. Sets of legs have a bit for each leg. */
public final class DiagramGenerator {
  /** The leg whose spinors fix the gauge of a photon. */
  public static final int GAUGE_LEG = 0;

  /** A vertex for some given fields, and the field that leaves it. */
  private record Exit(Vertex vertex, Field field) {}

  private final FeynmanRules rules;
  private final List<External> legs;
  private final int allLegs;
  private final Map<Integer, List<Tree>> trees = new HashMap<>();
  private final Map<Integer, List<List<Tree>>> attachments = new HashMap<>();
  private final Map<List<Field>, List<Exit>> exits = new HashMap<>();
  private final Map<List<Field>, List<Exit>> loopExits = new HashMap<>();

  /** Takes the legs in the order of their numbers. */
  public DiagramGenerator(List<External> legs, FeynmanRules rules) {
    this.rules = rules;
    this.legs = List.copyOf(legs);
    this.allLegs = (1 << legs.size()) - 1;
    for (int set = 1; set < allLegs; set++) {
      trees.put(set, findTrees(set));
    }
  }

  public static DiagramGenerator of(Process process) {
    return new DiagramGenerator(fermions(process).toList(), process.rules());
  }

  /**
   * Adds a photon of one helicity. Its polarisation is ⟨gauge|γ^μ|photon]/2 or the conjugate, which
   * has the norm |p_gauge · p_photon|.
   */
  public static DiagramGenerator withPhoton(Process process, Chirality helicity) {
    int own = process.size();
    boolean right = helicity == Chirality.RIGHT;
    External photon =
        new External(
            own,
            Species.PHOTON.field(),
            Momentum.basis(own),
            right ? GAUGE_LEG : own,
            right ? own : GAUGE_LEG);
    return new DiagramGenerator(
        Stream.concat(fermions(process), Stream.of(photon)).toList(), process.rules());
  }

  private static Stream<External> fermions(Process process) {
    return process.legs().stream().map(leg -> External.fermion(leg.number(), leg.field()));
  }

  public List<Diagram> treeDiagrams() {
    External first = legs.get(0);
    List<Diagram> diagrams = new ArrayList<>();
    for (Tree rest : trees(allLegs - first.legs())) {
      if (rest instanceof Branch branch && branch.field().equals(first.field().reversed())) {
        Corner corner = new Corner(branch.vertex(), append(branch.children(), first));
        diagrams.add(new Diagram(List.of(corner), List.of(), 1));
      }
    }
    return diagrams;
  }

  /**
   * Returns the one-loop diagrams. Left out are tadpoles and self-energies of external legs, which
   * renormalisation cancels, and loops with a scalar attached, which vanish between conserved
   * currents of massless fermions.
   */
  public List<Diagram> loopDiagrams() {
    List<Diagram> diagrams = new ArrayList<>();
    for (Field closing : Field.ALL) {
      extendLoop(List.of(), List.of(), closing, allLegs, diagrams);
    }
    return diagrams;
  }

  private List<Tree> trees(int set) {
    return trees.getOrDefault(set, List.of());
  }

  private List<Tree> findTrees(int set) {
    if (Integer.bitCount(set) == 1) {
      return List.of(legs.get(Integer.numberOfTrailingZeros(set)));
    }
    List<Tree> found = new ArrayList<>();
    for (int parts = 2; parts <= 3; parts++) {
      for (List<Tree> children : forests(set, parts)) {
        for (Exit exit : exits(children.stream().map(Tree::field).toList())) {
          found.add(new Branch(exit.field(), exit.vertex(), children));
        }
      }
    }
    return found;
  }

  /** Returns every unordered way to cover a set of legs with a number of trees. */
  private List<List<Tree>> forests(int set, int parts) {
    if (parts == 1) {
      return trees(set).stream().map(List::of).toList();
    }
    List<List<Tree>> found = new ArrayList<>();
    for (int last = (set - 1) & set; last > 0; last = (last - 1) & set) {
      if ((last & Integer.highestOneBit(set)) != 0) {
        for (Tree tree : trees(last)) {
          forests(set - last, parts - 1).forEach(others -> found.add(append(others, tree)));
        }
      }
    }
    return found;
  }

  private List<Exit> exits(List<Field> incoming) {
    return exits.computeIfAbsent(incoming, key -> exitsOf(last -> rules.vertex(append(key, last))));
  }

  private List<Exit> loopExits(List<Field> outside, Field arriving) {
    return loopExits.computeIfAbsent(
        append(outside, arriving), key -> exitsOf(last -> rules.vertex(outside, arriving, last)));
  }

  private static List<Exit> exitsOf(Function<Field, Optional<Vertex>> withLastField) {
    return Field.ALL.stream()
        .flatMap(
            field -> withLastField.apply(field.reversed()).map(x -> new Exit(x, field)).stream())
        .toList();
  }

  private static boolean isScalarPropagator(Tree tree) {
    return tree instanceof Branch && tree.field().kind() == Species.Kind.SCALAR;
  }

  private List<List<Tree>> attachments(int set) {
    return attachments.computeIfAbsent(
        set,
        key ->
            Stream.concat(forests(key, 1).stream(), forests(key, 2).stream())
                .filter(all -> all.stream().noneMatch(DiagramGenerator::isScalarPropagator))
                .toList());
  }

  /** Adds corners until no leg is left. External 0 is at the first, so no loop comes up rotated. */
  private void extendLoop(
      List<Corner> corners, List<Field> lines, Field closing, int left, List<Diagram> found) {
    Field arriving = lines.isEmpty() ? closing : lines.get(lines.size() - 1);
    if (left == 0 && arriving.equals(closing)) {
      keepOneDirection(corners, lines, found);
    }
    for (int set = left; set > 0; set = (set - 1) & left) {
      if (corners.isEmpty() && (set & 1) == 0) {
        continue;
      }
      for (List<Tree> attached : attachments(set)) {
        for (Exit exit : loopExits(attached.stream().map(Tree::field).toList(), arriving)) {
          Corner corner = new Corner(exit.vertex(), attached);
          extendLoop(
              append(corners, corner), append(lines, exit.field()), closing, left - set, found);
        }
      }
    }
  }

  /** Each loop comes up once in each direction, unless it is its own mirror image. */
  private void keepOneDirection(List<Corner> corners, List<Field> lines, List<Diagram> found) {
    int last = corners.size() - 1;
    int order =
        last >= 2
            ? Tree.legsOf(corners.get(1).trees()) - Tree.legsOf(corners.get(last).trees())
            : lines.get(0).compareTo(lines.get(last).reversed());
    if (order <= 0 && !isExternalSelfEnergy(corners)) {
      found.add(new Diagram(corners, lines, order == 0 ? 2 : 1));
    }
  }

  private boolean isExternalSelfEnergy(List<Corner> corners) {
    List<Tree> attached = corners.stream().flatMap(corner -> corner.trees().stream()).toList();
    return legs.size() > 2
        && attached.size() == 2
        && attached.stream().anyMatch(External.class::isInstance);
  }

  private static <T> List<T> append(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(element);
    return longer;
  }
}
