package org.ee4f.internal.run.card;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.physics.phasespace.PhotonPoles;
import org.ee4f.internal.run.setup.EnergySetup;

/**
 * Refuses cuts that leave one of the {@link PhotonPoles} open. They must close it for the bare
 * momenta too, and a photon can lend a fermion its direction, or a pair its mass.
 */
final class PoleCheck {
  private PoleCheck() {}

  /** Takes the highest energy of a run. */
  static void require(EnergySetup setup) {
    Cuts cuts = setup.analysis().cuts();
    List<Integer> lines =
        setup.collisions().stream()
            .flatMap(x -> PhotonPoles.linesOf(x.history().process()).stream())
            .toList();
    boolean recombines =
        setup.order().hasLoop()
            && cuts.recombinationAngle() + cuts.recombinationMass() + cuts.photonEnergy() > 0;
    double cone = recombines ? cuts.recombinationAngle() : 0;
    List<String> faults = new ArrayList<>();
    if (lines.stream().anyMatch(PhotonPoles::isScattering) && cuts.fermionBeamAngle() <= cone) {
      faults.add(
          "an electron or positron along its beam: set cuts.fermion_beam_angle above "
              + (cone > 0 ? "the recombination_angle of " + cone : "0, such as 10"));
    }
    // A parallel pair and a photon at the angle θ have at most the mass √s tan(θ/4).
    double lent = setup.energy() * StrictMath.tan(Math.toRadians(cone / 4));
    if (!lines.stream().allMatch(PhotonPoles::isScattering) && cuts.pairMass() <= lent) {
      faults.add(
          "a photon that turns into a light pair: set cuts.pair_mass above "
              + (cone > 0
                  ? Math.ceil(10 * lent) / 10 + " GeV, which a photon in the cone can add"
                  : "0, such as 10"));
    }
    if (!lines.isEmpty() && recombines && cone == 0) {
      faults.add(
          "recombination by mass, which moves a fermion off a pole: set cuts.recombination_angle, such as 3");
    } else if (!lines.isEmpty() && recombines && cuts.photonEnergy() > 0) {
      faults.add("soft photons that join a fermion from any angle: set cuts.photon_energy = 0");
    }
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(
          "with massless fermions, the cross section of %s is infinite under these cuts, because of %s. %s--cuts cone closes all poles"
              .formatted(
                  setup.process().name(),
                  String.join("; and of ", faults),
                  cuts.required().isEmpty() ? "" : "The formulas of require do not count here. "));
    }
  }
}
