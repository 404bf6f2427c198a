package org.ee4f.internal.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * A real number in a kernel: an expression that back ends evaluate for many points at once.
 *
 * <p>Constants fold, zeros and ones drop out, and equal expressions are {@code equals} and computed
 * once. Nothing is reassociated, so the order of operations is the one written.
 */
public final class Real {
  private static final AtomicLong SERIALS = new AtomicLong();
  private static final Fingerprint CONSTANT = Fingerprint.of("constant");
  private static final Fingerprint OPERATION = Fingerprint.of("operation");

  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);
  public static final Real PI = of(new BigDecimal("3.14159265358979323846264338327950288419717"));

  /** The unit roundoff of the precision that the kernel runs in. */
  public static final Real ROUNDOFF = byPrecision(of(0x1p-53), of(0x1p-104));

  private final Source source;
  private final Fingerprint id;
  private final boolean varies;
  private final long serial = SERIALS.getAndIncrement();

  Real(Source source, Fingerprint id) {
    this.source = source;
    this.id = id;
    this.varies = source.varies();
  }

  /** Returns a constant that a double holds exactly. */
  public static Real of(double value) {
    return of(DD.of(value));
  }

  /** Returns a constant, rounded to the precision that the kernel runs in. */
  public static Real of(BigDecimal value) {
    return of(DD.from(value));
  }

  static Real of(DD value) {
    DD unsignedZero = DD.ofSum(value.hi() + 0.0, value.lo() + 0.0);
    if (!unsignedZero.isFinite()) {
      throw new IllegalArgumentException("a constant in a kernel is not finite");
    }
    return new Real(
        new Source.Constant(unsignedZero),
        CONSTANT
            .and(Double.doubleToLongBits(unsignedZero.hi() + 0.0))
            .and(Double.doubleToLongBits(unsignedZero.lo() + 0.0)));
  }

  /** Returns a fraction, rounded to the precision that the kernel runs in. */
  public static Real ratio(long numerator, long denominator) {
    return of(DD.of(numerator).divide(DD.of(denominator)));
  }

  /**
   * Returns a number that is the same for all points. Unlike a constant it is data: {@link
   * Settings} give it a value when its program is loaded.
   */
  public static Real setting(String name) {
    return new Real(new Source.Setting(name), Fingerprint.of("setting " + name));
  }

  /** Returns one of two expressions, such as a short and a long series. The other is not run. */
  public static Real byPrecision(Real forDouble, Real forDoubleDouble) {
    return forDouble.equals(forDoubleDouble)
        ? forDouble
        : operation(Op.BY_PRECISION, forDouble, forDoubleDouble);
  }

  /** Returns 2^n for a whole number n from −1022 to 1023. */
  public static Real powerOfTwo(Real n) {
    return operation(Op.POWER_OF_TWO, n);
  }

  public Real plus(Real other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (source instanceof Source.Constant a && other.source instanceof Source.Constant b) {
      return of(a.value().add(b.value()));
    }
    if (other.isNegation()) {
      return minus(other.negate());
    }
    return isNegation() ? other.minus(negate()) : commutative(Op.ADD, this, other);
  }

  public Real plus(double other) {
    return plus(of(other));
  }

  public Real minus(Real other) {
    if (equals(other)) {
      return ZERO;
    }
    if (isZero() || other.isNegation() || other.source instanceof Source.Constant) {
      return plus(other.negate());
    }
    return isNegation() ? negate().plus(other).negate() : operation(Op.SUBTRACT, this, other);
  }

  public Real minus(double other) {
    return plus(-other);
  }

  public Real times(Real other) {
    if (source instanceof Source.Constant a) {
      if (other.source instanceof Source.Constant b) {
        return of(a.value().multiply(b.value()));
      }
      return other.times(this);
    }
    if (other.isZero() || other.equals(ONE)) {
      return other.isZero() ? ZERO : this;
    }
    if (other.source instanceof Source.Constant b && b.value().negate().isOne()) {
      return negate();
    }
    if (isNegation()) {
      return negate().times(other).negate();
    }
    return other.isNegation()
        ? times(other.negate()).negate()
        : commutative(Op.MULTIPLY, this, other);
  }

  public Real times(double other) {
    return times(of(other));
  }

  public Real over(Real other) {
    if (other.source instanceof Source.Constant b) {
      return times(of(b.value().reciprocal()));
    }
    return isZero() ? ZERO : operation(Op.DIVIDE, this, other);
  }

  public Real over(double other) {
    return over(of(other));
  }

  public Real reciprocal() {
    return ONE.over(this);
  }

  public Real negate() {
    if (source instanceof Source.Constant a) {
      return of(a.value().negate());
    }
    return isNegation() ? source.operands().get(0) : operation(Op.NEGATE, this);
  }

  public Real negateWhere(Mask mask) {
    return mask.select(negate(), this);
  }

  public Real abs() {
    if (source instanceof Source.Constant a) {
      return of(a.value().abs());
    }
    return isNegation() ? negate().abs() : operation(Op.ABS, this);
  }

  public Real square() {
    return times(this);
  }

  public Real sqrt() {
    if (source instanceof Source.Constant a && a.value().hi() >= 0) {
      return of(a.value().sqrt());
    }
    return operation(Op.SQRT, this);
  }

  /** Returns ⌊log₂|x|⌋, and −1023 for zero. In double-double it looks at the leading part. */
  public Real exponent() {
    return operation(Op.EXPONENT, this);
  }

  /** Returns ⌊x⌋. It is for programs in double precision. */
  public Real floor() {
    return operation(Op.FLOOR, this);
  }

  /**
   * Flips the bits of the fraction where the other's are set. For numbers in [1, 2) that is the XOR
   * of their binary digits, and for 2⁵² + n that of the whole numbers n.
   */
  public Real xorFractions(Real other) {
    return operation(Op.XOR_FRACTIONS, this, other);
  }

  /** Returns the nearest number between two limits, and the lower one for NaN. */
  public Real clamp(Real low, Real high) {
    return low.lessThan(this).select(this, low).min(high);
  }

  public Real clamp(double low, double high) {
    return clamp(of(low), of(high));
  }

  /** Returns where this is neither infinite nor NaN. */
  public Mask isFinite() {
    return abs().lessThan(Double.MAX_VALUE);
  }

  public Real min(Real other) {
    return lessThan(other).select(this, other);
  }

  public Real max(Real other) {
    return lessThan(other).select(other, this);
  }

  /** Returns where this is less than the other, which is nowhere that one of them is NaN. */
  public Mask lessThan(Real other) {
    if (equals(other)) {
      return Mask.NOWHERE;
    }
    if (source instanceof Source.Constant a && other.source instanceof Source.Constant b) {
      return a.value().subtract(b.value()).hi() < 0 ? Mask.NOWHERE.not() : Mask.NOWHERE;
    }
    return (where, elsewhere) ->
        where.equals(elsewhere) ? where : operation(Op.SELECT_LESS, this, other, where, elsewhere);
  }

  public Mask lessThan(double other) {
    return lessThan(of(other));
  }

  public Mask greaterThan(Real other) {
    return other.lessThan(this);
  }

  public Mask greaterThan(double other) {
    return of(other).lessThan(this);
  }

  public Mask isNegative() {
    return lessThan(ZERO);
  }

  /** Returns whether this is the constant zero, which is known while tracing. */
  public boolean isZero() {
    return source instanceof Source.Constant a && a.value().isZero();
  }

  private boolean isNegation() {
    return source instanceof Source.Operation a && a.op() == Op.NEGATE;
  }

  private static Real commutative(Op op, Real a, Real b) {
    return a.id.compareTo(b.id) < 0 ? operation(op, a, b) : operation(op, b, a);
  }

  static Real operation(Op op, Real... operands) {
    List<Real> list = List.of(operands);
    return new Real(new Source.Operation(op, list), fingerprint(OPERATION.and(op.ordinal()), list));
  }

  static Real leaf(Source source) {
    return new Real(source, Fingerprint.of(source.toString()));
  }

  static Fingerprint fingerprint(Fingerprint head, List<Real> operands) {
    Fingerprint result = head;
    for (Real operand : operands) {
      result = result.and(operand.id);
    }
    return result;
  }

  Source source() {
    return source;
  }

  /** Returns whether the value may differ between points or batches. */
  boolean varies() {
    return varies;
  }

  /** Returns a number that no earlier {@link #serial} reaches, and no later one is below. */
  static long nextSerial() {
    return SERIALS.get();
  }

  /** Grows with the time of creation, so that code runs in the order it was written. */
  long serial() {
    return serial;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Real that && id.equals(that.id);
  }

  @Override
  public int hashCode() {
    return (int) id.low();
  }
}
