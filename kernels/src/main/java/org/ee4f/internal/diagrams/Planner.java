package org.ee4f.internal.diagrams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.Fraction;
import org.ee4f.internal.diagrams.Network.Node;
import org.ee4f.internal.diagrams.Network.Port;
import org.ee4f.internal.diagrams.Plan.Contribution;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.Plan.Weight;
import org.ee4f.internal.diagrams.algebra.LoopIntegrand;
import org.ee4f.internal.diagrams.algebra.Numerator;
import org.ee4f.internal.diagrams.algebra.Term;
import org.ee4f.internal.diagrams.algebra.Vector;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.diagrams.graph.Tree;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Coupling;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Species.Kind;

/**
 * Applies the Feynman rules, and merges diagrams into a {@link Plan}. Open fermion lines must join
 * the same legs in all diagrams, as they do within a {@link Pairing}, so that there are no relative
 * signs.
 */
public final class Planner {
  private record Shared(List<Propagator> loop, Numerator numerator) {}

  private final Map<LoopIntegrand, List<LoopIntegrand.Part>> numerators = new HashMap<>();
  private final Map<Shared, Map<List<Propagator>, Coupling>> merged = new LinkedHashMap<>();

  private Planner() {}

  /** Returns the sum of some diagrams of CC11, where a W makes each outgoing pair left-handed. */
  public static Plan ofWPair(List<Diagram> diagrams, Chirality electron) {
    return plan(diagrams, leg -> leg == 0 ? electron : Chirality.LEFT);
  }

  /** The chirality of a fermion line is looked up by the number of its incoming antifermion. */
  public static Plan plan(List<Diagram> diagrams, IntFunction<Chirality> chiralities) {
    Planner planner = new Planner();
    diagrams.forEach(diagram -> planner.add(diagram, chiralities));
    List<Contribution> contributions = new ArrayList<>();
    planner.merged.forEach(
        (shared, couplings) -> {
          List<Weight> weights = new ArrayList<>();
          couplings.forEach((propagators, sum) -> weights.add(new Weight(sum, propagators)));
          weights.removeIf(weight -> weight.coupling().isZero());
          if (!weights.isEmpty()) {
            contributions.add(new Contribution(shared.loop(), shared.numerator(), weights));
          }
        });
    return new Plan(contributions);
  }

  private void add(Diagram diagram, IntFunction<Chirality> chiralities) {
    Network network = new Network(diagram);
    Coupling common = scalarFactor(diagram, network);
    for (FermionLines.Product fermions : FermionLines.read(network, chiralities)) {
      Coupling coupling = common.times(fermions.coupling());
      if (coupling.isZero()) {
        continue;
      }
      List<List<Term>> factors = new ArrayList<>(List.of(List.of(Term.of(fermions.chains()))));
      network.nodes.forEach(node -> factors.add(lorentzStructure(node)));
      LoopIntegrand integrand =
          new LoopIntegrand(factors, network.offsets, total(diagram), network.masslessFermions);
      for (LoopIntegrand.Part part : numerators.computeIfAbsent(integrand, LoopIntegrand::reduce)) {
        if (!part.numerator().isZero()) {
          merge(network, part, coupling);
        }
      }
    }
  }

  private void merge(Network network, LoopIntegrand.Part part, Coupling coupling) {
    Fraction scale = Fraction.from(part.numerator().commonFactor());
    List<Propagator> loop = part.lines().stream().map(network.loopPropagators::get).toList();
    merged
        .computeIfAbsent(
            new Shared(loop, part.numerator().over(scale.doubleValue())),
            key -> new LinkedHashMap<>())
        .merge(
            network.treePropagators,
            coupling.times(scale.getNumerator()).over(scale.getDenominator()),
            Coupling::plus);
  }

  private static Momentum total(Diagram diagram) {
    return Tree.momentumOf(diagram.corners().stream().flatMap(x -> x.trees().stream()).toList());
  }

  /** The diagram is i·M, a vertex has i, a propagator i or −i, and the loop measure i. */
  private static Coupling scalarFactor(Diagram diagram, Network network) {
    Coupling factor = diagram.loop().isEmpty() ? Coupling.ONE.over(Coupling.I) : Coupling.ONE;
    for (Field line : network.internalLines) {
      factor = factor.times(Coupling.I).times(line.kind() == Kind.VECTOR ? -1 : 1);
    }
    for (Node node : network.nodes) {
      boolean chiral = node.vertex().shape().hasFermions();
      factor = factor.times(Coupling.I).times(chiral ? Coupling.ONE : node.vertex().coupling());
    }
    if (diagram.hasClosedLoopOf(Kind.FERMION) || diagram.hasClosedLoopOf(Kind.GHOST)) {
      factor = factor.times(-diagram.loop().get(0).particle().colours());
    }
    return factor.over(diagram.symmetry());
  }

  private static List<Term> lorentzStructure(Node node) {
    List<Port> ports = node.ports();
    List<Vector> v = ports.stream().map(Port::vector).toList();
    return switch (node.vertex().shape()) {
      case VVVV ->
          List.of(
              Term.dots(2, v.get(0), v.get(1), v.get(2), v.get(3)),
              Term.dots(-1, v.get(0), v.get(3), v.get(1), v.get(2)),
              Term.dots(-1, v.get(0), v.get(2), v.get(1), v.get(3)));
      case VVV ->
          List.of(
              Term.dots(1, v.get(0), v.get(1), v.get(2), difference(ports, 0, 1)),
              Term.dots(1, v.get(1), v.get(2), v.get(0), difference(ports, 1, 2)),
              Term.dots(1, v.get(2), v.get(0), v.get(1), difference(ports, 2, 0)));
      case VVSS, VVS -> List.of(Term.dots(1, v.get(0), v.get(1)));
      case VSS -> List.of(Term.dots(1, v.get(0), difference(ports, 1, 2)));
      case VGG -> List.of(Term.dots(1, v.get(0), new Vector.Flow(ports.get(1).momentum())));
      case VFF, SFF, SSS, SSSS, SGG -> List.of(Term.dots(1));
      case BACKGROUND_VVV -> {
        Vector k = new Vector.Flow(ports.get(0).momentum());
        yield List.of(
            Term.dots(1, v.get(1), v.get(2), v.get(0), difference(ports, 1, 2)),
            Term.dots(2, v.get(0), v.get(1), v.get(2), k),
            Term.dots(-2, v.get(2), v.get(0), v.get(1), k));
      }
      case BACKGROUND_VVVV ->
          List.of(
              Term.dots(1, v.get(0), v.get(1), v.get(2), v.get(3)),
              Term.dots(2, v.get(0), v.get(2), v.get(1), v.get(3)),
              Term.dots(-2, v.get(0), v.get(3), v.get(1), v.get(2)));
      case BACKGROUND_PAIRS -> List.of(Term.dots(1, v.get(0), v.get(1), v.get(2), v.get(3)));
    };
  }

  private static Vector difference(List<Port> ports, int first, int second) {
    return new Vector.Flow(ports.get(first).momentum().minus(ports.get(second).momentum()));
  }
}
