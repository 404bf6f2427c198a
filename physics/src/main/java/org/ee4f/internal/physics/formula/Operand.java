package org.ee4f.internal.physics.formula;

import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** The value of a part of a formula. */
sealed interface Operand {
  /** What an operand can be, in the words of a message. */
  enum Kind {
    NUMBER("a number"),
    MOMENTUM("a momentum"),
    CONDITION("a comparison");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  record Scalar(Real value) implements Operand {}

  record Momentum(FourVector value) implements Operand {}

  record Condition(Mask value) implements Operand {}

  default Kind kind() {
    return this instanceof Scalar
        ? Kind.NUMBER
        : this instanceof Momentum ? Kind.MOMENTUM : Kind.CONDITION;
  }

  default Real number() {
    return ((Scalar) this).value();
  }

  default FourVector momentum() {
    return ((Momentum) this).value();
  }

  default Mask condition() {
    return ((Condition) this).value();
  }
}
