package org.ee4f.internal.amplitudes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.internal.model.DpaChoice;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;

/**
 * Gives the two W bosons of a point other masses. In the centre-of-mass frame the beams and the
 * direction of the W⁺ stay as they are, and a {@link DpaChoice} says what else does. Below
 * threshold the result is NaN.
 */
final class OnShellProjection {
  private static final int COMPONENTS = 24;

  /** The light-like momenta that a W decays to. */
  private record Decay(FourVector fermion, FourVector antifermion) {
    static Decay at(List<Real> components, int first) {
      return new Decay(
          FourVector.at(components, first).onShell(),
          FourVector.at(components, first + 1).onShell());
    }

    FourVector boson() {
      return fermion.plus(antifermion);
    }

    /** Returns the components of both for another W. */
    List<Real> movedTo(FourVector w, Real mass2, Real choice) {
      UnaryOperator<FourVector> along = k -> k.times(mass2.over(w.dot(k).times(2)));
      FourVector direction =
          select(DpaChoice.REST_FRAMES.isChosenBy(choice), boostedTo(w, mass2), fermion);
      FourVector first =
          select(
              DpaChoice.ANTIFERMIONS.isChosenBy(choice),
              w.minus(along.apply(antifermion)),
              along.apply(direction));
      return Stream.of(first, w.minus(first)).flatMap(k -> k.components().stream()).toList();
    }

    /** The boost from the velocity u to v is k − (u + v) k·(u + v)/(1 + u·v) + 2 v k·u. */
    private FourVector boostedTo(FourVector w, Real mass2) {
      FourVector u = boson().times(boson().dot(boson()).sqrt().reciprocal());
      FourVector v = w.times(mass2.sqrt().reciprocal());
      return fermion
          .minus(u.plus(v).times(fermion.dot(u.plus(v)).over(u.dot(v).plus(1))))
          .plus(v.times(fermion.dot(u).times(2)));
    }
  }

  private OnShellProjection() {}

  /** Returns the components of the momenta, for the squared masses of the W⁺ and the W⁻. */
  static List<Real> of(List<Real> components, Real plus2, Real minus2, Real choice) {
    List<Real> arguments = new ArrayList<>(components);
    arguments.addAll(List.of(plus2, minus2, choice));
    return Routine.callExtended(
        "projection",
        x -> project(x, x.get(COMPONENTS), x.get(COMPONENTS + 1), x.get(COMPONENTS + 2)),
        arguments);
  }

  private static List<Real> project(List<Real> components, Real plus2, Real minus2, Real choice) {
    Decay ofPlus = Decay.at(components, 2);
    Decay ofMinus = Decay.at(components, 4);
    FourVector given = ofPlus.boson();
    FourVector total = given.plus(ofMinus.boson());
    Real s = total.dot(total);
    FourVector axis = given.plus(total.times(given.dot(total).over(s).negate()));
    Real share = s.plus(plus2).minus(minus2).over(s.times(2));
    Real length = plus2.minus(share.square().times(s)).over(axis.dot(axis)).sqrt();
    FourVector plus = total.times(share).plus(axis.times(length));
    List<Real> projected = new ArrayList<>(components.subList(0, 8));
    projected.addAll(ofPlus.movedTo(plus, plus2, choice));
    projected.addAll(ofMinus.movedTo(total.minus(plus), minus2, choice));
    return projected;
  }

  private static FourVector select(Mask mask, FourVector a, FourVector b) {
    return new FourVector(
        mask.select(a.e(), b.e()),
        mask.select(a.x(), b.x()),
        mask.select(a.y(), b.y()),
        mask.select(a.z(), b.z()));
  }
}
