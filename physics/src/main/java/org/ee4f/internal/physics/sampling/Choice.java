package org.ee4f.internal.physics.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.ee4f.internal.trace.Guard;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Table;

/** An adaptive choice between channels. The table holds where each one's share of (0, 1) ends. */
public final class Choice implements Adaptive {
  /** No channel falls below this share of the mean probability, which bounds the weights. */
  private static final double FLOOR = 0.06;

  private final int position;
  private final FirstNode firstNode;
  private final double[] weights;

  Choice(int position, FirstNode firstNode, double[] weights) {
    this.position = position;
    this.firstNode = firstNode;
    this.weights = weights.clone();
  }

  private Real start(int channel) {
    return channel == 0 ? Real.ZERO : end(channel - 1);
  }

  private Real end(int channel) {
    return channel == weights.length - 1 ? Real.ONE : Table.entry(position + channel);
  }

  public Real probability(int channel) {
    return end(channel).minus(start(channel));
  }

  /** Returns Σ probability × density of the channels. */
  public Real mixed(IntFunction<Real> densities) {
    Real sum = Real.ZERO;
    for (int channel = 0; channel < weights.length; channel++) {
      sum = sum.plus(probability(channel).times(densities.apply(channel)));
    }
    return sum;
  }

  /**
   * Returns the results of the channel that a uniform number chooses. Each channel is traced, and
   * runs only for vectors in which a point has chosen it. All give records of the same shape.
   */
  public <T> T ofChosen(Real uniform, IntFunction<T> channels) {
    return Guard.oneOf(weights.length, channel -> chooses(uniform, channel), channels);
  }

  /** Returns the draw of the chosen channel, which takes its number and the remainder. All run. */
  public Draw ofAll(Real uniform, BiFunction<Integer, Real, Draw> channels) {
    Real value = Real.ZERO;
    Real density = Real.ZERO;
    Real ownNode = Real.ZERO;
    Real gridNode = Real.ZERO;
    for (int channel = 0; channel < weights.length; channel++) {
      Draw remainder = remainder(uniform, channel);
      Draw drawn = channels.apply(channel, remainder.value());
      Mask isEarlier = uniform.lessThan(start(channel));
      value = isEarlier.select(value, drawn.value());
      density = isEarlier.select(density, drawn.density());
      ownNode = isEarlier.select(ownNode, remainder.nodes().get(0));
      gridNode = isEarlier.select(gridNode, drawn.nodes().get(0));
    }
    return new Draw(value, density, List.of(ownNode, gridNode));
  }

  /** Returns where a uniform number chooses a channel. */
  public Mask chooses(Real uniform, int channel) {
    return uniform.lessThan(start(channel)).not().and(uniform.lessThan(end(channel)));
  }

  /** Returns where in its channel's share a number lies, which is uniform again, with the node. */
  public Draw remainder(Real uniform, int channel) {
    Real within = uniform.minus(start(channel)).over(probability(channel));
    return new Draw(
        within.clamp(0x1p-60, Math.nextDown(1.0)),
        Real.ONE,
        List.of(firstNode.traced().plus(channel)));
  }

  @Override
  public int count() {
    return weights.length;
  }

  @Override
  public double[] initial(Settings settings) {
    return Training.floored(weights, FLOOR);
  }

  @Override
  public void fill(double[] state, double[] table) {
    double sum = Arrays.stream(state).sum();
    double end = 0;
    for (int channel = 0; channel < state.length; channel++) {
      end += state[channel] / sum;
      table[position + channel] = end;
    }
  }

  @Override
  public Optional<double[]> refined(double[] state, Training training) {
    return training.step(state, firstNode.number(), false, FLOOR);
  }
}
