package org.ee4f.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ee4f.internal.cli.RunFolders.assertDone;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.runtime.Cache;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command runs in a JVM of its own, since a JVM keeps the packs that it has read. */
class PacksTest {
  private static final String SETTINGS = " --backend cpu --order born --points 2000";

  @TempDir private static Path root;

  private static Path prepared;

  private static String ee4f(Map<String, Object> variables, String arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(Invocation.inOwnJvm("-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
    variables.forEach((name, value) -> builder.environment().put(name, value.toString()));
    java.lang.Process process = builder.start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), text);
    return text;
  }

  private static String result(String folder) throws IOException {
    return Files.readString(root.resolve(folder).resolve("result.json"));
  }

  @BeforeAll
  static void prepareAndRun() throws IOException, InterruptedException {
    prepared = root.resolve("prepared");
    ee4f(Map.of("EE4F_CACHE", prepared), "prepare" + SETTINGS);
    assertDone(Invocation.of(("run --out " + root.resolve("plain") + SETTINGS).split(" ")));
  }

  @Test
  void packsOnTheSearchPathNeedNoCompilerAndGiveTheSameBits()
      throws IOException, InterruptedException {
    Path cache = root.resolve("empty");
    Map<String, Object> variables =
        Map.of("EE4F_CACHE", cache, "EE4F_PACKS", prepared, "CC", "no-compiler");
    ee4f(variables, "run --out shipped" + SETTINGS);
    assertEquals(result("plain"), result("shipped"));
    // Other settings and other generations are data.
    ee4f(
        variables,
        "run --out other --sqrts 300 --pol-electron 0.5 --process c,s~,ta-,vt~" + SETTINGS);
    assertEquals(List.of(), Cache.entriesIn(cache));
  }

  @Test
  void onlyWhatTheRunNeedsIsMade() throws IOException, InterruptedException {
    List<String> titles =
        ee4f(Map.of("EE4F_CACHE", prepared), "cache")
            .lines()
            .skip(1)
            .map(row -> row.split(" (at|for|of) ", -1)[0])
            .sorted()
            .toList();
    assertEquals(List.of("bins", "born amplitude", "cross section"), titles);
  }

  @Test
  void damagedAndForeignEntriesAreMadeAgainOrPruned() throws IOException, InterruptedException {
    Path cache = Files.createDirectory(root.resolve("spoiled"));
    List<Path> packs = new ArrayList<>();
    for (Path entry : Cache.entriesIn(prepared)) {
      Path copy = Files.copy(entry, cache.resolve(entry.getFileName()));
      if (copy.toString().endsWith("-pack")) {
        packs.add(copy);
      }
    }
    byte[] first = Files.readAllBytes(packs.get(0));
    Files.write(packs.get(1), first);
    Path stray = Files.write(cache.resolve("0".repeat(32) + "-pack"), first);
    Path usersOwn = Files.write(cache.resolve("notes.txt"), first);
    first[first.length / 2] ^= 1;
    Files.write(packs.get(0), first);

    String said = ee4f(Map.of("EE4F_CACHE", cache), "run --out mended" + SETTINGS);
    assertEquals(2, said.lines().filter(line -> line.contains("damaged or foreign")).count());
    assertEquals(result("plain"), result("mended"));
    ee4f(Map.of("EE4F_CACHE", cache), "cache prune");
    assertFalse(Files.exists(stray));
    assertTrue(Files.exists(usersOwn));
    assertEquals(Cache.entriesIn(prepared).size(), Cache.entriesIn(cache).size());
  }
}
