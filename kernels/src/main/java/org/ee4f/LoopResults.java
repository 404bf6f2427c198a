package org.ee4f;

import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.EqualHelicities;
import org.ee4f.internal.amplitudes.LoopOutput;
import org.ee4f.internal.amplitudes.engine.Engine;

/**
 * The renormalised O(α) virtual correction for a batch, in D = 4 − 2ε dimensions: ¼ Σ 2 Re(M₀* M₁)
 * = Γ(1+ε) (4π)^ε (virt + pole1/ε + pole2/ε²).
 */
public final class LoopResults extends TreeResults {
  private final double[][] columns;
  private final boolean[] rescued;
  private final double[] leftLeft;
  private final double[] rightRight;

  LoopResults(Engine.Loops loops) {
    super(
        LoopOutput.BORN_LEFT.in(loops.columns),
        LoopOutput.BORN_RIGHT.in(loops.columns),
        EqualHelicities.BORN_LEFT.inLoop(loops.columns),
        EqualHelicities.BORN_RIGHT.inLoop(loops.columns));
    leftLeft = EqualHelicities.VIRT_LEFT.inLoop(loops.columns);
    rightRight = EqualHelicities.VIRT_RIGHT.inLoop(loops.columns);
    this.columns = loops.columns;
    this.rescued = loops.rescued;
  }

  /** Returns the finite part. */
  public double virt(int point) {
    return virtLeft(point) + virtRight(point);
  }

  /** Returns the part of {@link #virt} with a left-handed electron. */
  public double virtLeft(int point) {
    return LoopOutput.VIRT_LEFT.in(columns)[point];
  }

  /** Returns the part of {@link #virt} with a right-handed electron. */
  public double virtRight(int point) {
    return LoopOutput.VIRT_RIGHT.in(columns)[point];
  }

  /** Returns the part of {@link #virtLeft} in which the positron has the helicity −1 too. */
  public double virtLeftLeft(int point) {
    return leftLeft[point];
  }

  /** Returns the part of {@link #virtRight} in which the positron has the helicity +1 too. */
  public double virtRightRight(int point) {
    return rightRight[point];
  }

  /** Returns the coefficient of 1/ε, as the loop integrals give it. */
  public double pole1(int point) {
    return LoopOutput.POLE1.in(columns)[point];
  }

  /** Returns the coefficient of 1/ε², as the loop integrals give it. */
  public double pole2(int point) {
    return LoopOutput.POLE2.in(columns)[point];
  }

  /** Returns the estimated error of {@link #virt} in units of {@link #born}. */
  public double accuracy(int point) {
    return LoopOutput.ACCURACY.in(columns)[point];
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
    return !(accuracy(point) <= Engine.FAILED_ABOVE && Double.isFinite(virt(point)));
  }

  /** Returns the number of points that were rescued. */
  public int rescuedCount() {
    return (int) IntStream.range(0, size()).filter(this::isRescued).count();
  }
}
