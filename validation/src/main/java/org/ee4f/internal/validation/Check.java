package org.ee4f.internal.validation;

import java.util.Locale;

/** What is compared. An error of an amplitude is a share of the point's Born term. */
public enum Check {
  /** The tree program against the reference path. */
  TREES(1e-7),
  /** What the errors of the scalar integrals alone do to the loop correction. */
  INTEGRALS(1e-6),
  /** What the errors of the integrals' coefficients alone do to it. */
  COEFFICIENTS(1e-6),
  /** The results of the loop program, after the rescue, against the reference path. */
  AMPLITUDES(1e-6),
  /** The results against those of RECOLA and COLLIER. */
  STORED(1e-7),
  /**
   * Each stage of a run against the plain back end in double, relative to the stage's own result.
   */
  STAGES(0),
  /** The sum of a run's weights against the reference path, relative to their typical size. */
  SUMS(1e-6);

  private final double limit;

  Check(double limit) {
    this.limit = limit;
  }

  /** Returns the largest error that passes. */
  public double limit() {
    return limit;
  }

  /** Returns the name in reports. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
