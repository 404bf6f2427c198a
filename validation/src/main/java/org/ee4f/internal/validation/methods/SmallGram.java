package org.ee4f.internal.validation.methods;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.ee4f.internal.diagrams.algebra.Moment;

/**
 * Holds {@link ReducedMoments} against {@link NumericalLoop}. At each corner point it takes the
 * triangle and the box with the smallest Gram determinant.
 */
final class SmallGram {
  private static final double AGREEMENT = 1e-6;

  private SmallGram() {}

  /** Checks the corner points with some numbers. */
  static List<Finding> check(String process, IntPredicate wanted) {
    return CornerLoops.of(process, wanted).stream().map(SmallGram::compare).toList();
  }

  private static Finding compare(CornerLoops corner) {
    Denominators loop =
        corner.loops().stream()
            .filter(x -> x.isIntegrable() && x.hasUsableInverse())
            .min(Comparator.comparingDouble(Denominators::gram))
            .orElseThrow();
    List<Moment> moments = loop.momentsUpToRankThree();
    ReducedMoments reduced = ReducedMoments.of(loop, moments);
    String what =
        String.format(
            Locale.ROOT,
            "%s with Gram determinant %.0e: %s%s",
            corner.name(),
            loop.gram(),
            corner.kind(),
            reduced.isInterpolated() ? "; interpolated" : "");
    double distance = MomentParts.distance(reduced.parts(), MomentParts.integrated(loop, moments));
    return new Finding(what, distance, AGREEMENT);
  }
}
