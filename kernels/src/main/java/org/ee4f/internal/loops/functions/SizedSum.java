package org.ee4f.internal.loops.functions;

import java.util.List;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;

/**
 * A value that knows how much has cancelled in it.
 *
 * @param size the sum of the sizes of its terms: the rounding error in units of the roundoff
 */
public record SizedSum(Complex value, Real size) {
  public static final SizedSum ZERO = of(Complex.ZERO);

  /** Returns a single term. */
  public static SizedSum of(Complex term) {
    return new SizedSum(term, term.norm1());
  }

  /** Takes what {@link #parts} returns. */
  public static SizedSum read(Cursor numbers) {
    return new SizedSum(numbers.complex(), numbers.real());
  }

  public List<Real> parts() {
    return List.of(value.re(), value.im(), size);
  }

  public SizedSum plus(SizedSum other) {
    return new SizedSum(value.plus(other.value), size.plus(other.size));
  }

  public SizedSum plus(Complex term) {
    return plus(of(term));
  }

  public SizedSum minus(SizedSum other) {
    return new SizedSum(value.minus(other.value), size.plus(other.size));
  }

  public SizedSum minus(Complex term) {
    return minus(of(term));
  }

  public SizedSum times(Complex factor) {
    return new SizedSum(value.times(factor), size.times(factor.norm1()));
  }

  public SizedSum times(double factor) {
    return times(Complex.of(factor));
  }

  /** Returns the same value with a further error, in units of the roundoff. */
  public SizedSum withError(Real error) {
    return new SizedSum(value, size.plus(error));
  }
}
