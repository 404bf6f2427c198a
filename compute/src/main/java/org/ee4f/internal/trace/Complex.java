package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.List;

/** A complex number in a kernel. Parts that are the constant zero cost nothing. */
public record Complex(Real re, Real im) {
  public static final Complex ZERO = of(Real.ZERO);
  public static final Complex ONE = of(Real.ONE);
  public static final Complex I = new Complex(Real.ZERO, Real.ONE);

  public static Complex of(Real re) {
    return new Complex(re, Real.ZERO);
  }

  public static Complex of(double re) {
    return of(Real.of(re));
  }

  /** Returns the number whose parts stand at {@code index} and after it. */
  public static Complex at(List<Real> parts, int index) {
    return new Complex(parts.get(index), parts.get(index + 1));
  }

  /** Returns the real and imaginary parts of the numbers, in turn. */
  public static List<Real> parts(List<Complex> numbers) {
    List<Real> parts = new ArrayList<>(2 * numbers.size());
    for (Complex number : numbers) {
      parts.add(number.re);
      parts.add(number.im);
    }
    return parts;
  }

  /** Undoes {@link #parts}. */
  public static List<Complex> fromParts(List<Real> parts) {
    List<Complex> numbers = new ArrayList<>(parts.size() / 2);
    for (int i = 0; i < parts.size(); i += 2) {
      numbers.add(at(parts, i));
    }
    return numbers;
  }

  public Complex plus(Complex other) {
    return new Complex(re.plus(other.re), im.plus(other.im));
  }

  public Complex plus(Real other) {
    return plus(of(other));
  }

  public Complex plus(double other) {
    return plus(of(other));
  }

  public Complex minus(Complex other) {
    return new Complex(re.minus(other.re), im.minus(other.im));
  }

  public Complex minus(Real other) {
    return minus(of(other));
  }

  public Complex minus(double other) {
    return minus(of(other));
  }

  public Complex times(Complex other) {
    return ZERO.plusProduct(this, other);
  }

  public Complex times(Real other) {
    return new Complex(re.times(other), im.times(other));
  }

  public Complex times(double other) {
    return times(Real.of(other));
  }

  /** Returns this + a·b in four fused operations. */
  public Complex plusProduct(Complex a, Complex b) {
    return new Complex(
        re.plus(a.re.times(b.re)).minus(a.im.times(b.im)),
        im.plus(a.re.times(b.im)).plus(a.im.times(b.re)));
  }

  /** Returns the quotient. The square of the divisor's modulus must not overflow or underflow. */
  public Complex over(Complex other) {
    return times(other.reciprocal());
  }

  public Complex over(Real other) {
    return times(other.reciprocal());
  }

  public Complex over(double other) {
    return over(Real.of(other));
  }

  public Complex reciprocal() {
    return im.isZero() ? of(re.reciprocal()) : conjugate().over(abs2());
  }

  public Complex negate() {
    return new Complex(re.negate(), im.negate());
  }

  public Complex negateWhere(Mask mask) {
    return mask.select(negate(), this);
  }

  public Complex conjugate() {
    return new Complex(re, im.negate());
  }

  public Complex timesI() {
    return new Complex(im.negate(), re);
  }

  public Complex square() {
    return new Complex(re.square().minus(im.square()), re.times(im).times(2));
  }

  /** Returns |z|². */
  public Real abs2() {
    return re.square().plus(im.square());
  }

  public Real abs() {
    return im.isZero() ? re.abs() : abs2().sqrt();
  }

  /** Returns |Re z| + |Im z|, a cheap measure of size. */
  public Real norm1() {
    return re.abs().plus(im.abs());
  }

  /** Returns the principal root, with each part to full relative precision; √−1 = i. */
  public Complex sqrt() {
    Real larger = abs().plus(re.abs()).times(0.5).sqrt();
    Real smaller = larger.greaterThan(0).select(im.times(0.5).over(larger), Real.ZERO);
    Complex leftHalf = new Complex(smaller.abs(), larger.negateWhere(im.isNegative()));
    return re.isNegative().select(leftHalf, new Complex(larger, smaller));
  }

  /** Returns whether this is the constant zero, which is known while tracing. */
  public boolean isZero() {
    return re.isZero() && im.isZero();
  }
}
