package org.ee4f.internal.amplitudes;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.ee4f.internal.amplitudes.Method.MassShell;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Coupling.Symbol;
import org.ee4f.internal.model.Leg;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;

/**
 * The complex renormalisation of hep-ph/0505042, section 4: self-energies with complex masses
 * inside, and no real part taken anywhere.
 */
public final class Counterterms {
  private final Model model;
  private final SelfEnergy ww;
  private final SelfEnergy zz;
  private final SelfEnergy az;
  private final Complex muW2;
  private final Complex muZ2;

  /** δZ of the W and the Z; they drop out of amplitudes without external gauge bosons. */
  private final Complex fieldW;

  private final Complex fieldZ;
  private final Complex massW2;
  private final Complex massZ2;
  private final Map<Map.Entry<Species, Chirality>, Laurent> fermions = new HashMap<>();
  private final Complex charge;

  public Counterterms(Model model) {
    this(model, MassShell.EXPANDED);
  }

  /** Chooses where the mass counterterms are taken. Those of the fields drop out anyway. */
  public Counterterms(Model model, MassShell shell) {
    this.model = model;
    ww = SelfEnergy.of(model, Species.W, Species.W);
    zz = SelfEnergy.of(model, Species.Z, Species.Z);
    az = SelfEnergy.of(model, Species.PHOTON, Species.Z);
    muW2 = model.mass2(Mass.W);
    muZ2 = model.mass2(Mass.Z);
    fieldW = ww.slopeAt(muW2.re()).negate();
    fieldZ = zz.slopeAt(muZ2.re()).negate();
    if (shell == MassShell.COMPLEX) {
      massW2 = new ContinuedSelfEnergy(model, muW2).transverse(ww.plan());
      massZ2 = new ContinuedSelfEnergy(model, muZ2).transverse(zz.plan());
    } else {
      // c_T^W = α/π (M_W² − μ_W²) mends the expansion about the photon's branch point.
      Complex slopeW = fieldW.plus(model.loopFactor().times(shell == MassShell.EXPANDED ? 4 : 0));
      massW2 = ww.at(muW2.re()).minus(slopeW.timesI().times(muW2.im()));
      massZ2 = zz.at(muZ2.re()).minus(fieldZ.timesI().times(muZ2.im()));
    }
    charge =
        model
            .hasGivenAlpha()
            .select(chargeAtZ().plus(model.running().over(2)), chargeFromMuonDecay());
  }

  /** Returns δμ² of a propagator at tree level. */
  public Complex mass2(Mass mass) {
    return switch (mass) {
      case ZERO -> Complex.ZERO;
      case W -> massW2;
      case Z -> massZ2;
      case HIGGS, TOP -> throw new IllegalArgumentException(mass + " is in no tree diagram");
    };
  }

  public Complex fieldW() {
    return fieldW;
  }

  public Complex fieldZ() {
    return fieldZ;
  }

  /** Returns δZ_ZA. */
  public Complex mixingZa() {
    return az.at(Real.ZERO).times(2).over(muZ2);
  }

  /** Returns δZ_AZ. */
  public Complex mixingAz() {
    Real mz2 = muZ2.re();
    return az.at(mz2).times(-2).plus(mixingZa().timesI().times(muZ2.im())).over(mz2);
  }

  /** Returns δc/c. */
  public Complex relativeCosine() {
    return massW2.over(muW2).minus(massZ2.over(muZ2)).times(0.5);
  }

  /** Returns δs/s. */
  public Complex relativeSine() {
    return relativeCosine().times(model.cosine2().over(model.sine2())).negate();
  }

  /** Returns δZ_e in the scheme of the model. */
  public Complex charge() {
    return charge;
  }

  /**
   * Returns δZ_e = Π/2 − (s/2c) δZ_ZA of α(M_Z). The photon's Π is taken at M_Z² for the massless
   * fermions, whose Σ N q² is 20/3, and at 0 for the top quark and the W.
   */
  Complex chargeAtZ() {
    Complex polarisation =
        logarithmAbove(Complex.of(muZ2.re()))
            .plus(Real.ratio(5, 3))
            .times(Real.ratio(80, 9))
            .plus(logarithmAbove(model.mass2(Mass.TOP)).times(Real.ratio(16, 9)))
            .minus(logarithmAbove(muW2).times(3).plus(Real.ratio(2, 3)));
    return polarisation.times(model.loopFactor()).minus(mixingZa().over(cotangent())).times(0.5);
  }

  /** 1/ε_UV − ln(m²/μ²). */
  private Complex logarithmAbove(Complex mass2) {
    return Logarithms.log(mass2.over(model.scale2())).negate().plus(model.ultraviolet());
  }

  private Complex cotangent() {
    return model.value(Symbol.COSINE).over(model.value(Symbol.SINE));
  }

  /** Returns δZ_e = −δZ_AA/2 − (s/2c) δZ_ZA − Δr/2 of G_μ, in which δZ_AA cancels. */
  Complex chargeFromMuonDecay() {
    Complex s2 = model.sine2();
    Complex cotangent = cotangent();
    Complex logarithm = Logarithms.log(model.cosine2());
    Complex boxAndVertex =
        Complex.of(7).minus(s2.times(4)).over(s2.times(2)).times(logarithm).plus(6);
    Complex deltaR =
        cotangent
            .times(mixingZa())
            .plus(ww.at(Real.ZERO).minus(massW2).over(muW2))
            .minus(relativeSine().times(2))
            .plus(boxAndVertex.over(s2).times(model.loopFactor()));
    return mixingZa().over(cotangent).plus(deltaR).times(-0.5);
  }

  /** Returns 4 δZ_e + Σ δZ/2 over the legs, which multiplies a tree. */
  Laurent overall(Process process, IntFunction<Chirality> chiralities) {
    Complex finite = charge().times(4);
    Complex pole = Complex.ZERO;
    for (Leg leg : process.legs()) {
      Species species = leg.field().particle();
      Chirality chirality = chiralities.apply(leg.number());
      Laurent field =
          fermions.computeIfAbsent(
              Map.entry(species, chirality), key -> fermion(species, chirality));
      finite = finite.plus(field.finite().over(2));
      pole = pole.plus(field.pole1().over(2));
    }
    return new Laurent(finite, pole, Complex.ZERO, Real.ZERO);
  }

  /** Returns δZ of a massless fermion, with its IR pole. */
  public Laurent fermion(Species fermion, Chirality chirality) {
    Laurent sigma = SelfEnergy.ofFermion(model, fermion, chirality);
    Real factor = model.loopFactor().negate();
    return new Laurent(
        sigma.finite().times(factor), sigma.pole1().times(factor), Complex.ZERO, Real.ZERO);
  }
}
