package org.ee4f.internal.trace;

/** A condition that holds for some points. Kernels choose with it, since they cannot branch. */
@FunctionalInterface
public interface Mask {
  Mask NOWHERE = (where, elsewhere) -> elsewhere;

  /** Returns the first value where the condition holds. Both are computed for every point. */
  Real select(Real where, Real elsewhere);

  default Complex select(Complex where, Complex elsewhere) {
    return new Complex(select(where.re(), elsewhere.re()), select(where.im(), elsewhere.im()));
  }

  default Mask not() {
    return (where, elsewhere) -> select(elsewhere, where);
  }

  default Mask and(Mask other) {
    return (where, elsewhere) -> select(other.select(where, elsewhere), elsewhere);
  }

  default Mask or(Mask other) {
    return (where, elsewhere) -> select(where, other.select(where, elsewhere));
  }

  /** Returns the value where the condition holds, and 0 elsewhere, even if the value is NaN. */
  default Real keep(Real value) {
    return select(value, Real.ZERO);
  }

  /** Returns 1 where the condition holds, and 0 elsewhere. */
  default Real indicator() {
    return keep(Real.ONE);
  }
}
