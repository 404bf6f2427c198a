package org.ee4f.internal.trace;

/** The operations that a back end has to provide. */
public enum Op {
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  NEGATE(1),
  ABS(1),
  SQRT(1),
  /** ⌊log₂|a|⌋ of a normal number, and −1023 of zero. */
  EXPONENT(1),
  /** 2^a for a whole number a from −1022 to 1023. */
  POWER_OF_TWO(1),
  /** a &lt; b ? c : d. */
  SELECT_LESS(4),
  /** a in double precision, b in double-double. Back ends never see it. */
  BY_PRECISION(2),
  /** a·b + c, rounded once. */
  MULTIPLY_ADD(3),
  /** a·b − c, rounded once. */
  MULTIPLY_SUBTRACT(3),
  /** c − a·b, rounded once. */
  SUBTRACT_PRODUCT(3),
  /** ⌊a⌋. */
  FLOOR(1),
  /** a, with the 52 bits of its fraction flipped where those of b are set. */
  XOR_FRACTIONS(2),
  /** The table's number at the position a, which is the same for all points. */
  TABLE_ENTRY(1),
  /** The number at a + b, where a is the same for all points and b is below {@link Table#ROW}. */
  TABLE_ROW(2),
  /** The number at any position a. */
  TABLE_GATHER(1);

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  /** Returns the number of operands. */
  public int arity() {
    return arity;
  }

  /** Returns whether the operation looks into the table. */
  public boolean readsTable() {
    return this == TABLE_ENTRY || this == TABLE_ROW || this == TABLE_GATHER;
  }

  /** Returns whether the operation is defined for doubles alone, and not for double-double. */
  public boolean isNarrow() {
    return this == FLOOR || this == XOR_FRACTIONS || readsTable();
  }
}
