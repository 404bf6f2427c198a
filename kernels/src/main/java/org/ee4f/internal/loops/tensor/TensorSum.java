package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.tensor.TensorLoop.View;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/** One sum of tensor integrals in a {@link Reduction}. */
public final class TensorSum {
  private static final Laurent ONE = new Laurent(Complex.ONE, Complex.ZERO, Complex.ZERO, Real.ONE);

  private record Pending(View view, Consumer<Tensors> numerator) {}

  private final Loops loops;
  private final Real ultraviolet;
  private final Map<TensorLoop, List<Pending>> numerators = new HashMap<>();
  private final Map<TensorLoop, Coefficients> coefficients = new HashMap<>();
  private final Map<TensorLoop, List<Weighted>> terms = new HashMap<>();
  private final MasterSum masters = new MasterSum();
  private final ProductSum rational = new ProductSum();

  TensorSum(Loops loops, Real ultraviolet) {
    this.loops = loops;
    this.ultraviolet = ultraviolet;
  }

  /** The tensors of one loop, in the numbering of the lines that a numerator was added with. */
  public final class Tensors {
    private final View view;

    private Tensors(View view) {
      this.view = view;
    }

    /** Adds number · weight · value times a moment. */
    public void add(Moment moment, double number, Complex weight, Complex value) {
      Complex share = Complex.of(Real.of(number).over(moment.orderings()));
      add(weight, Map.of(moment, ProductSum.product(share, value)));
    }

    /** Adds a weight times moments. Each value is for one ordering of its moment's lines. */
    public void add(Complex weight, Map<Moment, Complex> values) {
      handTo(view, List.of(new Weighted(weight, values)));
    }

    /**
     * Does the same for a product of rank 3 over four or more lines.
     *
     * @param crossed the terms in which a metric tensor joins the two factors
     */
    public void addProduct(
        Complex weight,
        Map<Moment, Complex> linear,
        Map<Moment, Complex> quadratic,
        Map<Moment, Complex> crossed) {
      TensorLoop loop = view.loop();
      FirstFactor.Lowered lowered =
          new FirstFactor(
                  loop.size(),
                  weight,
                  Weighted.addAll(
                      List.of(new Weighted(weight, linear).renamed(view.names())),
                      new Coefficients()),
                  renamed(quadratic),
                  renamed(crossed))
              .reduce(loop);
      termsOf(loop).addAll(lowered.own());
      for (int i = 0; i < loop.size(); i++) {
        handTo(loop.pinched.get(i), lowered.pinches().get(i));
      }
      masters.addVariance(lowered.variance());
    }

    private Coefficients renamed(Map<Moment, Complex> values) {
      return Coefficients.of(new Weighted(Complex.ONE, values).renamed(view.names()).values());
    }

    /** Adds weight · value times a moment and D − 4, which leaves −2 times the moment's UV pole. */
    public void addEvanescent(Moment moment, Complex weight, Complex value) {
      Complex pole = view.loop().ultravioletPole(moment.renamed(view.names()));
      Complex scaled = ProductSum.product(Complex.of(-2), pole);
      rational.add(1, ProductSum.product(scaled, weight), value);
    }
  }

  /** Adds a numerator over some lines. It is asked for its terms when the loop's turn comes. */
  public void add(List<Propagator> lines, Consumer<Tensors> numerator) {
    View view = loops.find(lines);
    numerators
        .computeIfAbsent(view.loop(), x -> new ArrayList<>())
        .add(new Pending(view, numerator));
  }

  /** Returns the result of {@link Reduction#run}. */
  public MasterSum masters() {
    return masters;
  }

  /** Adds the term without an integral, once all loops are reduced. */
  void finish() {
    masters.add(rational.value(), ONE);
  }

  private Coefficients of(TensorLoop loop) {
    return coefficients.computeIfAbsent(loop, x -> new Coefficients());
  }

  private List<Weighted> termsOf(TensorLoop loop) {
    return terms.computeIfAbsent(loop, x -> new ArrayList<>());
  }

  private void handTo(View view, List<Weighted> more) {
    more.forEach(term -> termsOf(view.loop()).add(term.renamed(view.names())));
  }

  /** Reduces a loop whose parents are all done. */
  void reduce(TensorLoop loop) {
    for (Pending pending : numerators.getOrDefault(loop, List.of())) {
      pending.numerator().accept(new Tensors(pending.view()));
    }
    LoopShape shape = LoopShape.of(loop.size(), Weighted.addAll(termsOf(loop), of(loop)));
    if (shape.rank() > 0 || (shape.rank() == 0 && loop.size() > 4)) {
      step(loop, shape);
    } else {
      addMaster(loop, 0, of(loop).get(Moment.SCALAR));
    }
  }

  private void step(TensorLoop loop, LoopShape shape) {
    Step step = new Step(shape, of(loop), new ArrayList<>());
    // Two lines can leave the same pinch, which then gets its second share afterwards.
    List<TensorLoop> pinches = loop.pinched.stream().map(View::loop).toList();
    for (int i = 0; i < loop.size(); i++) {
      View view = loop.pinched.get(i);
      Coefficients start = new Coefficients();
      if (pinches.indexOf(view.loop()) == i) {
        shape
            .pinchMoments(i)
            .forEach(x -> start.set(x, of(view.loop()).get(x.renamed(view.names()))));
      }
      step.pinches().add(start);
    }
    Step.Rest rest = step.run(loop);
    for (int i = 0; i < loop.size(); i++) {
      View view = loop.pinched.get(i);
      for (Moment moment : shape.pinchMoments(i)) {
        Moment renamed = moment.renamed(view.names());
        Complex value = step.pinches().get(i).get(moment);
        boolean first = pinches.indexOf(view.loop()) == i;
        Complex earlier = of(view.loop()).get(renamed);
        of(view.loop()).set(renamed, first ? value : new ProductSum(earlier).add(1, value).value());
      }
    }
    for (int power = 0; power < rest.masters().size(); power++) {
      addMaster(loop, power, rest.masters().get(power));
    }
    rational.add(1, rest.rational());
    masters.addVariance(rest.variance());
  }

  private void addMaster(TensorLoop loop, int power, Complex coefficient) {
    if (!coefficient.isZero()) {
      masters.add(coefficient, loop.master(power));
      Moment moment = new Moment(0, Collections.nCopies(power, 1));
      rational.add(1, loop.ultravioletPole(moment).times(ultraviolet), coefficient);
    }
  }
}
