package org.ee4f.internal.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final byte[] CONTENT = {1, 2, 3};
  private final List<String> messages = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void entryIsMadeOnceForEachKey() {
    Cache cache = new Cache(List.of(), folder, messages::add);
    cache.content("entry", "key", () -> CONTENT);
    assertArrayEquals(CONTENT, cache.content("entry", "key", () -> new byte[1]));
    assertArrayEquals(new byte[1], cache.content("entry", "other key", () -> new byte[1]));
    assertEquals(List.of(), messages);
  }

  @Test
  void damagedEntryIsMadeAgain() throws IOException {
    Cache cache = new Cache(List.of(), folder, messages::add);
    Path file = cache.file("entry", "key", () -> CONTENT);
    byte[] flipped = Files.readAllBytes(file);
    flipped[1] ^= 1;
    for (byte[] damaged : List.of(flipped, new byte[0], new byte[8])) {
      Files.write(file, damaged);
      assertArrayEquals(CONTENT, cache.content("entry", "key", () -> CONTENT));
    }
    assertEquals(3, messages.stream().filter(message -> message.contains("damaged")).count());
  }

  @Test
  void unwritableFolderIsReportedAndTheRunGoesOn() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("cache");
    assertTrue(
        Files.exists(
            new Cache(List.of(), blocked, messages::add).file("entry", "key", () -> CONTENT)));
    assertTrue(messages.get(0).contains("EE4F_CACHE"));
  }

  @Test
  void manyWritersShareOneFolder() {
    IntStream.range(0, 200)
        .parallel()
        .mapToObj(
            i ->
                new Cache(List.of(), folder, messages::add)
                    .content("entry", "k" + i % 5, () -> CONTENT))
        .forEach(content -> assertArrayEquals(CONTENT, content));
    assertEquals(List.of(), messages);
  }
}
