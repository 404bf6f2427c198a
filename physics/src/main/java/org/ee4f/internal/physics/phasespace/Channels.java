package org.ee4f.internal.physics.phasespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ee4f.internal.diagrams.Pairing;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.DiagramGenerator;
import org.ee4f.internal.diagrams.graph.Tree;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.phasespace.Cluster.Split;

/**
 * The channels of a process in the history (2, 3)(4, 5), from its tree diagrams. A diagram gives a
 * cascade of two-body splits, unless another has all its propagators and more. Each choice of
 * resonant bosons is a channel of its own, since at high energies a boson far off its shell is no
 * small tail.
 */
public final class Channels {
  private static final int ELECTRON = 1 << 1;

  private record Propagator(int legs, Mass mass) {}

  private final List<Channel> all = new ArrayList<>();
  private final Set<Mass> annihilation = EnumSet.noneOf(Mass.class);

  public Channels(Process process) {
    Map<Set<Propagator>, Split> cascades = new LinkedHashMap<>();
    for (Diagram diagram : diagrams(process)) {
      List<Tree> trees =
          diagram.corners().get(0).trees().stream().filter(tree -> tree.legs() != 1).toList();
      Split root = (Split) join(trees, Optional.empty());
      root.line().filter(mass -> mass != Mass.ZERO).ifPresent(annihilation::add);
      cascades.merge(
          propagators(root),
          root,
          (old, own) -> heavyExchanges(own) < heavyExchanges(old) ? own : old);
    }
    cascades.forEach(
        (own, root) -> {
          if (cascades.keySet().stream()
              .noneMatch(other -> other.size() > own.size() && other.containsAll(own))) {
            addChannels(root);
          }
        });
  }

  private static List<Diagram> diagrams(Process process) {
    List<Pairing> pairings = Pairing.of(process);
    return pairings.size() == 1
        ? DiagramGenerator.of(process).treeDiagrams()
        : pairings.stream()
            .filter(Pairing::joinsNeighbours)
            .flatMap(pairing -> DiagramGenerator.of(pairing.process()).treeDiagrams().stream())
            .toList();
  }

  /** The density of an exchanged photon covers that of a Z in its place. */
  private static long heavyExchanges(Split root) {
    return root.splits().stream()
        .flatMap(split -> split.exchange().stream())
        .filter(mass -> mass != Mass.ZERO)
        .count();
  }

  /** The trees meet at a vertex, on the far side of the positron. */
  private static Cluster join(List<Tree> trees, Optional<Mass> line) {
    Tree first = (trees.get(1).legs() & ELECTRON) == 0 ? trees.get(0) : trees.get(1);
    Tree second = trees.get(first.equals(trees.get(0)) ? 1 : 0);
    if ((first.legs() & ELECTRON) == 0) {
      return new Split(cluster(first), cluster(second), line, Optional.empty());
    }
    return first instanceof Tree.Branch exchanged
        ? new Split(
            join(exchanged.children(), Optional.empty()),
            cluster(second),
            Optional.empty(),
            mass(exchanged))
        : cluster(second);
  }

  private static Cluster cluster(Tree tree) {
    return tree instanceof Tree.Branch branch
        ? join(branch.children(), mass(branch))
        : new Cluster.Single(((Tree.External) tree).number());
  }

  private static Optional<Mass> mass(Tree tree) {
    return Optional.of(tree.field().particle().mass());
  }

  /** A propagator that carries the whole energy shapes no distribution. */
  private static Set<Propagator> propagators(Split root) {
    Set<Propagator> lines = new HashSet<>();
    for (Split split : root.splits()) {
      split
          .exchange()
          .ifPresent(mass -> lines.add(new Propagator(split.first().legs() | ELECTRON, Mass.ZERO)));
      if (!split.equals(root)) {
        split.line().ifPresent(mass -> lines.add(new Propagator(split.legs(), mass)));
      }
    }
    return lines;
  }

  private void addChannels(Split root) {
    List<Split> inner = root.splits().stream().skip(1).toList();
    List<Split> bosons = inner.stream().filter(Split::canResonate).toList();
    for (int chosen = (1 << bosons.size()) - 1; chosen >= (bosons.isEmpty() ? 0 : 1); chosen--) {
      Set<Split> resonant =
          Arrays.stream(PhasePoint.members(chosen))
              .mapToObj(bosons::get)
              .collect(Collectors.toSet());
      List<Split> order =
          inner.stream()
              .sorted(
                  Comparator.<Split>comparingInt(x -> Integer.bitCount(x.legs()))
                      .thenComparing(x -> !resonant.contains(x)))
              .toList();
      all.add(new Channel(root, order, resonant));
      // Below their common threshold, either of two resonances may be the one that is off shell.
      if (resonant.size() == 2) {
        all.add(new Channel(root, List.of(order.get(1), order.get(0)), resonant));
      }
    }
  }

  public List<Channel> all() {
    return List.copyOf(all);
  }

  /** Returns the massive bosons that the beams can annihilate into. */
  Set<Mass> annihilation() {
    return annihilation;
  }

  /** Returns the sets of legs that resonate in the first channel with the most resonances. */
  public List<Integer> leadingResonances() {
    Channel leading =
        Collections.max(all, Comparator.comparingInt(channel -> channel.resonant().size()));
    return leading.resonances().stream().map(Split::legs).toList();
  }

  /** Returns the fermion that an outgoing one forms its leading resonance with, or else another. */
  public int partner(int leg) {
    return leadingResonances().stream()
        .filter(legs -> (legs >> leg & 1) == 1)
        .map(legs -> Integer.numberOfTrailingZeros(legs - (1 << leg)))
        .findFirst()
        .orElse(leg ^ 1);
  }
}
