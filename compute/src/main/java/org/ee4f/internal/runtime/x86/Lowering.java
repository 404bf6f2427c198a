package org.ee4f.internal.runtime.x86;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Op;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Table;

/** Turns the steps of a specialised kernel into vector instructions. */
final class Lowering {
  static final int LESS_THAN = 0x11;
  private static final int DOWNWARDS = 0x9;

  /** A whole number n from 0 to 2⁵² − 1 is the fraction field of 2⁵² + n. */
  private static final double WHOLE = 0x1p52;

  private static final int FRACTION_BITS = 52;
  private static final int BIAS = 1023;

  private record Key(Opcode opcode, long number, int part, List<Node> operands) {}

  private final InstructionSet set;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Key, Node> known = new HashMap<>();

  private Lowering(InstructionSet set) {
    this.set = set;
  }

  /**
   * Returns the instructions of a kernel in a program of some precision, each after its operands.
   */
  static List<Node> of(Kernel kernel, Precision program, InstructionSet set) {
    Lowering code = new Lowering(set);
    boolean hasWideSlots = program == Precision.DOUBLE_DOUBLE;
    if (kernel.precisionIn(program) == Precision.DOUBLE) {
      code.<Node>lower(kernel, i -> input(i, 0), x -> code.constant(x.hi()), code::apply, List::of);
    } else {
      code.<Widening.Wide>lower(
          kernel,
          i -> new Widening.Wide(input(i, 0), hasWideSlots ? input(i, 1) : code.constant(0)),
          x -> new Widening.Wide(code.constant(x.hi()), code.constant(x.lo())),
          new Widening(code)::apply,
          x -> hasWideSlots ? List.of(x.high(), x.low()) : List.of(x.high()));
    }
    return code.nodes;
  }

  private static Node input(int operand, int half) {
    return new Node(Opcode.INPUT, operand, half);
  }

  private <V> void lower(
      Kernel kernel,
      IntFunction<V> inputs,
      Function<DD, V> constants,
      BiFunction<Op, List<V>, V> operations,
      Function<V, List<Node>> stored) {
    Map<Integer, List<Integer>> outputsOfValue = kernel.outputsOfValues();
    List<V> values = new ArrayList<>();
    for (int value = 0; value < kernel.firstStep() + kernel.steps().size(); value++) {
      if (value < kernel.firstStep()) {
        values.add(
            value < kernel.inputs()
                ? inputs.apply(value)
                : constants.apply(kernel.constants().get(value - kernel.inputs())));
      } else {
        Kernel.Step step = kernel.steps().get(value - kernel.firstStep());
        List<V> operands = new ArrayList<>();
        step.operands().forEach(operand -> operands.add(values.get(operand)));
        values.add(operations.apply(step.op(), operands));
      }
      for (int output : outputsOfValue.getOrDefault(value, List.of())) {
        int half = 0;
        for (Node part : stored.apply(values.get(value))) {
          nodes.add(new Node(Opcode.STORE, (long) kernel.inputs() + output, half++, part));
        }
      }
    }
  }

  Node apply(Op op, List<Node> x) {
    Node a = x.get(0);
    return switch (op) {
      case ADD -> node(Opcode.ADD, a, x.get(1));
      case SUBTRACT -> node(Opcode.SUBTRACT, a, x.get(1));
      case MULTIPLY -> node(Opcode.MULTIPLY, a, x.get(1));
      case DIVIDE -> node(Opcode.DIVIDE, a, x.get(1));
      case SQRT -> node(Opcode.SQRT, a);
      case MULTIPLY_ADD -> node(Opcode.MULTIPLY_ADD, a, x.get(1), x.get(2));
      case MULTIPLY_SUBTRACT -> node(Opcode.MULTIPLY_SUBTRACT, a, x.get(1), x.get(2));
      case SUBTRACT_PRODUCT -> node(Opcode.SUBTRACT_PRODUCT, a, x.get(1), x.get(2));
      case NEGATE -> negate(a);
      case ABS -> abs(a);
      case EXPONENT ->
          node(
              Opcode.SUBTRACT,
              node(
                  Opcode.OR,
                  node(Opcode.SHIFT_RIGHT, abs(a), bits(FRACTION_BITS)),
                  constant(WHOLE)),
              constant(WHOLE + BIAS));
      case POWER_OF_TWO ->
          node(Opcode.SHIFT_LEFT, node(Opcode.ADD, a, constant(WHOLE + BIAS)), bits(FRACTION_BITS));
      case SELECT_LESS -> selectLess(a, x.get(1), x.get(2), x.get(3));
      case FLOOR -> once(Opcode.ROUND, DOWNWARDS, 0, a);
      case XOR_FRACTIONS ->
          node(Opcode.XOR, a, node(Opcode.AND, x.get(1), bits((1L << FRACTION_BITS) - 1)));
      case TABLE_ENTRY -> fromTable(valueOf(a).isPresent() ? Opcode.ENTRY : Opcode.BROADCAST, a, 0);
      case TABLE_ROW -> inRow(a, x.get(1));
      case TABLE_GATHER -> gather(whole(once(Opcode.ROUND, DOWNWARDS, 0, a)), 0);
      case BY_PRECISION -> throw new IllegalArgumentException("the kernel is not specialised");
    };
  }

