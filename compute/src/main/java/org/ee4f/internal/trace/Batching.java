package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.ee4f.internal.trace.Outliner.Piece;

/**
 * Moves calls of the same kernel together, so that its code stays in cache and the jump to it is
 * predicted. A call moves forward only within a window, so that its data stays in cache too.
 */
final class Batching {
  private static final int WINDOW = 4000;

  private final List<Piece> pieces;
  private final int[] missing;
  private final List<List<Integer>> users = new ArrayList<>();
  private final Map<Fingerprint, Queue<Integer>> ready = new HashMap<>();

  private Batching(List<Piece> pieces) {
    this.pieces = pieces;
    this.missing = new int[pieces.size()];
    Map<Real, Integer> makers = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      users.add(new ArrayList<>());
      for (Real argument : pieces.get(i).arguments()) {
        Integer maker = makers.get(argument);
        if (maker != null) {
          users.get(maker).add(i);
          missing[i]++;
        }
      }
      for (Real result : pieces.get(i).results()) {
        makers.put(result, i);
      }
      if (missing[i] == 0) {
        readyLike(i).add(i);
      }
    }
  }

  /** Takes and returns calls that each come after those that they need. */
  static List<Piece> reorder(List<Piece> pieces) {
    return new Batching(pieces).run();
  }

  private List<Piece> run() {
    List<Piece> order = new ArrayList<>();
    boolean[] done = new boolean[pieces.size()];
    for (int first = 0; first < done.length; first++) {
      Queue<Integer> alike = readyLike(first);
      boolean due = !done[first];
      while (due && !alike.isEmpty() && alike.element() <= first + WINDOW) {
        int next = alike.remove();
        done[next] = true;
        order.add(pieces.get(next));
        for (int user : users.get(next)) {
          if (--missing[user] == 0) {
            readyLike(user).add(user);
          }
        }
      }
    }
    return order;
  }

  private Queue<Integer> readyLike(int piece) {
    return ready.computeIfAbsent(pieces.get(piece).kernel().id(), id -> new PriorityQueue<>());
  }
}
