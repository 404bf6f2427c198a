package org.ee4f.internal.physics.sampling;

import java.util.Optional;

/** Some numbers of the table that an integral learns. Its state is a list of doubles. */
interface Adaptive {
  /** Returns the state before any training. */
  double[] initial();

  /** Writes a state into the table. */
  void fill(double[] state, double[] table);

  /** Returns the state after some training, and nothing if no point has come from here. */
  Optional<double[]> refined(double[] state, Training training);
}
