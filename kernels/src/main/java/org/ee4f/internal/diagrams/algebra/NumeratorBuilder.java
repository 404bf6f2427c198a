package org.ee4f.internal.diagrams.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ee4f.internal.diagrams.algebra.Vector.Flow;
import org.ee4f.internal.diagrams.algebra.Vector.Index;
import org.ee4f.internal.diagrams.algebra.Vector.Polarisation;
import org.ee4f.internal.diagrams.graph.Momentum;
import org.ee4f.internal.model.Chirality;

/** Adds up terms, expanded in moments and in the spinors of the basis momenta. */
final class NumeratorBuilder {
  private static final Index METRIC = new Index(-1);
  private static final int NO_LINE = -1;

  /** One summand of a vector: factor · x_line · ⟨angle|γ^μ|square]/2. */
  private record Summand(int factor, int line, int angle, int square) {}

  private final List<Momentum> offsets;
  private final Momentum total;
  private final Map<Moment, Map<SpinorProduct, Double>> regular = new LinkedHashMap<>();
  private final Map<Moment, Map<SpinorProduct, Double>> evanescent = new LinkedHashMap<>();

  NumeratorBuilder(List<Momentum> offsets, Momentum total) {
    this.offsets = offsets;
    this.total = total;
  }

  /** Adds a term with at most three loop momenta, so that at most one pair becomes a metric. */
  void integrate(Term term) {
    if (term.rank() > 3) {
      throw new IllegalArgumentException("the rank is " + term.rank() + ", which is above 3");
    }
    add(term, Moment.SCALAR);
    for (int first = 0; first + 1 < term.rank(); first++) {
      pair(term, first);
    }
  }

  /** Adds the terms in which a metric tensor joins the nth loop momentum to a later one. */
  void pair(Term term, int nth) {
    List<Vector> vectors = term.vectors();
    int[] looping =
        IntStream.range(0, vectors.size()).filter(i -> vectors.get(i).loop() != 0).toArray();
    for (int second = nth + 1; second < looping.length; second++) {
      List<Vector> paired = new ArrayList<>(vectors);
      int factor =
          paired.set(looping[nth], METRIC).loop() * paired.set(looping[second], METRIC).loop();
      add(term.withVectors(paired).times(factor), Moment.SCALAR.withMetrics(1));
    }
  }

  private void add(Term term, Moment moment) {
    for (Term contracted : DiracAlgebra.contract(term)) {
      new Expansion(contracted, regular).expand(0, contracted.factor(), moment);
      if (contracted.slope() != 0 && moment.diverges(offsets.size())) {
        // The γ₅ part of a trace would give the anomaly here, which cancels in each generation.
        for (Chirality chirality : Chirality.values()) {
          new Expansion(withTraces(contracted, chirality), evanescent)
              .expand(0, contracted.slope() / 2, moment);
        }
      }
    }
  }

  private static Term withTraces(Term term, Chirality chirality) {
    List<Chain> chains =
        term.chains().stream()
            .map(chain -> chain.isTrace() ? Chain.trace(chirality, chain.slashed()) : chain)
            .toList();
    return new Term(term.factor(), term.slope(), chains, term.dotted());
  }

  Numerator build() {
    for (Map<Moment, Map<SpinorProduct, Double>> part : List.of(regular, evanescent)) {
      part.values().forEach(sum -> sum.values().removeIf(coefficient -> coefficient == 0));
      part.values().removeIf(Map::isEmpty);
    }
    return new Numerator(regular, evanescent);
  }

  /** Multiplies out the vectors of one term. */
  private final class Expansion {
    private final WeylForm form;
    private final Map<Moment, Map<SpinorProduct, Double>> target;
    private final List<List<Summand>> summands = new ArrayList<>();
    private final Summand[] chosen;

    Expansion(Term term, Map<Moment, Map<SpinorProduct, Double>> target) {
      this.form = new WeylForm(term);
      this.target = target;
      this.chosen = new Summand[form.vectors().size()];
      for (Vector vector : form.vectors()) {
        summands.add(summandsOf(vector, WeylForm.spinorOf(summands.size())));
      }
    }

    private List<Summand> summandsOf(Vector vector, int spinor) {
      if (vector instanceof Polarisation polarisation) {
        return List.of(new Summand(1, NO_LINE, polarisation.angle(), polarisation.square()));
      }
      if (!(vector instanceof Flow flow)) {
        return List.of(new Summand(1, NO_LINE, spinor, spinor));
      }
      int left = form.bracketOf(false, spinor).other(spinor);
      int right = form.bracketOf(true, spinor).other(spinor);
      Momentum momentum = flow.momentum();
      if (momentum.loop() == 0) {
        return shortest(momentum, NO_LINE, left, right);
      }
      List<Summand> all = new ArrayList<>();
      for (int line = 0; line < offsets.size(); line++) {
        Momentum shifted = momentum.minus(offsets.get(line).times(momentum.loop()));
        all.addAll(shortest(shifted, line, left, right));
      }
      return all;
    }

    /** Uses momentum conservation so that the Dirac equation leaves the fewest summands. */
    private List<Summand> shortest(Momentum momentum, int line, int left, int right) {
      List<Summand> best = surviving(momentum, line, left, right);
      for (int shift = -2; shift <= 2; shift++) {
        List<Summand> other = surviving(momentum.plus(total.times(shift)), line, left, right);
        best = other.size() < best.size() ? other : best;
      }
      return best;
    }

    private List<Summand> surviving(Momentum momentum, int line, int left, int right) {
      List<Summand> surviving = new ArrayList<>();
      for (int i = 0; i < Momentum.BASIS_SIZE; i++) {
        if (momentum.component(i) != 0 && i != left && i != right) {
          surviving.add(new Summand(momentum.component(i), line, i, i));
        }
      }
      return surviving;
    }

    void expand(int position, double factor, Moment moment) {
      if (position == chosen.length) {
        collect(factor * form.factor(), moment);
        return;
      }
      for (Summand summand : summands.get(position)) {
        chosen[position] = summand;
        Moment longer = summand.line() == NO_LINE ? moment : moment.with(summand.line());
        expand(position + 1, factor * summand.factor(), longer);
      }
    }

    private void collect(double factor, Moment moment) {
      List<Bracket> brackets = new ArrayList<>();
      double signed = factor;
      for (Bracket bracket : form.brackets()) {
        int i = basisSpinor(bracket.square(), bracket.i());
        int j = basisSpinor(bracket.square(), bracket.j());
        if (i == j) {
          return;
        }
        signed = i < j ? signed : -signed;
        brackets.add(new Bracket(bracket.square(), i, j).ascending());
      }
      brackets.sort(null);
      target
          .computeIfAbsent(moment, key -> new LinkedHashMap<>())
          .merge(new SpinorProduct(brackets), signed, Double::sum);
    }

    private int basisSpinor(boolean square, int spinor) {
      if (spinor < Momentum.BASIS_SIZE) {
        return spinor;
      }
      Summand summand = chosen[spinor - Momentum.BASIS_SIZE];
      return square ? summand.square() : summand.angle();
    }
  }
}
