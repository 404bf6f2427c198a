package org.ee4f.internal.runtime.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Compiler;
import org.ee4f.internal.runtime.device.Libraries;
import org.ee4f.internal.runtime.device.Samples;
import org.ee4f.internal.trace.Precision;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real JCuda calls and the real CUDA source, on the stand-ins of src/test/cuda. */
class CudaTest {
  private static final Path SOURCES =
      Path.of(System.getProperty("ee4f.root"), "compute/src/test/cuda");
  private static final List<String> ALL = List.of("driver", "nvrtc", "cublas");
  private static final String STAND_IN_PATH = SOURCES.resolve("bin") + ":" + System.getenv("PATH");

  @TempDir private static Path folder;

  @BeforeAll
  static void buildStandIns() throws IOException {
    Samples.need(
        Stream.of("nvcc", "g++").allMatch(x -> Compiler.find(x).isPresent()), "nvcc and g++");
    output(new ProcessBuilder("sh", SOURCES.resolve("build.sh").toString(), folder.toString()));
  }

  private static String output(ProcessBuilder command) throws IOException {
    Process process = command.redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.onExit().join().exitValue(), text);
    return text;
  }

  /** Returns what a session prints, once it is seen to have freed everything. */
  private static String session(
      String arguments, List<String> libraries, Map<String, String> settings) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin/java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            StandInSession.class.getName());
    command.command().addAll(List.of(arguments.split(" ")));
    String path =
        libraries.stream().map(x -> folder.resolve(x).toString()).collect(Collectors.joining(":"));
    command.environment().put("LD_LIBRARY_PATH", path);
    command.environment().put("EE4F_CACHE", folder.resolve("cache").toString());
    command.environment().put("CUDA_HOME", folder.toString());
    command.environment().remove("CUDA_VISIBLE_DEVICES");
    command.environment().putAll(settings);
    String text = output(command);
    assertTrue(libraries.isEmpty() || text.contains("leaks 0"), text);
    return text;
  }

  private static void assertSays(String text, String... patterns) {
    for (String pattern : patterns) {
      assertTrue(Pattern.compile(pattern).matcher(text).find(), pattern + " is not in:\n" + text);
    }
  }

  @ParameterizedTest
  @CsvSource({"sm_80, DOUBLE", "sm_90, DOUBLE_DOUBLE"})
  void realCompilerMakesCubins(String architecture, Precision precision) {
    String source = Cuda.SOURCE.of(Samples.web(1, 300).main(), precision);
    byte[] cubin = new Nvcc(Toolkit.nvcc().orElseThrow()).compile(source, architecture);
    assertSays(new String(cubin, StandardCharsets.ISO_8859_1), "^.ELF", "ee4f_run", architecture);
  }

  @Test
  void oneGpuGivesTheBitsOfPlainJavaWithOverlappingStreams() throws IOException {
    String text = session("cuda 2 thorough", ALL, Map.of());
    assertSays(text, "cuda agrees", "launches 0 0 [1-9]", "busy streams [2-9]");
  }

  @Test
  void everyBlockShapeIsTimedAndGivesTheSameBits() throws IOException {
    String text = session("cuda 2 shapes", ALL, Map.of());
    assertSays(
        text, "cuda agrees", "layout=4 points, points", "32 points, shared memory", "isBest=true");
  }

  @Test
  void blasTakesTheDotProducts() throws IOException {
    String text = session("cuda-blas 0 thorough", ALL, Map.of());
    assertSays(text, "cuda-blas agrees", "batched products [1-9]");
  }

  @Test
  void autoUsesEveryVisibleGpuWithItsOwnArchitecture() throws IOException {
    String text = session("auto all brief", ALL, Map.of("CUDA_VISIBLE_DEVICES", "2,1"));
    assertSays(text, "cuda agrees", "for sm_90 with NVRTC", "launches 0 3 3");
  }

  @Test
  void nvccStepsInAndDamagedCubinsAreMadeAgain(@TempDir Path cache) throws IOException {
    Map<String, String> settings =
        Map.of(
            "PATH",
            STAND_IN_PATH,
            "EE4F_CACHE",
            cache.toString(),
            "STANDIN_FAIL",
            "nvrtcCompileProgram");
    assertSays(session("cuda 0 brief", ALL, settings), "with nvcc", "cuda agrees");
    assertFalse(session("cuda 0 brief", ALL, settings).contains("Compiling"));
    try (Stream<Path> entries = Files.list(cache)) {
      for (Path entry : entries.toList()) {
        Files.writeString(entry, "cut short");
      }
    }
    assertSays(session("cuda 0 brief", ALL, settings), "damaged", "cuda agrees");
  }

  @Test
  void batchesFollowFreeMemoryAndShrinkWhenItRunsOut() throws IOException {
    String small = session("cuda 0 brief", ALL, Map.of("STANDIN_MEMORY", "4000000"));
    assertSays(small, "cuda agrees", "launches ([4-9]|\\d\\d) ");
    assertFalse(small.contains("shrink"), small);
    Map<String, String> taken =
        Map.of("STANDIN_MEMORY", "1000000000", "STANDIN_TAKEN", "998500000");
    assertSays(session("cuda 0 brief", ALL, taken), "batches shrink to", "cuda agrees");
  }

  @Test
  void earlierBatchesMakeRoomWhenTheDriverGrowsTheStack() throws IOException {
    Map<String, String> settings =
        Map.of("STANDIN_MEMORY", "16000000", "STANDIN_STACK", "12000000");
    assertSays(
        session("cuda 0 crowded", ALL, settings),
        "program comes\\R(.*\\R)*.*batches shrink to",
        "cuda agrees");
  }

  @Test
  void autoPassesOverAnIntegratedGpuUnlessItIsNamed() throws IOException {
    Map<String, String> settings = Map.of("CUDA_VISIBLE_DEVICES", "0,2", "STANDIN_INTEGRATED", "0");
    assertSays(
        session("auto all brief", ALL, settings),
        "Passing over CUDA device 0",
        "launches 0 0 [1-9]");
    assertSays(session("auto 0 brief", ALL, settings), "launches [1-9] 0 0");
  }

  @Test
  void onlyAutoGoesOnWhenAKernelDoesNotCompile(@TempDir Path cache) throws IOException {
    Map<String, String> settings =
        Map.of("EE4F_CACHE", cache.toString(), "STANDIN_REFUSE", "shared_slots");
    assertSays(
        session("auto 0 brief", ALL, settings),
        "Not using the cuda back end: NVRTC failed",
        "(cpu|opencl) agrees");
    assertSays(session("cuda 0 brief", ALL, settings), "CompilationException: NVRTC failed");
  }

  @ParameterizedTest
  @CsvSource({
    "cuda 3, STANDIN_TAKEN, 0, 'Argument.*no CUDA device 3: choose 0 to 2'",
    "cuda all, CUDA_VISIBLE_DEVICES, '', 'State.*CUDA_VISIBLE_DEVICES.* leaves no GPU'",
    "cuda 0, STANDIN_MEMORY, 100000, 'OutOf.*device 0 is out of memory: stop other jobs'",
    "cuda 0, STANDIN_FAIL, cuEventSynchronize, 'State.*device 0 answered cuEventSynchronize'",
    "cuda 0, PATH, /nowhere, 'State.*(neither NVRTC|no kernel can be built)'",
    "auto all, STANDIN_FAIL, cuInit, '(?s)Not using the cuda back end.*cuInit.*agrees'"
  })
  void faultsEndInOneSentence(String arguments, String variable, String value, String sentence)
      throws IOException {
    List<String> libraries = variable.equals("PATH") ? List.of("driver") : ALL;
    assertSays(session(arguments + " brief", libraries, Map.of(variable, value)), sentence);
  }

  @Test
  void missingLibrariesAreNamed() throws IOException {
    assumeFalse(Driver.isInstalled() || Libraries.load("libcublas.so.12"));
    assertSays(session("cuda all brief", List.of(), Map.of()), "libcuda.so.1 was not found");
    assertSays(session("cuda-blas all brief", List.of("driver"), Map.of()), "libcublas.so.12");
  }
}
