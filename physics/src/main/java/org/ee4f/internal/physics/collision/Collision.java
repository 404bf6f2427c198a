package org.ee4f.internal.physics.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ee4f.Scheme;
import org.ee4f.internal.amplitudes.engine.WidthOfW;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.phasespace.PhotonPoles;
import org.ee4f.internal.trace.Real;

/**
 * All that the integrands at one energy depend on.
 *
 * @param varied the inputs that the same points are evaluated with too
 */
public record Collision(
    Flavours flavours,
    Beams beams,
    PhysicalInputs inputs,
    Technique technique,
    Analysis analysis,
    List<PhysicalInputs> varied) {
  private static final double FEMTOBARN_GEV2 = 0.389379323e12;

  /** Returns what is integrated. */
  public History history() {
    return flavours.history();
  }

  /** Returns the polarisation of the beams that the integrated state has. */
  public Polarisation polarisation() {
    return flavours.isMirrored() ? beams.polarisation().mirrored() : beams.polarisation();
  }

  public Collider collider() {
    Cuts cuts = analysis.cuts();
    return new Collider(
        beams.energy(),
        inputs.parameters(),
        history().hasChargedPairs() ? Mass.W : Mass.Z,
        new PhotonPoles(
            PhotonPoles.linesOf(history().reaction()),
            cuts.pairMass(),
            Math.abs(cuts.fermionBeamAngle() - cuts.recombinationAngle())),
        beams.profile().reach());
  }

  /** Returns 1/2s, with the conversion to fb and the factor of the flavours. */
  public Real flux() {
    return Real.setting(
        "flux", flavours.factor() * FEMTOBARN_GEV2 / (2 * beams.energy() * beams.energy()));
  }

  /** Returns α(0)/2π. */
  public Real coupling() {
    return Real.setting("coupling", inputs.alpha0() / (2 * Math.PI));
  }

  /** Returns what turns the α of a loop or of a photon into α(0). */
  public Real couplingRatio() {
    return Real.setting("coupling ratio", inputs.couplingRatio());
  }

  /** Returns μ in GeV. */
  public Real scale() {
    return Real.setting("scale", technique.scale());
  }

  /** Returns m_e in GeV. */
  public Real electronMass() {
    return Real.setting("electron mass", inputs.electronMass());
  }

  /** Returns ln(s/m_e²). */
  public Real beamLogarithm() {
    return Real.setting(
        "beam logarithm", 2 * StrictMath.log(beams.energy() / inputs.electronMass()));
  }

  /** Computes the structure functions. */
  public BeamRadiation beamRadiation() {
    return BeamRadiation.of(inputs, beams.energy(), any(x -> x.densities().isNll()));
  }

  /** Returns the terms beyond O(α), if any inputs have such and the pairs are those of W bosons. */
  public Optional<ThresholdFactor> thresholdFactor() {
    return history().hasChargedPairs() && any(PhysicalInputs::hasCoulombTerms)
        ? Optional.of(new ThresholdFactor(inputs, history().quarkPairs()))
        : Optional.empty();
  }

  /** Returns what a scheme's loop has beyond that of G_μ, over the Born term. It needs no loop. */
  public Optional<Real> schemeShift() {
    return any(x -> x.parameters().scheme() != Scheme.GMU)
        ? Optional.of(
            Real.setting(
                "scheme shift",
                4 * WidthOfW.corrections(inputs.parameters()).toFermi() * inputs.couplingRatio()))
        : Optional.empty();
  }

  private boolean any(Predicate<PhysicalInputs> property) {
    return property.test(inputs) || varied.stream().anyMatch(property);
  }

  /** Returns this with the inputs of a variation. */
  public Collision withInputs(int variation) {
    return new Collision(
        flavours,
        beams,
        varied.get(variation),
        technique,
        analysis,
        Stream.concat(Stream.of(inputs), varied.stream()).toList());
  }

  /** Returns the settings that follow from the inputs and do not place the points. */
  public Map<String, Double> physicalSettings() {
    List<Real> all =
        new ArrayList<>(
            List.of(
                coupling(),
                couplingRatio(),
                electronMass(),
                beamLogarithm(),
                collider().pole().re(),
                collider().pole().im()));
    all.addAll(beamRadiation().settings());
    schemeShift().ifPresent(all::add);
    thresholdFactor().ifPresent(x -> all.addAll(x.settings()));
    return Real.valuesOf(all);
  }
}
