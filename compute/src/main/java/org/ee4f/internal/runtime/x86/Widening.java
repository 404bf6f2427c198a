package org.ee4f.internal.runtime.x86;

import java.util.List;
import org.ee4f.internal.trace.Op;

/**
 * Double-double operations as instructions. They are those of double-double.h, and give its bits.
 */
record Widening(Lowering code) {
  record Wide(Node high, Node low) {}

  Wide apply(Op op, List<Wide> x) {
    Wide a = x.get(0);
    return switch (op) {
      case ADD -> sum(a, x.get(1), Opcode.ADD);
      case SUBTRACT -> sum(a, x.get(1), Opcode.SUBTRACT);
      case MULTIPLY -> normalised(product(a, x.get(1)));
      case MULTIPLY_ADD -> sum(product(a, x.get(1)), x.get(2), Opcode.ADD);
      case MULTIPLY_SUBTRACT -> sum(product(a, x.get(1)), x.get(2), Opcode.SUBTRACT);
      case SUBTRACT_PRODUCT -> sum(x.get(2), product(a, x.get(1)), Opcode.SUBTRACT);
      case DIVIDE -> quotient(a, x.get(1));
      case SQRT -> root(a);
      case NEGATE -> new Wide(code.negate(a.high), code.negate(a.low));
      case ABS ->
          new Wide(
              code.apply(op, List.of(a.high)), whereNegative(a.high, code.negate(a.low), a.low));
      case EXPONENT, POWER_OF_TWO -> new Wide(code.apply(op, List.of(a.high)), code.constant(0));
      case SELECT_LESS -> {
        Node gap = plus(minus(a.high, x.get(1).high), minus(a.low, x.get(1).low));
        yield new Wide(
            whereNegative(gap, x.get(2).high, x.get(3).high),
            whereNegative(gap, x.get(2).low, x.get(3).low));
      }
      default -> throw new IllegalArgumentException(op + " is for double precision only");
    };
  }

  private Node plus(Node a, Node b) {
    return code.node(Opcode.ADD, a, b);
  }

  private Node minus(Node a, Node b) {
    return code.node(Opcode.SUBTRACT, a, b);
  }

  private Node whereNegative(Node a, Node where, Node elsewhere) {
    return code.selectLess(a, code.constant(0), where, elsewhere);
  }

  private Wide normalised(Wide a) {
    Node sum = plus(a.high, a.low);
    return new Wide(sum, minus(a.low, minus(sum, a.high)));
  }

  private Wide product(Wide a, Wide b) {
    Node rounded = code.node(Opcode.MULTIPLY, a.high, b.high);
    Node error = code.node(Opcode.MULTIPLY_SUBTRACT, a.high, b.high, rounded);
    return new Wide(
        rounded,
        code.node(
            Opcode.MULTIPLY_ADD,
            a.low,
            b.high,
            code.node(Opcode.MULTIPLY_ADD, a.high, b.low, error)));
  }

  private Wide sum(Wide a, Wide b, Opcode sign) {
    Node sum = code.node(sign, a.high, b.high);
    Node inSum = minus(sum, a.high);
    Node restOfA = minus(a.high, minus(sum, inSum));
    Node rest =
        sign == Opcode.ADD
            ? plus(restOfA, minus(b.high, inSum))
            : minus(restOfA, plus(b.high, inSum));
    return normalised(new Wide(sum, plus(rest, code.node(sign, a.low, b.low))));
  }

  private Wide quotient(Wide a, Wide b) {
    Node first = code.node(Opcode.DIVIDE, a.high, b.high);
    Node rest =
        code.node(
            Opcode.SUBTRACT_PRODUCT,
            first,
            b.low,
            plus(code.node(Opcode.SUBTRACT_PRODUCT, first, b.high, a.high), a.low));
    return normalised(new Wide(first, code.node(Opcode.DIVIDE, rest, b.high)));
  }

  private Wide root(Wide a) {
    Node first = code.node(Opcode.SQRT, a.high);
    Node step =
        code.node(
            Opcode.DIVIDE,
            plus(code.node(Opcode.SUBTRACT_PRODUCT, first, first, a.high), a.low),
            plus(first, first));
    return normalised(
        new Wide(first, code.selectLess(code.constant(0), first, step, code.constant(0))));
  }
}
