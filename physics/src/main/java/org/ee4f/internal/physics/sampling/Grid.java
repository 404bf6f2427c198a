package org.ee4f.internal.physics.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Table;

/**
 * An adaptive density on (0, 1) that is linear between equally spaced nodes. So looking it up needs
 * no search, and weights have no steps, which quasi-random points and counter-events gain from.
 */
public final class Grid implements Shaped, Adaptive {
  private static final int BINS = Table.ROW;
  static final int NODES = BINS + 1;

  /** In the table: the integral up to each bin, then the density at each node, to a cache line. */
  static final int LENGTH = 2 * BINS + 8;

  private static final double EDGE = 0x1p-44;

  /** The heights before any training, as a function of x and of some settings a and b. */
  public record Start(Form form, double power, List<String> settings) {
    public static final Start FLAT = new Start(Form.FLAT, 0, List.of());

    /** The kinds of function. */
    public enum Form {
      FLAT,
      /** a^(power (1 − x)). */
      POWER,
      /** 1/cosh(a + b x). */
      PEAK
    }

    public static Start power(String base, double power) {
      return new Start(Form.POWER, power, List.of(base));
    }

    static Start peak(String first, String range) {
      return new Start(Form.PEAK, 0, List.of(first, range));
    }

    private double at(double x, Settings values) {
      return switch (form) {
        case FLAT -> 1;
        case POWER -> StrictMath.pow(values.get(settings.get(0)), power * (1 - x));
        case PEAK ->
            1 / StrictMath.cosh(values.get(settings.get(0)) + x * values.get(settings.get(1)));
      };
    }
  }

  private final int integrals;
  private final int densities;
  private final FirstNode firstNode;
  private final Start shape;
  private final double floor;

  Grid(int position, FirstNode firstNode, Start shape, double floor) {
    integrals = position;
    densities = position + BINS;
    this.firstNode = firstNode;
    this.shape = shape;
    this.floor = floor;
  }

  /** A place in a bin, which is from 0 to 1 within it. */
  private record Place(Real bin, Real within) {
    /** Rounding may have put the position just outside (0, 1). */
    static Place of(Real position) {
      Real scaled = position.times(BINS).clamp(0, BINS - EDGE);
      return new Place(scaled.floor(), scaled.minus(scaled.floor()));
    }
  }

  private Real start(Real bin) {
    return Table.inRow(densities, bin);
  }

  private Real rise(Real bin) {
    return Table.inRow(densities + 1, bin).minus(start(bin));
  }

  @Override
  public Real at(Real position) {
    Place place = Place.of(position);
    return start(place.bin).plus(rise(place.bin).times(place.within));
  }

  @Override
  public Real outline(Real position) {
    return Real.ONE;
  }

  /** Returns the probability of lying below a position. */
  Real below(Real position) {
    Place place = Place.of(position);
    Real height = start(place.bin).plus(at(position));
    return Table.inRow(integrals, place.bin).plus(height.times(place.within).times(0.5 / BINS));
  }

  @Override
  public Draw draw(Real uniform) {
    Real bin = Table.lastNotAbove(integrals, uniform);
    // The root of start·f + rise·f²/2 = area in which nothing cancels.
    Real twiceArea = uniform.minus(Table.inRow(integrals, bin)).times(2 * BINS);
    Real end = start(bin).square().plus(rise(bin).times(twiceArea)).abs().sqrt();
    Real scaled = bin.plus(twiceArea.over(start(bin).plus(end)));
    Real position = scaled.over(BINS).clamp(EDGE, 1 - EDGE);
    return new Draw(
        position, end, List.of(position.times(BINS).plus(firstNode.traced().plus(0.5)).floor()));
  }

  @Override
  public int count() {
    return NODES;
  }

  @Override
  public double[] initial(Settings settings) {
    return Training.floored(
        IntStream.range(0, NODES).mapToDouble(i -> shape.at((double) i / BINS, settings)).toArray(),
        floor);
  }

  @Override
  public void fill(double[] heights, double[] table) {
    double area = (Arrays.stream(heights).sum() - (heights[0] + heights[BINS]) / 2) / BINS;
    double below = 0;
    for (int node = 0; node < NODES; node++) {
      table[densities + node] = heights[node] / area;
    }
    for (int bin = 0; bin < BINS; bin++) {
      table[integrals + bin] = below;
      below += (table[densities + bin] + table[densities + bin + 1]) / (2 * BINS);
    }
  }

  @Override
  public Optional<double[]> refined(double[] heights, Training training) {
    return training.step(heights, firstNode.number(), true, floor);
  }
}
