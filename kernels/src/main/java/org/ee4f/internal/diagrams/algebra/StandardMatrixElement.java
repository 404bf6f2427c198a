package org.ee4f.internal.diagrams.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ee4f.internal.diagrams.algebra.StandardFactor.Ring;
import org.ee4f.internal.model.Chirality;

/**
 * The one standard matrix element of a helicity configuration, M̂ = [p̸₂]₀₁ [p̸₀]₂₃ [p̸₀]₄₅ up to a
 * sign. This is the first strategy of section 3 of hep-ph/0505042, in the form of its appendix.
 */
public record StandardMatrixElement(SpinorProduct product) {
  /** Returns M̂ for legs 0 and 1 of the given chirality, and left-handed others. */
  public static StandardMatrixElement of(Chirality electron) {
    boolean right = electron == Chirality.RIGHT;
    List<Bracket> brackets = new ArrayList<>();
    brackets.addAll(List.of(new Bracket(right, 0, 2), new Bracket(!right, 1, 2)));
    brackets.addAll(List.of(new Bracket(false, 0, 2), new Bracket(true, 0, 3)));
    brackets.addAll(List.of(new Bracket(false, 0, 4), new Bracket(true, 0, 5)));
    brackets.sort(null);
    return new StandardMatrixElement(new SpinorProduct(List.copyOf(brackets)));
  }

  /** Returns S for a spinor product of the same helicities. */
  public StandardFactor factorOf(SpinorProduct other) {
    Ratio ratio = new Ratio(other.brackets());
    product.brackets().forEach(ratio::divide);
    return ratio.closeRings();
  }

  /** Brackets without net helicity: they form closed paths on which the two types alternate. */
  private static final class Ratio {
    private final List<Bracket> brackets;
    private final List<Ring> rings = new ArrayList<>();
    private final List<Bracket> numerator = new ArrayList<>();
    private final List<Bracket> denominator = new ArrayList<>();
    private int sign = 1;

    Ratio(List<Bracket> brackets) {
      this.brackets = new ArrayList<>(brackets);
    }

    /** Cancels a bracket, or else uses 1/⟨ij⟩ = −[ij]/s_ij. */
    void divide(Bracket bracket) {
      Bracket ascending = bracket.ascending();
      sign *= bracket.signFrom(ascending.i());
      if (!brackets.remove(ascending)) {
        sign = -sign;
        brackets.add(new Bracket(!ascending.square(), ascending.i(), ascending.j()));
        denominator.add(new Bracket(false, ascending.i(), ascending.j()));
      }
    }

    StandardFactor closeRings() {
      takeInvariants();
      while (!brackets.isEmpty()) {
        Ring ring = nextRing(true).or(() -> nextRing(false)).orElseThrow();
        divide(new Bracket(false, ring.a(), ring.b()));
        divide(new Bracket(true, ring.b(), ring.c()));
        divide(new Bracket(false, ring.c(), ring.d()));
        divide(new Bracket(true, ring.d(), ring.a()));
        rings.add(ring);
        takeInvariants();
      }
      numerator.removeIf(denominator::remove);
      numerator.sort(null);
      denominator.sort(null);
      rings.sort(Comparator.comparing(Ring::toString));
      return new StandardFactor(sign, rings, numerator, denominator);
    }

    /** ⟨ij⟩[ij] = −s_ij. */
    private void takeInvariants() {
      for (Bracket angle : List.copyOf(brackets)) {
        if (!angle.square() && brackets.remove(new Bracket(true, angle.i(), angle.j()))) {
          brackets.remove(angle);
          numerator.add(angle);
          sign = -sign;
        }
      }
    }

    /** Finds a ring that has all its brackets, or if not {@code whole} at least three. */
    private Optional<Ring> nextRing(boolean whole) {
      for (Bracket middle : brackets) {
        for (Bracket before : neighbours(middle, middle.i())) {
          for (Bracket after : neighbours(middle, middle.j())) {
            int start = before.other(middle.i());
            int end = after.other(middle.j());
            Bracket closing = new Bracket(middle.square(), start, end).ascending();
            if (start != end && (!whole || brackets.contains(closing))) {
              return Optional.of(
                  middle.square()
                      ? Ring.of(start, middle.i(), middle.j(), end)
                      : Ring.of(middle.i(), middle.j(), end, start));
            }
          }
        }
      }
      return Optional.empty();
    }

    private List<Bracket> neighbours(Bracket bracket, int spinor) {
      return brackets.stream()
          .filter(other -> other.square() != bracket.square() && other.touches(spinor))
          .toList();
    }
  }
}
