package org.ee4f.internal.runtime.cuda;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.ee4f.internal.runtime.Availability;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.device.DeviceBackend;
import org.ee4f.internal.runtime.device.DeviceChoice;
import org.ee4f.internal.runtime.device.DeviceSource;

/** The back ends for NVIDIA's GPUs. The driver numbers those that CUDA_VISIBLE_DEVICES leaves. */
public enum Cuda {
  /** One kernel launch does everything. */
  FUSED("cuda"),
  /** Dot products in double precision go to cuBLAS, between two launches. */
  BLAS("cuda-blas");

  /** Prints CUDA. */
  public static final DeviceSource SOURCE = new DeviceSource(Cuda.class, "prelude.cuh");

  private final String backendName;

  Cuda(String backendName) {
    this.backendName = backendName;
  }

  public String backendName() {
    return backendName;
  }

  /**
   * Opens the chosen GPUs.
   *
   * @throws IllegalArgumentException if there is no device of a number
   * @throws IllegalStateException if the driver, a library or a device cannot be used
   */
  public Backend open(DeviceChoice choice, Consumer<String> messages) {
    return open(choice.among(gpus(), "CUDA"), messages);
  }

  private Backend open(List<Gpu> chosen, Consumer<String> messages) {
    Cubins cubins = new Cubins(messages);
    return DeviceBackend.open(
        backendName, chosen, gpu -> CudaDevice.open(gpu, cubins, this == BLAS), messages);
  }

  /** Does the same, but returns nothing if there is no driver, or no GPU that is worth using. */
  public Optional<Backend> openIfPresent(DeviceChoice choice, Consumer<String> messages) {
    if (!Driver.isInstalled() || Driver.gpus().isEmpty()) {
      return Optional.empty();
    }
    List<Gpu> chosen = choice.worthUsing(choice.among(gpus(), "CUDA"), backendName, messages);
    return chosen.isEmpty() ? Optional.empty() : Optional.of(open(chosen, messages));
  }

  /**
   * Tries each GPU with a small kernel.
   *
   * @throws IllegalStateException if there is none
   */
  public List<Availability> survey() {
    return gpus().stream().map(this::survey).toList();
  }

  private Availability survey(Gpu gpu) {
    OptionalInt number = OptionalInt.of(gpu.number());
    try {
      CudaDevice.open(gpu, new Cubins(message -> {}), this == BLAS).close();
      return new Availability(backendName, number, true, gpu.description());
    } catch (IllegalStateException unusable) {
      String detail = gpu.description() + ": " + unusable.getMessage();
      return new Availability(backendName, number, false, detail);
    }
  }

  private List<Gpu> gpus() {
    List<Gpu> gpus = Driver.gpus();
    if (gpus.isEmpty()) {
      String visible = System.getenv("CUDA_VISIBLE_DEVICES");
      throw new IllegalStateException(
          visible == null
              ? "the NVIDIA driver sees no GPU: use a node that has one, or --backend cpu"
              : "CUDA_VISIBLE_DEVICES='" + visible + "' leaves no GPU: unset it or name one there");
    }
    if (this == BLAS) {
      Blas.load();
    }
    return gpus;
  }
}
