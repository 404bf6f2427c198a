package org.ee4f.internal.loops.functions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.util.FastMath;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;

class ElementaryTest {
  private static double[] at(Function<Complex, Complex> function, double x, double y) {
    return Traced.run(Precision.DOUBLE, z -> List.of(function.apply(z.get(0))), x, y);
  }

  @Property(seed = "1", tries = 100)
  void theExponentialAndItsKinAreJavas(@ForAll @DoubleRange(min = -600, max = 600) double x) {
    double[] found = at(z -> new Complex(Elementary.exp(z.re()), Elementary.asinh(z.re())), x, 1);
    assertEquals(1, found[0] / StrictMath.exp(x), 1e-15);
    assertEquals(FastMath.asinh(x), found[1], 4e-15);
  }

  @Property(seed = "2", tries = 100)
  void directionsAndAnglesAreJavas(@ForAll @DoubleRange(min = 0, max = 1) double turns) {
    double[] found = at(z -> Elementary.direction(z.re()), turns, 1);
    assertArrayEquals(
        new double[] {StrictMath.cos(2 * Math.PI * turns), StrictMath.sin(2 * Math.PI * turns)},
        found,
        1e-15);
    assertEquals(
        StrictMath.atan2(turns - 0.503, -0.1),
        at(z -> Complex.of(Elementary.atan2(z.im(), z.re())), -0.1, turns - 0.503)[0],
        1e-15);
  }
}
