package org.ee4f.internal.runtime.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ee4f.internal.runtime.device.Dataflow.Node;
import org.ee4f.internal.trace.Dot;

/**
 * A computation cut in two at its {@link Dot} products.
 *
 * <p>The outputs of {@code head} are a row of numbers for each point: the vectors, then the sums so
 * far, then what else {@code tail} needs. Once the products are added to the sums, the row from
 * {@code firstSum} on is the input of {@code tail}. A row is a whole number of complex numbers.
 */
public record Contraction(Dataflow head, List<Product> products, int firstSum, Dataflow tail) {
  /** Where two vectors and their sum start in the row, in doubles, and the number of terms. */
  public record Product(int left, int right, int sum, int terms) {}

  /** Returns nothing if there is no product. Products of other products stay in the tail. */
  public static Optional<Contraction> of(Dataflow flow) {
    Map<Integer, Node> termOf = new HashMap<>();
    BitSet late = new BitSet();
    List<Node> head = new ArrayList<>();
    List<Node> tail = new ArrayList<>();
    for (Node call : flow.calls()) {
      boolean term = Dot.isTerm(flow.kernels().get(call.kernel()));
      int[] arguments = call.arguments();
      int first = term && previous(call, termOf).isPresent() ? 2 : 0;
      boolean waits = Arrays.stream(arguments, first, arguments.length).anyMatch(late::get);
      if (waits) {
        tail.add(call);
      } else if (term) {
        Arrays.stream(call.results()).forEach(value -> termOf.put(value, call));
      } else {
        head.add(call);
      }
      if (waits || term) {
        Arrays.stream(call.results()).forEach(late::set);
      }
    }
    Map<Integer, Node> lastTerms = new LinkedHashMap<>();
    BitSet carried = new BitSet();
    IntStream.concat(
            tail.stream().flatMapToInt(call -> Arrays.stream(call.arguments())),
            Arrays.stream(flow.outputs()))
        .forEach(
            value -> {
              Node term = termOf.get(value);
              if (term != null) {
                lastTerms.put(term.results()[0], term);
              } else if (value >= flow.shared() && !late.get(value)) {
                carried.set(value);
              }
            });
    List<List<Node>> chains = lastTerms.values().stream().map(x -> chain(x, termOf)).toList();
    return chains.isEmpty()
        ? Optional.empty()
        : Optional.of(assemble(flow, head, chains, carried, tail));
  }

  /** Returns the term whose result a term adds to. */
  private static Optional<Node> previous(Node term, Map<Integer, Node> termOf) {
    return Optional.ofNullable(termOf.get(term.arguments()[0]))
        .filter(before -> Arrays.equals(before.results(), 0, 2, term.arguments(), 0, 2));
  }

  private static List<Node> chain(Node last, Map<Integer, Node> termOf) {
    List<Node> terms = new ArrayList<>();
    Optional<Node> term = Optional.of(last);
    while (term.isPresent()) {
      terms.add(term.get());
      term = previous(term.get(), termOf);
    }
    Collections.reverse(terms);
    return terms;
  }

  private static Contraction assemble(
      Dataflow flow, List<Node> head, List<List<Node>> chains, BitSet carried, List<Node> tail) {
    int firstSum = 4 * chains.stream().mapToInt(List::size).sum();
    IntStream.Builder row = IntStream.builder();
    IntStream.Builder tailInputs = IntStream.builder();
    List<Product> products = new ArrayList<>();
    int at = 0;
    for (List<Node> terms : chains) {
      int sum = firstSum + 2 * products.size();
      products.add(new Product(at, at + 2 * terms.size(), sum, terms.size()));
      terms.forEach(term -> row.add(term.arguments()[2]).add(term.arguments()[3]));
      terms.forEach(term -> row.add(term.arguments()[4]).add(term.arguments()[5]));
      at += 4 * terms.size();
    }
    for (List<Node> terms : chains) {
      row.add(terms.get(0).arguments()[0]).add(terms.get(0).arguments()[1]);
      Arrays.stream(terms.get(terms.size() - 1).results()).forEach(tailInputs);
    }
    carried.stream().forEach(row.andThen(tailInputs));
    if (carried.cardinality() % 2 == 1) {
      row.add(carried.nextSetBit(0));
    }
    return new Contraction(
        flow.part(flow.inputs(), head, row.build().toArray()),
        products,
        firstSum,
        flow.part(tailInputs.build().toArray(), tail, flow.outputs()));
  }

  /** Returns the number of doubles in a point's row. */
  public int rowLength() {
    return head.outputs().length;
  }
}
