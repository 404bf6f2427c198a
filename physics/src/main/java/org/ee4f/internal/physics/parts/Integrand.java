package org.ee4f.internal.physics.parts;

import java.util.Locale;
import java.util.function.Function;
import org.ee4f.Virtual;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.radiation.CollinearKernel;
import org.ee4f.internal.physics.radiation.Subtraction;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;

/** A function on the unit cube that has its own points and grids. */
public enum Integrand {
  /** The lowest order. */
  BORN(170, 0.2),
  /** The loop and the endpoint terms, less their {@link LoopModel}. */
  LOOP_REST(110_000, 0.9),
  /** That model. */
  LOOP_MODEL(230, 0.3),
  /** The integrated dipoles that take energy from a beam. */
  CONVOLUTION(400, 0.4),
  /** Photon emission less the counter-terms of {@link Subtraction}. */
  REAL_REST(1100, 1),
  /** Those counter-terms less the plain dipoles. */
  COUNTER_TERMS(600, 0.5),
  /** Slicing's soft and collinear photons, less the endpoint terms. */
  UNRESOLVED(260, 0.2),
  /** Slicing's photons along a beam. */
  BEAM_CONES(380, 0.4),
  /** Photon emission above the cutoffs of slicing. */
  RESOLVED(850, 0.7),
  /** The O(α) term of the structure functions. */
  ISR_FIRST_ORDER(380, 0.4),
  /** All their further terms. */
  ISR_HIGHER_ORDERS(750, 0.8),
  /** The lowest order, with grids that are fitted for unweighting. */
  BORN_EVENTS(170, 1),
  /** The same with both structure functions, as one positive term. */
  FOLDED_EVENTS(260, 1),
  /** The complete loop less the double-pole approximation. */
  BEYOND_POLE(120_000, 1),
  /** The double-pole approximation less its real part. */
  IMAGINARY(40_000, 1),
  /** The Born term with complex masses less that with fixed widths. */
  WIDTH_SCHEME(200, 1),
  /** The folded Born term, which only teaches its grids to the other folded integrands. */
  FOLDED_BORN(260, 0.5),
  /**
   * The matched cross section for K = 1, which only teaches its grids to the other matched ones.
   */
  MATCHED_TREE(2000, 0.7),
  /** The matched cross section's loop and endpoint terms, less their model. */
  MATCHED_REST(110_000, 1),
  /** All else of the matched cross section. */
  MATCHED_MODEL(2200, 0.7),
  /** The envelope of {@link MatchedEvents}, with grids that are fitted for unweighting. */
  MATCHED_EVENTS(2200, 1);

  private static final double DOUBLE_POLE_COST = 20_000;

  private final double cost;

  private final double unevenness;

  Integrand(double cost, double unevenness) {
    this.cost = cost;
    this.unevenness = unevenness;
  }

  /** Returns about its error on quasi-random points, over that on as many random ones. */
  public double unevenness() {
    return unevenness;
  }

  /** Returns the name in files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns about the nanoseconds that a core takes for a point. It is a fixed estimate, because a
   * measured time would make the sharing of points, and so the result, differ from run to run.
   */
  public double cost(Collision collision) {
    if (this == LOOP_REST && collision.technique().virtual() != Virtual.FULL) {
      return DOUBLE_POLE_COST;
    }
    return cost * (isLoop() ? collision.history().loopCost() : collision.history().treeCost());
  }

  /** Returns whether it is the loop of a cross section. */
  public boolean isLoop() {
    return this == LOOP_REST || this == MATCHED_REST;
  }

  /** Returns whether events of equal weight are drawn from it. */
  public boolean isUnweighted() {
    return this == BORN_EVENTS || this == FOLDED_EVENTS || this == MATCHED_EVENTS;
  }

