package org.ee4f.internal.bench;

import java.util.Locale;
import org.ee4f.Input;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.amplitudes.engine.Amplitude;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.device.DeviceBackend;
import org.ee4f.internal.runtime.device.LayoutTrials;
import org.ee4f.internal.trace.Program;

/**
 * Has each GPU of a back end find its fastest block shape for the loop, which later runs then use.
 */
public final class BlockShapes {
  /** Several times what a large GPU holds at once. */
  private static final int POINTS = 16_384;

  private BlockShapes() {}

  /** Tells the rate of each shape. Back ends without a GPU have none. */
  public static void tryAll(
      String name,
      BackendOptions options,
      Workload workload,
      Parameters parameters,
      double seconds) {
    if (!Backends.DEVICE_NAMES.contains(name)) {
      return;
    }
    try (Backend backend = Backends.open(name, options)) {
      if (backend instanceof DeviceBackend devices && devices.hasLayouts()) {
        Program loop =
            Amplitude.LOOP.program(
                workload.finalState(), Method.usualFor(parameters), options.messages());
        double[] values =
            Model.values(parameters, WidthScheme.COMPLEX_MASS, parameters.get(Input.MW));
        Momenta batch = workload.batches(BenchKernel.LOOP, POINTS).get(0);
        double[][] columns = new double[loop.main().inputs()][POINTS];
        for (int point = 0; point < POINTS; point++) {
          double[] components = batch.point(point);
          for (int i = 0; i < components.length; i++) {
            columns[i][point] = components[i];
          }
        }
        devices
            .tryLayouts(loop, values, columns, seconds)
            .forEach(trial -> options.messages().accept(words(trial)));
      }
    }
  }

  private static String words(LayoutTrials.Trial trial) {
    return String.format(
        Locale.ROOT,
        "%s, blocks of %s: %.0f loops/s%s",
        trial.device(),
        trial.layout(),
        trial.pointsPerSecond(),
        trial.isBest() ? "; the fastest, and used from now on" : "");
  }
}
