package org.ee4f.internal.run.integration;

import java.util.List;
import org.ee4f.internal.physics.parts.PhotonTerms;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.run.adaptation.Adaptation;
import org.ee4f.internal.run.adaptation.Adapted;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Part;

/** The plan of a run that starts with this format: each integrand has points of its own. */
record OwnPlan(EnergySetup setup, Adaptation adaptation) implements IntegralPlan {
  /** A chunk takes a core at most about this many nanoseconds. */
  private static final double DEAREST_CHUNK = 1e9;

  /** The prefix keeps these apart from the series of format 1. */
  @Override
  public String series(String key) {
    return "2/" + key;
  }

  @Override
  public List<Integral> integrals(Part part) {
    return setup.addends(part.integrands()).stream().map(this::integral).toList();
  }

  Integral integral(Addend addend) {
    double cost = addend.integrand().cost(setup.collision(addend));
    return new Integral(
        series(addend.key()),
        List.of(addend),
        cost,
        Math.min(SobolPoints.MAX_SIZE, DEAREST_CHUNK / cost),
        setup);
  }

  @Override
  public IntegratorState.Pilot pilot(Integral integral) {
    Adapted adapted = adaptation.of(integral.addends.get(0));
    return new IntegratorState.Pilot(adapted.points(), adapted.lastPass());
  }

  @Override
  public double deviation(Integral integral) {
    return integral.factor
        * integral.addends.get(0).integrand().unevenness()
        * pilot(integral).lastPass().pointDeviation();
  }

  /** Real emission cancels far better in the total than in a bin, which would starve histograms. */
  @Override
  public double emphasis(Integral integral) {
    return integral.addends.get(0).integrand().equals(PhotonTerms.SUBTRACTED) ? 3 : 1;
  }

  @Override
  public int aimedChunks() {
    return 64;
  }
}
