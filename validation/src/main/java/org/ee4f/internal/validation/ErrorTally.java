package org.ee4f.internal.validation;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The verdicts on one sample of points, summed up. */
final class ErrorTally {
  /** The class of errors of 10⁻¹⁷ and less, which are in practice zero. */
  static final int ALL_DIGITS = 17;

  /** The errors of one check. */
  static final class Errors {
    /** How many points have n correct digits: an error below 10⁻ⁿ, but not below 10⁻ⁿ⁻¹. */
    final long[] digits = new long[ALL_DIGITS + 1];

    long compared;
    long failed;

    /** NaN if any error was. */
    double worst;

    private void add(double error, double limit) {
      digits[(int) Math.max(0, Math.min(ALL_DIGITS, -Math.log10(error)))]++;
      compared++;
      failed += error <= limit ? 0 : 1;
      worst = Math.max(worst, error);
    }
  }

  final String name;
  final Inputs inputs;
  final Map<Check, Errors> checks = new EnumMap<>(Check.class);

  /** The worst error of each stage of a run. */
  final Map<String, Double> stages = new LinkedHashMap<>();

  long points;
  long failed;
  long rescued;
  long flagged;
  long identical;
  double errorOverClaim;

  ErrorTally(String name, Inputs inputs) {
    this.name = name;
    this.inputs = inputs;
  }

  void add(Verdict verdict) {
    points++;
    failed += verdict.failures().isEmpty() ? 0 : 1;
    rescued += verdict.rescued ? 1 : 0;
    flagged += verdict.flagged ? 1 : 0;
    identical += verdict.identical ? 1 : 0;
    errorOverClaim = Math.max(errorOverClaim, verdict.errorOverClaim);
    verdict.errors.forEach(
        (check, error) ->
            checks.computeIfAbsent(check, x -> new Errors()).add(error, check.limit()));
  }
}
