package org.ee4f.internal.physics.parts;

import java.util.List;
import java.util.Optional;
import org.ee4f.internal.amplitudes.DipoleEndpoint;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.analysis.Selector;
import org.ee4f.internal.physics.beams.BeamSampler;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.collision.BeamRadiation;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.Helicities;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.collision.ThresholdFactor;
import org.ee4f.internal.physics.phasespace.Channels;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.physics.radiation.CollinearKernel;
import org.ee4f.internal.physics.radiation.PhotonDensities;
import org.ee4f.internal.physics.radiation.Slicing;
import org.ee4f.internal.physics.radiation.StructureFunction;
import org.ee4f.internal.physics.radiation.Subtraction;
import org.ee4f.internal.physics.random.PointSequence;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** What all integrands at one energy share, and is traced once for them. */
public final class Ingredients {
  /** The place in the table of the weight that an integrand's weights are measured in. */
  public static final int UNIT_WEIGHT = PointSequence.KEYS;

  /**
   * The places that an integrand may add to the table. The edges of the bins follow them, and then
   * any spectrum.
   */
  private static final int OWN_PLACES = 4096;

  private final Collision collision;
  private final AmplitudeStages amplitudes;
  private final Charges charges;
  private final Channels channels;
  private final TableLayout layout;
  private final FermionSampler fermions;
  private final Selector selector;
  private final Collider collider;
  private final BeamRadiation radiation;
  private final Optional<ThresholdFactor> threshold;
  private final Optional<BeamSampler> beams;

  /** What real beams and the structure functions have left together. */
  private final Optional<Radiated> radiated;

  /** The share of the squared energy that the structure functions alone have left. */
  private final Optional<Real> foldedShare;

  /**
   * What is left of the beams at a point.
   *
   * @param share of the squared energy
   * @param boost e^rapidity of the collision
   */
  record Radiated(Real share, Real boost, Real weight, List<Real> nodes) {
    /** Takes the shares that the positron and the electron keep. */
    static Radiated of(Real positron, Real electron, Real weight, List<Real> nodes) {
      return new Radiated(positron.times(electron), positron.over(electron).sqrt(), weight, nodes);
    }

    private Radiated then(Radiated next) {
      return new Radiated(
          share.times(next.share), boost.times(next.boost), weight.times(next.weight), next.nodes);
    }
  }

  public Ingredients(Collision collision, AmplitudeStages amplitudes) {
    this.collision = collision;
    this.amplitudes = amplitudes;
    layout = new TableLayout(UNIT_WEIGHT + 1);
    collider = collision.collider();
    radiated = Optional.empty();
    foldedShare = Optional.empty();
    radiation = collision.beamRadiation();
    threshold = collision.thresholdFactor();
    Reaction reaction = collision.history().reaction();
    charges = new Charges(reaction);
    channels = new Channels(reaction);
    fermions = new FermionSampler(channels, collider, layout);
    selector =
        new Selector(
            collision.analysis(),
            charges,
            collision.history().order(),
            layout.length() + OWN_PLACES);
    beams =
        Optional.of(collision.beams().profile())
            .filter(x -> !x.isSharp())
            .map(x -> new BeamSampler(x, layout.length() + OWN_PLACES + selector.edges().length));
  }

  private Ingredients(Ingredients nominal, Radiated left, Optional<Real> foldedShare) {
    this.foldedShare = foldedShare;
    radiation = nominal.radiation;
    threshold = nominal.threshold;
    beams = nominal.beams;
    collision = nominal.collision;
    amplitudes = nominal.amplitudes;
    charges = nominal.charges;
    channels = nominal.channels;
    layout = nominal.layout;
    selector = nominal.selector;
    collider =
        nominal.collider.withBeamEnergy(nominal.collider.beamEnergy().times(left.share.sqrt()));
    fermions = nominal.fermions.within(collider, left.nodes);
    radiated = Optional.of(nominal.radiated.map(x -> x.then(left)).orElse(left));
  }

  /** Returns these for a collision at rest of what the structure functions leave. */
  Ingredients after(Radiated left) {
    return new Ingredients(this, left, Optional.of(left.share));
  }

  /** Returns these for a collision at rest of energies that are drawn from real beams. */
  Ingredients ofRealBeams(UnitPoint point) {
    List<Real> shares = beams.orElseThrow().draw(point);
    int positron = collision.flavours().isMirrored() ? 1 : 0;
    return new Ingredients(
        this,
        Radiated.of(shares.get(positron), shares.get(1 - positron), Real.ONE, List.of()),
        Optional.empty());
  }

