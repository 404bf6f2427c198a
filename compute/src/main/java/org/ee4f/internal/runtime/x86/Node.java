package org.ee4f.internal.runtime.x86;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An instruction of a kernel, and the vector that it gives. */
final class Node {
  static final int NONE = -1;

  final Opcode opcode;
  final Node[] operands;

  /**
   * The bits of a constant, the number of a call's operand, an immediate or a place in the table.
   */
  final long number;

  /** The lane of the operand that is added to a place in the table, or the half of a wide slot. */
  final int part;

  /** Its place among the instructions, and those that use it in their order. */
  int place = NONE;

  final List<Node> users = new ArrayList<>(2);

  // Where it is while the code is written: its register, its place on the stack, the store that
  // has put it into an operand of the call, and how many of its users have been written.
  int register = NONE;
  int spill = NONE;
  @Nullable Node slot;
  int uses;

  Node(Opcode opcode, long number, int part, Node... operands) {
    this.opcode = opcode;
    this.number = number;
    this.part = part;
    this.operands = operands;
  }

  /** Numbers some instructions in their order, and tells each value its users. */
  static void link(List<Node> order) {
    for (Node node : order) {
      for (Node operand : node.operands) {
        operand.users.clear();
      }
    }
    for (int place = 0; place < order.size(); place++) {
      order.get(place).place = place;
      for (Node operand : order.get(place).operands) {
        operand.users.add(order.get(place));
      }
    }
  }
}
