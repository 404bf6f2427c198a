package org.ee4f.internal.amplitudes;

import java.util.List;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** A traced four-vector, with the metric (+, −, −, −). */
public record FourVector(Real e, Real x, Real y, Real z) {
  /** The two components of λ, with λ λ† = p·σ. */
  record Spinor(Complex upper, Complex lower) {
    Complex bracket(Spinor other) {
      return upper.times(other.lower).plusProduct(lower.negate(), other.upper);
    }
  }

  /** Returns one particle's vector from a list that has E, x, y and z of each in turn. */
  public static FourVector at(List<Real> components, int particle) {
    List<Real> p = components.subList(4 * particle, 4 * particle + 4);
    return new FourVector(p.get(0), p.get(1), p.get(2), p.get(3));
  }

  /** Returns the momentum of a mass at rest. */
  public static FourVector atRest(Real mass) {
    return new FourVector(mass, Real.ZERO, Real.ZERO, Real.ZERO);
  }

  /** Returns E, x, y and z. */
  public List<Real> components() {
    return List.of(e, x, y, z);
  }

  public FourVector plus(FourVector other) {
    return new FourVector(e.plus(other.e), x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  public FourVector minus(FourVector other) {
    return new FourVector(e.minus(other.e), x.minus(other.x), y.minus(other.y), z.minus(other.z));
  }

  public FourVector times(Real factor) {
    return new FourVector(e.times(factor), x.times(factor), y.times(factor), z.times(factor));
  }

  public Real dot(FourVector other) {
    return e.times(other.e).minus(x.times(other.x)).minus(y.times(other.y)).minus(z.times(other.z));
  }

  /** Returns the light-like vector with the same three-momentum. */
  FourVector onShell() {
    return new FourVector(x.square().plus(y.square()).plus(z.square()).sqrt(), x, y, z);
  }

  /**
   * Returns λ of a light-like vector with E > 0, in the phase for which E ± p_z does not cancel.
   */
  Spinor spinor() {
    Real root = e.plus(z.abs()).sqrt();
    Complex transverse = new Complex(x, y).over(root);
    Mask backward = z.isNegative();
    return new Spinor(
        backward.select(transverse.conjugate(), Complex.of(root)),
        backward.select(Complex.of(root), transverse));
  }
}
