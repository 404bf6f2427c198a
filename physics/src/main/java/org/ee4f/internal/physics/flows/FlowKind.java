package org.ee4f.internal.physics.flows;

import java.util.List;
import java.util.Locale;
import org.ee4f.internal.physics.parts.Decision;
import org.ee4f.internal.physics.parts.Ingredients;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.parts.LoopTerms;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.physics.random.PhiloxPoints;
import org.ee4f.internal.physics.random.SobolPoints;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;

/**
 * The flows of an integrand. The first three have the keys of {@link SobolPoints}, and the others
 * those of {@link PhiloxPoints}.
 */
public enum FlowKind {
  /** A {@link SummingFlow}. */
  SUMS,
  /** A {@link TrainingFlow}. */
  TRAINING,
  /** A {@link FittingFlow}. */
  FIT,
  /** An {@link EventFlow}. */
  EVENTS,
  /** A {@link ReweightingFlow} of the points of those events. */
  WEIGHTS,
  /** The same for matched events that have had a loop. */
  WEIGHTS_WITH_LOOP,
  /** The same with the loop over the Born term for a weight. */
  LOOP_RATIOS;

  private static final Stage<Real, List<Real>> SOBOL =
      Stage.of("sobol", number -> new SobolPoints().coordinates(number));
  private static final Stage<Real, List<Real>> PHILOX =
      Stage.of("philox", number -> new PhiloxPoints().coordinates(number));

  /** Returns the kinds that a run needs together with this one, and that so share a pack. */
  public List<FlowKind> companions() {
    return switch (this) {
      case SUMS, TRAINING, FIT -> List.of(SUMS, TRAINING, FIT);
      case WEIGHTS, WEIGHTS_WITH_LOOP -> List.of(WEIGHTS, WEIGHTS_WITH_LOOP);
      case EVENTS, LOOP_RATIOS -> List.of(this);
    };
  }

  /** Returns whether an integrand has this flow. */
  public boolean suits(Integrand integrand) {
    Integrand.Schooling schooling = integrand.schooling();
    return switch (this) {
      case SUMS, EVENTS, WEIGHTS, LOOP_RATIOS -> true;
      case TRAINING ->
          schooling != Integrand.Schooling.NONE && schooling != Integrand.Schooling.FIT;
      case FIT ->
          schooling == Integrand.Schooling.FIT
              || schooling == Integrand.Schooling.FIT_AND_UNWEIGHTING;
      case WEIGHTS_WITH_LOOP -> schooling == Integrand.Schooling.FIT_AND_UNWEIGHTING;
    };
  }

  /** Returns the name of an integrand's flow in its pack. */
  public String of(Integrand integrand) {
    return integrand.key() + " " + name().toLowerCase(Locale.ROOT);
  }

  /** Traces it. Sums and training share their value, which is traced for the first of them. */
  Flow trace(Integrand integrand, Ingredients nominal, Lazy<WeightedPoint> evenValue) {
    UnitPoint point =
        new UnitPoint((companions().contains(SUMS) ? SOBOL : PHILOX).apply(FlowBuilder.NUMBER));
    Ingredients from = nominal.drawBeams(integrand, point);
    Integrand.Terms terms = integrand.terms();
    FlowBuilder builder =
        switch (this) {
          case SUMS -> SummingFlow.of(evenValue.get(() -> terms.at(from, point)));
          case TRAINING ->
              TrainingFlow.of(
                  integrand, evenValue.get(() -> terms.at(from, point)), from.layout().nodes());
          case FIT -> FittingFlow.of(terms.sample(from, point));
          case EVENTS ->
              EventFlow.of(
                  integrand.isUnweighted()
                      ? terms.decide(from, point)
                      : Decision.weighted(from, terms.at(from, point), point.next()));
          case WEIGHTS, WEIGHTS_WITH_LOOP ->
              ReweightingFlow.of(terms.share(from, point, this == WEIGHTS_WITH_LOOP));
          case LOOP_RATIOS -> ReweightingFlow.of(LoopTerms.ratio(from, terms.at(from, point)));
        };
    return builder.build(of(integrand));
  }
}
