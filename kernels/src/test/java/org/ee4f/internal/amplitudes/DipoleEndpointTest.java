package org.ee4f.internal.amplitudes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.internal.loops.functions.Traced;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Real;
import org.junit.jupiter.api.Test;

/** The traced endpoint against a plain sum over emitters and spectators. */
class DipoleEndpointTest {
  private static final double SCALE2 = 49;
  private static final double PI2 = Math.PI * Math.PI;

  /** C by whether the emitter, and then the spectator, is outgoing. */
  private static final double[][] CONSTANTS = {
    {2 - PI2 / 3, PI2 / 6 - 1}, {1.5 - PI2 / 2, 1.5 - PI2 / 3}
  };

  private static final double[] POINT = {
    100, 0, 0, 100, 100, 0, 0, -100, 50, 40, 0, 30, 50, 0, -14, 48, 50, -40, 0, -30, 50, 0, 14, -48
  };

  @Test
  void isTheSumOverEmittersAndSpectators() {
    for (FinalState state :
        List.of(FinalState.LEPTONIC, FinalState.SEMILEPTONIC, FinalState.HADRONIC)) {
      assertEquals(summed(state), traced(state), 1e-12, state.toString());
    }
  }

  private static double traced(FinalState state) {
    return Traced.run(
        Precision.DOUBLE,
        arguments -> {
          List<Real> p = Complex.parts(arguments);
          Real factor =
              DipoleEndpoint.factor(
                  Process.of(FourFermions.of(state)),
                  DipoleEndpoint::charge,
                  (i, j) -> FourVector.at(p, i).dot(FourVector.at(p, j)).times(2),
                  Real.of(SCALE2));
          return List.of(Complex.of(factor));
        },
        POINT)[0];
  }

  /** Charge conservation turns 2 Σq² into −2 q q′ for each dipole. */
  private static double summed(FinalState state) {
    double[] outgoing =
        DoubleStream.concat(DoubleStream.of(-1, 1), DoubleStream.of(state.charges())).toArray();
    double sum = 0;
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        if (i != j) {
          double log = Math.log(SCALE2 / (2 * dot(i, j)));
          double constant = CONSTANTS[i < 2 ? 0 : 1][j < 2 ? 0 : 1];
          sum -= outgoing[i] * outgoing[j] * (log * log / 2 + 1.5 * log + constant + 2);
        }
      }
    }
    return sum;
  }

  private static double dot(int i, int j) {
    double product = POINT[4 * i] * POINT[4 * j];
    for (int k = 1; k < 4; k++) {
      product -= POINT[4 * i + k] * POINT[4 * j + k];
    }
    return product;
  }
}
