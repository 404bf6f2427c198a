package org.ee4f.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ee4f.internal.cli.RunFolders.assertDone;
import static org.ee4f.internal.cli.RunFolders.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Stops real processes in the middle of their events. */
@Timeout(200)
class ResumeTest {
  private static final String RUN = "--order isr --points 2e6 --events 60000 --threads 1";
  private static final int MEGABYTE = 1 << 20;

  private static RunFolders runs;

  @BeforeAll
  static void runUnbroken(@TempDir Path root) {
    runs = new RunFolders(root);
    assertDone(runs.run("unbroken", RUN));
  }

  /** Starts a JVM that can write no file beyond some 512-byte blocks. */
  private static Process start(String out, String blocks) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f \"$0\" && exec \"$@\"", blocks));
    command.addAll(Invocation.inOwnJvm());
    command.addAll(runs.arguments(out, RUN + " --resume"));
    return new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static void await(Process process, BooleanSupplier condition) throws Exception {
    while (!condition.getAsBoolean()) {
      assertTrue(process.isAlive(), "the run ended too early");
      Thread.sleep(5);
    }
  }

  private static long eventBytes(String out) {
    return runs.path(out).resolve("checkpoint/data-0.bin").toFile().length();
  }

  private static String errors(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  @Test
  void killedRunsEndWithTheSameFiles() throws Exception {
    Process first = start("killed", "unlimited");
    await(first, () -> Files.exists(runs.path("killed/checkpoint/state-0.json.gz")));
    assertRefused(runs.run("killed", RUN + " --resume"), "another run is writing");
    first.destroyForcibly().waitFor();
    Process second = start("killed", "unlimited");
    await(second, () -> eventBytes("killed") > 10 * MEGABYTE);
    second.destroyForcibly().waitFor();

    assertRefused(runs.run("killed", RUN), "unfinished run");
    assertRefused(
        runs.run("killed", RUN + " --resume --set gw=2"), "set.gw is 2.0, not 2.09269848");
    assertDone(runs.run("killed", "--resume --threads 2 --batch-size 500"));
    runs.assertSameResults("unbroken", "killed");
    assertDone(runs.run("killed", RUN + " --resume"));
    runs.assertSameResults("unbroken", "killed");
  }

  @Test
  void sigtermSavesAndExits() throws Exception {
    Process process = start("stopped", "unlimited");
    await(process, () -> eventBytes("stopped") > 2 * MEGABYTE);
    process.toHandle().destroy();
    assertEquals(128 + 15, process.waitFor());
    assertTrue(errors(process).contains("the work is saved"));

    // The checkpoint counts those events, so a file without them is refused.
    Path data = runs.path("stopped/checkpoint/data-0.bin");
    Path aside = Files.move(data, runs.path("aside"));
    assertRefused(runs.run("stopped", RUN + " --resume"), "shorter than its checkpoint");
    Files.move(aside, data);
    assertDone(runs.run("stopped", RUN + " --resume"));
    runs.assertSameResults("unbroken", "stopped");
  }

  @Test
  void aWriteThatFailsLosesNothing() throws Exception {
    Process process = start("full", String.valueOf(5 * MEGABYTE / 512));
    assertEquals(ExitStatus.FAILED, process.waitFor());
    assertTrue(errors(process).contains("use --resume"));
    assertFalse(Files.exists(runs.path("full/events.lhe.gz")));
    assertDone(runs.run("full", RUN + " --resume"));
    runs.assertSameResults("unbroken", "full");
  }
}
