package org.ee4f.internal.runtime.device;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.ProgramBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class DeviceExecutableTest {
  private static final int MEMORY = 700;

  /** Copies its one input, fails on NaN, and claims far more room than it has. */
  private record Copier(Semaphore memory) implements Device.Resident {
    @Override
    public String device() {
      return "copier " + System.identityHashCode(memory);
    }

    @Override
    public int group() {
      return 32;
    }

    @Override
    public long roomForPoints() {
      return 100_000;
    }

    @Override
    public Device.Channel open(int points) {
      if (!memory.tryAcquire(points)) {
        throw new OutOfDeviceMemoryException(device());
      }
      return new Copy(DoubleBuffer.allocate(points), memory);
    }

    @Override
    public void close() {}
  }

  private record Copy(DoubleBuffer inputs, Semaphore memory) implements Device.Channel {
    @Override
    public DoubleBuffer outputs() {
      return inputs;
    }

    @Override
    public void start(int points) {
      assertEquals(0, points % 32);
    }

    @Override
    public void await() {
      Thread.yield();
      if (Double.isNaN(inputs.get(0))) {
        throw new IllegalStateException("a fault");
      }
    }

    @Override
    public void close() {
      memory.release(inputs.capacity());
    }
  }

  private static void copy(Executable executable, int points, double first) {
    double[] numbers = IntStream.range(0, points).mapToDouble(i -> first + i).toArray();
    double[] copy = new double[points];
    executable.run(new double[][] {numbers}, new double[][] {copy}, 0, points);
    assertArrayEquals(numbers, copy);
  }

  private static void work(Executable executable, int thread) {
    for (int round = 1; round < 40; round++) {
      copy(executable, round * round + thread, 1e6 * thread);
      assertThrows(IllegalStateException.class, () -> copy(executable, 900, Double.NaN));
    }
  }

  private static Executable on(List<Copier> devices) {
    ProgramBuilder builder = new ProgramBuilder();
    return new DeviceExecutable(
        builder.build(builder.inputs(1)).main(), List.copyOf(devices), message -> {});
  }

  @Test
  void aProgramThatFillsTheDeviceMakesRoomForTheNext() {
    List<Copier> device = List.of(new Copier(new Semaphore(512)));
    try (Executable first = on(device);
        Executable second = on(device)) {
      copy(first, 5000, 0);
      assertEquals(0, device.get(0).memory().availablePermits());
      copy(second, 5000, 1);
      copy(first, 5000, 2);
    }
    assertEquals(512, device.get(0).memory().availablePermits());
  }

  @Test
  void manyThreadsShareLittleMemoryAndSurviveFaults() {
    List<Copier> devices =
        List.of(new Copier(new Semaphore(MEMORY)), new Copier(new Semaphore(MEMORY)));
    Executable executable = on(devices);
    IntStream.range(0, 12)
        .mapToObj(
            thread ->
                CompletableFuture.runAsync(
                    () -> work(executable, thread), job -> new Thread(job).start()))
        .toList()
        .forEach(CompletableFuture::join);
    executable.close();
    devices.forEach(device -> assertEquals(MEMORY, device.memory().availablePermits()));
    assertThrows(IllegalStateException.class, () -> copy(executable, 1, 0));
  }
}
