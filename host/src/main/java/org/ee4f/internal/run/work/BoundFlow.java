package org.ee4f.internal.run.work;

import java.util.Map;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.physics.sampling.Training;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Settings;
import org.jspecify.annotations.Nullable;

/** A flow that is ready to run, and what fills its table. */
public final class BoundFlow {
  private record Filled(Sampling sampling, double[] table) {}

  private final Flow flow;
  private final TableLayout layout;
  private final Settings settings;
  private volatile @Nullable Filled latest;

  BoundFlow(Flow flow, TableLayout layout, Settings settings) {
    this.flow = flow;
    this.layout = layout;
    this.settings = settings;
  }

  public Flow flow() {
    return flow;
  }

  /** Returns some grids after one more pass. */
  public Map<String, double[]> refined(Map<String, double[]> grids, Training training) {
    return layout.refined(grids, settings, training);
  }

  /** Returns the same array for as long as the grids stay. */
  double[] table(Sampling sampling) {
    Filled last = latest;
    if (last == null || !last.sampling.equals(sampling)) {
      last = new Filled(sampling, layout.table(sampling.grids(), settings));
      last.table[TableLayout.UNIT_WEIGHT] = sampling.unitWeight();
      latest = last;
    }
    return last.table;
  }
}
