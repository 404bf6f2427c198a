package org.ee4f.internal.physics.phasespace;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.physics.phasespace.Cluster.Split;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/**
 * Builds the momenta of a cascade. Each cluster decays in its own rest frame, whose x–z plane holds
 * the axis before. Its z axis is its line of flight or, beside a t-channel propagator, the beam on
 * its side, about which its spin is simplest. So only the first azimuth turns the whole event, and
 * no frame is ever ill-defined.
 *
 * @param directions takes a split and ρ = 2p·P/P² of the electron's beam and the cluster, which
 *     only a t-channel split uses
 */
record Decays(Function<Split, TwoBody> masses, BiFunction<Split, Real, Direction> directions) {
  /** The direction of a split's first part: x = (1 − cos θ)/2, and the azimuth over 2π. */
  record Direction(Real x, Real turns) {}

  /** Returns the momenta in the order of their legs, with the electron's beam along +z. */
  List<FourVector> of(Split root) {
    return List.copyOf(decay(root, Real.ONE).values());
  }

  private Map<Integer, FourVector> decay(Split split, Real beamShare) {
    TwoBody body = masses.apply(split);
    Direction direction = directions.apply(split, beamShare);
    Real x = direction.x();
    Real rest = Real.ONE.minus(x);
    Complex polar = new Complex(rest.minus(x), x.times(rest).sqrt().times(2));
    Complex azimuth = Elementary.direction(direction.turns());
    Map<Integer, FourVector> momenta = new TreeMap<>();
    for (Cluster part : List.of(split.first(), split.second())) {
      boolean isFirst = part.equals(split.first());
      TwoBody own = isFirst ? body : body.swapped();
      Map<Integer, FourVector> atRest = Map.of();
      if (part instanceof Split inner) {
        atRest =
            split.exchange().isPresent()
                ? alongBeam(inner, own, x, polar.im(), beamShare)
                : decay(inner, Real.ONE);
      }
      inFlight(part, atRest, own)
          .forEach(
              (leg, p) ->
                  momenta.put(leg, aboutZ(aboutY(p, isFirst ? polar : polar.negate()), azimuth)));
    }
    return momenta;
  }

  /**
   * The beam, of unit energy in the mother's frame, has the light-cone components 2 − 2x and 2x.
   */
  private Map<Integer, FourVector> alongBeam(
      Split chain, TwoBody body, Real x, Real sine, Real beamShare) {
    Real boost = boost(body);
    Real forward = Real.ONE.minus(x).over(boost);
    Real backward = x.times(boost);
    Real energy = forward.plus(backward);
    Complex beam = new Complex(forward.minus(backward), sine.negate()).over(energy);
    Map<Integer, FourVector> momenta =
        decay(chain, beamShare.times(energy).times(body.whole().over(body.first()).sqrt()));
    momenta.replaceAll((leg, p) -> aboutY(p, beam));
    return momenta;
  }

  /** Returns the momenta of the body's first part, which flies along +z. */
  private static Map<Integer, FourVector> inFlight(
      Cluster cluster, Map<Integer, FourVector> atRest, TwoBody body) {
    if (cluster instanceof Cluster.Single single) {
      Real energy = body.ahead().times(0.5);
      return Map.of(single.leg(), new FourVector(energy, Real.ZERO, Real.ZERO, energy));
    }
    Map<Integer, FourVector> momenta = new TreeMap<>(atRest);
    momenta.replaceAll((leg, p) -> alongZ(p, boost(body)));
    return momenta;
  }

  private static Real boost(TwoBody body) {
    return body.ahead().over(body.first().sqrt());
  }

  /**
   * Boosts a light-like vector by a factor e^rapidity. Its small light-cone component comes from
   * the large one, which keeps a soft particle on shell.
   */
  static FourVector alongZ(FourVector p, Real factor) {
    Real large = p.e().plus(p.z().abs());
    Real small = p.x().square().plus(p.y().square()).over(large);
    Mask backward = p.z().isNegative();
    Real plus = backward.select(small, large).times(factor.times(0.5));
    Real minus = backward.select(large, small).times(Real.of(0.5).over(factor));
    return new FourVector(plus.plus(minus), p.x(), p.y(), plus.minus(minus));
  }

  private static FourVector aboutY(FourVector p, Complex turn) {
    Complex turned = new Complex(p.z(), p.x()).times(turn);
    return new FourVector(p.e(), turned.im(), p.y(), turned.re());
  }

  private static FourVector aboutZ(FourVector p, Complex turn) {
    Complex turned = new Complex(p.x(), p.y()).times(turn);
    return new FourVector(p.e(), turned.re(), turned.im(), p.z());
  }
}
