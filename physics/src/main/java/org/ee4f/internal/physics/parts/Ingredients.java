package org.ee4f.internal.physics.parts;

import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.DipoleEndpoint;
import org.ee4f.internal.physics.analysis.Selector;
import org.ee4f.internal.physics.beams.BeamSampler;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.collision.Recipe;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.collision.ThresholdFactor;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.physics.radiation.PhotonDensities;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.physics.radiation.Subtraction;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * What an integrand is made of. All integrands of a recipe share their stages.
 *
 * @param layout the integrand's own
 */
public record Ingredients(
    Recipe recipe,
    Charges charges,
    Channels channels,
    AmplitudeStages amplitudes,
    FermionSampler fermions,
    Selector selector,
    TableLayout layout,
    Incoming incoming) {
  /** Returns those that no integrand has yet added its grids to. */
  public static Ingredients of(Recipe recipe) {
    Charges charges = new Charges(recipe.process());
    Channels channels = new Channels(recipe.process());
    TableLayout layout = new TableLayout();
    return new Ingredients(
        recipe,
        charges,
        channels,
        new AmplitudeStages(recipe.history()),
        new FermionSampler(channels, layout),
        new Selector(recipe.cuts(), charges, recipe.history().order()),
        layout,
        Incoming.NOMINAL);
  }

  /** Returns these with a table to which an integrand can add its own grids. */
  public Ingredients withOwnLayout() {
    return new Ingredients(
        recipe, charges, channels, amplitudes, fermions, selector, layout.extended(), incoming);
  }

  /**
   * Draws what real beams, and any structure functions that fold an integrand, leave of the
   * collision.
   */
  public Ingredients drawBeams(Integrand integrand, UnitPoint point) {
    Incoming left = incoming;
    if (recipe.beams().isPresent()) {
      BeamSampler.Shares shares = new BeamSampler(recipe.beams().get()).draw(point);
      left =
          left.after(
              shares.positron(), shares.electron(), Real.ONE, List.of(), /* isFolding= */ false);
    }
    if (integrand.isFolded(recipe.resummation())) {
      left = BothBeams.ofEvents(this).leftOver(left, point);
    }
    return new Ingredients(recipe, charges, channels, amplitudes, fermions, selector, layout, left);
  }

  Collider collider() {
    return incoming.collider();
  }

  StructureFunction structureFunction() {
    return new StructureFunction(recipe.fitsDensity());
  }

  Subtraction subtraction() {
    return new Subtraction(charges, channels, collider());
  }

  PhotonDensities photonDensities() {
    return new PhotonDensities(channels, layout);
  }

  /** Returns the terms beyond O(α) over the Born term. */
  Real thresholdTerms(PhasePoint born) {
    List<Integer> pairs = subtraction().pairs();
    return recipe.hasThresholdTerms()
        ? new ThresholdFactor()
            .at(born.twice(0, 1), born.squaredMass(pairs.get(0)), born.squaredMass(pairs.get(1)))
        : Real.ZERO;
  }

  /** Returns the endpoint terms over the Born term, in units of α/2π. */
  Real endpoint(PhasePoint point) {
    return DipoleEndpoint.factor(
        recipe.process(),
        leg -> charges.of(leg.number()),
        point::twice,
        Setting.SCALE.real().square());
  }

  /** Draws the coordinates of the fermions. */
  FermionSampler.Shape shape(UnitPoint point) {
    return fermions.draw(collider(), point);
  }

  /** Returns drawn coordinates as a point at the full energy. */
  BornEvent draw(UnitPoint point) {
    return place(shape(point), Real.ONE, Real.ONE);
  }

  /** Returns them as a point for the beams x₊p₊ and x₋p₋. */
  BornEvent place(FermionSampler.Shape shape, Real positronShare, Real electronShare) {
    FermionSampler.Placed placed = shape.at(positronShare, electronShare);
    Real measure =
        incoming
            .flux()
            .times(placed.correction())
            .over(fermions.outline(placed.point()).times(positronShare.times(electronShare)));
    return new BornEvent(placed.point(), nodes(placed), measure, amplitudes.tree(placed.point()));
  }

  /** Returns all nodes that a point comes from. */
  List<Real> nodes(FermionSampler.Placed placed) {
    return Stream.concat(placed.nodes().stream(), incoming.nodes().stream()).toList();
  }

  /** Returns an event that passes through the cuts. */
  WeightedPoint.Term term(PhasePoint point, Real weight) {
    return term(point, Mask.NOWHERE.not(), weight);
  }

  /** Does the same for one that counts only where a mask holds. */
  WeightedPoint.Term term(PhasePoint point, Mask wanted, Real weight) {
    PhasePoint seen = incoming.seen(point);
    return new WeightedPoint.Term(seen, selector.select(seen, wanted), weight, false);
  }

  /** Returns a Born event times a factor. */
  WeightedPoint.Term term(BornEvent event, Real factor) {
    return term(event.point(), event.weight(Polarisation.weights()).times(factor));
  }
}