  Node node(Opcode opcode, Node... operands) {
    nodes.add(new Node(opcode, 0, 0, operands));
    return nodes.get(nodes.size() - 1);
  }

  /** The tracer has removed equal steps, but not the equal parts of different ones. */
  private Node once(Opcode opcode, long number, int part, Node... operands) {
    return known.computeIfAbsent(
        new Key(opcode, number, part, List.of(operands)),
        key -> {
          Node node = new Node(opcode, number, part, operands);
          if (!opcode.forms.isEmpty()) {
            nodes.add(node);
          }
          return node;
        });
  }

  Node constant(double value) {
    return bits(Double.doubleToRawLongBits(value));
  }

  private Node bits(long value) {
    return once(Opcode.CONSTANT, value, 0);
  }

  Node negate(Node a) {
    return node(Opcode.XOR, a, bits(Long.MIN_VALUE));
  }

  private Node abs(Node a) {
    return node(Opcode.AND, a, bits(Long.MAX_VALUE));
  }

  Node selectLess(Node a, Node b, Node c, Node d) {
    if (c.equals(a) && d.equals(b)) {
      return node(Opcode.MIN, a, b);
    }
    if (c.equals(b) && d.equals(a)) {
      return node(Opcode.MAX, b, a);
    }
    if (set == InstructionSet.AVX512) {
      return node(Opcode.SELECT, d, c, a, b);
    }
    Node mask = once(Opcode.COMPARE, LESS_THAN, 0, a, b);
    if (d.equals(constant(0))) {
      return node(Opcode.AND, mask, c);
    }
    return c.equals(constant(0)) ? node(Opcode.AND_NOT, mask, d) : node(Opcode.SELECT, d, mask, c);
  }

  /** Returns a vector whose lanes have some whole numbers in their lower words. */
  private Node whole(Node a) {
    return once(Opcode.ADD, 0, 0, a, constant(WHOLE));
  }

  private static OptionalLong valueOf(Node position) {
    return position.opcode == Opcode.CONSTANT
        ? OptionalLong.of((long) Double.longBitsToDouble(position.number))
        : OptionalLong.empty();
  }

  private Node fromTable(Opcode opcode, Node position, int offset) {
    return valueOf(position).isPresent()
        ? once(opcode, valueOf(position).getAsLong() + offset, 0)
        : once(opcode, offset, 0, whole(position));
  }

  /** With AVX-512 a row is four vectors, so permutations do the work of a gather. */
  private Node inRow(Node start, Node index) {
    if (set == InstructionSet.AVX512) {
      IntFunction<Node> half =
          first ->
              node(
                  Opcode.PERMUTE,
                  fromTable(Opcode.LOAD, start, first),
                  whole(index),
                  fromTable(Opcode.LOAD, start, first + set.lanes()));
      return selectLess(index, constant(Table.ROW / 2.0), half.apply(0), half.apply(Table.ROW / 2));
    }
    // Even NaN must stay within the row.
    Node within = once(Opcode.AND, 0, 0, whole(index), bits(Table.ROW - 1));
    return valueOf(start).isPresent()
        ? gather(within, valueOf(start).getAsLong())
        : gather(node(Opcode.ADD, once(Opcode.OR, 0, 0, within, constant(WHOLE)), start), 0);
  }

  /** The gather of AVX2 is slower than four loads on many CPUs. */
  private Node gather(Node positions, long offset) {
    if (set == InstructionSet.AVX512) {
      return node(Opcode.GATHER, node(Opcode.AND, positions, bits(Integer.MAX_VALUE)));
    }
    IntFunction<Node> pair =
        lane ->
            once(
                Opcode.BLEND,
                2L << lane,
                0,
                once(Opcode.BROADCAST, offset, lane, positions),
                once(Opcode.BROADCAST, offset, lane + 1, positions));
    return once(Opcode.BLEND, 0b1100, 0, pair.apply(0), pair.apply(2));
  }
}
