package org.ee4f.internal.physics.analysis;

import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.phasespace.PhotonPoles;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * Recombines and cuts points. A card's formulas and cuts in Java are open stages, which {@link
 * AnalysisTasks} fills.
 */
public final class Selector {
  static final String FORMULAS = "required";
  static final String IN_JAVA = "cuts in Java";

  /** What the code depends on. Without a cone, photons are recombined by mass. */
  public record Shape(boolean hasCone, boolean hasFormulas, boolean hasJava) {
    public static Shape of(Analysis analysis) {
      return new Shape(
          analysis.cuts().recombinationAngle() != 0,
          !analysis.cuts().required().isEmpty(),
          !analysis.userCuts().isEmpty());
    }
  }

  /** An event, and where it passes the cuts. One that is not a number passes, so as to fail. */
  public record Selected(DressedEvent event, Mask passes) {}

  private final Shape shape;
  private final Charges charges;
  private final List<Integer> order;

  /** Many photons make much code, which is compiled once. */
  private final Stage<PhasePoint.Packed, DressedEvent> recombination =
      Stage.of("recombination", x -> dressed(x.point()));

  /** Takes for f₁ to f₄ of the analysis the number from 0 of a point's fermion. */
  public Selector(Shape shape, Charges charges, List<Integer> order) {
    this.shape = shape;
    this.charges = charges;
    this.order = order;
  }

  /** Applies the cuts to a point, with any photons, where a mask holds. */
  public Selected select(PhasePoint point, Mask wanted) {
    DressedEvent dressed =
        point.photons().size() > 1 ? recombination.apply(point.packed()) : dressed(point);
    DressedEvent event = dressed.inOrder(order);
    Mask passes = avoidsPoles(dressed, wanted);
    passes =
        shape.hasFormulas
            ? passes.and(Stage.<DressedEvent, Mask>open(FORMULAS, Mask.NOWHERE).apply(event))
            : passes;
    passes =
        shape.hasJava
            ? Stage.<DressedEvent, Mask>open(IN_JAVA, Mask.NOWHERE).applyWhere(passes, event)
            : passes;
    return new Selected(event, passes.indicator().greaterThan(0));
  }

  private DressedEvent dressed(PhasePoint point) {
    return DressedEvent.of(point, charges, shape.hasCone);
  }

  /** Applies the cuts on angles to the beams and on the masses of pairs. */
  private Mask avoidsPoles(DressedEvent event, Mask wanted) {
    Real sine2 = Setting.FERMION_SINE.real().square();
    Mask passes = wanted;
    for (int leg : charges.chargedOutgoing()) {
      FourVector p = event.momenta().get(leg - Process.BEAMS);
      Real across = p.x().square().plus(p.y().square());
      passes = passes.and(across.lessThan(sine2.times(across.plus(p.z().square()))).not());
    }
    for (int line : PhotonPoles.linesOf(charges.process())) {
      if (!PhotonPoles.isScattering(line)) {
        FourVector pair =
            Arrays.stream(PhasePoint.members(line))
                .mapToObj(leg -> event.momenta().get(leg - Process.BEAMS))
                .reduce(FourVector::plus)
                .orElseThrow();
        passes = passes.and(pair.dot(pair).lessThan(Setting.PAIR_MASS.real().square()).not());
      }
    }
    return passes;
  }
}
