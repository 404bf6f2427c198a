package org.ee4f.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ee4f.internal.diagrams.Plan.Propagator;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.loops.scalar.Laurent;
import org.ee4f.internal.loops.tensor.Reduction;
import org.ee4f.internal.loops.tensor.TensorSum;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.validation.methods.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the reduction against COLLIER's tensors, pentagons and hexagons. */
class TensorIntegralsReferenceTest {
  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Scalar(
      int n,
      double[] invariants,
      double[][] masses2,
      double[] finite,
      double[] pole1,
      double[] pole2) {}

  private record Tensor(
      int n,
      int rank,
      double[][] offsets,
      double[] invariants,
      double[][] masses2,
      double[][] finite) {}

  /** The numerator 1 + a·q + (a·q)(b·q) + (a·q)(b·q)(c·q) uses every component of every rank. */
  private static final double[][] PROBES = {
    {0.011, -0.023, 0.017, 0.007}, {-0.019, 0.005, 0.013, 0.029}, {0.003, 0.031, -0.037, 0.021}
  };

  private static final int[] METRIC = {1, -1, -1, -1};

  private final Constants constants = new Constants();

  private static <T> List<T> read(String file, Class<T> type) throws IOException {
    try (MappingIterator<T> rows =
        new ObjectMapper()
            .readerFor(type)
            .readValues(type.getResourceAsStream("/reference/integrals/" + file + ".jsonl"))) {
      return rows.readAll();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {161, 200, 2000})
  void scalarPentagonsAndHexagonsMatch(int energy) throws IOException {
    List<Scalar> rows =
        read("scalars-" + energy, Scalar.class).stream().filter(x -> x.n() > 4).toList();
    assertEquals(88 + 40, rows.size());
    List<Complex> errors = new ArrayList<>();
    for (Scalar row : rows) {
      Laurent ours =
          integrate(
              row.invariants(),
              row.masses2(),
              x -> x.add(Moment.SCALAR, 1, Complex.ONE, Complex.ONE));
      Real size = complex(row.finite()).abs();
      errors.add(ours.finite().minus(complex(row.finite())).over(size));
      errors.add(ours.pole1().minus(complex(row.pole1())).over(size));
      errors.add(ours.pole2().minus(complex(row.pole2())).over(size));
    }
    assertSmall(errors);
  }

  @Test
  void tensorsMatch() throws IOException {
    List<Tensor> rows = read("tensors-200", Tensor.class);
    assertEquals(329, rows.size());
    List<Complex> errors = new ArrayList<>();
    for (Tensor row : rows) {
      Laurent ours = integrate(row.invariants(), row.masses2(), tensors -> addProbes(row, tensors));
      Complex expected = contracted(row, List.of());
      errors.add(ours.finite().minus(expected).over(expected.abs()));
    }
    assertSmall(errors);
  }

  /** The files' invariants are rounded, so a hexagon's do not quite lie in four dimensions. */
  private void assertSmall(List<Complex> errors) {
    double[] parts = constants.parts(errors);
    for (int i = 0; i < parts.length; i++) {
      assertEquals(0, parts[i], 1e-10, "number " + i / 2);
    }
  }

  private Laurent integrate(
      double[] invariants, double[][] masses2, Consumer<TensorSum.Tensors> numerator) {
    int n = masses2.length;
    double[] byPair = new double[1 << n];
    for (int at = 0; at < invariants.length; at++) {
      byPair[1 << at % n | 1 << (at % n + 1 + at / n) % n] = invariants[at];
    }
    Reduction reduction = new Reduction(constants.model(), pair -> Real.of(byPair[pair]));
    TensorSum sum = reduction.newSum();
    sum.add(
        IntStream.range(0, n).mapToObj(i -> new Propagator(1 << i, mass(masses2[i][0]))).toList(),
        numerator);
    reduction.run();
    return sum.masters().value();
  }

  private static Mass mass(double mass2) {
    return switch ((int) Math.sqrt(mass2)) {
      case 0 -> Mass.ZERO;
      case 80 -> Mass.W;
      case 91 -> Mass.Z;
      case 115 -> Mass.HIGGS;
      default -> Mass.TOP;
    };
  }

  /** Each q becomes −Σ x_j p_j, and each pair of them also a metric tensor. */
  private static void addProbes(Tensor row, TensorSum.Tensors tensors) {
    for (int rank = 0; rank <= row.rank(); rank++) {
      List<double[]> probes = List.of(PROBES).subList(0, rank);
      expand(row, probes, Moment.SCALAR, 1, tensors);
      for (int j = 0; j < rank; j++) {
        for (int i = 0; i < j; i++) {
          List<double[]> others = new ArrayList<>(probes);
          double product = dot(others.remove(j), others.remove(i));
          expand(row, others, Moment.SCALAR.withMetrics(1), product, tensors);
        }
      }
    }
  }

  private static void expand(
      Tensor row, List<double[]> probes, Moment moment, double factor, TensorSum.Tensors tensors) {
    if (probes.isEmpty()) {
      tensors.add(moment, factor, Complex.ONE, Complex.ONE);
      return;
    }
    for (int line = 1; line < row.n(); line++) {
      double product = -dot(probes.get(0), row.offsets()[line - 1]);
      expand(row, probes.subList(1, probes.size()), moment.with(line), factor * product, tensors);
    }
  }

  /** Returns the file's components that start with some indices, contracted with the probes. */
  private static Complex contracted(Tensor row, List<Integer> indices) {
    Complex sum = complex(row.finite()[position(indices.stream().sorted().toList())]);
    for (int mu = 0; mu < 4 && indices.size() < row.rank(); mu++) {
      List<Integer> longer = new ArrayList<>(indices);
      longer.add(mu);
      sum = sum.plus(contracted(row, longer).times(METRIC[mu] * PROBES[indices.size()][mu]));
    }
    return sum;
  }

  private static int position(List<Integer> sorted) {
    List<List<Integer>> order = new ArrayList<>(List.of(List.of()));
    for (int i = 0; !order.contains(sorted); i++) {
      List<Integer> shorter = order.get(i);
      for (int mu = shorter.isEmpty() ? 0 : shorter.get(shorter.size() - 1); mu < 4; mu++) {
        List<Integer> longer = new ArrayList<>(shorter);
        longer.add(mu);
        order.add(longer);
      }
    }
    return order.indexOf(sorted);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, 4).mapToDouble(mu -> METRIC[mu] * a[mu] * b[mu]).sum();
  }

  private static Complex complex(double[] parts) {
    return new Complex(Real.of(parts[0]), Real.of(parts[1]));
  }
}
