package org.ee4f.internal.diagrams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ee4f.internal.diagrams.Network.Node;
import org.ee4f.internal.diagrams.Network.Port;
import org.ee4f.internal.diagrams.algebra.Chain;
import org.ee4f.internal.diagrams.algebra.Vector;
import org.ee4f.internal.diagrams.graph.Tree.External;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Coupling;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Vertex;

/** Reads the fermion lines of a diagram against their arrows. */
final class FermionLines {
  /** Chains of definite chirality, and the product of their couplings and mass factors. */
  record Product(Coupling coupling, List<Chain> chains) {
    Product times(Product other) {
      List<Chain> all = new ArrayList<>(chains);
      all.addAll(other.chains);
      return new Product(coupling.times(other.coupling), all);
    }
  }

  private static final int BOSON = 0;
  private static final int LEAVING = 1;
  private static final int ARRIVING = 2;

  private final Network network;
  private final List<Node> unread = new ArrayList<>();

  private FermionLines(Network network) {
    this.network = network;
    network.nodes.stream().filter(x -> x.vertex().shape().hasFermions()).forEach(unread::add);
  }

  /**
   * Returns the terms of the product of all lines.
   *
   * @param chiralities gives that of an open line's incoming antifermion, by the number of its leg
   */
  static List<Product> read(Network network, IntFunction<Chirality> chiralities) {
    FermionLines lines = new FermionLines(network);
    lines.unread.sort(
        Comparator.comparingInt(x -> start(x).map(External::number).orElse(Integer.MAX_VALUE)));
    List<Product> products = List.of(new Product(Coupling.ONE, List.of()));
    while (!lines.unread.isEmpty()) {
      List<Product> terms = lines.readNext(chiralities);
      products = products.stream().flatMap(x -> terms.stream().map(x::times)).toList();
    }
    return products;
  }

  private static Optional<External> start(Node node) {
    return node.ports().get(LEAVING).leg();
  }

  private List<Product> readNext(IntFunction<Chirality> chiralities) {
    Node first = unread.get(0);
    List<Product> terms = new ArrayList<>();
    for (Chirality chirality : Chirality.values()) {
      if (start(first).map(leg -> chiralities.apply(leg.number()) == chirality).orElse(true)) {
        new Line(first, chirality, terms).read(first, Coupling.ONE, List.of());
      }
    }
    return terms;
  }

  /** One line with a chirality at its start. */
  private final class Line {
    private final Node first;
    private final Chirality chirality;
    private final List<Product> terms;

    Line(Node first, Chirality chirality, List<Product> terms) {
      this.first = first;
      this.chirality = chirality;
      this.terms = terms;
    }

    /** The projector of a vertex stands to its right, and each Dirac matrix flips it. */
    void read(Node node, Coupling before, List<Vector> left) {
      unread.remove(node);
      List<Vector> slashed =
          node.vertex().shape() == Vertex.Shape.VFF
              ? extended(left, node.ports().get(BOSON).vector())
              : left;
      Chirality projector = slashed.size() % 2 == 1 ? chirality : chirality.flipped();
      Coupling coupling = before.times(node.vertex().coupling(projector));
      Port arriving = node.ports().get(ARRIVING);
      if (arriving.leg().isPresent()) {
        int end = arriving.leg().get().angle();
        add(coupling, new Chain(start(first).orElseThrow().angle(), end, chirality, slashed));
        return;
      }
      Node next = network.across(arriving);
      propagate(next, coupling, extended(slashed, new Vector.Flow(arriving.momentum())));
      if (arriving.field().particle().mass() == Mass.TOP) {
        propagate(next, coupling.times(Coupling.of(Coupling.Symbol.TOP_MASS)), slashed);
      }
    }

    private void propagate(Node next, Coupling coupling, List<Vector> slashed) {
      if (!next.equals(first)) {
        read(next, coupling, slashed);
      } else if (slashed.size() % 2 == 0) {
        add(coupling, Chain.trace(chirality, slashed));
      }
    }

    private void add(Coupling coupling, Chain chain) {
      terms.add(new Product(coupling, List.of(chain)));
    }
  }

  private static List<Vector> extended(List<Vector> slashed, Vector vector) {
    List<Vector> longer = new ArrayList<>(slashed);
    longer.add(vector);
    return longer;
  }
}
