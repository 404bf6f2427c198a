package org.ee4f.internal.io.points;

/** Kinematics on a point's array, where particle i has E, px, py, pz from index 4i on. */
final class FourVectors {
  private FourVectors() {}

  /** Returns |p| of a particle. */
  static double length(double[] p, int particle) {
    int at = 4 * particle;
    return Math.sqrt(p[at + 1] * p[at + 1] + p[at + 2] * p[at + 2] + p[at + 3] * p[at + 3]);
  }

  /** Returns a component of the beams' momentum less that of the final state. */
  static double missing(double[] p, int mu) {
    double sum = p[mu] + p[4 + mu];
    for (int at = 8 + mu; at < p.length; at += 4) {
      sum -= p[at];
    }
    return sum;
  }

  /**
   * Makes two neighbouring particles massless, keeping their sum Q and their direction in its rest
   * frame. With d = k₁·k₂ and λ² = d² − m₁²m₂², the new k₁ is (1 + a) k₁ − b k₂ and the new k₂ is
   * (1 + b) k₂ − a k₁, where a = (d + m₂² − λ)/2λ and b = (d + m₁² − λ)/2λ.
   */
  static void makePairMassless(double[] p, int first, double m1, double m2) {
    int i = 4 * first;
    int j = i + 4;
    p[i] = Math.hypot(length(p, first), m1);
    p[j] = Math.hypot(length(p, first + 1), m2);
    double d = p[i] * p[j] - p[i + 1] * p[j + 1] - p[i + 2] * p[j + 2] - p[i + 3] * p[j + 3];
    double lambda = Math.sqrt((d - m1 * m2) * (d + m1 * m2));
    if (!(lambda > 0)) {
      throw new IllegalArgumentException(
          "two massive partners are at rest relative to each other, so they have no direction");
    }
    double excess = m1 * m1 * m2 * m2 / (d + lambda);
    double a = (excess + m2 * m2) / (2 * lambda);
    double b = (excess + m1 * m1) / (2 * lambda);
    for (int mu = 0; mu < 4; mu++) {
      double shift = a * p[i + mu] - b * p[j + mu];
      p[i + mu] += shift;
      p[j + mu] -= shift;
    }
  }
}
