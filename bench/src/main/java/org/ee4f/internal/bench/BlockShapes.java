package org.ee4f.internal.bench;

import java.util.Locale;
import java.util.stream.IntStream;
import org.ee4f.Input;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.WidthScheme;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.Method;
import org.ee4f.internal.model.Model;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.Columns;
import org.ee4f.internal.runtime.device.DeviceBackend;
import org.ee4f.internal.runtime.device.LayoutTrials;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.Settings;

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
                Process.of(workload.finalState()), Method.usualFor(parameters), options.messages());
        Settings values =
            Model.settings(parameters, WidthScheme.COMPLEX_MASS, parameters.get(Input.MW));
        Momenta batch = workload.batches(BenchKernel.LOOP, POINTS).get(0);
        double[][] columns = Columns.of(IntStream.range(0, POINTS).mapToObj(batch::point).toList());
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
