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

  private static final int COMPONENTS = 16;

  /**
   * A point, and the nodes that it was drawn from.
   *
   * @param correction its weight times the outline of its sampler
   */
  public record Placed(PhasePoint point, Real correction, List<Real> nodes) {}

  /** Drawn coordinates. Nearby energies give nearby points, so differences have small errors. */
  public final class Shape {
    private final List<Real> coordinates;

    private Shape(List<Real> coordinates) {
      this.coordinates = coordinates;
    }

    /** Returns the point for beams that have kept some shares of their energies. */
    public Placed at(Real positronShare, Real electronShare) {
      Real positron = collider.beamEnergy().times(positronShare);
      Real electron = collider.beamEnergy().times(electronShare);
      List<Real> arguments = new ArrayList<>(List.of(positron, electron));
      arguments.addAll(coordinates);
      List<Real> results = mapping.apply(arguments);
      return new Placed(
          PhasePoint.of(positron, electron, PhasePoint.vectors(results.subList(0, COMPONENTS))),
          results.get(COMPONENTS),
          Stream.concat(results.stream().skip(COMPONENTS + 1), beamNodes.stream()).toList());
    }
  }

  private final Collider collider;
  private final Stage mapping;
  private final Stage outline;
  private final List<Real> beamNodes;

  /** Adds the channels' grids to the table, and traces their mappings and their outline. */
  public FermionSampler(Channels channels, Collider collider, TableLayout layout) {
    this.collider = collider;
    beamNodes = List.of();
    List<Cascade> cascades = new ArrayList<>();
    for (Channel channel : channels.all()) {
      cascades.add(new Cascade(channel, collider, layout, "fermions/" + cascades.size()));
    }
    Choice choice =
        layout.choice(
            "fermions", channels.all().stream().mapToDouble(Channel::initialWeight).toArray());
    mapping =
        Stage.trace(
            "fermions",
            PhasePoint.BEAMS + DIMENSION,
            x -> map(cascades, choice, x.get(0), x.get(1), x.subList(PhasePoint.BEAMS, x.size())));
    outline =
        Stage.trace(
            "outline",
            PhasePoint.BEAMS + COMPONENTS,
            x ->
                List.of(
                    choice.mixed(
                        channel -> cascades.get(channel).outline(PhasePoint.unpacked(x)))));
  }

  private FermionSampler(FermionSampler nominal, Collider reduced, List<Real> beamNodes) {
    collider = reduced;
    mapping = nominal.mapping;
    outline = nominal.outline;
    this.beamNodes = beamNodes;
  }

  /** Returns the sampler for beams that have radiated, with the nodes that this was drawn from. */
  public FermionSampler within(Collider reduced, List<Real> nodes) {
    return new FermionSampler(this, reduced, nodes);
  }

  private static List<Real> map(
      List<Cascade> cascades, Choice choice, Real positron, Real electron, List<Real> coordinates) {
    Real s = positron.times(electron).times(4);
    List<Real> atRest =
        choice.ofChosen(
            coordinates.get(0),
            channel -> {
              UnitPoint point = new UnitPoint(coordinates);
              Draw remainder = choice.remainder(point.lead(), channel);
              point.setLead(remainder.value());
              Cascade.Drawn drawn = cascades.get(channel).draw(s, point);
              return Stream.of(
                      PhasePoint.components(drawn.momenta()),
                      List.of(drawn.correction()),
                      drawn.nodes(),
                      remainder.nodes())
                  .flatMap(List::stream)
                  .toList();
            });
    Real boost = positron.over(electron).sqrt();
    List<Real> results = new ArrayList<>();
    for (FourVector p : PhasePoint.vectors(atRest.subList(0, COMPONENTS))) {
      // Half a turn about the x axis puts the electron along −z.
      results.addAll(
          Decays.alongZ(new FourVector(p.e(), p.x(), p.y().negate(), p.z().negate()), boost)
              .components());
    }
    results.addAll(atRest.subList(COMPONENTS, atRest.size()));
    return results;
  }

  /** Takes the leading coordinate and seven more. */
  public Shape draw(UnitPoint point) {
    List<Real> coordinates = new ArrayList<>(List.of(point.lead()));
    while (coordinates.size() < DIMENSION) {
      coordinates.add(point.next());
    }
    return new Shape(coordinates);
  }

  /** Returns the outline of the density at any point, with respect to dΦ₄. */
  public Real outline(PhasePoint point) {
    return outline.apply(point.packed()).get(0);
  }
}
