package org.ee4f.internal.physics.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Choice;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * Multi-channel sampling of four massless fermions, at any energies of the beams. The channels
 * share the integrand in proportion to the outlines of their densities, and only the chosen
 * channel's grids enter a weight. That is as unbiased as the sum of all densities, and much
 * cheaper.
 */
public final class FermionSampler {
  /** The coordinates that a point takes. */
  private static final int DIMENSION = 8;

  /**
   * A point, and the nodes that it was drawn from.
   *
   * @param correction its weight times the outline of its sampler
   */
  public record Placed(PhasePoint point, Real correction, List<Real> nodes) {}

  /** The energies of the beams, and uniform numbers. */
  private record Coordinates(Real positron, Real electron, List<Real> uniform) {}

  /** Drawn coordinates. Nearby energies give nearby points, so differences have small errors. */
  public final class Shape {
    private final Collider collider;
    private final List<Real> uniform;

    private Shape(Collider collider, List<Real> uniform) {
      this.collider = collider;
      this.uniform = uniform;
    }

    /** Returns the point for beams that have kept some shares of their energies. */
    public Placed at(Real positronShare, Real electronShare) {
      Real positron = collider.beamEnergy().times(positronShare);
      Real electron = collider.beamEnergy().times(electronShare);
      Cascade.Drawn drawn = mapping.apply(new Coordinates(positron, electron, uniform));
      return new Placed(
          PhasePoint.of(positron, electron, drawn.momenta()), drawn.correction(), drawn.nodes());
    }
  }

  private final List<Cascade> cascades = new ArrayList<>();
  private final Choice choice;
  private final Stage<Coordinates, Cascade.Drawn> mapping = Stage.of("fermions", this::map);
  private final Stage<PhasePoint.Packed, Real> outline = Stage.of("outline", this::mixedOutline);

  /** Adds the channels' grids to the table. */
  public FermionSampler(Channels channels, TableLayout layout) {
    for (Channel channel : channels.all()) {
      cascades.add(new Cascade(channel, layout, "fermions/" + cascades.size()));
    }
    choice =
        layout.choice(
            "fermions", channels.all().stream().mapToDouble(Channel::initialWeight).toArray());
  }

  private Cascade.Drawn map(Coordinates given) {
    Real s = given.positron.times(given.electron).times(4);
    Cascade.Drawn atRest =
        choice.ofChosen(
            given.uniform.get(0),
            channel -> {
              UnitPoint point = new UnitPoint(given.uniform);
              Draw remainder = choice.remainder(point.lead(), channel);
              point.setLead(remainder.value());
              Cascade.Drawn drawn = cascades.get(channel).draw(s, point);
              return new Cascade.Drawn(
                  drawn.momenta(),
                  drawn.correction(),
                  Stream.concat(drawn.nodes().stream(), remainder.nodes().stream()).toList());
            });
    Real boost = given.positron.over(given.electron).sqrt();
    // Half a turn about the x axis puts the electron along −z.
    List<FourVector> momenta =
        atRest.momenta().stream()
            .map(
                p ->
                    Decays.alongZ(
                        new FourVector(p.e(), p.x(), p.y().negate(), p.z().negate()), boost))
            .toList();
    return new Cascade.Drawn(momenta, atRest.correction(), atRest.nodes());
  }

  private Real mixedOutline(PhasePoint.Packed packed) {
    return choice.mixed(channel -> cascades.get(channel).outline(packed.point()));
  }

  /** Takes the leading coordinate and seven more. */
  public Shape draw(Collider collider, UnitPoint point) {
    List<Real> uniform = new ArrayList<>(List.of(point.lead()));
    while (uniform.size() < DIMENSION) {
      uniform.add(point.next());
    }
    return new Shape(collider, uniform);
  }

  /** Returns the outline of the density at any point, with respect to dΦ₄. */
  public Real outline(PhasePoint point) {
    return outline.apply(point.packed());
  }
}
