package org.ee4f.internal.runtime.cuda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NvrtcArchiveTest {
  /** Of "abc", from FIPS 180. */
  private static final String CHECKSUM =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  private static final NvrtcArchive ARCHIVE =
      new NvrtcArchive("a.b", "c", "1", "d", List.of(new NvrtcArchive.Library("x/l.so", CHECKSUM)));

  @TempDir private Path folder;

  private Path jar(String entry, String content) throws IOException {
    Path jar = Files.createTempFile(folder, "", ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(content.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  @Test
  void aDamagedLibraryIsNoticedAndReplaced() throws IOException {
    Path home = folder.resolve("home");
    ARCHIVE.install(jar("x/l.so", "abc"), home);
    assertTrue(ARCHIVE.isInstalledIn(home));
    Files.writeString(home.resolve("lib/l.so"), "ab");
    assertFalse(ARCHIVE.isInstalledIn(home));
    ARCHIVE.install(jar("x/l.so", "abc"), home);
    assertEquals("abc", Files.readString(home.resolve("lib/l.so")));
  }

  @Test
  void anotherFileIsRefusedAndLeavesNothing() throws IOException {
    Path text = Files.writeString(folder.resolve("page.html"), "not found");
    for (Path wrong : List.of(jar("x/l.so", "abd"), jar("y/l.so", "abc"), text)) {
      assertThrows(IllegalArgumentException.class, () -> ARCHIVE.install(wrong, folder));
      assertEquals(0, folder.resolve("lib").toFile().list().length);
    }
  }
}
