package org.ee4f.internal.runtime.cuda;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.device.DeviceBackend;
import org.ee4f.internal.runtime.device.LayoutTrials;
import org.ee4f.internal.runtime.device.Samples;
import org.ee4f.internal.runtime.flow.FlowSamples;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;

/**
 * Uses a back end in a process of its own, since a process keeps the driver that it first loads.
 */
final class StandInSession {
  private StandInSession() {}

  /**
   * Takes a back end, the devices, and {@code thorough}, {@code crowded}, {@code shapes} or {@code
   * brief}.
   */
  public static void main(String[] arguments) {
    BackendOptions options = new BackendOptions(1, arguments[1], System.out::println);
    try (Backend backend = Backends.open(arguments[0], options)) {
      // cuBLAS sums in an order of its own.
      double tolerance = backend.name().equals("cuda-blas") ? 1e-12 : 0;
      Samples.assertAgrees(backend, Samples.web(1, 300), Precision.DOUBLE, tolerance, 2000);
      if (arguments[2].equals("thorough")) {
        Samples.assertAgrees(backend, Samples.web(2, 3000), Precision.DOUBLE, tolerance, 0, 1, 300);
        Samples.assertAgrees(backend, Samples.web(2, 3000), Precision.DOUBLE_DOUBLE, 0, 33, 70);
        FlowSamples.assertRight(backend);
      }
      if (arguments[2].equals("crowded")) {
        loadIntoACrowd(backend);
      }
      if (arguments[2].equals("shapes")) {
        tryShapes((DeviceBackend) backend);
      }
      System.out.println(backend.name() + " agrees");
    } catch (IllegalArgumentException | IllegalStateException refusal) {
      System.out.println(refusal);
    }
  }

  /** Each shape is then made the remembered one in turn. */
  private static void tryShapes(DeviceBackend backend) {
    Program web = Samples.web(2, 3000);
    for (LayoutTrials.Trial trial :
        backend.tryLayouts(web, Samples.SETTINGS, new double[web.main().inputs()][32], 0)) {
      System.out.println(trial);
      LayoutTrials.remember(trial.device(), trial.layout(), System.out::println);
      Samples.assertAgrees(backend, web, Precision.DOUBLE, 0, 37);
    }
  }

  /** A program with a large stack comes when a channel and a sheet have taken their memory. */
  private static void loadIntoACrowd(Backend backend) {
    Program small = Samples.web(1, 300);
    int rows = 2048;
    int[] inputs = IntStream.range(0, small.main().inputs()).map(i -> i * rows).toArray();
    int[] outputs =
        IntStream.range(0, small.main().outputs().length)
            .map(i -> (inputs.length + i) * rows)
            .toArray();
    try (Executable early = Samples.load(backend, small, Precision.DOUBLE);
        Sheet sheet = backend.openSheet((inputs.length + outputs.length) * rows)) {
      double[][] before = Samples.run(early, small, rows);
      Sheet.Launch launch = sheet.bind(early, inputs, outputs, rows);
      double[][] columns = new double[inputs.length][];
      for (int i = 0; i < inputs.length; i++) {
        columns[i] = new Random(i).doubles(rows, -2, 2).toArray();
        sheet.write(inputs[i], columns[i]);
      }
      launch.start(rows);
      System.out.println("the large program comes");
      Samples.assertAgrees(backend, Samples.web(2, 3000), Precision.DOUBLE, 0, 70);
      assertArrayEquals(before, Samples.run(early, small, rows));
      double[][] expected = new double[outputs.length][rows];
      early.run(columns, expected, 0, rows);
      assertArrayEquals(expected[0], sheet.read(outputs[0], rows));
      sheet.write(outputs[0], new double[rows]);
      launch.start(rows);
      assertArrayEquals(expected[0], sheet.read(outputs[0], rows));
    }
  }
}
