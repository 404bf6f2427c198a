package org.ee4f.internal.physics.radiation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.ee4f.internal.loops.functions.Elementary;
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
  private static final int COMPONENTS = 20;

  /** A channel has at most this many nodes for its loss. */
  private static final int LOSS_NODES = 2;

  private record Source(Emission emission, Density loss, Grid angle) {}

  private final FermionSampler fermions;
  private final PhotonDensities densities;
  private final List<Source> sources = new ArrayList<>();
  private final Choice choice;

  /** Adds its grids to the table. */
  public PhotonSampler(
      FermionSampler fermions,
      Subtraction subtraction,
      Charges charges,
      PhotonDensities densities) {
    this.fermions = fermions;
    this.densities = densities;
    Real beamEnergy = densities.collider().beamEnergy();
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
                new ResonanceEmission(legs, beamEnergy),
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
        source.angle, source.emission.leastAngle(born, densities.angleGap()), Real.ONE);
  }

  /** Takes the leading coordinate and ten more. */
  public FermionSampler.Placed draw(UnitPoint point) {
    Real lead = point.lead();
    Real forLoss = point.next();
    Real forAngle = point.next();
    Complex azimuth = Elementary.direction(point.next());
    Iterator<Real> before =
        choice.ofChosen(lead, channel -> drawLoss(channel, lead, forLoss)).iterator();
    point.setLead(before.next());
    Real loss = before.next();
    FermionSampler.Placed born = fermions.draw(point).at(before.next(), before.next());
    List<Real> after =
        choice.ofChosen(
            lead,
            channel -> {
              Source source = sources.get(channel);
              Draw angle = angleDensity(source, born.point()).draw(forAngle);
              List<Real> results =
                  new ArrayList<>(
                      PhasePoint.components(
                          source.emission.emit(born.point(), loss, angle.value(), azimuth)));
              results.addAll(angle.nodes());
              return results;
            });
    List<Real> nodes = new ArrayList<>(born.nodes());
    before.forEachRemaining(nodes::add);
    nodes.addAll(after.subList(COMPONENTS, after.size()));
    Real beam = densities.collider().beamEnergy();
    return new FermionSampler.Placed(
        PhasePoint.of(beam, beam, PhasePoint.vectors(after.subList(0, COMPONENTS))),
        born.correction(),
        nodes);
  }

  /** Returns what is left of the leading coordinate, the loss, the beams' shares, and the nodes. */
  private List<Real> drawLoss(int channel, Real lead, Real uniform) {
    Source source = sources.get(channel);
    Draw remainder = choice.remainder(lead, channel);
    Draw loss = source.loss.draw(uniform);
    List<Real> results = new ArrayList<>(List.of(remainder.value(), loss.value()));
    results.add(source.emission.beamShare(0, loss.value()));
    results.add(source.emission.beamShare(1, loss.value()));
    results.addAll(remainder.nodes());
    results.addAll(loss.nodes());
    results.addAll(Collections.nCopies(LOSS_NODES - loss.nodes().size(), Real.of(-1)));
    return results;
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
