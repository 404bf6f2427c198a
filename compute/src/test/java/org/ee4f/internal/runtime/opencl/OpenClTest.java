package org.ee4f.internal.runtime.opencl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.BackendOptions;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.device.DeviceChoice;
import org.ee4f.internal.runtime.device.Samples;
import org.ee4f.internal.runtime.flow.FlowSamples;
import org.ee4f.internal.trace.Precision;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OpenClTest {
  private static long[] handlers = {};

  @BeforeAll
  static void needsDevice() {
    handlers = handlers();
    Samples.need(
        IcdLoader.isInstalled() && Platforms.devices().stream().anyMatch(Processor::doubles),
        "an OpenCL device (apt-get install pocl-opencl-icd ocl-icd-libopencl1)");
  }

  /** Returns the first usable device, described as another kind. */
  private static Processor posing(int number, boolean gpu, boolean doubles) {
    return posing(number, gpu, false, doubles);
  }

  private static Processor posing(int number, boolean gpu, boolean integrated, boolean doubles) {
    Processor real =
        Platforms.devices().stream().filter(Processor::doubles).findFirst().orElseThrow();
    return new Processor(
        number, real.platform(), real.id(), real.name(), real.driver(), gpu, integrated, doubles);
  }

  @ParameterizedTest
  @EnumSource(Precision.class)
  void givesTheBitsOfPlainJava(Precision precision) {
    try (Backend backend = Backends.open("opencl", BackendOptions.QUIET)) {
      Samples.assertAgrees(backend, Samples.web(1, 300), precision, 0, 0, 1, 77, 9001);
    }
  }

  /** ci/oclgrind.sh runs this one too. */
  @Test
  void flowsGiveThemToo() {
    try (Backend backend = Backends.open("opencl", BackendOptions.QUIET)) {
      FlowSamples.assertRight(backend);
    }
  }

  @Test
  void codeForGpusGivesThemTooOnTwoDevices() {
    List<Processor> gpus = List.of(posing(0, true, true), posing(1, true, true));
    try (Backend backend = OpenCl.open(gpus, message -> {})) {
      Samples.assertAgrees(backend, Samples.web(2, 3000), Precision.DOUBLE, 0, 5, 1100);
      Samples.assertAgrees(backend, Samples.web(1, 300), Precision.DOUBLE_DOUBLE, 0, 300);
      FlowSamples.assertRight(backend);
      FlowSamples.assertRight(backend);
    }
  }

  @Test
  void javaKeepsItsSignalHandlers() {
    givesTheBitsOfPlainJava(Precision.DOUBLE);
    assertArrayEquals(handlers, handlers());
    int zero = handlers.length - handlers().length;
    assertThrows(ArithmeticException.class, () -> assertEquals(0, 1 / zero));
  }

  @Test
  void allMeansTheGpusWithDoublePrecision() {
    List<Processor> present =
        List.of(posing(0, true, false), posing(1, true, true), posing(2, false, true));
    DeviceChoice all = DeviceChoice.parse("all");
    assertEquals(List.of(present.get(1)), OpenCl.choose(all, present));
    assertEquals(
        List.of(present.get(2)), OpenCl.choose(all, List.of(present.get(0), present.get(2))));
    Exception refusal =
        assertThrows(
            IllegalStateException.class, () -> OpenCl.choose(DeviceChoice.parse("1,0"), present));
    assertTrue(refusal.getMessage().matches("OpenCL device 0 .* has no double precision: .*"));
  }

  @Test
  void autoPassesOverAnIntegratedGpuUnlessItIsNamed() {
    List<Processor> present = List.of(posing(0, true, true, true), posing(1, false, true));
    List<String> messages = new ArrayList<>();
    assertTrue(OpenCl.openGpus(DeviceChoice.parse("all"), present, messages::add).isEmpty());
    assertTrue(messages.get(0).matches("Passing over OpenCL device 0 .* integrated GPU.*"));
    try (Backend named =
        OpenCl.openGpus(DeviceChoice.parse("0"), present, messages::add).orElseThrow()) {
      assertEquals("opencl", named.name());
    }
  }

  @Test
  void badDeviceNumbersAreRefused() {
    for (String devices : List.of("99", "-1", "0,", "first", "")) {
      BackendOptions options = new BackendOptions(1, devices, message -> {});
      assertThrows(IllegalArgumentException.class, () -> Backends.open("opencl", options));
    }
  }

  @Test
  void autoTakesNoCpuThroughOpenCl() {
    if (Platforms.devices().stream().noneMatch(Processor::gpu)) {
      try (Backend backend = Backends.open("auto", BackendOptions.QUIET)) {
        assertNotEquals("opencl", backend.name());
      }
    }
  }

  /** Returns the address of each signal's handler. */
  private static long[] handlers() {
    return Arrays.stream(Signals.actions()).mapToLong(action -> action[0]).toArray();
  }
}
