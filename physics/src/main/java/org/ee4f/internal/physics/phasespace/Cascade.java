package org.ee4f.internal.physics.phasespace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.Cluster.Split;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.Draw;
import org.ee4f.internal.physics.sampling.Grid;
import org.ee4f.internal.physics.sampling.Peak;
import org.ee4f.internal.physics.sampling.Shaped;
import org.ee4f.internal.physics.sampling.Stretched;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.physics.sampling.TwoPoles;
import org.ee4f.internal.trace.Real;

/**
 * The mapping of one channel, and the outline of its density. The variables are the masses of the
 * inner clusters and, for each split, x = (1 − cos θ)/2 of its first part and an azimuth. {@link
 * Decays} has the axes.
 */
final class Cascade {
  /** Massless propagators are followed down to this share of their range. */
  private static final double LEAST_GAP = 1e-7;

  private static final double LARGEST_GAP = 10;

  /** Cuts empty some angles, but not for a boson off its shell or for beams that have radiated. */
  private static final double ANGLE_FLOOR = 0.3;

  private static final int ELECTRON = 1 << 1;

  private final Channel channel;
  private final Split root;

  private final Map<Split, Peak> peaks = new HashMap<>();
  private final Map<Split, Grid> continua = new HashMap<>();
  private final Map<Split, Grid> angles = new HashMap<>();
  private final Map<Split, Grid> azimuths = new HashMap<>();

  /**
   * The outgoing momenta by leg in the rest frame of all, with the electron along +z.
   *
   * @param correction the channel's outline over its density
   */
  record Drawn(List<FourVector> momenta, Real correction, List<Real> nodes) {}

  Cascade(Channel channel, TableLayout layout, String name) {
    this.channel = channel;

    root = channel.root();
    for (Split split : channel.massOrder()) {
      String mass = name + "/mass " + split.legs();
      if (channel.resonant().contains(split)) {
        peaks.put(split, new Peak(layout, mass, split.line().orElseThrow().name()));
      } else {
        continua.put(split, layout.grid(mass));
      }
    }
    root.splits()
        .forEach(
            split ->
                angles.put(
                    split,
                    layout.grid(name + "/angle " + split.legs(), Grid.Start.FLAT, ANGLE_FLOOR)));
    root.splits().stream()
        .skip(1)
        .forEach(split -> azimuths.put(split, layout.grid(name + "/azimuth " + split.legs())));
  }

  /** Returns the point of some coordinates at the squared energy s. */
  Drawn draw(Real s, UnitPoint point) {
    Map<Split, Real> polar = new HashMap<>();
    Map<Split, Real> turns = new HashMap<>();
    root.splits().forEach(split -> polar.put(split, point.next()));
    root.splits().stream().skip(1).forEach(split -> turns.put(split, point.next()));
    Variables variables = new Variables(s);
    Draws draws = new Draws();
    for (Split split : channel.massOrder()) {
      Shaped density = variables.massDensity(split);
      variables.squaredMasses.put(
          split, draws.add(density, draws.nodes.isEmpty() ? point.lead() : point.next()));
    }
    Real wholeTurn = point.next();
    Decays decays =
        new Decays(
            variables::twoBody,
            (split, beamShare) ->
                new Decays.Direction(
                    draws.add(
                        variables.angleDensity(split, beamShare),
                        Objects.requireNonNull(polar.get(split))),
                    split.equals(root)
                        ? wholeTurn
                        : draws.add(
                            Objects.requireNonNull(azimuths.get(split)),
                            Objects.requireNonNull(turns.get(split)))));
    List<FourVector> momenta = decays.of(root);
    return new Drawn(momenta, draws.outline.over(draws.density), draws.nodes);
  }

  /** The variables of a point, as they are drawn. */
  private static final class Draws {
    private final List<Real> nodes = new ArrayList<>();
    private Real outline = Real.ONE;
    private Real density = Real.ONE;

    Real add(Shaped from, Real uniform) {
      Draw drawn = from.draw(uniform);
      nodes.addAll(drawn.nodes());
      outline = outline.times(from.outline(drawn.value()));
      density = density.times(drawn.density());
      return drawn.value();
    }
  }

