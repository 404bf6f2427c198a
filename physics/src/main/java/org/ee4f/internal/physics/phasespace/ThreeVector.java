package org.ee4f.internal.physics.phasespace;

import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/** A traced vector in space. */
public record ThreeVector(Real x, Real y, Real z) {
  /** No vector. */
  public static final ThreeVector ZERO = new ThreeVector(Real.ZERO, Real.ZERO, Real.ZERO);

  /** The direction of the positron. */
  public static final ThreeVector Z = new ThreeVector(Real.ZERO, Real.ZERO, Real.ONE);

  public static ThreeVector of(FourVector p) {
    return new ThreeVector(p.x(), p.y(), p.z());
  }

  /** Returns the direction of a massless momentum. */
  public static ThreeVector direction(FourVector p) {
    return of(p).times(p.e().reciprocal());
  }

  /** Returns the direction with (1 − cos θ)/2, and the azimuth as cos + i sin. */
  public static ThreeVector polar(Real angle, Complex azimuth) {
    Real rest = Real.ONE.minus(angle);
    Complex across = azimuth.times(angle.times(rest).sqrt().times(2));
    return new ThreeVector(across.re(), across.im(), rest.minus(angle));
  }

  public ThreeVector plus(ThreeVector other) {
    return new ThreeVector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  public ThreeVector minus(ThreeVector other) {
    return new ThreeVector(x.minus(other.x), y.minus(other.y), z.minus(other.z));
  }

  public ThreeVector times(Real factor) {
    return new ThreeVector(x.times(factor), y.times(factor), z.times(factor));
  }

  public Real dot(ThreeVector other) {
    return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
  }

  public ThreeVector cross(ThreeVector other) {
    return new ThreeVector(
        y.times(other.z).minus(z.times(other.y)),
        z.times(other.x).minus(x.times(other.z)),
        x.times(other.y).minus(y.times(other.x)));
  }

  public Real length() {
    return dot(this).sqrt();
  }

  public ThreeVector unit() {
    return times(length().reciprocal());
  }

  /** Returns the massless momentum along this direction. */
  public FourVector lightLike(Real energy) {
    return new FourVector(energy, x.times(energy), y.times(energy), z.times(energy));
  }
}
