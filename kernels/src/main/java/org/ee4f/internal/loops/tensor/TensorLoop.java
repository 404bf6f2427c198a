package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.scalar.ScalarIntegrals;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Routine;
import org.jspecify.annotations.Nullable;

/** One set of denominators, with its matrices and master integrals. */
final class TensorLoop {
  /** A loop, and its number for each line of some other list of lines. */
  record View(TensorLoop loop, int[] names) {}

  /** The loop without line i, for each i. */
  final List<View> pinched = new ArrayList<>();

  /** A loop with the same momenta in which one massive line is massless. */
  record Lighter(TensorLoop loop, int line) {}

  private final List<Complex> masses2;
  private final Supplier<Optional<Lighter>> lighter;
  private final Real[][] invariants;
  private final ScalarIntegrals scalars;
  private @Nullable Centre centre;
  private @Nullable CayleyGains gains;
  private @Nullable CayleyInverse cayleyInverse;
  private @Nullable Laurent scalar;

  TensorLoop(
      List<Complex> masses2,
      Real[][] invariants,
      ScalarIntegrals scalars,
      Supplier<Optional<Lighter>> lighter) {
    this.lighter = lighter;
    this.masses2 = masses2;
    this.invariants = invariants;
    this.scalars = scalars;
  }

  int size() {
    return masses2.size();
  }

  /** Returns Y_ij = m_i² + m_j² − (p_i − p_j)². */
  Complex cayley(int i, int j) {
    Complex sum = masses2.get(i).plus(masses2.get(j));
    List<Real> parts = List.of(sum.re(), invariants[i][j]);
    Real re = Routine.call("cayley", x -> List.of(x.get(0).minus(x.get(1))), parts).get(0);
    return new Complex(re, sum.im());
  }

  GramInverse gramInverse() {
    return GramInverse.of(invariants);
  }

  Centre centre() {
    if (centre == null) {
      List<Complex> integrals = new ArrayList<>(pinchedScalars());
      integrals.add(finitePart());
      centre = Centre.of(gramInverse(), masses2, integrals);
    }
    return centre;
  }

  /**
   * An update costs a fifth of an inversion. It adds a mass: the other way round, rounding errors
   * would meet the larger integrals of the photon.
   */
  CayleyInverse cayleyInverse() {
    if (cayleyInverse == null) {
      cayleyInverse =
          lighter
              .get()
              .map(x -> x.loop.cayleyInverse().withMass(x.line, masses2.get(x.line)))
              .orElseGet(() -> Elimination.invert(size(), this::cayley));
    }
    return cayleyInverse;
  }

  /** Returns the coefficient of 1/ε_UV in one ordering of a moment. */
  Complex ultravioletPole(Moment moment) {
    return PassarinoVeltman.ultravioletPole(moment, size(), k -> cayley(k / 2, (k + 1) / 2));
  }

  /** Returns the scalar integral of up to four lines, or a bubble's moment of x₁ to a power. */
  Laurent master(int power) {
    if (size() == 2) {
      return scalars.bubble(power, invariants[0][1], masses2.get(0), masses2.get(1));
    }
    if (scalar == null) {
      scalar =
          switch (size()) {
            case 1 -> scalars.tadpole(masses2.get(0));
            case 3 -> scalars.triangle(masses2, invariants);
            default -> scalars.box(masses2, invariants);
          };
    }
    return scalar;
  }

  CayleyGains gains() {
    if (gains == null) {
      gains =
          CayleyGains.of(cayleyInverse(), pinchedScalars(), LowerTriangle.of(size(), this::cayley));
    }
    return gains;
  }

  private List<Complex> pinchedScalars() {
    return pinched.stream().map(view -> view.loop().finitePart()).toList();
  }

  private Complex finitePart() {
    return size() <= 4 ? master(0).finite() : gains().scalar();
  }
}
