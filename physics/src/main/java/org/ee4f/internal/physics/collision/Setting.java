package org.ee4f.internal.physics.collision;

import java.util.Optional;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.engine.WidthOfW;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.physics.analysis.Cuts;
import org.ee4f.internal.physics.radiation.PhotonDensities;
import org.ee4f.internal.physics.radiation.Slicing;
import org.ee4f.internal.trace.Real;

/**
 * The numbers of a {@link Collision} that integrands are traced with. A variation computes all of
 * them anew. Those that place the points come from the nominal inputs, so the points stay.
 */
public enum Setting {
  BEAM_ENERGY,
  /** 1/2s, with the conversion to fb and the factor of the flavours. */
  FLUX,
  /** α(0)/2π. */
  COUPLING,
  /** What turns the α of a loop or of a photon into α(0). */
  COUPLING_RATIO,
  /** What a scheme's loop has beyond that of G_μ, over the Born term. It needs no loop. */
  SCHEME_SHIFT,
  /** μ in GeV. */
  SCALE,
  ELECTRON_MASS,
  /** ln(s/m_e²). */
  BEAM_LOGARITHM,
  /** M² of the resonance that the pairs of fermions come from. */
  POLE,
  /** Its MΓ. */
  POLE_SPREAD,
  /** The nominal M², below which no propagator of a heavy particle varies. */
  WEAK_SCALE,
  /** The nominal MΓ, the change of a squared mass that the resonance notices. */
  RESONANCE_SPREAD,
  /** The {@link Collision#loopDifficulty}. */
  LOOP_DIFFICULTY,
  ELECTRON_POLARISATION,
  POSITRON_POLARISATION,
  /** 1 if the beams are those of the CP image. */
  IS_MIRRORED,
  BEAM_SPREAD,
  TECHNICAL_CUT,
  /**
   * The transverse momentum below which the hardest photon of a matched event follows the shower.
   */
  PHOTON_CUTOFF,
  /** Slicing's share of the beam energy. */
  SOFT_CUTOFF,
  /** 2 sin(Δθ/2) of slicing's cones. */
  COLLINEAR_CHORD,
  /** Below this the density of a photon's loss is flat. */
  LEAST_LOSS,
  /** The same for its (1 − cos θ)/2. */
  LEAST_ANGLE,
  /** The squared mass below which a photon's pole need not be followed. */
  LEAST_PAIR_MASS2,
  /** The same for (1 − cos θ)/2 of a scattering. */
  LEAST_SCATTERING_ANGLE,
  // The Cuts, with the sine, cosine or chord of an angle.
  FERMION_SINE,
  PHOTON_COSINE,
  RECOMBINATION_MASS,
  RECOMBINATION_CHORD,
  PHOTON_ENERGY,
  PAIR_MASS;

  private static final double FEMTOBARN_GEV2 = 0.389379323e12;

  public Real real() {
    return Real.setting(name());
  }

  /** Returns its value for the points of a collision, evaluated with some inputs. */
  double valueIn(Collision collision, PhysicalInputs own) {
    double energy = collision.beams().energy();
    Parameters nominal = collision.inputs().parameters();
    Mass boson = collision.history().resonance();
    Cuts cuts = collision.analysis().cuts();
    Technique technique = collision.technique();
    Optional<Slicing> slicing = technique.slicing();
    return switch (this) {
      case BEAM_ENERGY -> energy / 2;
      case FLUX -> collision.flavours().factor() * FEMTOBARN_GEV2 / (2 * energy * energy);
      case COUPLING -> own.alpha0() / (2 * Math.PI);
      case COUPLING_RATIO -> own.couplingRatio();
      case SCHEME_SHIFT ->
          collision.shiftsScheme()
              ? 4 * WidthOfW.corrections(own.parameters()).toFermi() * own.couplingRatio()
              : 0;
      case SCALE -> technique.scale();
      case ELECTRON_MASS -> own.electronMass();
      case BEAM_LOGARITHM -> 2 * StrictMath.log(energy / own.electronMass());
      case POLE -> own.parameters().get(boson.input()) * own.parameters().get(boson.input());
      case POLE_SPREAD -> own.parameters().get(boson.input()) * own.parameters().get(boson.width());
      case WEAK_SCALE -> nominal.get(boson.input()) * nominal.get(boson.input());
      case RESONANCE_SPREAD -> nominal.get(boson.input()) * nominal.get(boson.width());
      case LOOP_DIFFICULTY -> collision.loopDifficulty();
      case ELECTRON_POLARISATION -> collision.polarisation().electron();
      case POSITRON_POLARISATION -> collision.polarisation().positron();
      case IS_MIRRORED -> collision.flavours().isMirrored() ? 1 : 0;
      case BEAM_SPREAD -> collision.beams().profile().spread();
      case TECHNICAL_CUT -> technique.technicalCut();
      case PHOTON_CUTOFF -> technique.matching().map(Matching::photonCutoff).orElse(0.0);
      case SOFT_CUTOFF -> slicing.map(Slicing::energy).orElse(0.0);
      case COLLINEAR_CHORD -> slicing.map(x -> 2 * StrictMath.sin(x.angle() / 2)).orElse(0.0);
      case LEAST_LOSS -> slicing.map(Slicing::energy).orElse(PhotonDensities.LEAST_LOSS);
      case LEAST_ANGLE ->
          slicing.map(x -> x.angle() * x.angle() / 4).orElse(PhotonDensities.LEAST_ANGLE);
      case LEAST_PAIR_MASS2 -> cuts.pairMass() * cuts.pairMass() / 2;
      case LEAST_SCATTERING_ANGLE ->
          (1
                  - StrictMath.cos(
                      Math.toRadians(
                          Math.abs(cuts.fermionBeamAngle() - cuts.recombinationAngle()))))
              / 4;
      case FERMION_SINE -> StrictMath.sin(Math.toRadians(cuts.fermionBeamAngle()));
      case PHOTON_COSINE -> StrictMath.cos(Math.toRadians(cuts.photonBeamAngle()));
      case RECOMBINATION_MASS -> cuts.recombinationMass();
      case RECOMBINATION_CHORD -> 2 * StrictMath.sin(Math.toRadians(cuts.recombinationAngle() / 2));
      case PHOTON_ENERGY -> cuts.photonEnergy();
      case PAIR_MASS -> cuts.pairMass();
    };
  }
}
