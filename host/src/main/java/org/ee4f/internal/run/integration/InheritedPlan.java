package org.ee4f.internal.run.integration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Part;

/**
 * The plan of a run that format 1 has begun: one integral for each part, with that format's costs.
 * So its stored chunks are asked for as they were then, and give their own numbers. A chunk that is
 * missing takes as many points of each of today's integrands, which has the same mean.
 */
record InheritedPlan(EnergySetup setup, Map<String, IntegratorState.Pilot> pilots)
    implements IntegralPlan {
  private static final double LARGEST_CHUNK = 1 << 16;
  private static final double DEAREST_CHUNK = 1 << 20;
  private static final double EVENNESS = 0.3;

  @Override
  public String series(String key) {
    return key;
  }

  @Override
  public List<Integral> integrals(Part part) {
    double cost = cost(part);
    return List.of(
        new Integral(
            part.key(),
            setup.addends(part.integrands()),
            cost,
            Math.min(LARGEST_CHUNK, DEAREST_CHUNK / cost),
            setup));
  }

  private double cost(Part part) {
    return switch (part) {
      case BORN -> 1;
      case VIRTUAL ->
          switch (setup.technique().virtual()) {
            case FULL -> 180;
            case DPA -> 45;
            case DPA_REAL -> 90;
          };
      case CONVOLUTION, BEAM_CONES, ISR_FIRST_ORDER -> 3;
      case UNRESOLVED, ISR_HIGHER_ORDERS -> 4;
      case REAL -> 2 + 0.6 * mappings();
      case RESOLVED -> 2 + mappings() / 2.0;
      case MATCHED -> throw new IllegalArgumentException("format 1 has no order matched");
    };
  }

  /** Two of the beams; each outgoing charge with a beam or another; a lepton with its neutrino. */
  private int mappings() {
    int charged =
        (int) Arrays.stream(setup.state().charges()).filter(charge -> charge != 0).count();
    return 2 + charged * (charged + 1) + (4 - charged);
  }

  @Override
  public IntegratorState.Pilot pilot(Integral integral) {
    IntegratorState.Pilot pilot = pilots.get(integral.series);
    if (pilot == null) {
      throw new IllegalArgumentException("the checkpoint lacks the part " + integral.series);
    }
    return pilot;
  }

  @Override
  public double deviation(Integral integral) {
    return Math.sqrt(EVENNESS) * pilot(integral).lastPass().pointDeviation();
  }

  @Override
  public double emphasis(Integral integral) {
    return 1;
  }

  @Override
  public int aimedChunks() {
    return 96;
  }
}
