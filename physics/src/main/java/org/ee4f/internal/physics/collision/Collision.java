package org.ee4f.internal.physics.collision;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ee4f.Input;
import org.ee4f.Scheme;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.physics.analysis.Selector;
import org.ee4f.internal.physics.beams.BeamSampler;
import org.ee4f.internal.physics.matching.FlavourChoice;
import org.ee4f.internal.physics.phasespace.Collider;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.trace.Settings;

/**
 * All that the integrands at one energy depend on: a {@link Recipe}, and its settings.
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
  /** Returns what is integrated. */
  public History history() {
    return flavours.history();
  }

  /** Returns the polarisation of the beams that the integrated state has. */
  public Polarisation polarisation() {
    return flavours.isMirrored() ? beams.polarisation().mirrored() : beams.polarisation();
  }

  /**
   * Returns 1 at threshold, and grows with ln s as the weak corrections do that a model of the loop
   * has to follow.
   */
  public double loopDifficulty() {
    return 1
        + 2 * StrictMath.log(Math.max(1, beams.energy() / (2 * inputs.parameters().get(Input.MW))));
  }

  public Recipe recipe() {
    return new Recipe(
        history().typical(),
        technique.virtual(),
        technique.resummation(),
        any(x -> x.densities().isNll()),
        hasThresholdTerms(),
        shiftsScheme(),
        BeamSampler.Shape.of(beams.profile()),
        Selector.Shape.of(analysis));
  }

  private boolean hasThresholdTerms() {
    return any(PhysicalInputs::hasCoulombTerms) && history().resonance() == Mass.W;
  }

  boolean shiftsScheme() {
    return any(x -> x.parameters().scheme() != Scheme.GMU);
  }

  private boolean any(Predicate<PhysicalInputs> property) {
    return property.test(inputs) || varied.stream().anyMatch(property);
  }

  /** Returns the value of every setting, for the nominal inputs or those of a variation. */
  public Settings settings(PhysicalInputs own) {
    Map<String, Double> values =
        new HashMap<>(
            Model.settings(
                    own.parameters(), technique.widthScheme(), technique.scale(), own.dpaChoice())
                .values());
    for (Setting setting : Setting.values()) {
      values.put(setting.name(), setting.valueIn(this, own));
    }
    double reach = beams.profile().reach();
    Collider.define(values, inputs.parameters(), beams.energy() * beams.energy() * reach * reach);
    Charges.define(values, history().process());
    BeamRadiation.define(values, own, inputs, beams.energy());
    FlavourChoice.define(
        values,
        flavours,
        species -> technique.matching().map(x -> x.mass(species, inputs)).orElse(0.0));
    beams
        .profile()
        .spectrum()
        .ifPresent(spectrum -> BeamSampler.define(values, spectrum, analysis.edges().length));
    if (hasThresholdTerms()) {
      ThresholdFactor.define(values, own, history().quarkPairs());
    }
    analysis.define(values);
    return new Settings(values);
  }
}
