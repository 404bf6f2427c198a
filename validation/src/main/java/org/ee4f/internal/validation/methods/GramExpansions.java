package org.ee4f.internal.validation.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.validation.methods.ExpandedLoop.Small;

/**
 * Holds {@link ExpandedLoop} against the rescue and against numerical integration. At each corner
 * point it takes the triangle and the box that suit each expansion best.
 */
final class GramExpansions {
  private static final int ORDER = 6;
  private static final double AGREEMENT = 1e-6;

  /** Beyond this the order is not enough, and the plain reduction loses few digits. */
  private static final double LARGEST_PARAMETER = 1e-2;

  /** How many of the loops with the least determinants are looked at more closely. */
  private static final int CANDIDATES = 24;

  private GramExpansions() {}

  /** Checks the corner points with some numbers. */
  static List<Finding> check(String process, IntPredicate wanted) {
    List<Finding> findings = new ArrayList<>();
    for (CornerLoops corner : CornerLoops.of(process, wanted)) {
      for (Small small : List.of(Small.GRAM, Small.GRAM_AND_CAYLEY)) {
        ToDoubleFunction<Denominators> determinants =
            loop -> loop.gram() + (small == Small.GRAM ? 0 : loop.cayleyDeterminant());
        corner.loops().stream()
            .sorted(Comparator.comparingDouble(determinants))
            .limit(CANDIDATES)
            .map(loop -> Map.entry(loop, new BorderedGram(loop, new Constants()).parameter(small)))
            .min(Map.Entry.comparingByValue())
            .filter(best -> best.getValue() < LARGEST_PARAMETER)
            .ifPresent(best -> findings.addAll(compare(best.getKey(), small, corner)));
      }
    }
    return findings;
  }

  private static List<Finding> compare(Denominators loop, Small small, CornerLoops corner) {
    Constants constants = new Constants();
    BorderedGram gram = new BorderedGram(loop, constants);
    ExpandedLoop expanded = new ExpandedLoop(gram, small, ORDER);
    String what =
        String.format(
            Locale.ROOT,
            "%s expanded in %s of %.0e: %s",
            corner.name(),
            small == Small.GRAM ? "Gram" : "Gram and Cayley",
            gram.parameter(small),
            corner.kind());
    List<Moment> moments = loop.momentsUpToRankThree();
    double[] parts =
        constants.parts(moments.stream().map(x -> expanded.moment(x).finite()).toList());
    double fromRescue = MomentParts.distance(parts, ReducedMoments.of(loop, moments).parts());
    List<Finding> findings =
        new ArrayList<>(List.of(new Finding(what + "; rescue", fromRescue, AGREEMENT)));
    if (loop.isIntegrable()) {
      // Without a usable Y⁻¹, only the coefficient that is integrated itself can be compared.
      List<Moment> known = loop.hasUsableInverse() ? moments : List.of(NumericalLoop.INTEGRATED);
      Real log = Real.of(StrictMath.log(loop.scale() / Constants.SCALE / Constants.SCALE));
      List<Complex> rescaled =
          known.stream()
              .map(expanded::moment)
              .map(x -> x.finite().plus(x.pole().times(log)))
              .toList();
      double distance =
          MomentParts.distance(constants.parts(rescaled), MomentParts.integrated(loop, known));
      findings.add(new Finding(what + "; integration", distance, AGREEMENT));
    }
    return findings;
  }
}