  StructureFunction structureFunction() {
    return radiation.function();
  }

  /** Returns the terms beyond O(α) over the Born term. */
  Real thresholdTerms(PhasePoint born) {
    List<Integer> pairs = subtraction().pairs();
    return threshold
        .map(
            x ->
                x.at(
                    born.twice(0, 1),
                    born.squaredMass(pairs.get(0)),
                    born.squaredMass(pairs.get(1))))
        .orElse(Real.ZERO);
  }

  Collider collider() {
    return collider;
  }

  /** Returns 1/2s in fb GeV², times any weight of the beams' radiation. */
  Real flux() {
    return collision.flux().times(radiated.map(x -> x.weight.over(x.share)).orElse(Real.ONE));
  }

  /** Returns ln(s/m_e²). */
  Real beamLogarithm() {
    return collision
        .beamLogarithm()
        .plus(radiated.map(x -> Logarithms.log(x.share)).orElse(Real.ZERO));
  }

  /** Returns a kernel less what the structure functions have already done. */
  CollinearKernel unfolded(CollinearKernel kernel) {
    if (foldedShare.isEmpty()) {
      return collision.technique().resummation() instanceof Resummation.Removed
          ? kernel.withoutSplitting(structureFunction().firstCoefficient())
          : kernel;
    }
    Real log = Logarithms.log(foldedShare.get());
    Real leading = collision.beamLogarithm().plus(log).minus(1).times(collision.coupling());
    return kernel.withoutSplitting(
        leading.minus(radiation.remainder()).minus(radiation.remainderSlope().times(log)));
  }

  public Collision collision() {
    return collision;
  }

  public Selector selector() {
    return selector;
  }

  /** Returns a table with the fermions' grids, to which an integrand can add its own. */
  public TableLayout newLayout() {
    return layout.extended(OWN_PLACES);
  }

  AmplitudeStages amplitudes() {
    return amplitudes;
  }

  Charges charges() {
    return charges;
  }

  Channels channels() {
    return channels;
  }

  FermionSampler fermions() {
    return fermions;
  }

  Helicities polarisation() {
    return collision.polarisation().weights();
  }

  /**
   * Returns the weights of the parts of the Born term, which beyond CC11 are summed over the
   * positron.
   */
  Helicities weightsOfShares() {
    return collision.history().isCc11()
        ? polarisation()
        : collision.polarisation().ofElectronAlone();
  }

  Slicing slicing() {
    return collision.technique().slicing().orElseThrow();
  }

  Subtraction subtraction() {
    return new Subtraction(charges, channels, collider);
  }

  PhotonDensities photonDensities(TableLayout own) {
    return PhotonDensities.of(channels, collider, own, collision.technique().slicing());
  }

  /** Returns the endpoint terms over the Born term, in units of α/2π. */
  Real endpoint(PhasePoint point) {
    return DipoleEndpoint.factor(charges.reaction(), point::twice, collision.scale().square());
  }

  /** Returns drawn coordinates as a point at the full energy. */
  BornEvent draw(UnitPoint point) {
    return place(fermions.draw(point), Real.ONE, Real.ONE);
  }

  /** Returns them as a point for the beams x₊p₊ and x₋p₋. */
  BornEvent place(FermionSampler.Shape shape, Real positronShare, Real electronShare) {
    FermionSampler.Placed placed = shape.at(positronShare, electronShare);
    Real measure =
        flux()
            .times(placed.correction())
            .over(fermions.outline(placed.point()).times(positronShare.times(electronShare)));
    return new BornEvent(placed.point(), placed.nodes(), measure, amplitudes.tree(placed.point()));
  }

  /** Returns an event that passes through the cuts. */
  WeightedPoint.Term term(PhasePoint point, Real weight) {
    return term(point, Mask.NOWHERE.not(), weight);
  }

  /** Does the same for one that counts only where a mask holds. */
  WeightedPoint.Term term(PhasePoint point, Mask wanted, Real weight) {
    boolean hasShower = point.momenta().size() > PhasePoint.PHOTON + 1;
    PhasePoint seen =
        radiated
            .map(x -> hasShower ? point.massiveAlongZ(x.boost) : point.alongZ(x.boost))
            .orElse(point);
    return new WeightedPoint.Term(seen, selector.select(seen, wanted), weight, false);
  }

  /** Returns a Born event times a factor. */
  WeightedPoint.Term term(BornEvent event, Real factor) {
    return term(event.point(), event.weight(polarisation()).times(factor));
  }
}
