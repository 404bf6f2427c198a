package org.ee4f.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The outcome of a validation, as {@code validation.json} holds it.
 *
 * @param reference the back end that ran the reference path, in double-double
 */
public record ValidationReport(
    int format, boolean passed, String backend, String reference, long seed, List<Sample> samples) {
  private static final int FORMAT = 1;

  /**
   * A set of stored points, the fresh points at one energy, or the points of a run.
   *
   * @param options those of {@code ee4f eval} for its points
   * @param stages the worst error of each stage of a run
   */
  public record Sample(
      String name,
      String options,
      long points,
      long failedPoints,
      long rescuedPoints,
      long flaggedPoints,
      long identicalPoints,
      double worstErrorOverAccuracy,
      Map<String, Errors> checks,
      Map<String, Double> stages) {}

  /**
   * One {@link Check} on one sample.
   *
   * @param digits how many points have 0, 1, 2, … correct digits
   */
  public record Errors(
      double limit, long comparedPoints, long failedPoints, double worstError, List<Long> digits) {}

  static ValidationReport of(
      String backend, String reference, long seed, List<ErrorTally> tallies) {
    boolean passed = tallies.stream().allMatch(tally -> tally.failed == 0);
    return new ValidationReport(
        FORMAT,
        passed,
        backend,
        reference,
        seed,
        tallies.stream().map(ValidationReport::sample).toList());
  }

  private static Sample sample(ErrorTally tally) {
    Map<String, Errors> checks = new LinkedHashMap<>();
    tally.checks.forEach(
        (check, errors) -> {
          List<Long> digits = Arrays.stream(errors.digits).boxed().toList();
          checks.put(
              check.key(),
              new Errors(check.limit(), errors.compared, errors.failed, errors.worst, digits));
        });
    return new Sample(
        tally.name,
        tally.inputs.options(),
        tally.points,
        tally.failed,
        tally.rescued,
        tally.flagged,
        tally.identical,
        tally.errorOverClaim,
        checks,
        tally.stages);
  }

  /** Returns a header and a row for each sample, with the worst error of each check. */
  public List<List<String>> table() {
    List<String> header =
        new ArrayList<>(List.of("sample", "points", "failed", "rescued", "flagged", "identical"));
    Arrays.stream(Check.values()).map(Check::key).forEach(header::add);
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Sample sample : samples) {
      List<String> row = new ArrayList<>(List.of(sample.name));
      List.of(
              sample.points,
              sample.failedPoints,
              sample.rescuedPoints,
              sample.flaggedPoints,
              sample.identicalPoints)
          .forEach(count -> row.add(count.toString()));
      for (Check check : Check.values()) {
        Errors errors = sample.checks.get(check.key());
        row.add(errors == null ? "-" : String.format(Locale.ROOT, "%.1e", errors.worstError));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Returns the outcome in one sentence. */
  public String summary() {
    long points = samples.stream().mapToLong(Sample::points).sum();
    long failed = samples.stream().mapToLong(Sample::failedPoints).sum();
    return passed
        ? "The " + backend + " back end passed on all " + points + " points."
        : "The " + backend + " back end FAILED on " + failed + " of " + points + " points.";
  }
}
