package org.ee4f.internal.physics.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.FermionSampler;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Choice;
import org.ee4f.internal.physics.sampling.Density;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.Grid;
import org.ee4f.internal.physics.sampling.TwoPoles;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * Multi-channel sampling of four fermions and a photon: a four-fermion point from any of its own
 * channels, which then radiates from a beam, a charged resonance or a charged fermion. The mapped
 * points serve both the density and the counter-terms.
 */
public final class PhotonSampler {

  /** A channel has at most this many nodes for its loss. */
  private static final int LOSS_NODES = 2;

  private record Source(Emission emission, Density loss, Grid angle) {}

  /**
   * What is drawn before the fermions: the rest of the leading coordinate, the loss, and the shares
   * of the beams.
   */
  private record Loss(Real lead, Real value, Real positron, Real electron, List<Real> nodes) {}

  private record Emitted(List<FourVector> outgoing, FourVector photon, List<Real> nodes) {}

  private final FermionSampler fermions;
  private final Collider collider;

  private final List<Source> sources = new ArrayList<>();
  private final Choice choice;

  /** Adds its grids to the table. */
  public PhotonSampler(
      FermionSampler fermions,
      Collider collider,
      Subtraction subtraction,
      Charges charges,
      PhotonDensities densities) {
    this.fermions = fermions;
    this.collider = collider;
    for (Dipole dipole : subtraction.dipoles()) {
      String name = "photon/" + dipole.emitter();
      Density loss =
          dipole instanceof BeamEmission
              ? densities.beamLoss(name + "/loss")
              : densities.softLoss(name + "/loss");
      sources.add(new Source(dipole, loss, densities.angle(name + "/angle")));
    }
    for (int legs : densities.channels().leadingResonances()) {
      if (charges.isCharged(legs)) {
        String name = "photon/resonance " + legs;
        sources.add(
            new Source(
                new ResonanceEmission(legs, collider.beamEnergy()),
                densities.softLoss(name + "/loss"),
                densities.layout().grid(name + "/angle")));
      }
    }
    choice =
        densities
            .layout()
            .choice(
                "photon",
                sources.stream()
                    .mapToDouble(x -> x.emission instanceof BeamEmission ? 2 : 1)
                    .toArray());
  }

  private Density angleDensity(Source source, PhasePoint born) {
    return new TwoPoles(
        source.angle, source.emission.leastAngle(born, Setting.LEAST_ANGLE.real()), Real.ONE);
  }

  /** Takes the leading coordinate and ten more. */
  public FermionSampler.Placed draw(UnitPoint point) {
    Real lead = point.lead();
    Real forLoss = point.next();
    Real forAngle = point.next();
    Complex azimuth = Elementary.direction(point.next());
    Loss loss = choice.ofChosen(lead, channel -> drawLoss(channel, lead, forLoss));
    point.setLead(loss.lead);
    FermionSampler.Placed born = fermions.draw(collider, point).at(loss.positron, loss.electron);
    Emitted emitted =
        choice.ofChosen(
            lead,
            channel -> {
              Source source = sources.get(channel);
              Draw angle = angleDensity(source, born.point()).draw(forAngle);
              PhasePoint real =
                  source.emission.emit(born.point(), loss.value, angle.value(), azimuth);
              return new Emitted(real.outgoing(), real.photon(), angle.nodes());
            });
    Real beam = collider.beamEnergy();
    return new FermionSampler.Placed(
        PhasePoint.of(beam, beam, emitted.outgoing).with(List.of(emitted.photon)),
        born.correction(),
        Stream.of(born.nodes(), loss.nodes, emitted.nodes).flatMap(List::stream).toList());
  }

  private Loss drawLoss(int channel, Real lead, Real uniform) {
    Source source = sources.get(channel);
    Draw remainder = choice.remainder(lead, channel);
    Draw loss = source.loss.draw(uniform);
    List<Real> nodes = new ArrayList<>(remainder.nodes());
    nodes.addAll(Draw.padded(loss.nodes(), LOSS_NODES));
    return new Loss(
        remainder.value(),
        loss.value(),
        source.emission.beamShare(0, loss.value()),
        source.emission.beamShare(1, loss.value()),
        nodes);
  }

  /**
   * Returns the density of any point with respect to dΦ₅, with the fermions' outline for theirs.
   */
  public Real outline(PhasePoint real) {
    return choice.mixed(
        channel -> {
          Source source = sources.get(channel);
          Emission.Origin origin = source.emission.origin(real);
          return source
              .loss
              .at(origin.loss())
              .times(angleDensity(source, origin.born()).at(origin.angle()))
              .times(fermions.outline(origin.born()))
              .over(origin.jacobian());
        });
  }
}
