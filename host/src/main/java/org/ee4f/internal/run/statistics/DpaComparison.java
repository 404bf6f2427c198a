package org.ee4f.internal.run.statistics;

import java.util.List;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.physics.parts.BornTerms;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.parts.LoopTerms;
import org.ee4f.run.Estimate;

/**
 * The double-pole approximation beside a complete result. The two share all but the loop and the
 * width scheme of the Born term, so only those differences are integrated, point by point.
 */
public final class DpaComparison {
  /**
   * One approximation in one slot of the analysis.
   *
   * @param correction δ, its cross section over the fixed-width Born term, less 1
   * @param gap δ of the complete result, less that
   * @param delta Δ, the complete cross section over its own, less 1
   */
  public record Result(Estimate correction, Estimate gap, Estimate delta) {}

  /** The differences, in the order of the fields. */
  public static final List<Integrand> INTEGRANDS =
      List.of(LoopTerms.BEYOND_POLE, LoopTerms.IMAGINARY, BornTerms.WIDTH_SCHEME);

  private static final int LEAST_CHUNKS = 64;
  private static final int LARGEST_CHUNK = 1 << 13;

  private final CrossSection full;

  // Complete less DPA, DPA less its real part, and complex masses less fixed widths.
  private final ChunkStatistics beyondPole;
  private final ChunkStatistics imaginary;
  private final ChunkStatistics widthScheme;

  DpaComparison(CrossSection full, List<ChunkStatistics> differences) {
    this.full = full;
    beyondPole = differences.get(0);
    imaginary = differences.get(1);
    widthScheme = differences.get(2);
  }

  /** Returns the size of the chunks of a difference. */
  public static int chunkSize(long points) {
    return (int) Math.min(LARGEST_CHUNK, Long.highestOneBit(points / LEAST_CHUNKS));
  }

  /** Returns the approximation in a slot, with or without the imaginary parts. */
  public Result at(int slot, boolean isReal) {
    Estimate difference = beyondPole.estimate(slot);
    if (isReal) {
      difference = CrossSection.sumOf(difference, imaginary.estimate(slot));
    }
    Estimate born = full.born(slot);
    double factor = full.qcdFactor() / born.value();
    double gap = difference.value() * factor;
    double gapError =
        StrictMath.hypot(difference.error() * factor, gap * born.error() / born.value());
    Estimate complete = full.correction(slot);
    double ratio = 1 + complete.value() - gap;
    double fixedOverComplex = 1 - widthScheme.estimate(slot).value() / born.value();
    return new Result(
        new Estimate(ratio - 1, StrictMath.hypot(complete.error(), gapError)),
        new Estimate(gap, gapError),
        new Estimate(
            (1 + gap / ratio) / fixedOverComplex - 1,
            StrictMath.hypot(
                StrictMath.hypot(gapError, gap * complete.error() / ratio) / ratio,
                widthScheme.estimate(slot).error() / born.value())));
  }

  /** Returns the integrated cross section of an approximation in fb. */
  public Estimate crossSection(boolean isReal) {
    Estimate delta = at(0, isReal).delta();
    Estimate total = full.total();
    double value = total.value() / (1 + delta.value());
    return new Estimate(
        value, StrictMath.hypot(total.error(), value * delta.error()) / (1 + delta.value()));
  }

  /** Returns the numbers of points of all three differences together. */
  public Counts counts() {
    return beyondPole.counts().plus(imaginary.counts()).plus(widthScheme.counts());
  }
}
