package org.ee4f.internal.runtime.x86;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.ee4f.internal.trace.Precision;

/**
 * Mixes independent chains of instructions, whose latency limits a mapping. While an instruction
 * waits for its operands a later one goes first, but only from nearby: its result takes a register.
 */
final class Ordering {
  private static final int WINDOW = 400;

  /** A step in double-double has work enough of its own, and twice the vectors. */
  private static final int WIDE_WINDOW = 30;

  /** About how many instructions a core starts in a cycle. */
  private static final int ISSUED = 2;

  private Ordering() {}

  /** Takes and returns instructions that each come after their operands. */
  static List<Node> of(List<Node> nodes, Precision precision, boolean runsOnce) {
    return mixed(inTime(nodes, runsOnce), precision == Precision.DOUBLE ? WINDOW : WIDE_WINDOW);
  }

  /** Moves an instruction forward if the chain that follows it would end after all others. */
  private static List<Node> inTime(List<Node> nodes, boolean runsOnce) {
    Node.link(nodes);
    int[] chains = new int[nodes.size()];
    int end = 0;
    for (int i = nodes.size() - 1; i >= 0; i--) {
      for (Node user : nodes.get(i).users) {
        chains[i] = Math.max(chains[i], chains[user.place] + ISSUED * nodes.get(i).opcode.latency);
      }
      end = Math.max(end, chains[i]);
    }
    // No next call overlaps with a kernel that runs once, so a chain that outlasts it starts
    // earlier.
    int lead = runsOnce && end > nodes.size() ? end / 3 : 0;
    int length = Math.max(nodes.size(), end) - lead;
    List<Node> order = new ArrayList<>(nodes);
    order.sort(Comparator.comparingInt(node -> Math.min(node.place, length - chains[node.place])));
    return order;
  }

  private static List<Node> mixed(List<Node> nodes, int window) {
    Node.link(nodes);
    int[] missing = new int[nodes.size()];
    int[] due = new int[nodes.size()];
    nodes.forEach(node -> node.users.forEach(user -> missing[user.place]++));
    BitSet ready = new BitSet();
    nodes.forEach(node -> ready.set(node.place, missing[node.place] == 0));
    List<Node> order = new ArrayList<>();
    for (int time = 0, oldest = 0; order.size() < nodes.size(); time++) {
      oldest = ready.nextSetBit(oldest);
      int next = oldest;
      for (int i = oldest;
          i >= 0 && i <= oldest + window && due[next] > time;
          i = ready.nextSetBit(i + 1)) {
        next = due[i] < due[next] ? i : next;
      }
      ready.clear(next);
      order.add(nodes.get(next));
      time = Math.max(time, due[next]);
      for (Node user : nodes.get(next).users) {
        due[user.place] = Math.max(due[user.place], time + ISSUED * nodes.get(next).opcode.latency);
        ready.set(user.place, --missing[user.place] == 0);
      }
    }
    Node.link(order);
    return order;
  }
}
