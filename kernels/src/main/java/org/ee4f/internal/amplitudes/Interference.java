package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * |M₀|², and 2 Re(M₀* M₁) for each power of 1/ε, of one helicity or of a sum over both.
 *
 * @param magnitude the size of the terms in {@code virt}
 */
record Interference(Real born, Real virt, Real pole1, Real pole2, Real magnitude) {
  /** The length of {@link #parts}. */
  static final int PARTS = 5;

  static final Interference NONE = fromParts(Collections.nCopies(PARTS, Real.ZERO));

  /** The magnitude is about one standard deviation of the error, and accuracy shall bound it. */
  private static final double MARGIN = 4;

  /** Resonances and gauge cancellations magnify the rounding of trees and counterterms. */
  private static final double ROUNDOFFS_OF_TREES = 1024;

  /** What the kernel takes. The norm holds the powers of e, the colours and the spin average. */
  private record Amplitudes(Complex tree, Laurent loop, Real norm) {
    static Amplitudes fromParts(List<Real> parts) {
      Cursor x = new Cursor(parts);
      Complex tree = x.complex();
      Laurent loop = new Laurent(x.complex(), x.complex(), x.complex(), x.real());
      return new Amplitudes(tree, loop, x.real());
    }

    List<Real> parts() {
      List<Real> parts =
          new ArrayList<>(Complex.parts(List.of(tree, loop.finite(), loop.pole1(), loop.pole2())));
      parts.addAll(List.of(loop.magnitude(), norm));
      return parts;
    }

    Interference interfere() {
      Complex dual = tree.conjugate().times(norm.times(2));
      return new Interference(
          tree.abs2().times(norm),
          dual.times(loop.finite()).re(),
          dual.times(loop.pole1()).re(),
          dual.times(loop.pole2()).re(),
          dual.abs().times(loop.magnitude()));
    }
  }

  static Interference of(Complex tree, Laurent loop, Real norm) {
    return fromParts(
        Routine.call(
            "interference",
            parts -> Amplitudes.fromParts(parts).interfere().parts(),
            new Amplitudes(tree, loop, norm).parts()));
  }

  static Interference fromParts(List<Real> parts) {
    Cursor x = new Cursor(parts);
    return new Interference(x.real(), x.real(), x.real(), x.real(), x.real());
  }

  List<Real> parts() {
    return List.of(born, virt, pole1, pole2, magnitude);
  }

  static Interference mean(List<Interference> terms) {
    Interference sum = terms.stream().reduce(Interference::plus).orElseThrow();
    return fromParts(sum.parts().stream().map(part -> part.over(terms.size())).toList());
  }

  Interference plus(Interference other) {
    return new Interference(
        born.plus(other.born),
        virt.plus(other.virt),
        pole1.plus(other.pole1),
        pole2.plus(other.pole2),
        magnitude.plus(other.magnitude));
  }

  /**
   * Returns the estimated rounding error of {@code virt}, in units of the Born term. Even a result
   * in double-double is returned as a double.
   */
  Real rounding() {
    Real roundoffs = magnitude.over(born).times(MARGIN).plus(ROUNDOFFS_OF_TREES);
    return roundoffs.times(Real.ROUNDOFF).plus(virt.over(born).abs().times(0x1p-52));
  }

  /** Returns how far the poles are from their closed formula, in units of the Born term. */
  private Real distanceFrom(InfraredPoles expected) {
    Real single = pole1.over(born).minus(expected.pole1()).abs();
    return single.plus(pole2.over(born).minus(expected.pole2()).abs());
  }

  /** Returns its accuracy, which the poles have checked. */
  Real accuracy(InfraredPoles expected) {
    // The poles have the same coefficients, so their error is a sample of what those suffer.
    return rounding().plus(distanceFrom(expected).times(2 * MARGIN));
  }

  /** Returns every {@link Output} for the terms of some beams, with the accuracy of their sum. */
  static List<Real> outputs(
      Map<BeamHelicities, Interference> terms,
      List<Real> shares,
      Function<Interference, Real> accuracy) {
    Function<BeamHelicities, Interference> of = beams -> terms.getOrDefault(beams, NONE);
    Interference sum =
        of.apply(BeamHelicities.LEFT_RIGHT)
            .plus(of.apply(BeamHelicities.LEFT_LEFT))
            .plus(of.apply(BeamHelicities.RIGHT_LEFT).plus(of.apply(BeamHelicities.RIGHT_RIGHT)));
    List<Real> outputs = BeamHelicities.outputs(of.andThen(Interference::born));
    outputs.addAll(shares);
    outputs.addAll(BeamHelicities.outputs(of.andThen(Interference::virt)));
    outputs.addAll(List.of(sum.pole1, sum.pole2, accuracy.apply(sum)));
    return outputs;
  }

  /** Does the same for one pairing whose beams annihilate. */
  static List<Real> outputs(
      Interference left, Interference right, Function<Interference, Real> accuracy) {
    return outputs(
        Map.of(BeamHelicities.LEFT_RIGHT, left, BeamHelicities.RIGHT_LEFT, right),
        List.of(Real.ONE, Real.ZERO),
        accuracy);
  }
}
