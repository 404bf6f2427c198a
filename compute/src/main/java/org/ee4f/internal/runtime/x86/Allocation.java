package org.ee4f.internal.runtime.x86;

import com.github.icedland.iced.x86.Code;
import com.github.icedland.iced.x86.OpKind;
import com.github.icedland.iced.x86.Register;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ee4f.internal.runtime.x86.Argument.Immediate;
import org.ee4f.internal.runtime.x86.Argument.InMemory;
import org.ee4f.internal.runtime.x86.Argument.InRegister;
import org.jspecify.annotations.Nullable;

/**
 * Writes the instructions of a kernel, with registers for their vectors. When none is free, the
 * vector goes to memory that is needed last (Belady's rule).
 */
final class Allocation {
  private static final int NEVER = Integer.MAX_VALUE;

  /** AVX-512 has the masks k1 to k6 for comparisons, and k7 for a gather. */
  private static final int MASKS = 6;

  private final Assembler code;
  private final InstructionSet set;
  private final Function<Node, InMemory> slots;
  private final @Nullable Node[] held;
  private final int[] nextUses;
  private final Deque<Integer> freeSpills = new ArrayDeque<>();
  private final List<List<Node>> masks = new ArrayList<>(Collections.nCopies(MASKS, List.of()));
  private int spills;
  private int latestMask;

  /** The registers that the present instruction reads. */
  private long pinned;

  /**
   * Takes what addresses the operand of the call that an input or a store names. It may use rax.
   */
  Allocation(Assembler code, Function<Node, InMemory> slots) {
    this.code = code;
    this.slots = slots;
    set = code.set();
    held = new Node[set.registers()];
    nextUses = new int[set.registers()];
    Arrays.fill(nextUses, NEVER);
  }

  /** Returns how many vectors it has had on the stack at a time. */
  int write(List<Node> order) {
    for (Node node : order) {
      pinned = 0;
      switch (node.opcode) {
        case STORE -> store(node);
        case BROADCAST, LOAD -> lookUp(node);
        case GATHER -> gather(node);
        default -> compute(node);
      }
      for (Node operand : node.operands) {
        if (nextUse(operand) == NEVER && operand.spill != Node.NONE) {
          freeSpills.push(operand.spill);
          operand.spill = Node.NONE;
        }
      }
    }
    return spills;
  }

  private void store(Node node) {
    Argument value = loaded(node.operands[0]);
    code.add(Opcode.STORE.code(set), slots.apply(node), value);
    node.operands[0].slot = node;
    used(node);
  }

  private void lookUp(Node node) {
    int index = Register.NONE;
    for (Node position : node.operands) {
      keepInMemory(position);
      InMemory all = inMemory(position);
      code.add(
          Code.MOV_R32_RM32,
          new InRegister(Register.EAX),
          new InMemory(
              all.base(),
              all.index(),
              1,
              all.offset() + (all.isBroadcast() ? 0 : (long) Double.BYTES * node.part)));
      index = Register.RAX;
    }
    used(node);
    code.add(node.opcode.code(set), hold(node, vacant()), inTable(index, node.number));
  }

  private static InMemory inTable(int index, long position) {
    return new InMemory(
        Assembler.DATA, index, index == Register.NONE ? 1 : Double.BYTES, Double.BYTES * position);
  }

  /** A gather clears its mask, and may not overwrite its positions. */
  private void gather(Node node) {
    InMemory numbers = inTable(loaded(node.operands[0]).register(), 0);
    Argument result = hold(node, vacant());
    Argument any = new InRegister(Register.K0);
    code.add(Code.VEX_KXNORB_KR_KR_KR, new InRegister(Register.K7), any, any);
    code.add(Opcode.XOR.code(set), result, result, result);
    code.add(node.opcode.code(set), Register.K7, List.of(result, numbers));
    used(node);
  }

  private void compute(Node node) {
    boolean isSelect = node.opcode == Opcode.SELECT;
    int mask =
        isSelect && set == InstructionSet.AVX512
            ? mask(node.operands[2], node.operands[3])
            : Register.NONE;
    Opcode.Form form = cheapestForm(node);
    int[] order = form.order();
    for (int operand : order) {
      pinned |=
          node.operands[operand].register == Node.NONE ? 0 : 1L << node.operands[operand].register;
    }
    List<Argument> arguments = new ArrayList<>();
    for (int i = node.opcode.overwrites() ? 1 : 0; i < order.length - 1; i++) {
      arguments.add(loaded(node.operands[order[i]]));
    }
    Node last = node.operands[order[order.length - 1]];
    if (isWorthARegister(last)) {
      loaded(last);
    }
    int result = node.opcode.overwrites() ? toOverwrite(node.operands[order[0]], node) : Node.NONE;
    arguments.add(isSelect ? 1 : arguments.size(), anywhere(last));
    used(node);
    arguments.add(0, hold(node, result == Node.NONE ? vacant() : result));
    if (node.number != 0) {
      arguments.add(new Immediate(OpKind.IMMEDIATE8, node.number));
    }
    code.add(form.code(set), mask, arguments);
  }

