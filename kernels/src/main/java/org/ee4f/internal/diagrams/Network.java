package org.ee4f.internal.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.algebra.Vector;
import org.ee4f.internal.diagrams.graph.Diagram;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.diagrams.graph.Tree;
import org.ee4f.internal.model.Field;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Species.Kind;
import org.ee4f.internal.model.Vertex;

/** A diagram as vertices whose ports are joined by numbered lines, with all momenta routed. */
final class Network {
  /** What flows into a vertex along a line, which is an external leg or has a second port. */
  record Port(int line, Field field, Momentum momentum, Optional<Tree.External> leg) {
    Port otherEnd() {
      return new Port(line, field.reversed(), momentum.times(-1), Optional.empty());
    }

    /** Returns what the Lorentz index of a vector boson is contracted with. */
    Vector vector() {
      return leg.isPresent()
          ? new Vector.Polarisation(leg.get().angle(), leg.get().square())
          : new Vector.Index(line);
    }
  }

  /** A vertex with its ports in the order of its fields. */
  record Node(Vertex vertex, List<Port> ports) {}

  final List<Node> nodes = new ArrayList<>();
  final List<Field> internalLines = new ArrayList<>();
  final List<Propagator> treePropagators = new ArrayList<>();
  final List<Propagator> loopPropagators = new ArrayList<>();
  final List<Momentum> offsets = new ArrayList<>();
  final List<Integer> masslessFermions = new ArrayList<>();

  Network(Diagram diagram) {
    List<Port> loop = new ArrayList<>();
    Momentum offset = Momentum.ZERO;
    int legs = 0;
    for (Field field : diagram.loop()) {
      List<Tree> trees = diagram.corners().get(loop.size()).trees();
      offset = offset.plus(Tree.momentumOf(trees));
      legs += Tree.legsOf(trees);
      if (field.kind() == Kind.FERMION && field.particle().mass() == Mass.ZERO) {
        masslessFermions.add(offsets.size());
      }
      offsets.add(offset);
      loopPropagators.add(new Propagator(legs, field.particle().mass()));
      loop.add(internalLine(field, Momentum.LOOP.plus(offset)));
    }
    for (int i = 0; i < diagram.corners().size(); i++) {
      List<Port> ports = attach(diagram.corners().get(i).trees());
      if (!loop.isEmpty()) {
        ports.add(loop.get((i + loop.size() - 1) % loop.size()));
        ports.add(loop.get(i).otherEnd());
      }
      addNode(diagram.corners().get(i).vertex(), ports);
    }
  }

  private Port internalLine(Field field, Momentum momentum) {
    internalLines.add(field);
    return new Port(internalLines.size() - 1, field, momentum, Optional.empty());
  }

  private List<Port> attach(List<Tree> trees) {
    List<Port> ports = new ArrayList<>();
    for (Tree tree : trees) {
      if (tree instanceof Tree.Branch branch) {
        Port port = internalLine(branch.field(), branch.momentum());
        treePropagators.add(new Propagator(branch.legs(), branch.field().particle().mass()));
        List<Port> inner = attach(branch.children());
        inner.add(port.otherEnd());
        addNode(branch.vertex(), inner);
        ports.add(port);
      } else {
        ports.add(new Port(-1, tree.field(), tree.momentum(), Optional.of((Tree.External) tree)));
      }
    }
    return ports;
  }

  private void addNode(Vertex vertex, List<Port> unordered) {
    List<Port> ports = new ArrayList<>();
    for (Field field : vertex.fields()) {
      ports.add(unordered.remove(unordered.stream().map(Port::field).toList().indexOf(field)));
    }
    nodes.add(new Node(vertex, ports));
  }

  /** Returns the vertex at the other end of a port's internal line. */
  Node across(Port port) {
    Port end = port.otherEnd();
    return nodes.stream().filter(node -> node.ports().contains(end)).findFirst().orElseThrow();
  }
}
