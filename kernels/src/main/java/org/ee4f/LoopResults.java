package org.ee4f;

import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.Output;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.amplitudes.engine.Rescue;

/**
 * The renormalised O(α) virtual correction for a batch, in D = 4 − 2ε dimensions: ¼ Σ 2 Re(M₀* M₁)
 * = Γ(1+ε) (4π)^ε (virt + pole1/ε + pole2/ε²).
 */
public final class LoopResults extends TreeResults {
  private final double[][] columns;
  private final boolean[] rescued;

  LoopResults(Engine.Loops loops) {
    super(loops.columns());
    this.columns = loops.columns();
    this.rescued = loops.rescued();
  }

  /** Returns the finite part. */
  public double virt(int point) {
    return virtLeft(point) + virtRight(point);
  }

  /** Returns the part of {@link #virt} with a left-handed electron. */
  public double virtLeft(int point) {
    return Output.VIRT_LEFT.in(columns)[point];
  }

  /** Returns the part of {@link #virt} with a right-handed electron. */
  public double virtRight(int point) {
    return Output.VIRT_RIGHT.in(columns)[point];
  }

  /** Returns the part of {@link #virtLeft} in which the positron has the helicity −1 too. */
  public double virtLeftLeft(int point) {
    return Output.VIRT_LEFT_LEFT.in(columns)[point];
  }

  /** Returns the part of {@link #virtRight} in which the positron has the helicity +1 too. */
  public double virtRightRight(int point) {
    return Output.VIRT_RIGHT_RIGHT.in(columns)[point];
  }

  /** Returns the coefficient of 1/ε, as the loop integrals give it. */
  public double pole1(int point) {
    return Output.POLE1.in(columns)[point];
  }

  /** Returns the coefficient of 1/ε², as the loop integrals give it. */
  public double pole2(int point) {
    return Output.POLE2.in(columns)[point];
  }

  /** Returns the estimated error of {@link #virt} in units of {@link #born}. */
  public double accuracy(int point) {
    return Output.ACCURACY.in(columns)[point];
  }

  /** Returns whether double precision was not enough, so that the point was done again. */
  public boolean isRescued(int point) {
    return rescued[point];
  }

  /**
   * Returns whether even the rescue left a value that is not finite, or an {@link #accuracy} worse
   * than 10⁻⁶. The values are still the best that were found; a singular point has NaN.
   */
  @Override
  public boolean isFailed(int point) {
    return Rescue.hasFailed(columns, point);
  }

  /** Returns the number of points that were rescued. */
  public int rescuedCount() {
    return (int) IntStream.range(0, size()).filter(this::isRescued).count();
  }
}