  /** Returns whether a collision folds it with the structure functions. */
  public boolean isFolded(Collision collision) {
    return switch (this) {
      case FOLDED_BORN -> true;
      case LOOP_REST,
          LOOP_MODEL,
          CONVOLUTION,
          REAL_REST,
          COUNTER_TERMS,
          UNRESOLVED,
          BEAM_CONES,
          RESOLVED ->
          collision.technique().resummation() instanceof Resummation.Folded;
      default -> false;
    };
  }

  /** Returns whether σ̂ has it just as a collision does. */
  public boolean isAlikeInHat(Collision collision) {
    return collision.beams().profile().isSharp()
        && !isFolded(collision)
        && this != CONVOLUTION
        && this != BEAM_CONES;
  }

  /** Returns what traces the points that its {@link LoopModel} is fitted to. */
  public Function<UnitPoint, LoopTerms.Sample> samples(Ingredients from) {
    if (this != LOOP_REST) {
      return Folding.<LoopTerms.Sample>withBeams(
              (beams, own) -> new MatchedEvents(beams, own).loop()::sample)
          .apply(from, from.newLayout());
    }
    return foldedIfDue(from, from.newLayout(), (beams, own) -> new LoopTerms(beams, own)::sample);
  }

  private <T> Function<UnitPoint, T> foldedIfDue(
      Ingredients from, TableLayout layout, Folding.Formula<T> formula) {
    return Folding.withBeams(
            isFolded(from.collision()) ? Folding.withStructureFunctions(formula) : formula)
        .apply(from, layout);
  }

  /** Adds its own grids to a table, and returns what traces it. */
  public Function<UnitPoint, WeightedPoint> formula(Ingredients from, TableLayout layout) {
    return foldedIfDue(from, layout, this::plainFormula);
  }

  private Function<UnitPoint, WeightedPoint> plainFormula(Ingredients from, TableLayout layout) {
    Collision collision = from.collision();
    return switch (this) {
      case MATCHED_TREE -> new MatchedEvents(from, layout)::tree;
      case MATCHED_REST -> new MatchedEvents(from, layout).loop()::rest;
      case MATCHED_MODEL -> new MatchedEvents(from, layout).loop()::model;
      case MATCHED_EVENTS -> new MatchedEvents(from, layout)::envelope;
      case BORN, BORN_EVENTS, FOLDED_BORN -> new BornTerms(from)::born;
      case UNRESOLVED -> new BornTerms(from)::unresolved;
      case WIDTH_SCHEME -> new BornTerms(from)::widthScheme;
      case LOOP_REST -> new LoopTerms(from, layout)::rest;
      case LOOP_MODEL -> new LoopTerms(from, layout)::model;
      case BEYOND_POLE -> point -> LoopTerms.difference(from, point, Virtual.FULL, Virtual.DPA);
      case IMAGINARY -> point -> LoopTerms.difference(from, point, Virtual.DPA, Virtual.DPA_REAL);
      case CONVOLUTION ->
          new Convolution(
                  from,
                  layout,
                  from.unfolded(
                      CollinearKernel.dipoles(
                          from.charges(), collision.coupling(), from.beamLogarithm())))
              ::at;
      case BEAM_CONES ->
          new Convolution(
                  from,
                  layout,
                  from.unfolded(
                      from.slicing().beamKernel(collision.coupling(), from.beamLogarithm())))
              ::at;
      case ISR_FIRST_ORDER ->
          new Convolution(from, layout, CollinearKernel.leadingLogarithm(from.structureFunction()))
              ::at;
      case ISR_HIGHER_ORDERS -> BothBeams.ofDifferences(from, layout)::higherOrders;
      case FOLDED_EVENTS -> BothBeams.ofEvents(from, layout)::folded;
      case REAL_REST -> new PhotonTerms(from, layout)::subtracted;
      case RESOLVED -> new PhotonTerms(from, layout)::resolved;
      case COUNTER_TERMS -> new CounterTerms(from, layout)::at;
    };
  }
}
