package org.ee4f.internal.physics.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.diagrams.Reaction;
import org.ee4f.internal.trace.Real;

/**
 * The momenta of e⁺ (along +z), e⁻, four fermions and any photons, in the collider's frame. These
 * are the legs, from 0. A set of legs has a bit for each.
 */
public record PhasePoint(List<FourVector> momenta) {
  /** The number of beams. */
  public static final int BEAMS = 2;

  /** The leg of the photon, and so the number of fermions. */
  public static final int PHOTON = Reaction.PHOTON;

  /** The {@linkplain #packed numbers} of a point without a photon. */
  public static final int PACKED = BEAMS + 4 * (PHOTON - BEAMS);

  /** Returns the point with beams of the given energies. */
  public static PhasePoint of(Real positronEnergy, Real electronEnergy, List<FourVector> outgoing) {
    List<FourVector> momenta = new ArrayList<>();
    momenta.add(new FourVector(positronEnergy, Real.ZERO, Real.ZERO, positronEnergy));
    momenta.add(new FourVector(electronEnergy, Real.ZERO, Real.ZERO, electronEnergy.negate()));
    momenta.addAll(outgoing);
    return new PhasePoint(List.copyOf(momenta));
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

  /** Undoes {@link #packed}. */
  public static PhasePoint unpacked(List<Real> numbers) {
    return of(numbers.get(0), numbers.get(1), vectors(numbers.subList(BEAMS, numbers.size())));
  }

  /** Returns the energies of the beams, and the components of the other momenta. */
  public List<Real> packed() {
    return Stream.concat(Stream.of(leg(0).e(), leg(1).e()), components(outgoing()).stream())
        .toList();
  }

  /** Returns the numbers of a point of {@link org.ee4f.Momenta}. */
  public List<Real> components() {
    return components(momenta);
  }

  public FourVector leg(int leg) {
    return momenta.get(leg);
  }

  public List<FourVector> outgoing() {
    return momenta.subList(BEAMS, momenta.size());
  }

  public boolean hasPhoton() {
    return momenta.size() > PHOTON;
  }

  /** Returns the same with one momentum replaced. */
  public PhasePoint with(int leg, FourVector momentum) {
    List<FourVector> changed = new ArrayList<>(momenta);
    changed.set(leg, momentum);
    return new PhasePoint(List.copyOf(changed));
  }

  /** Returns the same, boosted so that each beam has the other's energy. */
  public PhasePoint withBeamsExchanged() {
    return of(leg(1).e(), leg(0).e(), outgoingAlongZ(leg(1).e().over(leg(0).e())));
  }

  /** Returns the same, boosted by a factor e^rapidity. Its particles must be massless. */
  public PhasePoint alongZ(Real factor) {
    return of(leg(0).e().times(factor), leg(1).e().over(factor), outgoingAlongZ(factor));
  }

  /** Does the same for particles of any mass, at some loss of digits. */
  public PhasePoint massiveAlongZ(Real factor) {
    Real cosh = factor.plus(factor.reciprocal()).times(0.5);
    Real sinh = factor.minus(cosh);
    return of(
        leg(0).e().times(factor),
        leg(1).e().over(factor),
        outgoing().stream()
            .map(
                p ->
                    new FourVector(
                        p.e().times(cosh).plus(p.z().times(sinh)),
                        p.x(),
                        p.y(),
                        p.z().times(cosh).plus(p.e().times(sinh))))
            .toList());
  }

  private List<FourVector> outgoingAlongZ(Real factor) {
    return outgoing().stream().map(p -> Decays.alongZ(p, factor)).toList();
  }

  public PhasePoint withoutPhoton() {
    return new PhasePoint(momenta.subList(0, PHOTON));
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
