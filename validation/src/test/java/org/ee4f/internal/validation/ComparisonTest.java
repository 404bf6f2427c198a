package org.ee4f.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.cpu.CpuBackend;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  /** Both W bosons are nearly at rest, so the terms of the loop cancel to 18 digits. */
  private static final double[] THRESHOLD = {
    80.5,
    0.0,
    0.0,
    80.5,
    80.5,
    0.0,
    0.0,
    -80.5,
    40.20225555303809,
    -34.56097644260359,
    19.585560655758805,
    6.177869591143406,
    40.22005646116227,
    34.56072984835961,
    -19.58762559900121,
    -6.287592343746418,
    40.24902783307984,
    3.6523972269140956,
    26.917638623980043,
    -29.699915267786274,
    40.32866015271979,
    -3.652150632670113,
    -26.915573680737634,
    29.809638020389315
  };

  @Test
  void theLastBitOfARescuedCoefficientIsNoFault() {
    Inputs inputs = new Inputs(FourFermions.of(FinalState.HADRONIC), Parameters.PAPER, 100);

    Momenta point = Momenta.fourFermions(1);
    point.add(THRESHOLD);
    try (Loader cpu = new Loader(new CpuBackend(message -> {}));
        Loader plain = new Loader(JvmBackend.PORTABLE)) {
      Verdict verdict =
          new Comparison(cpu, plain, inputs, message -> {}).judge(point, Optional.empty()).get(0);
      assertTrue(verdict.rescued && verdict.errors.containsKey(Check.COEFFICIENTS));
      assertEquals(List.of(), verdict.failures());
    }
  }
}
