package org.ee4f.internal.runtime.device;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.jvm.SharedSlots;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Program;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.Settings;

/** Runs programs on one or more devices of the same kind. */
public final class DeviceBackend implements Backend {
  /** While one thread rescues points or writes events, the others keep the device busy. */
  private static final int FEEDERS_OF_A_DEVICE = 4;

  /** 256 MB: tens of thousands of points of the widest flow, which fill the largest GPUs. */
  private static final int SHEET_ON_A_GPU = 1 << 25;

  /** On a CPU a launch is dear, so a sheet is larger than the cache. */
  private static final int SHEET_ON_A_CPU = 1 << 21;

  /** Many threads have sheets, and each has a workspace several times its size. */
  private static final int SHARE_OF_FREE_MEMORY = 64;

  private final AtomicInteger sheets = new AtomicInteger();
  private final String name;
  private final List<Device<?, ?>> devices;
  private final Consumer<String> messages;
  private final Releases releases;

  private DeviceBackend(
      String name, List<Device<?, ?>> devices, Consumer<String> messages, Releases releases) {
    this.name = name;
    this.devices = devices;
    this.messages = messages;
    this.releases = releases;
  }

  /** Opens the devices, or none if one fails. */
  public static <T> Backend open(
      String name, List<T> chosen, Function<T, Device<?, ?>> opener, Consumer<String> messages) {
    return Releases.owner(
        releases -> {
          List<Device<?, ?>> devices = new ArrayList<>();
          for (T choice : chosen) {
            Device<?, ?> device = opener.apply(choice);
            releases.add(device::close);
            devices.add(device);
          }
          return new DeviceBackend(name, devices, messages, releases);
        });
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
    return Releases.owner(
        loaded -> {
          List<Device.Resident> residents = new ArrayList<>();
          for (Device<?, ?> device : devices) {
            BlockLayout layout = new LayoutTrials(device, messages).remembered();
            Device.Resident resident =
                Crowding.makingRoom(() -> device.load(schedule, precision, shared, layout));
            loaded.add(resident::close);
            residents.add(resident);
          }
          return new DeviceExecutable(schedule, residents, messages);
        });
  }

  /** Returns whether any device is a GPU. */
  public boolean hasLayouts() {
    return devices.stream().anyMatch(device -> !device.layouts().isEmpty());
  }

  /**
   * Finds and remembers the best layout for each kind of GPU, on some points of a large program.
   */
  public List<LayoutTrials.Trial> tryLayouts(
      Program program, Settings settings, double[][] points, double seconds) {
    Set<String> kinds = new HashSet<>();
    List<DD> shared = SharedSlots.of(program, program.valuesIn(settings));
    return devices.stream()
        .filter(device -> kinds.add(device.kind()))
        .flatMap(
            device ->
                new LayoutTrials(device, messages)
                    .run(program.main(), shared, points, seconds).stream())
        .toList();
  }

  /** The devices take turns. */
  @Override
  public Sheet openSheet(int numbers) {
    int device = Math.floorMod(sheets.getAndIncrement(), devices.size());
    Function<Executable, Device.Resident> residents = x -> ((DeviceExecutable) x).on(device);
    Function<Releases, Sheet> sheet =
        owned -> new DeviceSheet<>(devices.get(device), numbers, residents, messages, owned);
    return Crowding.makingRoom(() -> Releases.owner(sheet));
  }

  @Override
  public int sheetSize() {
    return devices.stream().mapToInt(DeviceBackend::sheetSize).min().orElseThrow();
  }

  private static int sheetSize(Device<?, ?> device) {
    long fitting = device.freeBytes() / SHARE_OF_FREE_MEMORY / Double.BYTES;
    return (int) Math.min(fitting, device.isGpu() ? SHEET_ON_A_GPU : SHEET_ON_A_CPU);
  }

  @Override
  public int feeders() {
    return FEEDERS_OF_A_DEVICE * devices.size();
  }

  @Override
  public void close() {
    releases.close();
  }
}
