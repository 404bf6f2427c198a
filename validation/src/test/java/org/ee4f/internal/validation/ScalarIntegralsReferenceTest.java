package org.ee4f.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.scalar.ScalarIntegrals;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every bubble, triangle and box of the hadronic process against COLLIER's values. */
class ScalarIntegralsReferenceTest {
  private record Row(
      int n,
      List<Double> invariants,
      List<List<Double>> masses2,
      List<Double> finite,
      List<Double> pole1,
      List<Double> pole2) {}

  private final ProgramBuilder builder = new ProgramBuilder();
  private final Map<Double, Real> inputs = new LinkedHashMap<>();
  private final ScalarIntegrals integrals = new ScalarIntegrals(Real.of(1e4));

  @ParameterizedTest
  @CsvSource({
    "161, jvm",
    "200, jvm",
    "2000, jvm",
    "161, reference",
    "200, reference",
    "2000, reference",
    "200, auto"
  })
  void matchCollier(int energy, String name) throws IOException {
    List<Row> rows = read(energy);
    assertEquals(51 + 212 + 314, rows.size());
    List<Complex> errors = new ArrayList<>();
    rows.forEach(row -> errors.addAll(errors(row)));
    double[][] in = inputs.keySet().stream().map(x -> new double[] {x}).toArray(double[][]::new);
    double[][] out = new double[2 * errors.size()][1];
    try (Backend backend = Backends.open(name, BackendOptions.QUIET);
        Executable executable =
            backend.load(builder.build(Complex.parts(errors)), Precision.DOUBLE, Settings.NONE)) {
      executable.run(in, out, 0, 1);
    }
    for (int i = 0; i < out.length; i++) {
      assertEquals(0, out[i][0], 1, rows.get(i / 6)::toString);
    }
  }

  private static List<Row> read(int energy) throws IOException {
    String name = "/reference/integrals/scalars-" + energy + ".jsonl";
    try (MappingIterator<Row> rows =
        new ObjectMapper()
            .readerFor(Row.class)
            .readValues(ScalarIntegralsReferenceTest.class.getResourceAsStream(name))) {
      return rows.readAll().stream().filter(row -> row.n() <= 4).toList();
    }
  }

  /**
   * Returns the errors over what is allowed: four times the kernel's own estimate, up to 1e-10, and
   * 1e-14 for the rounding of the files' inputs, which a resonance magnifies by M/Γ.
   */
  private List<Complex> errors(Row row) {
    Laurent integral = trace(row);
    Complex finite = complex(row.finite());
    // The file's B₀(−766.1, 0, M_Z²) at 2000 GeV is itself 1.2e-13 from the closed form.
    double fileError = row.n() == 2 ? 2e-13 : 1e-14;
    Real estimate = integral.magnitude().times(Real.ROUNDOFF.times(4));
    Real unit = estimate.min(finite.abs().times(1e-10)).plus(finite.abs().times(fileError));
    Complex ultraviolet = row.n() == 2 ? Complex.ONE : Complex.ZERO;
    return List.of(
        integral.finite().minus(finite).over(unit),
        integral.pole1().plus(ultraviolet).minus(complex(row.pole1())).over(unit),
        integral.pole2().minus(complex(row.pole2())).over(unit));
  }

  private Laurent trace(Row row) {
    int n = row.n();
    List<Complex> masses2 = row.masses2().stream().map(this::complex).toList();
    Real[][] invariants = new Real[n][n];
    for (int at = 0; at < row.invariants().size(); at++) {
      int i = at % n;
      int j = (i + 1 + at / n) % n;
      invariants[i][j] = real(row.invariants().get(at));
      invariants[j][i] = invariants[i][j];
    }
    return switch (n) {
      case 2 -> integrals.bubble(0, invariants[0][1], masses2.get(0), masses2.get(1));
      case 3 -> integrals.triangle(masses2, invariants);
      default -> integrals.box(masses2, invariants);
    };
  }

  private Complex complex(List<Double> parts) {
    return new Complex(real(parts.get(0)), real(parts.get(1)));
  }

  private Real real(double value) {
    return value == 0 ? Real.ZERO : inputs.computeIfAbsent(value, key -> builder.input());
  }
}
