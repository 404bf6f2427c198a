package org.ee4f.internal.blha;

import java.util.Collections;
import java.util.Set;

/** What a subprocess returns. */
enum AmplitudeType {
  /** The double pole, the single pole, the finite part and the Born term. */
  LOOP,
  /** The Born term, first and last of four values. */
  TREE,
  /** The Born term times q_i q_j, for each pair of particles. */
  CHARGE_CORRELATED,
  /** The Born term times T_i·T_j, for each pair of particles. */
  COLOUR_CORRELATED,
  /** A complex number for each emitter and spectator. */
  SPIN_CORRELATED,
  /** Six components of a tensor for each emitter. */
  SPIN_TENSORS,
  /** A number for each spectator of one emitter. */
  SPIN_PROJECTED;

  /** C_F of SU(3). */
  private static final double CASIMIR = 4.0 / 3;

  /** Returns how many numbers a point gives. */
  int values(int particles) {
    return switch (this) {
      case LOOP, TREE -> 4;
      case CHARGE_CORRELATED, COLOUR_CORRELATED -> particles * (particles - 1) / 2;
      case SPIN_CORRELATED -> 2 * particles * particles;
      case SPIN_TENSORS -> 6 * particles;
      case SPIN_PROJECTED -> particles;
    };
  }

  /** Every type of tree is the Born term times a fixed number in each place of the result. */
  double[] treeFactors(ProcessLine process) {
    double[] factors = new double[values(process.particles())];
    // Spin correlations stay zero: only an external boson of the correction can have any.
    if (this == TREE) {
      factors[0] = 1;
      factors[3] = 1;
    } else if (this == CHARGE_CORRELATED) {
      double[] charges = process.charges();
      for (int j = 0; j < charges.length; j++) {
        for (int i = 0; i < j; i++) {
          factors[pair(i, j)] = charges[i] * charges[j];
        }
      }
    } else if (this == COLOUR_CORRELATED) {
      // Each quark pair is a colour singlet, so T_i·T_j is −C_F within it and zero otherwise.
      for (Set<Integer> quarks : process.colourFlows().iterator().next()) {
        factors[pair(Collections.min(quarks), Collections.max(quarks))] = -CASIMIR;
      }
    }
    return factors;
  }

  /** The accord's place of the pair i &lt; j is i + j (j − 1)/2. */
  private static int pair(int i, int j) {
    return i + j * (j - 1) / 2;
  }
}
