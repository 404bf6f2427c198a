package org.ee4f.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.internal.runtime.FallingBack.Candidate;
import org.ee4f.internal.runtime.cpu.CpuBackend;
import org.ee4f.internal.runtime.cuda.Cuda;
import org.ee4f.internal.runtime.device.Bindings;
import org.ee4f.internal.runtime.device.DeviceChoice;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.runtime.opencl.OpenCl;

/** The back ends by name. */
public final class Backends {
  /** The names that {@link #open} takes. */
  public static final List<String> NAMES =
      List.of("auto", "cpu", "cuda", "cuda-blas", "opencl", "jvm", "reference");

  /** Those that may have a GPU, but for {@code auto}. */
  public static final List<String> DEVICE_NAMES = List.of("cuda", "cuda-blas", "opencl");

  private Backends() {}

  /**
   * Opens a back end. Only {@code auto} falls back, and it says so.
   *
   * @throws IllegalArgumentException if there is no back end of that name, or no such device
   * @throws IllegalStateException if it cannot be used on this machine
   */
  public static Backend open(String name, BackendOptions options) {
    DeviceChoice devices = DeviceChoice.parse(options.devices());
    return switch (name) {
      case "auto" -> fastest(devices, options);
      case "cpu" -> {
        Bindings.startJna();
        yield Threaded.of(new CpuBackend(options.messages()), options.threads());
      }
      case "cuda" -> Cuda.FUSED.open(devices, options.messages());
      case "cuda-blas" -> Cuda.BLAS.open(devices, options.messages());
      case "opencl" -> OpenCl.open(devices, options.messages());
      case "jvm" -> Threaded.of(JvmBackend.PORTABLE, options.threads());
      case "reference" -> Threaded.of(JvmBackend.REFERENCE, options.threads());
      default ->
          throw new IllegalArgumentException(
              "there is no back end '" + name + "': choose one of " + String.join(", ", NAMES));
    };
  }

  private static Backend fastest(DeviceChoice devices, BackendOptions options) {
    Consumer<String> messages = options.messages();
    Supplier<Optional<Backend>> cpu =
        () -> {
          if (!devices.isAll()) {
            messages.accept("No GPU can be used, so the choice of devices has no effect.");
          }
          return Optional.of(open("cpu", options));
        };
    Supplier<Optional<Backend>> jvm =
        () -> {
          messages.accept("Using the slower jvm back end.");
          return Optional.of(open("jvm", options));
        };
    return new FallingBack(
        List.of(
            new Candidate("cuda", () -> Cuda.FUSED.openIfPresent(devices, messages)),
            new Candidate("opencl", () -> OpenCl.openGpus(devices, messages)),
            new Candidate("cpu", cpu),
            new Candidate("jvm", jvm)),
        messages);
  }

  /** Returns every back end and device, in the order that {@code auto} prefers them. */
  public static List<Availability> survey() {
    List<Availability> all = new ArrayList<>();
    for (Cuda cuda : Cuda.values()) {
      all.addAll(survey(cuda.backendName(), cuda::survey));
    }
    all.addAll(survey("opencl", OpenCl::survey));
    all.addAll(survey("cpu", Backends::surveyCpu));
    all.add(Availability.of("jvm", true, "plain Java " + Runtime.version().feature()));
    all.add(Availability.of("reference", true, "plain Java in double-double"));
    return all;
  }

  private static List<Availability> surveyCpu() {
    Bindings.startJna();
    String kernels = new CpuBackend(message -> {}).description();
    int threads = Runtime.getRuntime().availableProcessors();
    return List.of(Availability.of("cpu", true, kernels + " on up to " + threads + " threads"));
  }

  private static List<Availability> survey(String name, Supplier<List<Availability>> devices) {
    try {
      return devices.get();
    } catch (IllegalStateException unusable) {
      return List.of(Availability.of(name, false, String.valueOf(unusable.getMessage())));
    }
  }
}
