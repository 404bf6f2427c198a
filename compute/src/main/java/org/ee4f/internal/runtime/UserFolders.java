package org.ee4f.internal.runtime;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where a user's files go, also in a batch job or container that gives the user no home. */
public final class UserFolders {
  private static final String CACHE_IN_HOME = ".cache/ee4f";
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  /** Made when first needed, and once. */
  private static final class Substitute {
    static final Path HOME = privateFolderIn(temporary().get(0));
  }

  private UserFolders() {}

  /** Returns $EE4F_CACHE, else $XDG_CACHE_HOME/ee4f, else .cache/ee4f in the {@link #home}. */
  public static Path cache() {
    return variable("EE4F_CACHE")
        .or(() -> variable("XDG_CACHE_HOME").map(base -> base.resolve("ee4f")))
        .orElseGet(() -> home().resolve(CACHE_IN_HOME));
  }

  /** Returns the folders of $EE4F_PACKS. */
  public static List<Path> packs() {
    String list = Objects.requireNonNullElse(System.getenv("EE4F_PACKS"), "");
    return Arrays.stream(list.split(":", -1)).filter(x -> !x.isEmpty()).map(Path::of).toList();
  }

  /** Returns $HOME, else the account's home, else a private folder among the temporary files. */
  public static Path home() {
    // Java calls the home "?" if the user has no passwd entry.
    return Stream.concat(
            variable("HOME").stream(), Stream.of(Path.of(System.getProperty("user.home"))))
        .filter(home -> home.isAbsolute() && Files.isDirectory(home))
        .filter(home -> Files.isWritable(home) || Files.isReadable(home.resolve(CACHE_IN_HOME)))
        .findFirst()
        .orElseGet(() -> Substitute.HOME);
  }

  /** Returns Java's temporary folder, and $TMPDIR, which Java itself ignores. */
  public static List<Path> temporary() {
    return Stream.concat(
            Stream.of(Path.of(System.getProperty("java.io.tmpdir"))), variable("TMPDIR").stream())
        .toList();
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isEmpty()).map(Path::of);
  }

  /** Returns ee4f-UID, or a new folder if that name is taken by anything that others control. */
  static Path privateFolderIn(Path parent) {
    try {
      // Its owner tells the user's number, which Java knows only from a passwd entry.
      Path fresh = Files.createTempDirectory(parent, "ee4f-");
      Path lasting = parent.resolve("ee4f-" + Files.getAttribute(fresh, "unix:uid"));
      if (!claim(lasting, fresh)) {
        return fresh;
      }
      Files.delete(fresh);
      return lasting;
    } catch (IOException unwritable) {
      // Nobody can make a folder in there, and whoever tries reports it.
      return Path.of("/dev/null");
    }
  }

  private static boolean claim(Path folder, Path own) throws IOException {
    try {
      Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
      return true;
    } catch (FileAlreadyExistsException earlier) {
      PosixFileAttributes found =
          Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return found.isDirectory()
          && found.owner().equals(Files.getOwner(own))
          && found.permissions().equals(OWNER_ONLY);
    }
  }
}
