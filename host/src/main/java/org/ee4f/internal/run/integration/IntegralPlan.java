package org.ee4f.internal.run.integration;

import java.util.List;
import org.ee4f.internal.run.setup.Part;

/** Which integrals a run has, and what it takes their points to cost. */
interface IntegralPlan {
  /** Returns the name under which an integral's chunks are stored. */
  String series(String key);

  /** Returns the integrals of a part, which have no points yet. */
  List<Integral> integrals(Part part);

  /** Returns what an integral's first round is planned from. */
  IntegratorState.Pilot pilot(Integral integral);

  /** Returns the error foreseen for n points of an integral, times √n. */
  double deviation(Integral integral);

  /** Returns how many times an integral's variance counts when points are shared out. */
  double emphasis(Integral integral);

  /** Returns about the most chunks that an integral aims at. Larger chunks are more even within. */
  int aimedChunks();
}
