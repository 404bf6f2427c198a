package org.ee4f.internal.physics.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Real;

/**
 * The momenta of e⁺ (along +z), e⁻, four fermions and any photons, in the collider's frame. These
 * are the legs, from 0. A set of legs has a bit for each.
 */
public record PhasePoint(List<FourVector> fermions, List<FourVector> photons) {
  /** A point as it passes between stages: each beam is its energy. */
  public record Packed(
      Real positron, Real electron, List<FourVector> outgoing, List<FourVector> photons) {
    public PhasePoint point() {
      return of(positron, electron, outgoing).with(photons);
    }
  }

  /** Returns the point without a photon that has beams of the given energies. */
  public static PhasePoint of(Real positronEnergy, Real electronEnergy, List<FourVector> outgoing) {
    List<FourVector> momenta = new ArrayList<>();
    momenta.add(new FourVector(positronEnergy, Real.ZERO, Real.ZERO, positronEnergy));
    momenta.add(new FourVector(electronEnergy, Real.ZERO, Real.ZERO, electronEnergy.negate()));
    momenta.addAll(outgoing);
    return new PhasePoint(List.copyOf(momenta), List.of());
  }

  /** Returns the vectors that have E, x, y and z in turn in a list. */
  public static List<FourVector> vectors(List<Real> components) {
    return IntStream.range(0, components.size() / 4)
        .mapToObj(i -> FourVector.at(components, i))
        .toList();
  }

  /** Undoes {@link #vectors}. */
  public static List<Real> components(List<FourVector> vectors) {
    return vectors.stream().flatMap(vector -> vector.components().stream()).toList();
  }

  /** Returns the legs of a set, rising. */
  public static int[] members(int legs) {
    return IntStream.range(0, Integer.SIZE).filter(leg -> (legs >> leg & 1) == 1).toArray();
  }

  /** Leaves out what is known of the beams. */
  public Packed packed() {
    return new Packed(leg(0).e(), leg(1).e(), outgoing(), photons);
  }

  /** Returns the numbers of a point of {@link org.ee4f.Momenta}. */
  public List<Real> components() {
    return components(Stream.concat(fermions.stream(), photons.stream()).toList());
  }

  public FourVector leg(int leg) {
    return leg < photonLeg() ? fermions.get(leg) : photons.get(leg - photonLeg());
  }

  /** Returns the outgoing fermions. */
  public List<FourVector> outgoing() {
    return fermions.subList(Process.BEAMS, fermions.size());
  }

  /** Returns the leg of the first photon. */
  public int photonLeg() {
    return fermions.size();
  }

  public FourVector photon() {
    return photons.get(0);
  }

  public boolean hasPhoton() {
    return !photons.isEmpty();
  }

  /** Returns the same with one fermion replaced. */
  public PhasePoint with(int leg, FourVector momentum) {
    List<FourVector> changed = new ArrayList<>(fermions);
    changed.set(leg, momentum);
    return new PhasePoint(List.copyOf(changed), photons);
  }

  /** Returns the same with other photons. */
  public PhasePoint with(List<FourVector> others) {
    return new PhasePoint(fermions, others);
  }

  /** Returns the same, boosted so that each beam has the other's energy. */
  public PhasePoint withBeamsExchanged() {
    Real factor = leg(1).e().over(leg(0).e());
    return moved(leg(1).e(), leg(0).e(), p -> Decays.alongZ(p, factor));
  }

  /** Returns the same, boosted by a factor e^rapidity. Its particles must be massless. */
  public PhasePoint alongZ(Real factor) {
    return moved(leg(0).e().times(factor), leg(1).e().over(factor), p -> Decays.alongZ(p, factor));
  }

  /** Does the same for particles of any mass, at some loss of digits. */
  public PhasePoint massiveAlongZ(Real factor) {
    Real cosh = factor.plus(factor.reciprocal()).times(0.5);
    Real sinh = factor.minus(cosh);
    return moved(
        leg(0).e().times(factor),
        leg(1).e().over(factor),
        p ->
            new FourVector(
                p.e().times(cosh).plus(p.z().times(sinh)),
                p.x(),
                p.y(),
                p.z().times(cosh).plus(p.e().times(sinh))));
  }

  private PhasePoint moved(Real positron, Real electron, UnaryOperator<FourVector> move) {
    return of(positron, electron, outgoing().stream().map(move).toList())
        .with(photons.stream().map(move).toList());
  }

  /** Returns 2 p_i·p_j, which is positive for any two legs. */
  public Real twice(int i, int j) {
    return i == j ? Real.ZERO : leg(i).dot(leg(j)).times(2).abs();
  }

  /** Returns 2 P·Q for the sums of the momenta of two sets. */
  public Real twiceOfSets(int legs, int others) {
    Real sum = Real.ZERO;
    for (int i : members(legs)) {
      for (int j : members(others)) {
        sum = sum.plus(twice(i, j));
      }
    }
    return sum;
  }

  /** Returns the squared mass of the beams, or of a set of outgoing legs. */
  public Real squaredMass(int legs) {
    int last = Integer.highestOneBit(legs);
    return legs == last ? Real.ZERO : squaredMass(legs - last).plus(twiceOfSets(legs - last, last));
  }
}