  /** Returns the outline of the density at any point, with respect to dΦ₄. */
  Real outline(PhasePoint point) {
    Variables variables = new Variables(point.twice(0, 1));
    Real outline = Real.ONE;
    for (Split split : channel.massOrder()) {
      Real mass = point.squaredMass(split.legs());
      outline = outline.times(variables.massDensity(split).outline(mass));
      variables.squaredMasses.put(split, mass);
    }
    Real measure = Real.ONE.over(Real.PI.square().times(4));
    for (Split split : root.splits()) {
      TwoBody masses = variables.twoBody(split);
      if (split.exchange().isPresent()) {
        Real beamShare =
            split.equals(root)
                ? Real.ONE
                : point.twiceOfSets(ELECTRON, split.legs()).over(masses.whole());
        outline =
            outline.times(
                variables
                    .angleDensity(split, beamShare)
                    .outline(angleToBeam(point, split, masses, beamShare)));
      }
      measure = measure.times(masses.measure());
    }
    return outline.over(measure);
  }

  /** With ρ = 2p·P/P² of the beam and the whole, 2p·A = ρ (A² + least transfer + √λ x). */
  private static Real angleToBeam(PhasePoint point, Split split, TwoBody masses, Real beamShare) {
    Real scaled = point.twiceOfSets(ELECTRON, split.first().legs()).over(beamShare);
    return scaled.minus(masses.first()).minus(masses.leastTransfer()).over(masses.rootLambda());
  }

  /** The masses that are known so far, and the densities of the variables that follow. */
  private final class Variables {
    private final Real s;
    private final Map<Cluster, Real> squaredMasses = new LinkedHashMap<>();

    /** Emission of a heavy boson is soft and collinear down to about this share of any range. */
    private final Real usualGap;

    Variables(Real s) {
      this.s = s;
      usualGap = Setting.WEAK_SCALE.real().over(s).min(Real.of(LARGEST_GAP));
    }

    TwoBody twoBody(Split split) {
      return new TwoBody(
          squaredMass(split), squaredMass(split.first()), squaredMass(split.second()));
    }

    private Real squaredMass(Cluster cluster) {
      return cluster.equals(root) ? s : squaredMasses.getOrDefault(cluster, Real.ZERO);
    }

    /** Of four particles, the one cluster that may be known lies within this one or beside it. */
    Shaped massDensity(Split split) {
      Real low = Real.ZERO;
      Real high = s;
      for (Map.Entry<Cluster, Real> known : squaredMasses.entrySet()) {
        if ((known.getKey().legs() & split.legs()) != 0) {
          low = known.getValue();
        } else {
          high = s.sqrt().minus(known.getValue().sqrt()).square();
        }
      }
      Peak peak = peaks.get(split);
      if (peak != null) {
        return peak.upTo(high);
      }
      Real beyondPole = Integer.bitCount(split.legs()) == 2 ? Setting.LEAST_PAIR_MASS2.real() : low;
      Real lowGap =
          split.line().equals(Optional.of(Mass.ZERO))
              ? poleGap(beyondPole.over(high.minus(low)))
              : usualGap;
      return new Stretched(
          new TwoPoles(Objects.requireNonNull(continua.get(split)), lowGap, usualGap), low, high);
    }

    /** A t-channel propagator is m² − t = ρ (least transfer + √λ x) + (ρ − 1) A² + m². */
    Shaped angleDensity(Split split, Real beamShare) {
      Grid grid = Objects.requireNonNull(angles.get(split));
      if (split.exchange().isEmpty()) {
        return grid;
      }
      TwoBody masses = twoBody(split);
      Real least =
          beamShare
              .times(masses.leastTransfer())
              .plus(beamShare.minus(1).times(masses.first()))
              .plus(Collider.squaredMass(split.exchange().get()));
      Real gap = least.over(beamShare.times(masses.rootLambda()));

      return new TwoPoles(
          grid,
          poleGap(split.exchangesPhoton() ? gap.plus(Setting.LEAST_SCATTERING_ANGLE.real()) : gap),
          usualGap);
    }

    private Real poleGap(Real gap) {
      return gap.max(Real.of(LEAST_GAP)).min(usualGap);
    }
  }
}
