package org.ee4f.internal.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Files that are slow to make, named by a hash of what they are made from. They are looked for in
 * some folders that are only read, and then in the one that takes new entries.
 *
 * <p>An entry ends in a checksum of its name and content, and appears by an atomic rename. So any
 * number of processes may share the folder without locks, and an entry that is damaged or was made
 * for something else is made again.
 */
public final class Cache {
  private static final Pattern ENTRY =
      Pattern.compile("[0-9a-f]{32}-[\\w.-]+|[0-9a-f-]{36}\\.partial");

  private final List<Path> searched;
  private final Path folder;
  private final Consumer<String> messages;
  private final AtomicBoolean hasComplained = new AtomicBoolean();

  /** Takes the folders that are only read, and one that is created when first needed. */
  public Cache(List<Path> readOnly, Path folder, Consumer<String> messages) {
    this.folder = folder.toAbsolutePath();
    this.searched =
        Stream.concat(readOnly.stream(), Stream.of(folder))
            .map(Path::toAbsolutePath)
            .distinct()
            .toList();
    this.messages = messages;
  }

  /**
   * Uses the user's {@linkplain UserFolders#packs packs} and {@linkplain UserFolders#cache cache}.
   */
  public static Cache ofUser(Consumer<String> messages) {
    return new Cache(UserFolders.packs(), UserFolders.cache(), messages);
  }

  /** Returns the folders in the order of the search. */
  public List<Path> searched() {
    return searched;
  }

  /** Returns the one that is written. */
  public Path folder() {
    return folder;
  }

  /** Returns the content of an entry, making it if need be. */
  public byte[] content(String name, String key, Supplier<byte[]> maker) {
    return find(name, key)
        .orElseGet(
            () -> {
              byte[] content = maker.get();
              replace(name, key, content);
              return content;
            });
  }

  /** Returns a file that starts with the content of an entry, making it if need be. */
  public Path file(String name, String key, Supplier<byte[]> maker) {
    return lookUp(name, key)
        .map(Map.Entry::getKey)
        .orElseGet(() -> store(folder.resolve(fileName(name, key)), maker.get()));
  }

  /** Returns the content of an entry that is there. */
  public Optional<byte[]> find(String name, String key) {
    return lookUp(name, key).map(Map.Entry::getValue);
  }

  /** Stores an entry, whether or not there is one. */
  public void replace(String name, String key, byte[] content) {
    store(folder.resolve(fileName(name, key)), content);
  }

  /** Returns the entries in one of the folders, and those that were never finished. */
  public static List<Path> entriesIn(Path any) throws IOException {
    if (!Files.isDirectory(any)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(any)) {
      return files
          .filter(x -> ENTRY.matcher(x.getFileName().toString()).matches())
          .sorted()
          .toList();
    }
  }

  /** Returns what an entry is called in any folder. */
  public static String fileName(String name, String key) {
    return hash(key.getBytes(StandardCharsets.UTF_8)) + "-" + name;
  }

  /** Returns 128 bits of SHA-256 as text. */
  public static String hash(byte[] content) {
    return HexFormat.of().formatHex(sha256().digest(content), 0, 16);
  }

  /** Returns a new digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java has SHA-256", impossible);
    }
  }

  private Optional<Map.Entry<Path, byte[]>> lookUp(String name, String key) {
    for (Path any : searched) {
      Path path = any.resolve(fileName(name, key));
      if (Files.exists(path)) {
        Optional<byte[]> content = read(path);
        if (content.isPresent()) {
          return Optional.of(Map.entry(path, content.get()));
        }
        messages.accept(
            "Refusing "
                + path
                + ", which is damaged or foreign"
                + (any.equals(folder) ? ": it is made again." : "."));
      }
    }
    return Optional.empty();
  }

  /** Returns the content of an entry, unless it cannot be read or is not what its name says. */
  public static Optional<byte[]> read(Path path) {
    try {
      byte[] stored = Files.readAllBytes(path);
      int length = Math.max(0, stored.length - Long.BYTES);
      byte[] content = Arrays.copyOf(stored, length);
      return Arrays.equals(stored, length, stored.length, seal(path, content), 0, Long.BYTES)
          ? Optional.of(content)
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static byte[] seal(Path path, byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(path.getFileName().toString().getBytes(StandardCharsets.UTF_8));
    checksum.update(content);
    return ByteBuffer.allocate(Long.BYTES)
        .putInt(~content.length)
        .putInt((int) checksum.getValue())
        .array();
  }

  private Path store(Path path, byte[] content) {
    Path partial = folder.resolve(UUID.randomUUID() + ".partial");
    try {
      Files.createDirectories(folder, atMost("rwxr-xr-x"));
      try {
        Files.write(Files.createFile(partial, atMost("rw-r--r--")), content);
        Files.write(partial, seal(path, content), StandardOpenOption.APPEND);
        return Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException unwritable) {
      if (!hasComplained.getAndSet(true)) {
        messages.accept(
            "The cache " + folder + " cannot be written, so each start is slow: set EE4F_CACHE.");
      }
      return storeForThisRun(path, content);
    }
  }

  /** Entries are loaded as code, so no umask may let others write them. */
  private FileAttribute<?>[] atMost(String permissions) {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return new FileAttribute<?>[0];
    }
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
    };
  }

  private static Path storeForThisRun(Path path, byte[] content) {
    try {
      Path temporary = Files.createTempFile("ee4f-", "-" + path.getFileName());
      temporary.toFile().deleteOnExit();
      return Files.write(temporary, content);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(
          "no temporary file can be written: set TMPDIR or EE4F_CACHE", unwritable);
    }
  }
}
