package org.ee4f.internal.physics.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Table;

/**
 * The start of the Sobol sequence under a random digital shift, with number/points as the leading
 * coordinate under a random rotation. Each point is uniform, so a chunk's mean is unbiased, and
 * chunks are independent, so their scatter is the error. A channel gets consecutive points, so the
 * lanes of a vector agree on it.
 */
public final class SobolPoints implements PointSequence {
  private static final int DIGITS = 20;

  /** The most points that a chunk may have. */
  public static final int MAX_SIZE = 1 << DIGITS;

  private static final int AXES = UnitPoint.DIMENSION - 1;
  private static final int ROTATION = AXES;
  private static final int SPACING = AXES + 1;

  @Override
  public List<Real> coordinates(Real number) {
    List<Real> digits = new ArrayList<>(IntStream.range(0, AXES).mapToObj(Table::entry).toList());
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(AXES);
    Real rest = number;
    for (int bit = 0; bit < DIGITS; bit++) {
      Real half = rest.times(0.5);
      rest = half.floor();
      Mask isSet = rest.lessThan(half);
      // The Gray code of 2^(k+1) − 1 has bit k alone.
      double[] direction = sobol.skipTo((2 << bit) - 1);
      for (int axis = 0; axis < AXES; axis++) {
        Real flipped = digits.get(axis).xorFractions(Real.of(1 + direction[axis]));
        digits.set(axis, isSet.select(flipped, digits.get(axis)));
      }
    }
    Real turns = Table.entry(ROTATION).plus(number.times(Table.entry(SPACING)));
    List<Real> coordinates = new ArrayList<>(List.of(turns.minus(turns.floor())));
    digits.forEach(digit -> coordinates.add(digit.minus(1 - 0x1p-53)));
    return coordinates;
  }

  @Override
  public double[] keys(LongSupplier random, int points) {
    double[] keys = new double[KEYS];
    for (int axis = 0; axis <= AXES; axis++) {
      keys[axis] = 1 + (double) (random.getAsLong() >>> 12) * 0x1p-52;
    }
    keys[SPACING] = 1.0 / points;
    return keys;
  }
}
