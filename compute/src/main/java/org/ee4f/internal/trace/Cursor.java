package org.ee4f.internal.trace;

import java.util.List;

/** Reads the arguments or results of a routine in turn. */
public final class Cursor {
  private final List<Real> all;
  private int next;

  public Cursor(List<Real> all) {
    this.all = all;
  }

  /** Reads those of {@link Routine#callComplex}. */
  public static Cursor ofComplex(List<Complex> numbers) {
    return new Cursor(Complex.parts(numbers));
  }

  /** Reads a real number that was passed as a complex one. */
  public Real realPart() {
    return complex().re();
  }

  public Real real() {
    return all.get(next++);
  }

  public Complex complex() {
    return new Complex(real(), real());
  }

  public List<Real> reals(int count) {
    next += count;
    return all.subList(next - count, next);
  }

  public List<Complex> complexes(int count) {
    return Complex.fromParts(reals(2 * count));
  }

  public List<Real> rest() {
    return reals(all.size() - next);
  }
}