  /** Returns the register with the mask a &lt; b, which successive selections often share. */
  private int mask(Node a, Node b) {
    if (!masks.contains(List.of(a, b))) {
      latestMask = (latestMask + 1) % MASKS;
      masks.set(latestMask, List.of(a, b));
      code.add(
          Opcode.COMPARE.code(set),
          new InRegister(Register.K1 + latestMask),
          loaded(a),
          anywhere(b),
          new Immediate(OpKind.IMMEDIATE8, Lowering.LESS_THAN));
    }
    return Register.K1 + masks.indexOf(List.of(a, b));
  }

  /** Counts the loads and copies that must come first. */
  private Opcode.Form cheapestForm(Node node) {
    Opcode.Form best = node.opcode.forms.get(0);
    int least = NEVER;
    for (Opcode.Form form : node.opcode.forms) {
      int cost = form.code(set) == Code.INVALID ? NEVER / 2 : 0;
      for (int i = 0; i < form.order().length - 1; i++) {
        Node operand = node.operands[form.order()[i]];
        boolean isCopied = i == 0 && node.opcode.overwrites() && !isLastUser(node, operand);
        cost += (operand.register == Node.NONE ? 2 : 0) + (isCopied ? 1 : 0);
      }
      if (cost < least) {
        best = form;
        least = cost;
      }
    }
    return best;
  }

  private static boolean isLastUser(Node node, Node value) {
    return value.users.get(value.users.size() - 1).equals(node);
  }

  /**
   * An operand from memory costs little, so it only displaces a vector that is needed much later.
   */
  private boolean isWorthARegister(Node value) {
    if (value.opcode == Opcode.ENTRY && set == InstructionSet.AVX2) {
      return true;
    }
    int again = value.uses + 1;
    if (value.register != Node.NONE || again >= value.users.size()) {
      return false;
    }
    int now = nextUse(value);
    return 2L * (value.users.get(again).place - now) < nextUses[latestNeeded()] - now;
  }

  /** Returns a register that holds a value, and that an instruction may overwrite. */
  private int toOverwrite(Node value, Node user) {
    if (isLastUser(user, value) && value.register != Node.NONE) {
      return value.register;
    }
    int copy = vacant();
    load(copy, value);
    return copy;
  }

  private InRegister loaded(Node value) {
    if (value.register == Node.NONE) {
      int register = vacant();
      load(register, value);
      hold(value, register);
    }
    pinned |= 1L << value.register;
    return set.register(value.register);
  }

  private void load(int register, Node value) {
    Argument source = anywhere(value);
    if (source instanceof InMemory one && one.isBroadcast()) {
      code.add(
          Opcode.BROADCAST.code(set),
          set.register(register),
          new InMemory(one.base(), one.offset()));
    } else {
      code.add(Opcode.LOAD.code(set), set.register(register), source);
    }
  }

  private Argument anywhere(Node value) {
    return value.register == Node.NONE ? inMemory(value) : set.register(value.register);
  }

  private InMemory inMemory(Node value) {
    if (value.opcode == Opcode.CONSTANT) {
      return code.constant(value.number);
    }
    if (value.opcode == Opcode.ENTRY) {
      return new InMemory(Assembler.DATA, Register.NONE, 1, Double.BYTES * value.number, true);
    }
    return value.spill == Node.NONE
        ? slots.apply(Objects.requireNonNullElse(value.slot, value))
        : new InMemory(Register.RSP, (long) set.bytes() * value.spill);
  }

  private void keepInMemory(Node value) {
    if (value.place != Node.NONE && value.slot == null && value.spill == Node.NONE) {
      value.spill = freeSpills.isEmpty() ? spills++ : freeSpills.pop();
      code.add(Opcode.STORE.code(set), inMemory(value), set.register(value.register));
    }
  }

  private int latestNeeded() {
    int latest = Node.NONE;
    for (int register = 0; register < held.length; register++) {
      boolean isFree = held[register] == null || (pinned >> register & 1) == 0;
      if (isFree && (latest == Node.NONE || nextUses[register] > nextUses[latest])) {
        latest = register;
      }
    }
    return latest;
  }

  private int vacant() {
    int register = latestNeeded();
    Node value = held[register];
    if (value != null) {
      keepInMemory(value);
      release(value);
    }
    return register;
  }

  private InRegister hold(Node value, int register) {
    held[register] = value;
    nextUses[register] = nextUse(value);
    value.register = register;
    return set.register(register);
  }

  private void release(Node value) {
    held[value.register] = null;
    nextUses[value.register] = NEVER;
    value.register = Node.NONE;
  }

  private void used(Node node) {
    for (Node operand : node.operands) {
      operand.uses++;
      if (operand.register != Node.NONE && nextUse(operand) == NEVER) {
        release(operand);
      } else if (operand.register != Node.NONE) {
        nextUses[operand.register] = nextUse(operand);
      }
    }
  }

  private int nextUse(Node value) {
    return value.uses < value.users.size() ? value.users.get(value.uses).place : NEVER;
  }
}
