package org.ee4f.internal.physics.sampling;

import java.util.Optional;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;

/** Some numbers of the table that an integral learns. Its state is a list of doubles. */
interface Adaptive {
  /** The number of an entry's first node, and the same in a trace. */
  record FirstNode(int number, Real traced) {}

  /** Returns the length of the state. */
  int count();

  /** Returns the state before any training. */
  double[] initial(Settings settings);

  /** Writes a state into the table. */
  void fill(double[] state, double[] table);

  /** Returns the state after some training, and nothing if no point has come from here. */
  Optional<double[]> refined(double[] state, Training training);
}
