package org.ee4f.internal.runtime.opencl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Availability;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.device.DeviceBackend;
import org.ee4f.internal.runtime.device.DeviceChoice;
import org.ee4f.internal.runtime.device.DeviceSource;
import org.ee4f.internal.runtime.device.Releases;

/** The back end for any OpenCL 1.2 device with double precision. */
public final class OpenCl {
  /** Prints OpenCL C. */
  public static final DeviceSource SOURCE = new DeviceSource(OpenCl.class, "prelude.cl");

  private static final String NAME = "opencl";

  /** A Linux machine without any of these has no GPU, so the slow start of OpenCL is spared. */
  private static final List<String> GPU_FILES =
      List.of("/dev/dri", "/dev/kfd", "/dev/nvidiactl", "/dev/dxg");

  private OpenCl() {}

  /**
   * Opens the chosen devices. All means the GPUs with double precision or, if there is none, the
   * first other device that has it.
   *
   * @throws IllegalArgumentException if there is no device of a number
   * @throws IllegalStateException if OpenCL or a device cannot be used
   */
  public static Backend open(DeviceChoice choice, Consumer<String> messages) {
    return open(choose(choice, Platforms.devices()), messages);
  }

  static Backend open(List<Processor> chosen, Consumer<String> messages) {
    return DeviceBackend.open(NAME, chosen, each -> OpenClDevice.open(each, messages), messages);
  }

  /** Does the same, but returns nothing unless the devices are GPUs that are worth using. */
  public static Optional<Backend> openGpus(DeviceChoice choice, Consumer<String> messages) {
    if (GPU_FILES.stream().noneMatch(file -> Files.exists(Path.of(file)))
        || !IcdLoader.isInstalled()) {
      return Optional.empty();
    }
    return openGpus(choice, Platforms.devices(), messages);
  }

  static Optional<Backend> openGpus(
      DeviceChoice choice, List<Processor> present, Consumer<String> messages) {
    if (present.stream().noneMatch(each -> each.gpu() && each.doubles())) {
      return Optional.empty();
    }
    return Optional.of(choose(choice, present))
        .filter(chosen -> chosen.stream().allMatch(Processor::gpu))
        .map(chosen -> choice.worthUsing(chosen, NAME, messages))
        .filter(chosen -> !chosen.isEmpty())
        .map(chosen -> tried(open(chosen, messages)));
  }

  /** A sheet needs a small kernel, so a broken compiler shows before a run names its back end. */
  private static Backend tried(Backend backend) {
    return Releases.owner(
        onFailure -> {
          onFailure.add(backend::close);
          backend.openSheet(1).close();
          return backend;
        });
  }

  static List<Processor> choose(DeviceChoice choice, List<Processor> present) {
    requireAny(present);
    List<Processor> chosen = choice.among(present, "OpenCL");
    if (choice.isAll()) {
      List<Processor> gpus = present.stream().filter(each -> each.gpu() && each.doubles()).toList();
      Stream<Processor> others =
          Stream.concat(present.stream().filter(Processor::doubles), present.stream());
      chosen = gpus.isEmpty() ? others.limit(1).toList() : gpus;
    }
    for (Processor each : chosen) {
      if (!each.doubles()) {
        throw new IllegalStateException(
            "%s (%s) has no double precision: choose one that 'ee4f devices' lists as usable, or --backend cpu"
                .formatted(each.label(), each.name()));
      }
    }
    return chosen;
  }

  private static void requireAny(List<Processor> present) {
    if (present.isEmpty()) {
      throw new IllegalStateException(
          "OpenCL finds no device: install your GPU's OpenCL driver, or pocl-opencl-icd to run on"
              + " the CPU, or choose --backend cpu");
    }
  }

  /**
   * Describes each device.
   *
   * @throws IllegalStateException if there is none
   */
  public static List<Availability> survey() {
    List<Processor> present = Platforms.devices();
    requireAny(present);
    return present.stream().map(OpenCl::survey).toList();
  }

  private static Availability survey(Processor device) {
    String detail = device.description() + (device.doubles() ? "" : ": no double precision");
    return new Availability(NAME, OptionalInt.of(device.number()), device.doubles(), detail);
  }
}
