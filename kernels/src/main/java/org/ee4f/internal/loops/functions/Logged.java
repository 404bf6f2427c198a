package org.ee4f.internal.loops.functions;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * A number together with a logarithm of it. Logarithms add in products, so they keep the Riemann
 * sheet, and the side of a cut, that the number alone forgets.
 *
 * <p>The idea is that of OneLOop (van Hameren, arXiv:1007.4716), whose numbers carry their phase.
 */
public record Logged(Complex value, Complex log) {
  public static final Logged ONE = new Logged(Complex.ONE, Complex.ZERO);

  /** Returns the number with the logarithm that {@link Logarithms#log(Complex)} takes. */
  public static Logged of(Complex value) {
    return new Logged(value, Logarithms.log(value));
  }

  /** Returns the product. */
  public Logged times(Logged other) {
    return new Logged(value.times(other.value), log.plus(other.log));
  }

  /** Returns the quotient. It is a routine, so that integrals share it and its dilogarithm. */
  public Logged over(Logged other) {
    if (equals(other) || other.equals(ONE)) {
      return equals(other) ? ONE : this;
    }
    return read(
        call(
            "quotient",
            (a, b) -> new Logged(a.value.over(b.value), a.log.minus(b.log)).parts(),
            this,
            other));
  }

  /** Runs a function of two such numbers as a routine. */
  static Cursor call(String name, BiFunction<Logged, Logged, List<Real>> body, Logged a, Logged b) {
    List<Real> arguments = Stream.of(a, b).flatMap(x -> x.parts().stream()).toList();
    return new Cursor(
        Routine.call(
            name,
            parts -> {
              Cursor x = new Cursor(parts);
              return body.apply(read(x), read(x));
            },
            arguments));
  }

  private static Logged read(Cursor numbers) {
    return new Logged(numbers.complex(), numbers.complex());
  }

  private List<Real> parts() {
    return Complex.parts(List.of(value, log));
  }

  /** Returns the number with a principal logarithm that keeps its relative precision near 1. */
  public Logged refined(Complex valueMinusOne) {
    return new Logged(
        value, valueMinusOne.norm1().lessThan(0.5).select(Logarithms.log1p(valueMinusOne), log));
  }
}
