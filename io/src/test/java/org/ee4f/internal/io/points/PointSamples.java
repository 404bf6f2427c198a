package org.ee4f.internal.io.points;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.text.Lines;

/** Points with known kinematics, and the means to feed them to a reader. */
final class PointSamples {
  /** Exact in integers, from the quadruples (7; 2, 3, 6) and (9; 1, 4, 8). */
  static final double[] EXACT = {
    115, 0, 0, 115, 115, 0, 0, -115, 70, 20, 30, 60, 45, -5, 40, -20, 70, -20, -30, -60, 45, 5, -40,
    20
  };

  private PointSamples() {}

  /** A point at 200 GeV from three two-body decays, with the masses of f₁ to f̄₄. */
  static double[] point(long seed, double... masses) {
    Random random = new Random(seed);
    double positive = 20 + 70 * random.nextDouble();
    double negative = 20 + 70 * random.nextDouble();
    double[] bosons = decay(random, new double[] {200, 0, 0, 0}, positive, negative);
    double[] m = Arrays.copyOf(masses, 4);
    double[] p = Arrays.copyOf(new double[] {100, 0, 0, 100, 100, 0, 0, -100}, 24);
    System.arraycopy(decay(random, Arrays.copyOfRange(bosons, 0, 4), m[0], m[1]), 0, p, 8, 8);
    System.arraycopy(decay(random, Arrays.copyOfRange(bosons, 4, 8), m[2], m[3]), 0, p, 16, 8);
    return p;
  }

  private static double[] decay(Random random, double[] q, double m1, double m2) {
    double mass = Math.sqrt(q[0] * q[0] - q[1] * q[1] - q[2] * q[2] - q[3] * q[3]);
    double e1 = (mass * mass + m1 * m1 - m2 * m2) / (2 * mass);
    double[] n = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
    double k = Math.sqrt((e1 * e1 - m1 * m1) / (n[0] * n[0] + n[1] * n[1] + n[2] * n[2]));
    double[] pair = {e1, k * n[0], k * n[1], k * n[2], mass - e1, -k * n[0], -k * n[1], -k * n[2]};
    return boost(pair, q[1] / mass, q[2] / mass, q[3] / mass);
  }

  /** Boosts all particles by the velocity with γβ = (x, y, z). */
  static double[] boost(double[] p, double x, double y, double z) {
    double gamma = Math.sqrt(1 + x * x + y * y + z * z);
    double[] boosted = new double[p.length];
    for (int i = 0; i < p.length; i += 4) {
      double along = x * p[i + 1] + y * p[i + 2] + z * p[i + 3];
      double shift = p[i] + along / (1 + gamma);
      boosted[i] = gamma * p[i] + along;
      boosted[i + 1] = p[i + 1] + shift * x;
      boosted[i + 2] = p[i + 2] + shift * y;
      boosted[i + 3] = p[i + 3] + shift * z;
    }
    return boosted;
  }

  /**
   * Returns p_i·p_j of massless particles from their angle, which loses nothing when it is small.
   */
  static double dot(double[] p, int i, int j) {
    double chord2 = 0;
    for (int k = 1; k < 4; k++) {
      chord2 += Math.pow(p[4 * i + k] / p[4 * i] - p[4 * j + k] / p[4 * j], 2);
    }
    return p[4 * i] * p[4 * j] * chord2 / 2;
  }

  static double[] rounded(double[] p, int digits) {
    MathContext context = new MathContext(digits);
    return Arrays.stream(p).map(x -> new BigDecimal(x).round(context).doubleValue()).toArray();
  }

  static String line(double[] p) {
    return Arrays.stream(p).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static List<FilePoint> read(byte[] bytes, Optional<FourFermions> process, List<String> notices) {
    List<FilePoint> points = new ArrayList<>();
    try (PointReader reader =
        new PointReader(
            new Lines(new ByteArrayInputStream(bytes), "in"),
            PointRequest.of(process),
            notices::add)) {
      for (FilePoint point = reader.next(); point != null; point = reader.next()) {
        points.add(point);
      }
    }
    return points;
  }
}
