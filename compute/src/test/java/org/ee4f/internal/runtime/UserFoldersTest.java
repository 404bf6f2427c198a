package org.ee4f.internal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFoldersTest {
  @TempDir private Path parent;

  private Path privateFolder() throws IOException {
    Path folder = UserFolders.privateFolderIn(parent);
    assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)));
    return folder;
  }

  @Test
  void aUserFindsTheSameFolderAgain() throws IOException {
    assertEquals(privateFolder(), privateFolder());
    assertEquals(1, parent.toFile().list().length);
  }

  @Test
  void aFolderThatOthersCanWriteAndALinkAreLeftAlone(@TempDir Path elsewhere) throws IOException {
    Path usual = privateFolder();
    Files.setPosixFilePermissions(usual, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertNotEquals(usual, privateFolder());
    Files.delete(usual);
    Files.createSymbolicLink(usual, elsewhere);
    assertNotEquals(usual, privateFolder());
  }
}
