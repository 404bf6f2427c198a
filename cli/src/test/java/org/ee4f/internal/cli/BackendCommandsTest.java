package org.ee4f.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Backends;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands devices, kernels and validate. */
class BackendCommandsTest {
  @TempDir private Path folder;

  private static Invocation runInto(Path target, String arguments) {
    return Invocation.of(
        Stream.concat(Stream.of(arguments.split(" ")), Stream.of("--out", target.toString()))
            .toArray(String[]::new));
  }

  private static List<String> firstColumn(Invocation done) {
    assertEquals(ExitStatus.DONE, done.status(), done.err());
    return done.out().lines().skip(1).map(line -> line.split("\\s")[0]).toList();
  }

  @Test
  void devicesListsEveryBackEnd() {
    List<String> names = firstColumn(Invocation.of("devices"));
    assertEquals(Backends.NAMES.size() - 1, names.stream().distinct().count());
    assertTrue(Backends.NAMES.containsAll(names));
  }

  @ParameterizedTest
  @CsvSource({"cuda, cu, __global__", "opencl, cl, __kernel", "c, c, vector_size"})
  void kernelsWritesEachProgram(String target, String extension, String word) throws IOException {
    Invocation done = runInto(folder, "kernels --process leptonic --target " + target);
    List<String> files =
        Stream.of("born.", "photon.", "loop.", "rescue.").map(x -> x + extension).toList();
    assertEquals(files, firstColumn(done));
    for (String file : files) {
      assertTrue(Files.readString(folder.resolve(file)).contains(word), file);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "kernels --target metal, metal",
    "validate --backend gpu, no back end",
    "validate --backend jvm --device first, names no devices",
    "validate --points -1, --points",
    "validate --sqrts NaN, --sqrts",
    "validate --against opencl, --against"
  })
  void badOptionsAreRefusedBeforeAnythingIsWritten(String arguments, String cause) {
    Invocation refused = runInto(folder.resolve("new"), arguments);
    assertEquals(ExitStatus.BAD_INPUT, refused.status());
    assertTrue(refused.err().contains(cause), refused.err());
    assertFalse(Files.exists(folder.resolve("new")));
  }

  @Test
  void validateChecksAnyFinalStateAndTheStagesOfItsRun(@TempDir Path out) {
    String arguments =
        "validate --backend cpu --threads 2 --against cpu --points 2 --sqrts 200 --order full";
    Invocation run =
        Invocation.of((arguments + " --process vm,mu+,mu-,vm~ --out " + out).split(" "));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("-run-full"), run.out());
  }
}
